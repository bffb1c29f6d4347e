//! The gamma function, and the logarithm of its absolute value.

use std::f64::consts::{LN_2, LOG2_E};

use super::stirling::{Stirling, rising};
use super::{Argument, GUARD, incomplete, tabled};
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS, SPARE_BITS};
use crate::arithmetic::big::count_len;
use crate::arithmetic::elementary::{Constant, exp, ln, sin_cos};
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_SERIES_TERMS;

/// From this precision on, Euler's integral is faster than Stirling's series at a short rational.
const INTEGRAL_BITS: i64 = 600;

/// A value as `factor * e^exponent`, so that it may be far out of range.
pub(super) struct Split {
    pub(super) factor: Ball,
    pub(super) exponent: Ball,
}

impl Split {
    pub(super) fn gamma(x: &Argument, precision: i64, budget: &Budget) -> Result<Split> {
        match x.is_pole() {
            Some(true) => Err(Error::domain(
                "the gamma function",
                "an argument other than its poles 0, -1, -2, ...",
            )),
            None => Err(Error::within(Question::Singularity, x.rough()?.rad().scale(1))),
            Some(false) if x.is_negative() => reflected(x, precision, budget)?.inverse(precision),
            Some(false) => positive(x, x.useful(precision), budget),
        }
    }

    /// `1/gamma(x)`, which is zero at the poles.
    pub(super) fn reciprocal_gamma(x: &Argument, precision: i64, budget: &Budget) -> Result<Split> {
        if x.is_pole() == Some(false) && !x.is_negative() {
            positive(x, x.useful(precision), budget)?.inverse(precision)
        } else {
            reflected(x, precision, budget)
        }
    }

    fn inverse(self, precision: i64) -> Result<Split> {
        Ok(Split { factor: Ball::ONE.div(&self.factor, precision)?, exponent: -self.exponent })
    }

    pub(super) fn times(self, other: &Split, precision: i64) -> Split {
        Split {
            factor: self.factor.mul(&other.factor, precision),
            exponent: self.exponent.add(&other.exponent, precision),
        }
    }

    pub(super) fn value(self, precision: i64, budget: &Budget) -> Result<Ball> {
        if self.factor.is_zero() {
            return Ok(Ball::ZERO);
        }
        Ok(self.factor.mul(&exp(&self.exponent, precision + GUARD, budget)?, precision))
    }
}

pub(crate) fn gamma(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let tabled = tabled::gamma(&x.ball(precision + SPARE_BITS)?, precision);
    tabled.map_or_else(|| in_balls(x, precision, budget), Ok)
}

pub(crate) fn in_balls(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    // The exponential loses as many bits as its argument, about x ln x, has before the point.
    // Beyond 64 the result is out of range anyway.
    let working = precision + GUARD + x.rough()?.top().within(0, 64) + 6;
    Split::gamma(x, working, budget)?.value(precision, budget)
}

pub(crate) fn lgamma(x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let working = precision + GUARD;
    let Split { factor, exponent } = Split::gamma(x, working, budget)?;
    if factor.sign().is_none() {
        return Err(Error::undecided(Question::Size, None));
    }
    Ok(exponent.add(&ln(&factor.abs(), working, budget)?, precision))
}

/// `1/gamma(x) = sin(pi x) gamma(1 - x) / pi`, for `x < 1`.
fn reflected(x: &Argument, precision: i64, budget: &Budget) -> Result<Split> {
    // Taking off the nearest integer first keeps the sine accurate next to a pole.
    let nearest = x.rough()?.nearest_scaled(0);
    let is_odd = &nearest % 2 != 0;
    let pi = Constant::Pi.ball(precision, budget)?;
    let angle = x.plus(-nearest, precision).ball(precision)?.mul(&pi, precision);
    // The result is no more accurate than the distance from the pole. The exponent of a large
    // argument keeps its bits before the point.
    let precision = precision.min(angle.useful(precision) + x.rough()?.top().within(0, precision));
    let sine = sin_cos(&angle, precision, budget)?.0.negate_if(is_odd);
    let Split { factor, exponent } = Split::gamma(&x.neg().plus(1, precision), precision, budget)?;
    Ok(Split { factor: sine.mul(&factor, precision).div(&pi, precision)?, exponent })
}

fn positive(x: &Argument, precision: i64, budget: &Budget) -> Result<Split> {
    let rough = x.rough()?;
    let size = rough.to_f64().min(1e18) as i64;
    let is_quick = x.short().is_some() && precision >= INTEGRAL_BITS && size < 4 * precision;
    if !is_quick && let Some(split) = by_stirling(x, precision, budget)? {
        return Ok(split);
    } else if rough.rad() > Mag::pow2(-2) {
        return Err(Error::undecided(Question::Size, None));
    } else if size > MAX_SERIES_TERMS as i64 {
        return Err(Error::too_large("so many digits of gamma need more than 2^27 factors here"));
    }
    by_integral(x, size.max(1) as u64 - 1, precision, budget)
}

/// Stirling's series at `x + n`, divided by the `n` factors that this adds.
fn by_stirling(x: &Argument, precision: i64, budget: &Budget) -> Result<Option<Split>> {
    // The series needs x > precision/9. Further out it needs fewer Bernoulli numbers.
    let far_enough = precision as u64 + 8;
    let size = Ball::from(x.rough()?.lower().min(Mag::above(far_enough, 0))).to_f64() as u64;
    let shift = if 3 * size > far_enough { 0 } else { far_enough - size };
    // The two parts grow like n ln n, which cancels.
    let precision = precision + if shift > 0 { count_len(shift) + 6 } else { 0 };
    let x = x.ball(precision)?;
    let shifted = x.add(&Ball::integer(shift), precision);
    let places = precision - shifted.top().max(0).bits();
    let Some(stirling) = Stirling::plan(shifted.lower(), places) else { return Ok(None) };
    let ((factor, exponent), added) = try_join(
        precision * shift as i64 / 64,
        budget,
        || stirling.at(&shifted, precision, budget),
        || rising(&x, shift, precision, budget),
    )?;
    Ok(Some(Split { factor: factor.div(&added, precision)?, exponent }))
}

/// `gamma(x) = gamma(a) a (a + 1) ... (x - 1)` for `a = x - shift`, with `gamma(a)` from Euler's
/// integral.
///
/// The integral is split at a `z` where `e^-z` is about `2^(-precision/2)`. The part above `z` is
/// that small, and its asymptotic series has that relative error, which together gives the full
/// precision.
fn by_integral(x: &Argument, shift: u64, precision: i64, budget: &Budget) -> Result<Split> {
    let precision = precision + count_len(precision as u64) + 4;
    // With a midpoint below 2 and a radius up to 1/4, one more step may be needed to get below 2.
    let a = x.plus(-(shift as i64), precision);
    let shift = shift + u64::from(a.rough()?.upper() > Mag::pow2(1));
    let a = x.plus(-(shift as i64), precision);

    let cut = (precision as f64 * LN_2 / 2.0) as i64 + SPARE_BITS;
    let (z, zeros) = (Argument::ratio(cut, 1), (cut as f64 * LOG2_E) as i64);
    let (below, above) = try_join(
        precision,
        budget,
        || incomplete::below(&a, &z, precision, budget),
        || incomplete::above(&a, &z, (precision - zeros + SPARE_BITS).max(ROUGH_BITS), budget),
    )?;
    let (a, z) = (a.ball(precision)?, Ball::integer(cut));
    let factor =
        below.add(&above, precision).mul(&rising(&a, shift, precision, budget)?, precision);
    let exponent = a.mul(&ln(&z, precision, budget)?, precision).sub(&z, precision);
    Ok(Split { factor, exponent })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Only beyond 40,000 digits does an argument that is not short take the integral by itself.
    #[test]
    fn the_two_methods_agree_on_long_arguments() {
        let budget = Budget::new();
        let value =
            |Split { factor, exponent }| factor.mul(&exp(&exponent, 700, &budget).unwrap(), 700);
        for (square, shift) in [(2, 0), (4, 1), (1000, 30)] {
            let x = Argument::Near(Ball::integer(square).sqrt(750).unwrap().widen(Mag::pow2(-745)));
            let first = value(by_stirling(&x, 700, &budget).unwrap().unwrap());
            let second = value(by_integral(&x, shift, 700, &budget).unwrap());
            assert!(first.meets(&second) && first.accuracy().min(second.accuracy()) > 680);
        }
    }
}
