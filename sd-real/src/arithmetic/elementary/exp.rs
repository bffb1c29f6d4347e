//! The exponential function.

use super::taylor::{SHORT_BURST_BITS, Taylor, bursts, is_short};
use super::versine::sine_and_cosine;
use super::{Curve, GUARD};
use crate::arithmetic::ball::{Ball, Mag, NOISE};
use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_EXPONENT;

/// From this precision on, every argument is cut into bursts.
pub(super) const BURST_BITS: i64 = 15_000;

/// Bursts take the first `precision / BURST_SHARE` places of the argument.
const BURST_SHARE: i64 = 64;

pub(crate) fn exp(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    // As e > 2, an argument beyond the largest exponent gives a value out of range. A smaller one
    // gives an exponent of at most twice the largest, which is still harmless to compute with.
    let range = Mag::pow2(MAX_EXPONENT.ilog2().into());
    if x.lower() >= range {
        let tiny = Ball::around_zero(Mag::pow2(-MAX_EXPONENT));
        return if x.mid_is_negative() { Ok(tiny) } else { Err(Error::overflow()) };
    }
    let r = x.rad();
    if r > Mag::ONE {
        // As 2 < e < 4, 0 < e^x <= 2^n for every n >= 2 max(x, 0), and every n with x <= n <= 0.
        let end = x.mid().add(&r.into(), NOISE);
        return match end.sign() {
            Some(sign) if sign.is_lt() => {
                let n = Ball::from(end.lower().min(range)).to_f64() as i64;
                Ok(Ball::around_zero(Mag::pow2(-n)))
            }
            _ if end.upper() < range => {
                let n = 2 * (Ball::from(end.upper()).to_f64() as i64 + 1);
                Ok(Ball::around_zero(Mag::pow2(n)))
            }
            _ => Err(Error::undecided(Question::Size, None)),
        };
    }
    let value = at_point(&x.mid(), precision.min(NOISE - r.top()), budget)?;
    // |e^(a + d) - e^a| <= e^a (e^r - 1), and e^r - 1 <= r + r^2 for r <= 1.
    let spread = value.upper() * (r + r * r);
    Ok(value.widen(spread).round(precision))
}

/// `e^x = (e^(x/2^n))^(2^n)`, for an exact `x`.
fn at_point(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let short = precision >= SHORT_BURST_BITS && is_short(x) && x.bits() <= 32;
    let long = precision >= BURST_BITS && !short;
    // The first bursts are the dearest, and a few more squarings make them smaller.
    let squarings = (x.top() + if long { 8 } else { -1 }).max(0);
    // Each squaring doubles the relative error.
    let precision = precision + squarings + GUARD;
    let x = x.clone().scale(-squarings);
    let mut value = if short || long {
        let (pieces, rest) = bursts(&x, precision / BURST_SHARE);
        let (numerator, denominator) = by_bursts(&pieces, &rest, precision, budget)?;
        numerator.div(&denominator, precision)?
    } else {
        by_versine(&x, precision, budget)?
    };
    for _ in 0..squarings {
        budget.check()?;
        value = value.square(precision);
    }
    Ok(value)
}

fn by_versine(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    let (sinh, cosh) = sine_and_cosine(x, Curve::Hyperbola, precision, budget)?;
    Ok(cosh.add(&sinh, precision))
}

/// The product of the exponentials of `pieces` and `rest`, as a numerator and a denominator.
fn by_bursts(
    pieces: &[Ball],
    rest: &Ball,
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, Ball)> {
    let Some((piece, others)) = pieces.split_first() else {
        return Ok((by_versine(rest, precision, budget)?, Ball::ONE));
    };
    let (first, others) = join(
        precision,
        || Taylor { x: piece.clone(), q: |k| k }.by_halves(precision, budget),
        || by_bursts(others, rest, precision, budget),
    );
    let (first, others) = (first?, others?);
    Ok((first.0.mul(&others.0, precision), first.1.mul(&others.1, precision)))
}
