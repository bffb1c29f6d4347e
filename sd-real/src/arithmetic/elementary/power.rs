//! Powers and roots.

use std::cmp::Ordering::{Equal, Greater, Less};

use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

use super::{GUARD, LOG_BITS, exp, ln};
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS};
use crate::arithmetic::big::{bit_len, count_len};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Question, Result};

/// Integer exponents of up to this many bits are done by squaring, and longer ones by `exp`.
pub(super) const SQUARING_BITS: i64 = 64;

/// `x^n`, by repeated squaring.
pub(crate) fn integer_power(x: &Ball, n: &IBig, precision: i64, budget: &Budget) -> Result<Ball> {
    // Each squaring doubles the relative error.
    let working = precision + bit_len(n) + GUARD;
    let base = if *n < IBig::ZERO { Ball::ONE.div(x, working)? } else { x.clone() };
    let n = n.unsigned_abs();
    let Some(last) = n.bit_len().checked_sub(1) else { return Ok(Ball::ONE) };
    let mut value = base.rounded(working).in_range()?;
    for bit in (0..last).rev() {
        budget.check()?;
        value = value.square(working);
        if n.bit(bit) {
            value = value.mul(&base, working);
        }
        // A partial power is out of range only if the whole one is, and on the same side.
        value = value.in_range()?;
    }
    Ok(value.round(precision))
}

/// `x^y`. A negative base needs an integer exponent, and `0^0` is 1.
pub(crate) fn power(x: &Ball, y: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let integer = y.is_integer();
    if integer && y.top() <= SQUARING_BITS {
        return integer_power(x, &y.floor_scaled(0), precision, budget);
    }
    match (x.sign(), y.sign()) {
        (Some(Greater), _) => positive_power(x, y, precision, budget),
        (Some(Less), _) if integer => {
            let odd = !y.mid_is_multiple_of(1);
            Ok(positive_power(&x.abs(), y, precision, budget)?.negate_if(odd))
        }
        (Some(Less), _) => Err(negative_base(y, precision)),
        (Some(Equal), Some(Greater)) => Ok(Ball::ZERO),
        (Some(Equal), Some(Less)) => Err(ErrorKind::DivisionByZero.into()),
        // For y > 0, |x|^y grows with |x|.
        (None, Some(Greater)) => match positive_power(&x.upper().into(), y, ROUGH_BITS, budget) {
            Err(error) if matches!(error.kind(), ErrorKind::TooLarge { .. }) => {
                Err(Error::undecided(Question::Size, None))
            }
            bound => Ok(Ball::around_zero(bound?.upper())),
        },
        (None, Some(Less)) => Err(Error::within(Question::Divisor, x.upper())),
        _ => Err(Error::within(Question::Singularity, x.upper() + y.upper())),
    }
}

/// `|x|^y` with the sign of `x`.
pub(crate) fn odd_power(x: &Ball, y: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let size = power(&x.abs(), y, precision, budget)?;
    Ok(x.sign().map_or(Ball::around_zero(size.upper()), |sign| size.negate_if(sign.is_lt())))
}

/// `exp(y ln x)`. The exponential loses as many bits as `y ln x` has before the point, which are at
/// most [`LOG_BITS`] if the result is in range.
fn positive_power(x: &Ball, y: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let working = precision
        + (y.top() + count_len(x.top().bits().unsigned_abs() + 1)).within(0, LOG_BITS)
        + 4;
    exp(&ln(x, working, budget)?.mul(y, working), precision, budget)
}

/// The error for a negative number to the power `y`, where `y` is not an integer or is not known to
/// be one.
fn negative_base(y: &Ball, precision: i64) -> Error {
    if y.rad() >= Mag::ONE || y.mid_is_multiple_of(0) {
        return Error::within(Question::Singularity, y.rad());
    }
    let nearest = Ball::integer(y.nearest_scaled(0));
    let offset = y.sub(&nearest, y.bits() + precision);
    if offset.sign().is_none() || offset.upper() >= Mag::ONE {
        return Error::within(Question::Singularity, offset.upper());
    }
    Error::domain("a power of a negative number", "an exact exponent with an odd denominator")
}
