//! The sign of an algebraic number, by a bound below which it can only be zero.
//!
//! This is the bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt, *A separation bound for real
//! algebraic expressions*, derived here for forms. Write `x = U/L` with algebraic integers `U` and
//! `L != 0` of a field of degree `D`, all of whose conjugates are at most `u >= 1` and `l` in size.
//! If `x != 0`, the product of the `D` conjugates of `U` is an integer other than zero. So
//! `|U| >= u^-(D-1)`, and `|x| >= 1 / (u^(D-1) l)`.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_int::ops::{BitTest, Gcd};
use dashu_int::{IBig, UBig};

use super::atom::{Atoms, Kind};
use super::basis::prime_factors;
use super::form::Form;
use super::{Prover, Step};
use crate::arithmetic::big::{bit_len, count_len};
use crate::arithmetic::fraction::Fraction;

/// The highest precision under the default budget.
const MAX_BITS: i64 = 1 << 23;

/// Bounds `2^upper` and `2^lower` on the conjugates of `U` and of `L`. Neither is negative.
#[derive(Clone, Copy)]
pub(super) enum Height {
    Bits {
        upper: u32,
        lower: u32,
    },
    /// Too high for any budget.
    Beyond,
}

impl Atoms {
    /// The height of an atom, if it is algebraic.
    pub(super) fn height(&self, kind: &Kind) -> Option<Height> {
        let whole = |bits: u128| u32::try_from(bits).ok().map(|upper| (upper, 0));
        let bits = match kind {
            Kind::Integer(n) => whole((n - 1u8).bit_len() as u128),
            // n! <= n^n.
            Kind::Factorial(n) => whole(u128::from(*n) * count_len(*n) as u128),
            // It is z + 1/z for a root of unity z, and so is each of its conjugates.
            Kind::Cosine(_) => whole(1),
            Kind::Sum(sum) if sum.powers().all(|(id, _)| self.is_algebraic(*id)) => {
                self.bounds(sum)
            }
            _ => return None,
        };
        Some(bits.map_or(Height::Beyond, |(upper, lower)| Height::Bits { upper, lower }))
    }

    /// The binary logarithms of `u` and `l` for a sum of `n` terms with integer coefficients.
    ///
    /// Let the exponents of an atom `a = U/L` lie between the integers `-m <= 0` and `M >= 0`, and put
    /// `T = U^m L^M`. That is not zero, since `m > 0` only for a positive atom. For `e = p/q`,
    /// `(a^e T)^q = U^(qm + p) L^(qM - p)`. So `a^e T` is an algebraic integer, with conjugates of
    /// at most `(u/l)^e u^m l^M`.
    ///
    /// The product of all `T` is the sum's `L`, with the product of all `u^m l^M` as its `l`. Its `U`
    /// has conjugates of at most `l`, times `n`, times the largest `|c| (u/l)^e ...` of a term.
    fn bounds(&self, sum: &Form) -> Option<(u32, u32)> {
        let bits = |id| match self[id].height? {
            Height::Bits { upper, lower } => Some((i64::from(upper), i64::from(lower))),
            Height::Beyond => None,
        };
        let mut lower = IBig::ZERO;
        for (id, [least, greatest]) in sum.ranges() {
            let (u, l) = bits(id)?;
            lower += least.neg().ceil().max(IBig::ZERO) * u + greatest.ceil().max(IBig::ZERO) * l;
        }
        let mut largest = None;
        for (monomial, coefficient) in &sum.0 {
            debug_assert!(coefficient.is_integer());
            let mut size = IBig::from(bit_len(&coefficient.num));
            for (id, exponent) in monomial {
                let (u, l) = bits(*id)?;
                size += (exponent * &Fraction::integer(u - l)).ceil();
            }
            largest = largest.max(Some(size));
        }
        let upper = &lower + largest? + count_len(sum.len() as u64 - 1);
        Some((upper.max(IBig::ZERO).try_into().ok()?, lower.try_into().ok()?))
    }
}

impl Prover<'_, '_> {
    /// A bound on the degree of a field with all powers of atoms in `x`, and in the sums beneath it.
    ///
    /// All cosines of multiples of `pi/n` lie in the real part of the field of `2n`-th roots of
    /// unity, which has degree `phi(2n)/2`. Every other atom is in the field of the powers before it,
    /// and its own are powers of one `q`-th root, for the common denominator `q` of its exponents.
    /// So a radical counts once, however often it occurs.
    fn degree(&mut self, x: &Form) -> Step<Option<u32>> {
        let lcm = |a: &UBig, b: &UBig| a / a.gcd(b) * b;
        let note = |roots: &mut BTreeMap<_, UBig>, form: &Form| {
            for (id, exponent) in form.powers() {
                let q = roots.entry(*id).or_insert(UBig::ONE);
                // One that is too long already stays as it is, and ends the count below.
                if q.bit_len() <= 31 {
                    *q = lcm(q, &exponent.den);
                }
            }
            form.powers().count() as u64
        };
        let (mut roots, mut degree, mut n) = (BTreeMap::new(), UBig::ONE, UBig::ONE);
        note(&mut roots, x);
        // From the last atom down, so that each has met all its users.
        while let Some((id, q)) = roots.pop_last() {
            let mut steps = 1;
            match &*self.atoms[id].kind {
                Kind::Sum(sum) => steps += note(&mut roots, sum),
                Kind::Cosine(turns) => n = lcm(&n, &turns.den),
                _ => {}
            }
            self.spend(10 * steps)?;
            degree *= q;
            if degree.bit_len().max(n.bit_len()) > 31 {
                return Ok(None);
            }
        }
        let cosines = u32::try_from(n * 2u8).ok().map(|order| totient(order).div_ceil(2));
        Ok(cosines.and_then(|cosines| (degree * cosines).try_into().ok()))
    }

    /// An `n` such that a form with integer coefficients is zero or at least `2^-n` in size.
    pub(super) fn separation(&mut self, x: &Form) -> Step<Option<i64>> {
        let most = self.evaluator.budget().max_bits().unwrap_or(MAX_BITS);
        let bound =
            self.degree(x)?.zip(self.atoms.bounds(x)).and_then(|(degree, (upper, lower))| {
                i64::try_from(u128::from(degree - 1) * u128::from(upper) + u128::from(lower)).ok()
            });
        Ok(bound.filter(|&bound| bound <= most))
    }

    /// The sign of a form that is zero or at least `2^-bound` in size, if the budget reaches that.
    pub(super) fn sign_by_bound(&mut self, x: &Form, bound: i64) -> Step<Option<Ordering>> {
        let max_bits = self.evaluator.budget().max_bits();
        let (x, mut precision) = (self.real(x)?, self.precisions[0]);
        loop {
            let before = self.evaluator.work();
            let ball = self.enclose(&x, precision)?;
            let work = self.evaluator.work() - before;
            // A caller who names a precision has it searched, whatever that costs.
            self.limit += if max_bits.is_some() { work } else { 0.0 };
            let lacking = match ball.map(|ball| (ball.sign(), (ball.upper().top() + bound).bits()))
            {
                Some((Some(sign), _)) => return Ok(Some(sign)),
                Some((None, ..=0)) => return Ok(Some(Ordering::Equal)),
                Some((None, lacking)) => lacking + precision / 8,
                None => precision,
            };
            let next = (precision + lacking.min(3 * precision)).min(max_bits.unwrap_or(MAX_BITS));
            // Once multiplications are the cost, it can be foreseen to the end.
            let goal = if precision > 4096 { precision + lacking } else { next };
            let cost = work * (goal as f64 / precision as f64).powf(1.5);
            if next <= precision || (max_bits.is_none() && cost > self.remaining() * 0.75) {
                return Ok(None);
            }
            precision = next;
        }
    }
}

/// Euler's `phi`: how many of `1..=n` are coprime to `n`.
fn totient(n: u32) -> u32 {
    prime_factors(n).into_iter().fold(n, |count, (p, _)| count - count / p)
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;
    use dashu_int::ops::Gcd;

    #[test]
    fn the_totient_counts_coprime_numbers() {
        for n in 1..400 {
            let coprime = (1..=n).filter(|&k| UBig::from(k).gcd(UBig::from(n)).is_one());
            assert_eq!(super::totient(n) as usize, coprime.count());
        }
    }
}
