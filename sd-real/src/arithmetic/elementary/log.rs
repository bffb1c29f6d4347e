//! The natural logarithm.

use std::cmp::Ordering::Greater;

use super::arc::{NEWTON_ORDER, SEED_BITS, small_arc};
use super::exp::near_identity;
use super::{Curve, GUARD, LOG_BITS, exp, seed, tabled};
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

#[inline]
pub(crate) fn ln(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    tabled::ln(x, precision).map_or_else(|| by_newton(x, precision, budget), Ok)
}

pub(super) fn by_newton(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    match x.sign() {
        Some(Greater) => {}
        Some(_) => return Err(Error::domain("a logarithm", "an argument > 0")),
        None => return Err(Error::within(Question::Singularity, x.upper())),
    }
    // The derivative is 1/x. The correct bits of ln x exceed those of x by at most the number of
    // its bits before the point.
    let spread = x.rad().over(x.lower());
    let useful = precision.min(x.useful(precision) + LOG_BITS);
    Ok(at_point(&x.mid(), useful, budget)?.widen(spread).round(precision))
}

pub(crate) fn ln_1p(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    near_identity(x, precision, |bits| match x.add(&Ball::ONE, bits) {
        sum if sum.sign().is_some_and(|sign| sign.is_le()) => {
            Err(Error::domain("ln(1 + x)", "an argument > -1"))
        }
        sum => ln(&sum, precision, budget),
    })
}

/// For an exact `x > 0` and any guess `y`, `ln x = y + 2 atanh((x - e^y) / (x + e^y))`.
fn at_point(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let distance = x.sub(&Ball::ONE, x.bits() + precision);
    if distance.is_zero() {
        return Ok(Ball::ZERO);
    }
    let zeros = (-distance.top()).max(0).bits();
    if zeros > (precision / NEWTON_ORDER).max(1) {
        let precision = precision + GUARD;
        let z = distance.div(&x.add(&Ball::ONE, precision), precision)?;
        return Ok(small_arc(&z, Curve::Hyperbola, precision, budget)?.scale(1));
    }
    let guess = match precision {
        ..=SEED_BITS => seed::ln(x),
        _ => at_point(x, precision / NEWTON_ORDER + LOG_BITS, budget)?.mid(),
    };
    // The result is as small as x - 1, but the error of z is absolute, so the leading zeros cost
    // bits.
    let precision = precision + zeros + GUARD;
    let power = exp(&guess, precision, budget)?;
    let z = x.sub(&power, precision).div(&x.add(&power, precision), precision)?;
    let correction = small_arc(&z, Curve::Hyperbola, z.useful(precision), budget)?;
    Ok(guess.add(&correction.scale(1), precision))
}
