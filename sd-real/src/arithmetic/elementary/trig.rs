//! Sine, cosine and tangent.

use dashu_int::ops::BitTest;

use super::taylor::{SHORT_BURST_BITS, Taylor, bursts, is_short};
use super::versine::sine_and_cosine;
use super::{Constant, Curve, GUARD};
use crate::arithmetic::ball::{Ball, Mag, NOISE};
use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_RESULT_BITS;

/// From this precision on, every argument is cut into bursts.
pub(super) const BURST_BITS: i64 = 50_000;

/// Bursts take the first `precision / BURST_SHARE` places of the argument: fewer than for `exp`,
/// since each costs a square root and four products.
const BURST_SHARE: i64 = 512;

/// `(sin x, cos x)`.
pub(crate) fn sin_cos(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    if x.lower().top() > MAX_RESULT_BITS as i64 {
        return Err(Error::too_large("an angle has more than 2^27 bits before the point"));
    } else if x.rad() >= Mag::ONE {
        return Ok((Ball::around_zero(Mag::ONE), Ball::around_zero(Mag::ONE)));
    }
    let (angle, flip) = reduce(x, precision.min(NOISE - x.rad().top()) + GUARD, budget)?;
    // The cosine of a small angle is accurate to twice as many places as the angle.
    let r = angle.rad();
    let useful = precision.min(NOISE - r.top() - angle.upper().top().min(0));
    let (sin, cos) = at_point(&angle.mid(), useful, budget)?;
    // Within r of the midpoint, each slope is at most the other function's size plus r, and 1.
    let spread = |other: &Ball| r * (other.upper() + r).min(Mag::ONE);
    let (sin_spread, cos_spread) = (spread(&cos), spread(&sin));
    let finish = |value: Ball, spread| value.widen(spread).round(precision).negate_if(flip);
    Ok((finish(sin, sin_spread), finish(cos, cos_spread)))
}

/// The tangent of the angle with this sine and cosine.
pub(crate) fn tan((sin, cos): (Ball, Ball), precision: i64) -> Result<Ball> {
    if cos.sign().is_none() {
        // The distance d <= pi/2 to the nearest pole has d <= (pi/2) sin d < 2 |cos x|.
        return Err(Error::undecided(Question::Singularity, Some(cos.upper().scale(1).top())));
    }
    sin.div(&cos, precision)
}

/// `x - n pi` with a midpoint below 2 in size, and whether `n` is odd.
fn reduce(x: &Ball, places: i64, budget: &Budget) -> Result<(Ball, bool)> {
    if x.top() <= 1 {
        return Ok((x.clone(), false));
    }
    // The error of pi is multiplied by n, which has `top` bits.
    let precision = places + x.top();
    let pi = Constant::Pi.ball(precision, budget)?;
    // The quotient is good to GUARD places, so n is within 0.51 of x/pi, and 0.51 pi < 2.
    let n = x.mid().div(&pi, x.top() + GUARD)?.nearest_scaled(0);
    let odd = n.bit(0);
    Ok((x.sub(&pi.mul(&Ball::integer(n), precision), precision), odd))
}

/// For an exact `x` with `|x| <= 2`.
fn at_point(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    if precision < if is_short(x) { SHORT_BURST_BITS } else { BURST_BITS } {
        return sine_and_cosine(x, Curve::Circle, precision, budget);
    }
    // Bursts need angles of at most 1. The first are the dearest, and halving makes them smaller.
    let halvings = (x.top() + if is_short(x) { 0 } else { 6 }).max(0);
    // Each doubling of the angle at most quadruples the error.
    let precision = precision + 2 * halvings + GUARD;
    let (pieces, rest) = bursts(&x.clone().scale(-halvings), precision / BURST_SHARE);
    let (mut sin, mut cos) = by_bursts(&pieces, &rest, precision, budget)?;
    for _ in 0..halvings {
        budget.check()?;
        let doubled_cos = Ball::ONE.sub(&sin.square(precision).scale(1), precision);
        (sin, cos) = (sin.mul(&cos, precision).scale(1), doubled_cos);
    }
    Ok((sin, cos))
}

/// The sine and cosine of the sum of `pieces` and `rest`, each at most 1 in size.
fn by_bursts(
    pieces: &[Ball],
    rest: &Ball,
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, Ball)> {
    let Some((piece, others)) = pieces.split_first() else {
        return sine_and_cosine(rest, Curve::Circle, precision, budget);
    };
    let (first, others) = join(
        precision,
        || one_burst(piece, precision, budget),
        || by_bursts(others, rest, precision, budget),
    );
    let ((sin_a, cos_a), (sin_b, cos_b)) = (first?, others?);
    let mul = |a: &Ball, b: &Ball| a.mul(b, precision);
    Ok(join(
        precision,
        || mul(&sin_a, &cos_b).add(&mul(&cos_a, &sin_b), precision),
        || mul(&cos_a, &cos_b).sub(&mul(&sin_a, &sin_b), precision),
    ))
}

/// `sin x = x (1 - x^2/(2*3) + ...)`. As `|x| <= 1`, the cosine is the positive root.
fn one_burst(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    let series = Taylor { x: -x.square(precision), q: |k| 2 * k * (2 * k + 1) };
    let (numerator, denominator) = series.by_halves(precision, budget)?;
    let sin = numerator.mul(x, precision).div(&denominator, precision)?;
    budget.check()?;
    let cos = Ball::ONE.sub(&sin.square(precision), precision).sqrt(precision)?;
    Ok((sin, cos))
}
