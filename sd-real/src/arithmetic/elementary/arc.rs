//! The inverses of sine, cosine and tangent.

use std::cmp::Ordering::{Equal, Greater, Less};

use super::taylor::{Kind, Taylor};
use super::{Curve, GUARD, pi, seed, sin_cos, tabled};
use crate::arithmetic::ball::{BELOW_RADIUS, Ball, Mag};
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

/// An inverse function such as `atan` or `ln` is first guessed with the precision divided by this.
/// One evaluation of the forward function, and half this many terms of [`small_arc`], then correct
/// the guess.
pub(super) const NEWTON_ORDER: i64 = 16;

/// Up to this precision, the first guess at `atan` or `ln` comes from `f64`, and a longer series
/// corrects it.
pub(super) const SEED_BITS: i64 = 1500;

/// `atan z` or `atanh z`, as `z -+ z^3/3 + z^5/5 -+ ...`. It is meant for a tiny `z`.
pub(super) fn small_arc(z: &Ball, curve: Curve, precision: i64, budget: &Budget) -> Result<Ball> {
    if z.upper() > Mag::pow2(-1) {
        return Err(Error::undecided(Question::Size, None));
    }
    // The square needs only as many places as the sum.
    let square = z.square((z.top() * 2 + precision).max(0).bits() + GUARD);
    let series = Taylor { x: square.negate_if(curve == Curve::Circle), kind: Kind::Arc };
    Ok(series.by_rectangular_splitting(precision, budget)?.mul(z, precision))
}

#[inline]
pub(crate) fn atan(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    tabled::atan(x, precision).map_or_else(|| by_newton(x, precision, budget), Ok)
}

pub(super) fn by_newton(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    // The derivative 1/(1 + x^2) is at most 1, and at most 1/x^2.
    let least = x.lower().max(Mag::ONE);
    let spread = x.rad().over(least).over(least);
    if spread >= Mag::ONE {
        // Every value is below pi/2 < 2 in size.
        return Ok(Ball::around_zero(Mag::pow2(1)));
    }
    let useful = precision.min(BELOW_RADIUS + (x.top().min(0) - spread.top()).max(0).bits());
    Ok(at_point(&x.mid(), useful, budget)?.widen(spread).round(precision))
}

/// For an exact `x` and any guess `y` with `|y| <= 2`, `atan x = y + atan z`, where
/// `z = tan(atan x - y) = (x cos y - sin y) / (cos y + x sin y)`.
///
/// That needs `|atan x - y| < pi/2`, and `small_arc` accepts only `|z| <= 1/2`. A guess could pass
/// that test wrongly only by being off by more than `pi - 1/2`, and each has several bits right.
fn at_point(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let zeros = (-x.top()).max(0).bits();
    if zeros > (precision / NEWTON_ORDER).max(1) {
        return small_arc(x, Curve::Circle, precision + GUARD, budget);
    }
    let guess = match precision {
        ..=SEED_BITS => seed::atan(x),
        _ => at_point(x, precision / NEWTON_ORDER, budget)?.mid(),
    };
    // The result is as small as x, but the error of z is absolute, so the leading zeros cost bits.
    let precision = precision + zeros + GUARD;
    let (sin, cos) = sin_cos(&guess, precision, budget)?;
    let numerator = x.mul(&cos, precision).sub(&sin, precision);
    let z = numerator.div(&x.mul(&sin, precision).add(&cos, precision), precision)?;
    Ok(guess.add(&small_arc(&z, Curve::Circle, z.useful(precision), budget)?, precision))
}

/// `asin x = 2 atan(x / (1 + sqrt(1 - x^2)))`, which has no pole at the ends of the domain.
pub(crate) fn asin(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let working = precision + GUARD;
    let square = Ball::ONE.sub(x, working).mul(&Ball::ONE.add(x, working), working);
    if square.sign() == Some(Less) || x.lower() > Mag::ONE {
        return Err(Error::domain("asin or acos", "an argument between -1 and 1"));
    }
    let cos = square.sqrt(working)?;
    if cos.rad() >= Mag::pow2(-1) {
        return Ok(Ball::around_zero(Mag::pow2(1)));
    }
    Ok(atan(&x.div(&cos.add(&Ball::ONE, working), working)?, precision, budget)?.scale(1))
}

pub(crate) fn acos(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    if *x == Ball::ONE {
        return Ok(Ball::ZERO);
    }
    let asin = asin(x, precision + GUARD, budget)?;
    Ok(pi::ball(precision + GUARD, budget)?.scale(-1).sub(&asin, precision))
}

/// The angle of the point `(x, y)`, in `(-pi, pi]`.
pub(crate) fn atan2(y: &Ball, x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let working = precision + GUARD;
    let slope = |a: &Ball, b: &Ball| atan(&a.div(b, working)?, working, budget);
    let half_turn = || Ok::<_, Error>(pi::ball(working, budget)?.negate_if(y.mid_is_negative()));
    let angle = match (y.sign(), x.sign()) {
        (Some(Equal), Some(Equal)) => {
            return Err(Error::domain("atan2", "a point other than the origin"));
        }
        (Some(Less | Greater), _) if y.lower() >= x.lower() => {
            half_turn()?.scale(-1).sub(&slope(x, y)?, working)
        }
        (_, Some(Greater)) => slope(y, x)?,
        (Some(_), Some(Less)) => half_turn()?.add(&slope(y, x)?, working),
        // The angle jumps along the negative axis, and at the origin.
        (None, Some(Less)) => {
            return Err(Error::within(Question::Singularity, y.upper()));
        }
        _ => {
            return Err(Error::within(Question::Singularity, y.upper() + x.upper()));
        }
    };
    Ok(angle.round(precision))
}
