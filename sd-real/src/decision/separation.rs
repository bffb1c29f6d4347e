//! The sign of an algebraic number, by a bound below which it can only be zero.
//!
//! This is the bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt, *A separation bound for real
//! algebraic expressions*, derived here for forms. Write `x = U/L` with algebraic integers `U` and
//! `L != 0` of a field of degree `D`, all of whose conjugates are at most `u >= 1` and `l` in size.
//! If `x != 0`, the product of the `D` conjugates of `U` is an integer other than zero. So
//! `|U| >= u^-(D-1)`, and `|x| >= 1 / (u^(D-1) l)`.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd};

use super::atom::Kind;
use super::basis::prime_factors;
use super::form::Form;
use super::height::bounds;
use super::{Prover, Step};

/// The highest precision under the default budget.
const MAX_BITS: i64 = 1 << 23;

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
        // From the last atom down, so that all exponents of an atom are known when it is reached.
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
        let bound = self.degree(x)?.zip(bounds(x, |id| self.atoms[id].height)).and_then(
            |(degree, (upper, lower))| {
                i64::try_from(u128::from(degree - 1) * u128::from(upper) + u128::from(lower)).ok()
            },
        );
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
            // A budget with an explicit precision allows all the work that it takes to reach it.
            self.limit += if max_bits.is_some() { work } else { 0.0 };
            let lacking = match ball.map(|ball| (ball.sign(), (ball.upper().top() + bound).bits()))
            {
                Some((Some(sign), _)) => return Ok(Some(sign)),
                Some((None, ..=0)) => return Ok(Some(Ordering::Equal)),
                Some((None, lacking)) => lacking + precision / 8,
                None => precision,
            };
            let next = (precision + lacking.min(3 * precision)).min(max_bits.unwrap_or(MAX_BITS));
            // At a high precision multiplications dominate, so the cost of the final one can be
            // predicted.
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
