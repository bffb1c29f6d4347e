//! Products, quotients and powers of forms.
//!
//! A sum that must be divided by, or have a root taken, or that would make a product too long,
//! becomes an atom. It is multiplied out only when the zero test needs that.

use std::cmp::Ordering::{Greater, Less};
use std::collections::BTreeMap;

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::atom::Kind;
use super::form::{Form, Id, Monomial, SHORT_BITS};
use super::{Prover, Step, Stop};
use crate::arithmetic::fraction::Fraction;
use crate::error::{Error, ErrorKind};

/// Sums are multiplied out at once if that gives at most this many terms.
const SHORT_TERMS: usize = 64;

impl Prover<'_, '_> {
    pub(crate) fn mul(&mut self, a: &Form, b: &Form) -> Step<Form> {
        let sums = a.len() > 1 && b.len() > 1;
        let long = sums && (a.len() * b.len() > SHORT_TERMS || a.bits() + b.bits() > SHORT_BITS);
        let divisors = a.powers().chain(b.powers()).filter(|(_, exponent)| exponent.sign().is_lt());
        let mut divisors = divisors.map(|(id, _)| *id);
        if long || divisors.any(|id| self.atoms.sum(id).is_some() && !self.atoms.is_algebraic(id)) {
            // As single terms, `(ln 2 + ln 5) * 1/(ln 2 + ln 5)` cancels.
            let (a, b) = (self.single(a)?, self.single(b)?);
            let product = self.product(&a, &b)?;
            let sum = |(id, _): &&(Id, Fraction)| self.atoms.sum(*id).is_some();
            let sums = |form: &Form| form.powers().filter(sum).count();
            if long || sums(&product) + 2 <= sums(&a) + sums(&b) {
                return Ok(product);
            }
        }
        self.product(a, b)
    }

    pub(crate) fn div(&mut self, a: &Form, b: &Form) -> Step<Form> {
        let reciprocal = self.reciprocal(b)?;
        if a == b { Ok(Form::integer(1)) } else { self.mul(a, &reciprocal) }
    }

    /// `1/(a + b) = (a - b)/(a^2 - b^2)`, which is used if that divisor is rational and not zero.
    fn reciprocal(&mut self, x: &Form) -> Step<Form> {
        if x.len() == 2 {
            let mut conjugate = x.clone();
            conjugate.0.values_mut().take(1).for_each(|first| *first = first.neg());
            if let Some(factor) = self.product(x, &conjugate)?.as_constant().and_then(|n| n.recip())
            {
                return self.scale(&conjugate, factor);
            }
        }
        self.power(x, &Fraction::integer(-1))
    }

    pub(crate) fn sqrt(&mut self, x: &Form) -> Step<Form> {
        self.power(x, &Fraction::ratio(1, 2))
    }

    /// `x^e`, where `x` is not negative unless `e` is an integer. `0^0` is 1.
    pub(crate) fn power(&mut self, x: &Form, e: &Fraction) -> Step<Form> {
        if e.num.is_zero() || *e == Fraction::ONE {
            return Ok(if e.num.is_zero() { Form::integer(1) } else { x.clone() });
        }
        let x = self.single(x)?;
        if !(e.is_integer() && e.sign().is_gt() || self.atoms.all_positive(&x)) {
            return Err(Stop::Unknown);
        }
        let Some((mut powers, coefficient)) = x.0.into_iter().next() else {
            let error = || Error::from(ErrorKind::DivisionByZero).into();
            return if e.sign().is_gt() { Ok(Form::default()) } else { Err(error()) };
        };
        let most = SHORT_BITS.max(coefficient.bits());
        let coefficient = match e.is_integer().then(|| coefficient.pow_within(&e.num, most)) {
            Some(Some(power)) => power,
            _ => {
                powers.extend(self.factorise(&coefficient)?);
                Fraction::integer(if coefficient.sign().is_lt() && e.num.bit(0) { -1 } else { 1 })
            }
        };
        for (_, exponent) in &mut powers {
            *exponent = self.times(exponent, e)?;
        }
        self.normal(powers, coefficient)
    }

    /// Rewrites `x` as one term, in which a sum becomes an atom. It has no terms if `x` is shown to
    /// be zero.
    pub(super) fn single(&mut self, x: &Form) -> Step<Form> {
        if x.len() <= 1 {
            return Ok(x.clone());
        }
        let unfolded = self.unfold(x)?;
        let (x, sign) = self.resolve(unfolded)?;
        if x.len() <= 1 {
            return Ok(x);
        }
        // Common factors come out, so that multiples of a sum have one atom. Algebraic ones stay,
        // as a root of them would raise the degree.
        let leaves =
            |prover: &Self, id| prover.atoms[id].positive && !prover.atoms.is_algebraic(id);
        let (mut common, rest) = self.split_common(&x, leaves)?;
        let (content, sum) = self.split_content(&rest)?;
        let first = sum.0.values().next().map(Fraction::sign);
        let negative = sign.or(first) == Some(Less);
        let sum = sum.negate_if(negative);
        let value = self.real(&sum)?;
        let sign = sign.map(|_| Greater);
        common.push((self.atoms.intern(Kind::Sum(sum), sign, |_| value), Fraction::ONE));
        Ok(self.normal(common, content)?.negate_if(negative))
    }

    /// Splits a form into its content, a positive rational, and its primitive part, which has
    /// coprime integer coefficients.
    pub(super) fn split_content(&mut self, x: &Form) -> Step<(Fraction, Form)> {
        let mut content = Fraction::ZERO;
        for coefficient in x.0.values() {
            self.spend((content.bits() * coefficient.bits()) as u64 >> 14)?;
            let num = (&content.num).unsigned_abs().gcd((&coefficient.num).unsigned_abs());
            let den = &content.den / (&content.den).gcd(&coefficient.den) * &coefficient.den;
            content = Fraction { num: num.into(), den };
        }
        let rest = self.scale(x, content.recip().unwrap_or(Fraction::ONE))?;
        Ok((content, rest))
    }

    /// Factors out the least power of each chosen atom. Gives that monomial and the cofactor, in
    /// which those atoms have no negative exponents.
    pub(super) fn split_common(
        &mut self,
        x: &Form,
        chosen: impl Fn(&Self, Id) -> bool,
    ) -> Step<(Monomial, Form)> {
        let least = x.ranges().into_iter().map(|(id, [least, _])| (id, least.clone()));
        let common: Monomial =
            least.filter(|(id, e)| !e.num.is_zero() && chosen(self, *id)).collect();
        // An atom that may be zero has natural exponents, and is only taken out of each term.
        let inverse = common.iter().map(|(id, exponent)| (*id, exponent.neg())).collect();
        Ok((common, self.product(x, &Form::term(inverse, Fraction::ONE))?))
    }

    /// Multiplies out the powers of atoms that are sums, where the result stays short.
    pub(super) fn unfold(&mut self, x: &Form) -> Step<Form> {
        let mut result = x.clone();
        for (id, [_, greatest]) in x.ranges().into_iter().rev() {
            let (Some(sum), Ok(n @ 1..=6)) = (self.atoms.sum(id), u32::try_from(greatest.floor()))
            else {
                continue;
            };
            let terms = sum.len().saturating_pow(n).saturating_mul(result.len());
            if terms <= SHORT_TERMS && sum.bits() * i64::from(n) <= SHORT_BITS / 4 {
                result = self.multiply_out(result, id)?;
            }
        }
        Ok(result)
    }

    /// Multiplies out the positive powers of the atom `id`, which is a sum. The fractional part of
    /// each exponent stays on the atom.
    pub(super) fn multiply_out(&mut self, x: Form, id: Id) -> Step<Form> {
        let sum = self.atoms.sum(id).cloned().unwrap_or_else(|| Form::atom(id));
        // By Horner's rule, from the highest whole power down.
        let mut by_power = BTreeMap::<_, Form>::new();
        for (monomial, coefficient) in x.0 {
            let exponent = monomial.iter().find(|power| power.0 == id).map(|power| power.1.floor());
            let whole = exponent.unwrap_or_default().max(0.into());
            let whole = u32::try_from(whole).map_err(|_| Stop::Spent)?;
            let lowered = monomial.into_iter().chain([(id, Fraction::integer(-i64::from(whole)))]);
            let term = self.normal(lowered, coefficient)?;
            let known = by_power.remove(&whole).unwrap_or_default();
            by_power.insert(whole, self.add(known, term)?);
        }
        let mut result = Form::default();
        for whole in (0..=by_power.keys().next_back().copied().unwrap_or(0)).rev() {
            self.spend(1)?;
            let raised = self.product(&result, &sum)?;
            result = self.add(raised, by_power.remove(&whole).unwrap_or_default())?;
        }
        Ok(result)
    }
}
