//! The hyperbolic functions and their inverses, from `exp` and `ln`.

use std::cmp::Ordering::{Greater, Less};

use super::{GUARD, exp, ln};
use crate::arithmetic::ball::{Ball, Mag};
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

/// An odd function with `|f(x) - x| <= |x|^3` for `|x| <= 1/2`, as `sinh`, `tanh` and their
/// inverses are: no coefficient of their series exceeds 1/3 after the first, and
/// `(1/3)(1 + 1/4 + ...) < 1`. `formula` gets `x` or `-x`, whichever has the positive midpoint,
/// and the extra bits that cancel near zero.
fn odd(x: &Ball, precision: i64, formula: impl FnOnce(&Ball, i64) -> Result<Ball>) -> Result<Ball> {
    let size = x.upper();
    let zeros = (-size.top()).max(0).bits();
    if 2 * zeros > precision {
        return Ok(x.rounded(precision).widen(size * size * size));
    }
    let value = formula(&x.abs(), precision + zeros + GUARD)?;
    Ok(value.round(precision).negate_if(x.mid_is_negative()))
}

/// `(e^x, e^-x)`.
fn exponentials(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    let up = exp(x, precision, budget)?;
    let down = match up.sign() {
        Some(_) => Ball::ONE.div(&up, precision)?,
        None => exp(&-x.clone(), precision, budget)?,
    };
    Ok((up, down))
}

pub(crate) fn sinh(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    odd(x, precision, |x, precision| {
        let (up, down) = exponentials(x, precision, budget)?;
        Ok(up.sub(&down, precision).scale(-1))
    })
}

pub(crate) fn cosh(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let (up, down) = exponentials(&x.abs(), precision + GUARD, budget)?;
    Ok(up.add(&down, precision).scale(-1))
}

/// `tanh x = (1 - u) / (1 + u)` with `u = e^(-2x)`, which cannot overflow.
pub(crate) fn tanh(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    odd(x, precision, |x, precision| {
        if x.rad() > Mag::pow2(-2) && x.lower() < Mag::pow2(1) {
            return Ok(Ball::around_zero(Mag::ONE));
        }
        // u < 2^(-2x), so about 2x of its bits are rounded away in 1 + u, and need not be computed.
        let unseen = (2.0 * Ball::from(x.lower()).to_f64()).min((precision - GUARD) as f64);
        let u = exp(&-x.clone().scale(1), precision - unseen as i64, budget)?;
        Ball::ONE.sub(&u, precision).div(&Ball::ONE.add(&u, precision), precision)
    })
}

/// `asinh x = ln(x + sqrt(x^2 + 1))`.
pub(crate) fn asinh(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    odd(x, precision, |x, precision| {
        let root = x.square(precision).add(&Ball::ONE, precision).sqrt(precision)?;
        let sum = x.add(&root, precision);
        // A ball too wide for the formula is still bounded by |asinh x| <= |x|.
        if sum.sign().is_none() {
            Ok(Ball::around_zero(x.upper()))
        } else {
            ln(&sum, precision, budget)
        }
    })
}

/// `acosh x = ln(x + sqrt((x - 1)(x + 1)))`.
pub(crate) fn acosh(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let working = precision + GUARD;
    let excess = x.sub(&Ball::ONE, working);
    if excess.sign() == Some(Less) {
        return Err(Error::domain("acosh", "an argument >= 1"));
    }
    let root = excess.mul(&x.add(&Ball::ONE, working), working).sqrt(working)?;
    ln(&x.add(&root, working), precision, budget)
}

/// `atanh x = ln((1 + x) / (1 - x)) / 2`.
pub(crate) fn atanh(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    odd(x, precision, |x, precision| {
        let gap = Ball::ONE.sub(x, precision);
        match gap.sign() {
            Some(Greater) => {
                let ratio = Ball::ONE.add(x, precision).div(&gap, precision)?;
                Ok(ln(&ratio, precision, budget)?.scale(-1))
            }
            Some(_) => Err(Error::domain("atanh", "an argument strictly between -1 and 1")),
            None => Err(Error::within(Question::Singularity, gap.upper())),
        }
    })
}
