//! The error function and its complement.
//!
//! For `x > 0` they are the lower and the upper incomplete gamma function at `(1/2, x^2)`, divided
//! by `sqrt pi`.

use std::f64::consts::LOG2_E;

use super::series::{End, Hypergeometric};
use super::{Argument, GUARD, incomplete, tabled};
use crate::arithmetic::ball::{Ball, MODERATE, Mag, ROUGH_BITS, SPARE_BITS};
use crate::arithmetic::elementary::{Constant, Kind, Taylor, exp};
use crate::budget::Budget;
use crate::error::Result;

/// Up to this precision, the divisors in rectangular splitting fit even a word of 32 bits.
const RECTANGULAR_BITS: i64 = 100_000;

pub(crate) fn erf(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    over_ball(x, precision, budget, |x, precision| {
        let tabled = tabled::erf(&x.ball(precision + SPARE_BITS)?, precision - GUARD);
        tabled.map_or_else(|| erf_at(x, precision, budget), Ok)
    })
}

pub(crate) fn erfc(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    over_ball(x, precision, budget, |x, precision| erfc_at(x, precision, budget))
}

/// `erf` or `erfc` at the midpoint, widened by the radius times a bound on the derivative
/// `2 e^(-x^2) / sqrt pi`.
fn over_ball(
    x: &Argument,
    precision: i64,
    budget: &Budget,
    at_point: impl Fn(&Argument, i64) -> Result<Ball>,
) -> Result<Ball> {
    let Argument::Near(ball) = x else {
        return Ok(at_point(x, precision + GUARD)?.round(precision));
    };
    let places = 2 * ball.top().within(0, MODERATE) + ROUGH_BITS;
    let least = if ball.sign().is_some() {
        ball.abs().mid().sub(&ball.rad().into(), places)
    } else {
        Ball::ZERO
    };
    let slope = exp(&-least.square(places), ROUGH_BITS, budget)?.upper().scale(1);
    // Neither function is more accurate than its argument, except for the leading zeros of the
    // derivative.
    let precision = precision.min(ball.useful(precision) + zeros(ball));
    let value = at_point(&Argument::Near(ball.mid()), precision + GUARD)?;
    // No two values differ by more than 2.
    Ok(value.widen((slope * ball.rad()).min(Mag::pow2(1))).round(precision))
}

/// About the number of zeros after the point of `e^(-x^2)`.
fn zeros(x: &Ball) -> i64 {
    (x.to_f64().powi(2) * LOG2_E).min(1e18) as i64
}

pub(crate) fn erf_at(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let rough = x.rough()?;
    let zeros = zeros(&rough);
    if rough.mid_is_negative() {
        return Ok(-erf_at(&x.neg(), precision, budget)?);
    } else if 2 * zeros > precision + 2 * SPARE_BITS {
        let complement = erfc_at(x, (precision - zeros).max(ROUGH_BITS), budget)?;
        return Ok(Ball::ONE.sub(&complement, precision));
    }
    by_series(x, precision, budget)
}

/// `erf x`, for `x >= 0`.
fn by_series(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let half = Argument::ratio(1, 2);
    if zeros(&x.rough()?) > precision / 8 {
        let part = incomplete::below(&half, &x.square(precision)?, precision, budget)?;
        return with_factor(&part, x, precision, budget);
    }
    // Little cancels in the Taylor series, the sum of 2x (-x^2)^k / ((2k + 1) k!), so the
    // exponential can be saved.
    let sum = match by_rectangular_splitting(x, precision, budget)? {
        Some(sum) => sum,
        None => {
            let lower = [Argument::ratio(3, 2), Argument::ratio(1, 1)];
            let minus_square = x.square(precision)?.neg();
            let series = Hypergeometric::new([&[half], &lower], &minus_square, precision, budget)?;
            series.value(End::Converged, precision)?.mul(&x.ball(precision)?, precision)
        }
    };
    sum.scale(1).div(&root_of_pi(precision, budget)?, precision)
}

/// The sum of `x (-x^2)^k / ((2k + 1) k!)`, if `x` is long and below 4, and the precision moderate.
/// From a term `2^n >= 2x^2` on, each is at most half the one before, as
/// [`Taylor::by_rectangular_splitting`] needs.
fn by_rectangular_splitting(x: &Argument, precision: i64, budget: &Budget) -> Result<Option<Ball>> {
    let rough = x.rough()?;
    if x.short().is_some() || precision > RECTANGULAR_BITS || rough.upper().top() > 2 {
        return Ok(None);
    }
    let (x, precision) = (x.ball(precision + SPARE_BITS)?, precision + zeros(&rough));
    let ratio = -x.square(precision);
    let n = (ratio.upper().top() + 1).within(0, 6);
    let tail = Taylor { x: ratio.clone().scale(-n), kind: Kind::ErfTail(n as u32) };
    let mut sum = tail.by_rectangular_splitting(precision, budget)?;
    for k in (1..=1u32 << n).rev() {
        let term = sum.mul(&ratio, precision).mul(&Ball::integer(2 * k - 1), precision);
        sum = term.div(&Ball::integer(k * (2 * k + 1)), precision)?.add(&Ball::ONE, precision);
    }
    Ok(Some(sum.mul(&x, precision)))
}

fn erfc_at(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let rough = x.rough()?;
    let zeros = zeros(&rough);
    let complement = if rough.mid_is_negative() {
        erf_at(x, precision, budget)?
    } else if zeros <= precision {
        by_series(x, precision + zeros, budget)?
    } else if rough.top() > MODERATE {
        // erfc x <= e^(-x^2), which is far below the range.
        return exp(&-Ball::ONE.scale(2 * MODERATE - 2), ROUGH_BITS, budget)
            .map(|tiny| Ball::around_zero(tiny.upper()));
    } else {
        let part =
            incomplete::above(&Argument::ratio(1, 2), &x.square(precision)?, precision, budget)?;
        return with_factor(&part, x, precision, budget);
    };
    Ok(Ball::ONE.sub(&complement, precision))
}

/// `part` times `x e^(-x^2) / sqrt pi`.
fn with_factor(part: &Ball, x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    // The exponential loses as many bits as x^2 has before the point.
    let longer = precision + 2 * x.rough()?.top().max(0).bits();
    let decay = exp(&-x.square(longer)?.ball(longer)?, precision, budget)?;
    let product = part.mul(&x.ball(precision)?, precision).mul(&decay, precision);
    product.div(&root_of_pi(precision, budget)?, precision)
}

fn root_of_pi(precision: i64, budget: &Budget) -> Result<Ball> {
    Constant::Pi.ball(precision, budget)?.sqrt(precision)
}
