//! Taylor series of the shape of `exp`, `sin` and `cos`, and two ways to sum them.

use super::splitting::{self, Run};
use crate::arithmetic::ball::{Ball, Mag, NOISE};
use crate::budget::Budget;
use crate::error::Result;

/// The series `1 + x/q(1) + x^2/(q(1) q(2)) + ...`, for a positive, increasing `q`.
pub(super) struct Taylor {
    pub(super) x: Ball,
    pub(super) q: fn(u64) -> u64,
}

impl Taylor {
    /// How many terms reach `2^-precision`, and a bound on the rest. Shows `visit` a bound on each
    /// of those terms.
    pub(super) fn plan(&self, precision: i64, mut visit: impl FnMut(Mag)) -> (u64, Mag) {
        let x = self.x.upper();
        let (mut count, mut term) = (0, Mag::ONE);
        loop {
            visit(term);
            count += 1;
            let ratio = x.over(Mag::below((self.q)(count), 0));
            term = term * ratio;
            // Later ratios are smaller still, so the rest is at most twice its first term.
            if term.top() < -precision && ratio <= Mag::pow2(-1) {
                return (count, term.scale(1));
            }
        }
    }

    /// Rectangular splitting, for a long `x`: `n` terms cost `2 sqrt n` long multiplications.
    ///
    /// It is Horner's rule in `x^width`. Inside a row of `width` terms, the powers of `x` come from
    /// a table, and the only other work is with the short `q(k)`.
    pub(super) fn by_rows(&self, precision: i64, budget: &Budget) -> Result<Ball> {
        let mut sizes = Vec::new();
        let (count, tail) = self.plan(precision, |term| sizes.push(term.top()));
        // Rows cost less than entries of the table, as they average half the precision.
        let width = (count as usize / 2).isqrt().max(1);
        let mut powers = vec![Ball::ONE, self.x.clone()];
        for n in 2..=width {
            budget.check()?;
            powers.push(match n % 2 {
                0 => powers[n / 2].square(precision),
                _ => powers[n - 1].mul(&self.x, precision),
            });
        }
        // The partial sum is `sum / divisor`. Dividing is put off while the divisor fits a word.
        let (mut sum, mut divisor) = (Ball::ZERO, 1u64);
        for start in (0..sizes.len()).step_by(width).rev() {
            budget.check()?;
            // The row will be multiplied by its first term, so it needs that many bits fewer.
            let precision = (precision + sizes[start]).max(NOISE);
            sum = sum.mul(&powers[width], precision);
            for k in (start..sizes.len().min(start + width)).rev() {
                let q = (self.q)(k as u64 + 1);
                if divisor.checked_mul(q).is_none() {
                    (sum, divisor) = (sum.div(&Ball::integer(divisor), precision)?, 1);
                }
                divisor *= q;
                sum =
                    sum.add(&powers[k - start].mul(&Ball::integer(divisor), precision), precision);
            }
        }
        Ok(sum.div(&Ball::integer(divisor), precision)?.widen(tail))
    }

    /// Binary splitting, for a short `x`. Gives a numerator and a denominator.
    pub(super) fn by_halves(&self, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
        let (count, tail) = self.plan(precision, |_| ());
        let single = |k| match k {
            0 => Run { p: Ball::ONE, q: Ball::ONE, t: Ball::ONE },
            _ => Run { p: self.x.clone(), q: Ball::integer((self.q)(k)), t: self.x.clone() },
        };
        let (t, q) = splitting::sum(0..count, &single, precision, budget)?;
        Ok((t.widen(tail * q.upper()), q))
    }
}

/// Cuts an exact `x` with `|x| <= 2` into pieces that add up to it, for the bit-burst method.
///
/// Each piece ends twice as far after the point as the one before. So a piece is either short or
/// small, and its series is cheap to sum by halves. The pieces reach `places` after the point,
/// and the second result is what remains, which is small enough to sum by rows.
pub(super) fn bursts(x: &Ball, places: i64) -> (Vec<Ball>, Ball) {
    let (mut pieces, mut rest) = (Vec::new(), x.abs());
    let mut end = 32;
    while !rest.is_zero() && (end <= places || pieces.is_empty()) {
        let piece = Ball::dyadic(rest.floor_scaled(end), -end);
        rest = rest.sub(&piece, rest.bits() + 2);
        pieces.push(piece.negate_if(x.mid_is_negative()));
        end *= 2;
    }
    pieces.retain(|piece| !piece.is_zero());
    (pieces, rest.negate_if(x.mid_is_negative()))
}

/// From this precision on, an argument that is a single burst is summed by halves.
pub(super) const SHORT_BURST_BITS: i64 = 10_000;

/// Whether `x` is a single burst, even when halved.
pub(super) fn is_short(x: &Ball) -> bool {
    x.mid_is_multiple_of(-31)
}
