//! Exponentials and logarithms in the normal form.

use super::atom::Kind;
use super::form::Form;
use super::{Prover, Step, Stop};
use crate::arithmetic::fraction::Fraction;

impl Prover<'_, '_> {
    /// `exp(c m + ...) = exp(m)^c ...`, and `exp(ln a) = a`.
    pub(crate) fn exp(&mut self, x: &Form) -> Step<Form> {
        let mut powers = Vec::new();
        for (monomial, c) in self.unfold(x)?.0 {
            powers.push(match self.atoms.sole(&monomial).map(|atom| (&*atom.kind, atom.negated)) {
                Some((&Kind::Ln(a), negated)) => (a, if negated { c.neg() } else { c }),
                _ => {
                    let logarithm = self.real(&Form::term(monomial.clone(), Fraction::ONE))?;
                    (self.atoms.positive(Kind::Exp(monomial), |_| logarithm), c)
                }
            });
        }
        self.normal(powers, Fraction::ONE)
    }

    /// For `x > 0`: `ln(a^e ...) = e ln a + ...` if the atoms are positive, and `ln(exp m) = m`.
    pub(crate) fn ln(&mut self, x: &Form) -> Step<Form> {
        let x = self.single(x)?;
        let positive = self.atoms.all_positive(&x);
        let (mut powers, c) = x.0.into_iter().next().filter(|_| positive).ok_or(Stop::Unknown)?;
        powers.extend(self.factorise(&c)?);
        let mut sum = Form::default();
        for (id, exponent) in powers {
            let logarithm = match &*self.atoms[id].kind {
                Kind::Exp(monomial) => Form::term(monomial.clone(), Fraction::ONE),
                _ => {
                    let value = self.real(&Form::atom(id))?.ln();
                    self.signed_atom(Kind::Ln(id), value)?
                }
            };
            let term = self.scale(&logarithm, exponent)?;
            sum = self.add(sum, term)?;
        }
        Ok(sum)
    }

    /// A sum of logarithms is zero if the exponential of a multiple is 1. This finds the relations
    /// that the coprime basis misses: `ln(3 + 2 sqrt 2) = 2 ln(1 + sqrt 2)`.
    pub(super) fn exponentiate_logarithms(&mut self, x: &Form) -> Step<Option<Form>> {
        let is_ln = |m| self.atoms.sole(m).is_some_and(|atom| matches!(*atom.kind, Kind::Ln(_)));
        if !x.0.keys().all(|monomial| monomial.is_empty() || is_ln(monomial))
            || x.powers().count() == 0
        {
            return Ok(None);
        }
        let (_, whole) = self.split_content(x)?;
        let power = self.exp(&whole)?;
        self.sub(power, Form::integer(1)).map(Some)
    }

    /// A difference of two positive terms is zero if that of their logarithms is. This finds the
    /// relations among exponents: `exp(pi/(pi + 1)) exp(1/(pi + 1)) = e`.
    pub(super) fn compare_exponents(&mut self, x: &Form) -> Step<Option<Form>> {
        // The number e does not count, or this would undo `exponentiate_logarithms` for ever.
        let is_exp = |id| matches!(&*self.atoms[id].kind, Kind::Exp(m) if !m.is_empty());
        let (above, below) = x.0.clone().into_iter().partition(|(_, c)| c.sign().is_gt());
        let (a, b) = (Form(above), -Form(below));
        if a.len() != 1 || b.len() != 1 || !x.powers().any(|(id, _)| is_exp(*id)) {
            return Ok(None);
        }
        let (a, b) = (self.ln(&a)?, self.ln(&b)?);
        self.sub(a, b).map(Some)
    }
}
