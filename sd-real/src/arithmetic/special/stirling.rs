//! Stirling's series, and the rising factorial that shifts an argument until it is large enough for
//! the series.

use dashu_int::IBig;

use super::bernoulli::{self, MAX_COUNT};
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS, SPARE_BITS};
use crate::arithmetic::big::{bit_len, count_len};
use crate::arithmetic::elementary::{Constant, ln};
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::Result;

/// `ln gamma(x) = (x - 1/2) ln x - x + ln(2 pi)/2 + sum of B(2k) / (2k (2k - 1) x^(2k - 1))`.
///
/// For `x > 0` the error is at most the first term that is left out (DLMF 5.11(ii)).
pub(super) struct Stirling {
    /// Each term that is added is below `2^size`.
    sizes: Vec<i64>,
    tail: Mag,
    places: i64,
}

impl Stirling {
    /// Chooses the terms that give so many places at all `x >= least`. It gives `None` if they are
    /// too many, or never get small enough.
    pub(super) fn plan(least: Mag, places: i64) -> Option<Stirling> {
        if least.is_zero() {
            return None;
        }
        // |B(2k)| <= 4 (2k)! / (2 pi)^(2k), as zeta(2k) < 2. And (2 pi)^2 > 631/16.
        let two_pi_squared = Mag::below(631, -4);
        let (mut term, mut sizes) = (Mag::pow2(2).over(two_pi_squared).over(least), Vec::new());
        while term.top() > -places {
            sizes.push(term.top().bits());
            let k = sizes.len() as u64;
            let ratio =
                Mag::above(2 * k * (2 * k - 1), 0).over(two_pi_squared).over(least).over(least);
            if ratio >= Mag::ONE || k > MAX_COUNT {
                return None;
            }
            term = term * ratio;
        }
        Some(Stirling { sizes, tail: term, places })
    }

    /// `gamma(x)` as `factor * e^exponent`, in that order. `precision` is that of the exponent.
    pub(super) fn at(&self, x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
        let half = Ball::ONE.scale(-1);
        let leading = x.sub(&half, precision).mul(&ln(x, precision, budget)?, precision);
        let exponent = leading.sub(x, precision).add(&self.sum(x, budget)?, precision);
        Ok((Constant::Pi.ball(precision, budget)?.scale(1).sqrt(precision)?, exponent))
    }

    /// Horner's rule in `-1/x^2`, since the signs of the Bernoulli numbers alternate.
    fn sum(&self, x: &Ball, budget: &Budget) -> Result<Ball> {
        let numbers = bernoulli::table(self.sizes.len() as u64, budget)?;
        let precision = (self.places + count_len(self.sizes.len() as u64)).max(ROUGH_BITS);
        let reciprocal = Ball::ONE.div(x, precision)?;
        let (step, mut sum) = (-reciprocal.square(precision), Ball::ZERO);
        for (index, size) in self.sizes.iter().enumerate().rev() {
            budget.check()?;
            let ([numerator, denominator], k) = (&*numbers[index], index as u64 + 1);
            let precision = (precision + size).max(0) + SPARE_BITS;
            let divisor = denominator.mul(&Ball::integer(2 * k * (2 * k - 1)), precision);
            sum = sum.mul(&step, precision).add(&numerator.div(&divisor, precision)?, precision);
        }
        Ok(sum.mul(&reciprocal, precision).widen(self.tail))
    }
}

/// `x (x + 1) ... (x + count - 1)`, for `x > 0`.
///
/// The `k`-th factors from the two ends have the product `y + k (count - 1 - k)`, with
/// `y = x (x + count - 1)`. A row of such pairs is a polynomial in `y` with short coefficients, so
/// it costs only one long product. This is rectangular splitting.
pub(super) fn rising(x: &Ball, count: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    if count < 2 {
        return Ok(if count == 0 { Ball::ONE } else { x.clone() });
    }
    let precision = x.useful(precision) + count_len(count);
    let plus = |k: u64| x.add(&Ball::integer(k), precision);
    let (pairs, y) = (count / 2, x.mul(&plus(count - 1), precision));
    let width = (precision as u64 / 32).isqrt().clamp(1, pairs.isqrt() + 1);
    // The powers of y in fixed point, each with its error. Every row but that of y itself is above
    // 1.
    let balls = std::iter::successors(Some(Ball::ONE), |power| Some(power.mul(&y, precision)));
    let fixed = |power: Ball| (power.floor_scaled(precision), power.rad() + Mag::pow2(-precision));
    let powers = balls.take(width as usize + 1).map(|power| budget.check().map(|()| fixed(power)));
    let powers: Vec<(IBig, Mag)> = powers.collect::<Result<_>>()?;

    let rows = |from: u64, to: u64| {
        (from..to).step_by(width as usize).try_fold(Ball::ONE, |product, start| {
            let (mut sum, mut error) = (IBig::ZERO, Mag::ZERO);
            let constants = (start..to.min(start + width)).map(|k| k * (count - 1 - k));
            for (c, (power, off)) in coefficients(constants).into_iter().zip(&powers) {
                budget.check()?;
                error = error + Mag::pow2(bit_len(&c)) * *off;
                sum += c * power;
            }
            Ok(product.mul(&Ball::dyadic(sum, -precision).widen(error), precision))
        })
    };
    let middle = pairs.div_ceil(2).max(1);
    let (early, late) = try_join(
        precision * pairs as i64 / 64,
        budget,
        || rows(1, middle),
        || rows(middle, pairs),
    )?;
    let product = early.mul(&late, precision).mul(&y, precision);
    Ok(if count % 2 == 1 { product.mul(&plus(pairs), precision) } else { product })
}

/// The coefficients of the product of all `y + constant`, the lowest first.
fn coefficients(constants: impl Iterator<Item = u64>) -> Vec<IBig> {
    let mut row = vec![IBig::ONE];
    for constant in constants {
        // Each coefficient becomes itself times the constant, plus the one below it.
        row.insert(0, IBig::ZERO);
        for i in 1..row.len() {
            let moved = &row[i] * constant;
            row[i - 1] += moved;
        }
    }
    row
}
