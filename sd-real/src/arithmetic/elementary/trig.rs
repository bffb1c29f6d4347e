//! Sine, cosine and tangent.

use dashu_int::ops::BitTest;

use super::burst::{self, Piece, is_short};
use super::versine::{self, excess};
use super::{Curve, GUARD, pi, zeros_after_halving};
use crate::arithmetic::ball::{BELOW_RADIUS, Ball, Mag};
use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_RESULT_BITS;

/// From this precision on, a long argument goes to the [bit-burst method](burst).
pub(super) const BURST_BITS: i64 = 30_000;

/// The bit-burst method takes the first `precision / BURST_SHARE` places of the argument: fewer
/// than for `exp`, since each piece costs a square root and three products.
const BURST_SHARE: i64 = 400;

/// Before the bit-burst method, an angle is halved until it has so many zeros after the point.
const BURST_ZEROS: i64 = 20;

pub(super) fn by_halving(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    if x.lower().top() > MAX_RESULT_BITS as i64 {
        return Err(Error::too_large("an angle has more than 2^27 bits before the point"));
    } else if x.rad() >= Mag::ONE {
        return Ok((Ball::around_zero(Mag::ONE), Ball::around_zero(Mag::ONE)));
    }
    let (angle, flip) =
        reduce(x, (-x.rad().top() + BELOW_RADIUS).min(precision).bits() + GUARD, budget)?;
    // The cosine of a small angle is accurate to twice as many places as the angle.
    let r = angle.rad();
    let useful = (-r.top() + BELOW_RADIUS - angle.upper().top().min(0)).min(precision).bits();
    let (sin, cos) = at_point(&angle.mid(), useful, budget)?;
    // Within r of the midpoint, each derivative is bounded by 1, and by the other function's size
    // plus r.
    let spread = |other: &Ball| r * (other.upper() + r).min(Mag::ONE);
    let (sin_spread, cos_spread) = (spread(&cos), spread(&sin));
    let finish = |value: Ball, spread| value.widen(spread).round(precision).negate_if(flip);
    Ok((finish(sin, sin_spread), finish(cos, cos_spread)))
}

/// The tangent of the angle with this sine and cosine.
pub(crate) fn tan((sin, cos): (Ball, Ball), precision: i64) -> Result<Ball> {
    if cos.sign().is_none() {
        // The distance d <= pi/2 to the nearest pole has d <= (pi/2) sin d < 2 |cos x|.
        return Err(Error::within(Question::Singularity, cos.upper().scale(1)));
    }
    sin.div(&cos, precision)
}

/// `x - n pi` with a midpoint below 2 in size, and whether `n` is odd.
fn reduce(x: &Ball, places: i64, budget: &Budget) -> Result<(Ball, bool)> {
    if x.top() <= 1 {
        return Ok((x.clone(), false));
    }
    // The error of pi is multiplied by n, which has `top` bits.
    let precision = places + x.top().bits();
    let pi = pi::ball(precision, budget)?;
    // The quotient is good to GUARD places, so n is within 0.51 of x/pi, and 0.51 pi < 2.
    let n = x.mid().div(&pi, x.top().bits() + GUARD)?.nearest_scaled(0);
    let odd = n.bit(0);
    Ok((x.sub(&pi.mul(&Ball::integer(n), precision), precision), odd))
}

/// `(sin x, cos x)`, for an exact `x` with `|x| <= 2`.
fn at_point(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    if x.is_zero() {
        return Ok((Ball::ZERO, Ball::ONE));
    }
    let precision = precision + GUARD;
    let w = cos_minus_one(&x.abs(), precision, budget)?;
    let cos = w.add(&Ball::ONE, precision);
    // As |x| < pi, the sine has the sign of x.
    Ok(((-excess(w, precision)).sqrt(precision)?.negate_if(x.mid_is_negative()), cos))
}

/// `cos x - 1` to `precision` significant bits, for an exact `x` with `0 < x <= 2`.
fn cos_minus_one(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    if is_short(x, precision) {
        let (numerator, denominator) = versine::by_binary_splitting(x, precision, budget)?;
        return numerator.div(&denominator, precision);
    }
    let places = precision / BURST_SHARE;
    let long = precision >= BURST_BITS && -x.top() < places;
    let zeros = if long { BURST_ZEROS } else { zeros_after_halving(precision) };
    let halvings = (x.top() + zeros).max(0).bits();
    let x = x.clone().scale(-halvings);
    let mut w = if long {
        // A point in the direction x/2 has sin^2(x/2) = s^2 / (c^2 + s^2), which is -w/2.
        let Direction { c, s } =
            by_bit_burst(&burst::pieces(&x.scale(-1), places), precision, budget)?;
        let (cc, ss) = join(precision, || c.square(precision), || s.square(precision));
        -ss.div(&cc.add(&ss, precision), precision)?.scale(1)
    } else {
        versine::by_rectangular_splitting(&x, Curve::Circle, precision, budget)?
    };
    for _ in 0..halvings {
        budget.check()?;
        w = excess(w, precision).scale(1);
    }
    Ok(w)
}

/// The cosine and the sine of an angle, times some positive number.
struct Direction {
    c: Ball,
    s: Ball,
}

/// The [`Direction`] of the angle that the pieces add up to, which must be below 1/2.
fn by_bit_burst(pieces: &[Piece], precision: i64, budget: &Budget) -> Result<Direction> {
    let factor = |piece: &Piece| {
        let (w, scale) = match piece {
            Piece::Burst(x) => versine::by_binary_splitting(x, precision, budget)?,
            Piece::Rest(x) => {
                (versine::by_rectangular_splitting(x, Curve::Circle, precision, budget)?, Ball::ONE)
            }
        };
        budget.check()?;
        // With c = scale + w, s^2 = scale^2 - c^2 = -w (scale + c).
        let c = scale.add(&w, precision);
        Ok(Direction { s: (-w).mul(&scale.add(&c, precision), precision).sqrt(precision)?, c })
    };
    // The product of a + bi and c + di, in three multiplications. Its imaginary part is the sum of
    // two positive ones, so that it keeps its relative accuracy.
    let times = |Direction { c: a, s: b }, Direction { c, s: d }| {
        let mul = |x: &Ball, y: &Ball| x.mul(y, precision);
        let ((ad, bc), mixed) = join(
            precision,
            || join(precision, || mul(&a, &d), || mul(&b, &c)),
            || mul(&a.add(&b, precision), &c.sub(&d, precision)),
        );
        Direction { c: mixed.add(&ad, precision).sub(&bc, precision), s: ad.add(&bc, precision) }
    };
    burst::product(pieces, precision, budget, &factor, &times)
}
