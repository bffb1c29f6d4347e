//! Between counts of bits and counts of digits in another base, over the whole range of exponents.

use super::{GUARD, LOG_BITS, ln};
use crate::arithmetic::ball::{Ball, Mag};
use crate::budget::Budget;
use crate::error::Result;

/// Up to this size, a few operations in `f64` give a count to better than `2^-16`.
const SHORT: u64 = 1 << 33;

/// At this precision, balls do the same for every count in range.
const PRECISION: i64 = LOG_BITS + 2 * GUARD;

/// The `n` with `base^(n-1) <= size < base^n`, for a size other than zero. Within a thousandth above
/// a power of the base, it may be one less.
pub(crate) fn digits_before_point(size: Mag, base: u32) -> i64 {
    // The subtrahend 2^-13 covers the error of the logarithm.
    let rough = (size.log2() / f64::from(base).log2() - 0.5f64.powi(13)).floor() as i64;
    let sharp = || {
        let logarithm = logarithm(size.into(), Ball::integer(base)).ok()?;
        i64::try_from(logarithm.sub(&Ball::dyadic(1, -13), PRECISION).floor_scaled(0)).ok()
    };
    1 + (size.top().unsigned_abs() > SHORT).then(sharp).flatten().unwrap_or(rough)
}

/// `digits * log2(base)` to within `2^-16`, and then rounded up. It saturates far out of range.
pub(crate) fn bits_in_digits(digits: i64, base: u32) -> i64 {
    let rough = (digits as f64 * f64::from(base).log2()).ceil() as i64;
    let sharp = || {
        let bits = logarithm(Ball::integer(base), Ball::integer(2)).ok()?;
        i64::try_from(-(-bits).mul(&Ball::integer(digits), PRECISION).floor_scaled(0)).ok()
    };
    (digits.unsigned_abs() > SHORT / 8).then(sharp).flatten().unwrap_or(rough)
}

/// The logarithm of `x` to a base.
fn logarithm(x: Ball, base: Ball) -> Result<Ball> {
    let budget = Budget::new();
    ln(&x, PRECISION, &budget)?.div(&ln(&base, PRECISION, &budget)?, PRECISION)
}
