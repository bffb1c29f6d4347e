//! First guesses for the inverse functions, good to about 50 places. No enclosure depends on them.
//!
//! They use only the arithmetic of `f64`, so they are the same on every platform, and a short run
//! does not wait for the system's library of functions to be paged in.

use crate::arithmetic::ball::{Ball, EXACT};

/// `1 + s/3 + s^2/5 + ...`, for `|s| <= 1/9`.
fn arc_series(s: f64) -> f64 {
    (0..17).rev().fold(0.0, |sum, k| sum * s + 1.0 / f64::from(2 * k + 1))
}

/// For `x > 0`, by `ln m = 2 atanh((m - 1) / (m + 1))` for its mantissa `m`.
pub(super) fn ln(x: &Ball) -> Ball {
    let m = x.clone().scale(-x.top()).to_f64();
    let z = (m - 1.0) / (m + 1.0);
    // The exponent may have more bits than an `f64`.
    let ln_2 = Ball::dyadic(0xb172_17f7_d1cf_79ab_c9e3_b398_03f2_f6af_u128, -128);
    let twos = ln_2.mul(&Ball::integer(x.top().bits()), EXACT);
    Ball::near(2.0 * z * arc_series(z * z)).add(&twos, EXACT)
}

/// By halving the angle three times.
pub(super) fn atan(x: &Ball) -> Ball {
    let z = (0..3).fold(x.to_f64().clamp(-1e30, 1e30), |x, _| x / (1.0 + (1.0 + x * x).sqrt()));
    Ball::near(8.0 * z * arc_series(-z * z))
}
