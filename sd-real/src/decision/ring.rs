//! The ring operations on forms, term by term. They count their work.

use std::collections::BTreeMap;

use super::atom::Kind;
use super::form::{Form, Id, SHORT_BITS};
use super::{Prover, Step};
use crate::arithmetic::fraction::Fraction;

impl Prover<'_, '_> {
    /// Charges for a sum or a product of the two. Fractions need gcds, which are quadratic.
    pub(super) fn spend_on(&mut self, a: &Fraction, b: &Fraction) -> Step<()> {
        let [m, n] = [a, b].map(|x| x.bits() as u64 / 64 + 1);
        self.spend(10 + m + n + m * n / if a.is_integer() && b.is_integer() { 64 } else { 4 })
    }

    pub(super) fn times(&mut self, a: &Fraction, b: &Fraction) -> Step<Fraction> {
        self.spend_on(a, b).map(|()| a * b)
    }

    /// Adds `value` to the entry at `key`, and removes the entry if that leaves zero.
    fn accumulate<K: Ord>(
        &mut self,
        map: &mut BTreeMap<K, Fraction>,
        key: K,
        value: &Fraction,
    ) -> Step<()> {
        let known = map.remove(&key).unwrap_or(Fraction::ZERO);
        self.spend_on(&known, value)?;
        map.extend(Some((key, &known + value)).filter(|(_, sum)| !sum.num.is_zero()));
        Ok(())
    }

    pub(crate) fn add(&mut self, a: Form, b: Form) -> Step<Form> {
        let (mut long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        for (monomial, coefficient) in short.0 {
            self.accumulate(&mut long.0, monomial, &coefficient)?;
        }
        Ok(long)
    }

    pub(crate) fn sub(&mut self, a: Form, b: Form) -> Step<Form> {
        self.spend(b.len() as u64)?;
        self.add(a, -b)
    }

    pub(crate) fn scale(&mut self, form: &Form, factor: Fraction) -> Step<Form> {
        self.product(form, &Form::constant(factor))
    }

    /// The product, multiplied out.
    pub(super) fn product(&mut self, a: &Form, b: &Form) -> Step<Form> {
        let mut sum = Form::default();
        for (left, c) in &a.0 {
            for (right, d) in &b.0 {
                let coefficient = self.times(c, d)?;
                let term = self.normal(left.iter().chain(right).cloned(), coefficient)?;
                sum = self.add(sum, term)?;
            }
        }
        Ok(sum)
    }

    /// Puts a product of powers into normal form: powers of one atom are joined, and `12^(3/2)`
    /// becomes `12 * 12^(1/2)`.
    pub(super) fn normal(
        &mut self,
        powers: impl IntoIterator<Item = (Id, Fraction)>,
        mut coefficient: Fraction,
    ) -> Step<Form> {
        self.spend(50)?;
        let mut joined = BTreeMap::new();
        for (id, exponent) in powers {
            self.accumulate(&mut joined, id, &exponent)?;
        }
        for (&id, exponent) in &mut joined {
            let Kind::Integer(n) = &*self.atoms[id].kind else { continue };
            let (base, whole) = (Fraction::integer(n.clone()), exponent.floor());
            if let Some(power) = base.pow_within(&whole, SHORT_BITS).filter(|_| !whole.is_zero()) {
                coefficient = self.times(&coefficient, &power)?;
                *exponent = &*exponent + &Fraction::integer(-whole);
            }
        }
        let monomial = joined.into_iter().filter(|(_, exponent)| !exponent.num.is_zero());
        Ok(Form::term(monomial.collect(), coefficient))
    }
}
