//! Faster arithmetic for long mantissas: short products, and Newton's method.

use std::ops::RangeInclusive;

use dashu_int::high::{mul_high, sqr_high};
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, Word};

use super::{Ball, Mag, NOISE};
use crate::error::Result;

/// The precisions at which the high half of a product is cheaper than all of it. Above them the
/// Fourier transform finds both halves at once.
pub(super) const SHORT_PRODUCT_BITS: RangeInclusive<i64> = 1_500..=150_000;

/// From these precisions on, Newton's method is faster than the integer division and root.
pub(super) const NEWTON_DIVISION_BITS: i64 = 250_000;
pub(super) const NEWTON_ROOT_BITS: i64 = 1_000_000;

impl Ball {
    /// The product of the midpoints, of which the first `precision` bits are wanted.
    pub(super) fn mid_product(&self, other: &Ball, precision: i64) -> Ball {
        let (exp, squaring) = (self.exp + other.exp, std::ptr::eq(self, other));
        let [m, n] = [self, other].map(|x| x.man.as_sign_words().1.len() as i64);
        // The error of a short product is below 2^16 of its units, at these precisions.
        let dropped = (self.bits() + other.bits() - precision - 16) / i64::from(Word::BITS);
        let kept = m + n - dropped;
        if !SHORT_PRODUCT_BITS.contains(&precision) || dropped <= 0 || kept > m.min(n) + 2 {
            let man = if squaring { self.man.sqr().into() } else { &self.man * &other.man };
            return Ball { man, exp, rad: Mag::ZERO };
        }
        let size = (&self.man).unsigned_abs();
        let (high, _) = match squaring {
            true => sqr_high(&size, kept as usize),
            false => mul_high(&size, &(&other.man).unsigned_abs(), kept as usize),
        };
        // By the contract of `dashu_int::high`, the floor of the product is at most kept + 1 units
        // above `high`. So the product itself is less than kept + 2 above.
        let exp = exp + dropped * i64::from(Word::BITS);
        let man = IBig::from_parts(self.man.sign() * other.man.sign(), high);
        Ball { man, exp, rad: Mag::above(kept as u64 + 2, exp) }
    }

    /// `x/y = q + (x - q y)/y` for any `q`. If `q` has half the bits right, then the second term
    /// needs only half the precision too, and one reciprocal serves for both.
    pub(super) fn newton_quotient(&self, divisor: &Ball, precision: i64) -> Result<Ball> {
        let half = precision / 2 + NOISE;
        let reciprocal = Ball::ONE.div(divisor, half)?;
        let guess = self.mul(&reciprocal, half).mid();
        let residue = self.sub(&guess.mul(divisor, precision + NOISE), precision + NOISE);
        Ok(guess.add(&residue.mul(&reciprocal, half), precision))
    }

    /// `sqrt x = s + (x - s^2)/(sqrt x + s)` for any `s > 0`, and the same halving applies.
    pub(super) fn newton_root(&self, precision: i64) -> Result<Ball> {
        let half = precision / 2 + NOISE;
        let root = self.sqrt(half)?;
        let guess = root.mid();
        let residue = self.sub(&guess.square(precision + NOISE), precision + NOISE);
        Ok(guess.add(&residue.div(&root.add(&guess, half), half)?, precision))
    }
}
