//! The kernel of `sin`, `cos` and `exp` at small and middle precisions.
//!
//! The versine `v = 1 - cos x`, or `cosh x - 1`, has only even terms, keeps its relative accuracy
//! near zero, and doubles its angle with one squaring. The sine follows by a square root.

use super::taylor::Taylor;
use super::{Curve, GUARD};
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::Result;

/// `(sin x, cos x)` or `(sinh x, cosh x)`, for an exact `x` with `|x| <= 2`.
pub(super) fn sine_and_cosine(
    x: &Ball,
    curve: Curve,
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, Ball)> {
    if x.is_zero() {
        return Ok((Ball::ZERO, Ball::ONE));
    }
    let circle = curve == Curve::Circle;
    let precision = precision + GUARD;
    // A halving costs a squaring and shortens the series. The costs balance near the cube root.
    let halvings = (((precision as f64).cbrt() * 0.6) as i64 + x.top()).max(0);
    let square = x.square(precision).scale(-2 * halvings).negate_if(circle);

    // With w = cos - 1 or cosh - 1, and s = -x^2 or x^2: w = s/2 (1 + s/(3*4) + ...).
    let series = Taylor { x: square, q: |k| (2 * k + 1) * (2 * k + 2) };
    let mut w = series.by_rows(precision, budget)?.mul(&series.x, precision).scale(-1);
    // cos^2 - 1 = w^2 + 2w. This is -sin^2 or sinh^2, and half of w at twice the angle.
    let excess = |w: Ball| w.square(precision).add(&w.scale(1), precision);
    for _ in 0..halvings {
        budget.check()?;
        w = excess(w).scale(1);
    }
    let cosine = w.add(&Ball::ONE, precision);
    // As |x| < pi, the sine has the sign of x.
    let sine = excess(w).negate_if(circle).sqrt(precision)?.negate_if(x.mid_is_negative());
    Ok((sine, cosine))
}
