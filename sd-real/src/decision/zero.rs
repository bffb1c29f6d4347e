//! The zero test, and the sign of a form.

use std::cmp::Ordering::{self, Equal};
use std::collections::BTreeMap;

use super::form::{Form, Id, Monomial};
use super::{Prover, Step, Stop};
use crate::arithmetic::fraction::Fraction;

/// A zero test may need signs, and so start further tests. At this depth they use balls alone.
const MAX_DEPTH: u32 = 4;

/// With a separation bound of up to this many bits, balls are quicker than algebra.
const CHEAP_BOUND: i64 = 1 << 13;

impl Prover<'_, '_> {
    pub(crate) fn sign(&mut self, x: &Form) -> Step<Option<Ordering>> {
        Ok(self.resolve(x.clone())?.1)
    }

    pub(crate) fn known_sign(&mut self, x: &Form) -> Step<Ordering> {
        self.sign(x)?.ok_or(Stop::Unknown)
    }

    /// Whether the form is shown to be zero, within the work of one [`Prover::attempt`].
    pub(super) fn vanishes(&mut self, x: Form) -> Step<bool> {
        Ok(self.attempt(|prover| prover.resolve(x))?.is_some_and(|(x, _)| x.is_zero()))
    }

    /// Removes from `x` the terms that are shown to cancel, and finds its sign if it can. If `x` is
    /// shown to be zero, no terms remain.
    pub(crate) fn resolve(&mut self, x: Form) -> Step<(Form, Option<Ordering>)> {
        let (x, sign) = match self.plain_sign(&x)? {
            None if self.depth < MAX_DEPTH => {
                self.depth += 1;
                let result = self.resolve_closely(x);
                self.depth -= 1;
                result?
            }
            sign => (x, sign),
        };
        Ok((if sign == Some(Equal) { Form::default() } else { x }, sign))
    }

    /// The sign, if all terms have one sign, or a ball of low precision shows it.
    fn plain_sign(&mut self, x: &Form) -> Step<Option<Ordering>> {
        let mut signs = x.0.values().map(Fraction::sign);
        let first = signs.next().unwrap_or(Equal);
        if signs.all(|sign| sign == first) && self.atoms.all_positive(x) {
            return Ok(Some(first));
        }
        Ok(self.ball(x, self.precisions[0])?.and_then(|ball| ball.sign()))
    }

    fn resolve_closely(&mut self, x: Form) -> Step<(Form, Option<Ordering>)> {
        let transcendental = |prover: &Self, id| !prover.atoms.is_algebraic(id);
        let expanded = self.attempt(|prover| prover.expand(&x, transcendental))?;
        let (common, rest) = expanded.unwrap_or_else(|| (Form::integer(1), x));
        let rest = self.drop_zero_coefficients(rest)?;
        let x = self.product(&common, &rest)?;
        let mut sign = self.plain_sign(&x)?;
        if sign.is_none() {
            // Common powers, which may be out of range, do not change the sign if they are positive.
            let (more, rest) = self.split_common(&rest, |_, _| true)?;
            let positive = self.atoms.all_positive(&common)
                && more.iter().all(|(id, _)| self.atoms[*id].positive);
            sign = self.hidden_sign(rest)?.filter(|sign| positive || sign.is_eq());
        }
        Ok((x, sign))
    }

    /// The sign of a form that nearly cancels: by the separation bound, by identities, or by a ball
    /// at the higher precision.
    fn hidden_sign(&mut self, x: Form) -> Step<Option<Ordering>> {
        let algebraic = x.powers().all(|(id, _)| self.atoms.is_algebraic(*id));
        if let Some(sign) = if algebraic { self.algebraic_sign(&x)? } else { self.plain_sign(&x)? }
        {
            return Ok(Some(sign));
        } else if self.attempt(|prover| prover.follows_from_relations(x.clone()))? == Some(true) {
            return Ok(Some(Equal));
        }
        Ok(self.ball(&x, self.precisions[1])?.and_then(|ball| ball.sign()))
    }

    /// The form as one term times a form in which the chosen sums have exponents in `[0, 1)`.
    ///
    /// It goes from the last sum down. The terms of a sum have only earlier atoms, so each sum is
    /// done once.
    fn expand(&mut self, x: &Form, chosen: impl Fn(&Self, Id) -> bool) -> Step<(Form, Form)> {
        let (mut common, mut rest, mut done) = (Vec::new(), x.clone(), Id::MAX);
        loop {
            self.spend(rest.powers().count() as u64)?;
            let sums = rest.powers().map(|(id, _)| *id).filter(|&id| self.atoms.sum(id).is_some());
            let Some(last) = sums.filter(|&id| id < done && chosen(self, id)).max() else {
                return Ok((self.normal(common, Fraction::ONE)?, rest));
            };
            let (power, cleared) = self.split_common(&rest, |_, id| id == last)?;
            common.extend(power);
            (rest, done) = (self.multiply_out(cleared, last)?, last);
        }
    }

    /// Reads the form as a polynomial in the atoms that are not known to be algebraic, and drops
    /// each algebraic coefficient that is shown to be zero.
    fn drop_zero_coefficients(&mut self, x: Form) -> Step<Form> {
        let mut coefficients = BTreeMap::<Monomial, Form>::new();
        for (monomial, rational) in x.0 {
            let (algebraic, other) =
                monomial.into_iter().partition(|(id, _)| self.atoms.is_algebraic(*id));
            coefficients.entry(other).or_default().0.insert(algebraic, rational);
        }
        let mut kept = Form::default();
        for (other, coefficient) in coefficients {
            if self.algebraic_sign(&coefficient)? != Some(Equal) {
                let terms = self.product(&coefficient, &Form::term(other, Fraction::ONE))?;
                kept = self.add(kept, terms)?;
            }
        }
        Ok(kept)
    }

    /// The sign of a form in algebraic atoms, unless its separation bound is beyond the budget.
    fn algebraic_sign(&mut self, x: &Form) -> Step<Option<Ordering>> {
        if let Some(sign) = self.plain_sign(x)? {
            return Ok(Some(sign));
        }
        let mut x = self.primitive(x)?;
        if let Some(&known) = self.atoms.separated.get(&x) {
            return Ok(known);
        }
        let (key, mut bound) = (x.clone(), self.separation(&x)?);
        if bound.is_none_or(|bound| bound > CHEAP_BOUND)
            && let Some((common, rest)) = self.attempt(|prover| prover.expand(&x, |_, _| true))?
            && (rest.is_zero() || self.atoms.all_positive(&common))
        {
            let rest = self.primitive(&rest)?;
            let lower = if rest.is_zero() { Some(0) } else { self.separation(&rest)? };
            if lower.is_some_and(|lower| bound.is_none_or(|bound| lower < bound)) {
                (x, bound) = (rest, lower);
            }
        }
        let sign = match (self.plain_sign(&x)?, bound) {
            (None, Some(bound)) => self.sign_by_bound(&x, bound)?,
            (sign, _) => sign,
        };
        self.atoms.separated.insert(key, sign);
        Ok(sign)
    }

    /// A positive multiple of the form with integer coefficients and no common positive factor.
    fn primitive(&mut self, x: &Form) -> Step<Form> {
        let (_, rest) = self.split_common(x, |prover, id| prover.atoms[id].positive)?;
        Ok(self.split_content(&rest)?.1)
    }

    /// Whether identities show that the form is zero. Each replaces it by a form that is zero only
    /// if it is, until no terms remain or no identity applies.
    fn follows_from_relations(&mut self, mut x: Form) -> Step<bool> {
        while !x.is_zero() {
            x = self.split_common(&x, |_, _| true)?.1;
            let rules = [
                Self::exponentiate_logarithms,
                Self::sine_of_angles,
                Self::square_away_root,
                Self::linearise_cosines,
                Self::compare_exponents,
            ];
            let next = rules.iter().find_map(|rule| rule(self, &x).transpose());
            let Some(next) = next.transpose()? else { return Ok(false) };
            if self.plain_sign(&next)?.is_some_and(Ordering::is_ne) {
                return Ok(false);
            }
            let (_, next) = self.expand(&next, |prover, id| !prover.atoms.is_algebraic(id))?;
            x = self.drop_zero_coefficients(next)?;
        }
        Ok(true)
    }

    /// If `a` and `b sqrt s` have opposite signs, then `a + b sqrt s` is zero if `a^2 - b^2 s` is.
    /// This takes away the square root of the last sum `s` that has one.
    fn square_away_root(&mut self, x: &Form) -> Step<Option<Form>> {
        let is_root =
            |(id, e): &&(Id, Fraction)| self.atoms.sum(*id).is_some() && e.den == 2u8.into();
        let Some(&(last, _)) = x.powers().filter(is_root).max() else { return Ok(None) };
        let has_root = |monomial: &Monomial| monomial.iter().filter(is_root).any(|p| p.0 == last);
        let (with, without) = x.0.clone().into_iter().partition(|(monomial, _)| has_root(monomial));
        let (a, b) = (Form(without), Form(with));
        match (self.plain_sign(&a)?, self.plain_sign(&b)?) {
            (Some(first), Some(second)) if first == second.reverse() => {
                let (a, b) = (self.product(&a, &a)?, self.product(&b, &b)?);
                let difference = self.sub(a, b)?;
                Ok(Some(self.multiply_out(difference, last)?))
            }
            _ => Ok(None),
        }
    }
}
