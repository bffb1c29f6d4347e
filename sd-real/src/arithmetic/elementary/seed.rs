//! First guesses for the inverse functions, good to 50 places or as many as are asked for. No
//! enclosure depends on them.
//!
//! They use only the arithmetic of `f64`, so they are the same on every platform, and a short run
//! does not wait for the system's library of functions to be paged in.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, LN_2};

use crate::arithmetic::ball::{Ball, EXACT};

const ALL_BITS: u32 = 52;

/// `atanh z` or, for a negative `square`, `atan z`. `square` is `±z^2`, and below `2^-zeros` in
/// size.
#[inline(always)]
fn arc(z: f64, square: f64, zeros: f64, bits: u32) -> f64 {
    let terms = (f64::from(bits) / zeros) as u32;
    z * (0..terms).rev().fold(0.0, |sum, k| sum * square + 1.0 / f64::from(2 * k + 1))
}

/// `ln m` for `1/2 <= m <= 1`, by `ln(m/c) = 2 atanh((m - c) / (m + c))` with `c^2 = 1/2`.
#[inline(always)]
pub(super) fn ln_of_mantissa(m: f64, bits: u32) -> f64 {
    let z = (m - FRAC_1_SQRT_2) / (m + FRAC_1_SQRT_2);
    2.0 * arc(z, z * z, 5.0, bits) - LN_2 / 2.0
}

/// A guess at `ln x`, for `x > 0`.
pub(super) fn ln(x: &Ball) -> Ball {
    let m = x.clone().scale(-x.top()).to_f64();
    // The exponent may have more bits than an `f64`.
    let ln_2 = Ball::dyadic(0xb172_17f7_d1cf_79ab_c9e3_b398_03f2_f6af_u128, -128);
    let twos = ln_2.mul(&Ball::integer(x.top().bits()), EXACT);
    Ball::near(ln_of_mantissa(m, ALL_BITS)).add(&twos, EXACT)
}

/// The angle of a point in the first quadrant, from the nearest axis or the diagonal.
#[inline(always)]
pub(super) fn angle(x: f64, y: f64, bits: u32) -> f64 {
    let (base, above, below) = match () {
        () if y < 0.414 * x => (0.0, y, x),
        () if x < 0.414 * y => (FRAC_PI_2, -x, y),
        () => (FRAC_PI_4, y - x, y + x),
    };
    let z = above / below;
    base + arc(z, -z * z, 2.54, bits)
}

pub(super) fn atan(x: &Ball) -> Ball {
    Ball::near(angle(1.0, x.to_f64().abs().min(1e30), ALL_BITS)).negate_if(x.mid_is_negative())
}
