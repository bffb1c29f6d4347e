//! The series of the versine `1 - cos x` and its hyperbolic counterpart, from which `sin`, `cos`
//! and, at middle precisions, `exp` are computed.
//!
//! With `w = cos x - 1` or `cosh x - 1`, the series has only even terms, `w` keeps its relative
//! accuracy near zero, and the angle doubles with one squaring. The sine follows by a square root.

use super::Curve;
use super::taylor::{Kind, Taylor};
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::Result;

/// The series in `s = -x^2` or `x^2` whose sum, times `s/2`, is `cos x - 1` or `cosh x - 1`.
fn series(x: &Ball, curve: Curve, precision: i64) -> Taylor {
    Taylor { x: x.square(precision).negate_if(curve == Curve::Circle), kind: Kind::Versine }
}

/// `cos x - 1` or `cosh x - 1`, for `|x| <= 1/2`.
pub(super) fn by_rectangular_splitting(
    x: &Ball,
    curve: Curve,
    precision: i64,
    budget: &Budget,
) -> Result<Ball> {
    let series = series(x, curve, precision);
    Ok(series.by_rectangular_splitting(precision, budget)?.mul(&series.x, precision).scale(-1))
}

/// `cos x - 1` as a numerator and a positive denominator, for a short, exact `x` with `|x| <= 2`.
pub(super) fn by_binary_splitting(
    x: &Ball,
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, Ball)> {
    let series = series(x, Curve::Circle, 2 * x.bits());
    let (numerator, denominator) = series.by_binary_splitting(precision, budget)?;
    Ok((numerator.mul(&series.x, precision).scale(-1), denominator))
}

/// `w^2 + 2w`, which is `-sin^2 x` or `sinh^2 x`, and half of `w` at twice the angle.
pub(super) fn excess(w: Ball, precision: i64) -> Ball {
    w.square(precision + w.top().max(2 - precision).min(0).bits()).add(&w.scale(1), precision)
}
