//! The gamma and error functions, the factorial, and hypergeometric series.

use super::only_at;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::fraction::Fraction;
use crate::arithmetic::special::{self, Argument};
use crate::budget::Budget;
use crate::error::Result;
use crate::graph::{At, Evaluator, Operands, Source, Symbol, Trend, Value};
use crate::size::EXACT_INTEGER_BITS;

/// A product or a sum of up to this many rationals is computed as the formula is built, so that it
/// stays exact.
const FOLDED_TERMS: i64 = 1000;

/// # Special functions
impl Real {
    /// `n!`. It is an exact rational up to about `10_900!`. A few digits of a much larger one come
    /// from Stirling's series, up to about `1.4e15!`.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// assert_eq!(Real::factorial(25).to_string(), "15511210043330985984000000");
    /// assert_eq!(format!("{:.4e}", Real::factorial(1_000_000_000)), "9.9046e8565705522");
    /// ```
    pub fn factorial(n: u64) -> Real {
        struct Factorial(u64);
        impl Source for Factorial {
            fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
                evaluator.charge_steps(self.0.min(precision.unsigned_abs().pow(2)));
                special::factorial(self.0, precision, evaluator.budget())
            }

            fn symbol(&self) -> Option<Symbol> {
                Some(Symbol::Factorial(self.0))
            }
        }
        let limit = EXACT_INTEGER_BITS as i64;
        let small = special::factorial_bits(n) <= limit as f64;
        match small.then(|| special::factorial(n, 2 * limit, &Budget::new())) {
            Some(Ok(ball)) if ball.is_exact() => Real::from_whole(ball.floor_scaled(0)),
            _ => Real::from_source(Factorial(n)),
        }
    }

    /// The generalised hypergeometric series. Term 0 is 1, and term `k + 1` is term `k` times
    /// `z / (k + 1)`, times each `a + k` for `a` in `upper`, over each `b + k` for `b` in `lower`.
    ///
    /// It bounds its own tail. It is an error if the series diverges, or divides by zero before an
    /// upper parameter ends it. With two upper parameters and one lower, it is continued to all
    /// `z < 1`. A series that would take [too long](crate::size::MAX_SERIES_WORK) is refused.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// // The Bessel function J0 at 2.
    /// assert_eq!(Real::hyper(&[], &[Real::ONE], -1).to_decimal(15)?, "0.223890779141236");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    pub fn hyper(upper: &[Real], lower: &[Real], z: impl Into<Real>) -> Real {
        let operands = upper.iter().chain(lower).cloned().chain([z.into()]);
        Real::call(&HYPER, upper.len() as u32, Operands::Many(operands.collect()))
    }
}

functions! {
    /// The gamma function, which is `(n - 1)!` at `n`. Its poles 0, -1, -2, ... are errors.
    ///
    /// ```
    /// assert_eq!((sd_real::Real::ONE / 3).gamma().to_decimal(20)?, "2.67893853470774763366");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    GAMMA, fn gamma {
        ball: |at, evaluator| charged(special::gamma, at.precision / 4, at, evaluator),
        fold: |x, _| gamma_in_closed_form(&*x[0].exact()?),
        weight: |_| 0.0,
        trend: |at| (!at.x().mid_is_negative()).then_some(Trend::Grows),
        overflows_down: |at| (!at.x().mid_is_negative()).then_some(false),
    }

    /// `ln |gamma(x)|`, also where gamma itself is too large.
    LGAMMA, fn lgamma {
        ball: |at, evaluator| charged(special::lgamma, at.precision / 4, at, evaluator),
        fold: |x, _| {
            let x = x[0].exact().filter(|x| x.top() <= 10)?;
            Some(gamma_in_closed_form(&x)?.abs().ln())
        },
        weight: |_| 0.0,
        trend: |at| (!at.x().mid_is_negative()).then_some(Trend::Grows),
        overflows_down: |at| (!at.x().mid_is_negative()).then_some(false),
    }

    /// The error function: the integral of `2 e^(-t^2) / sqrt(pi)` from 0 to `x`.
    ERF, fn erf {
        ball: |at, evaluator| charged(special::erf, at.precision.isqrt(), at, evaluator),
        fold: |x, _| only_at(x, 0, 0),
        weight: |_| 0.0,
        // erfc x <= e^(-x^2).
        trend: |at| Some(Trend::settles_beyond(at.x())),
    }

    /// `1 - erf(x)`, with all its significant digits however large `x` is.
    ERFC, fn erfc {
        ball: |at, evaluator| charged(special::erfc, at.precision.isqrt(), at, evaluator),
        fold: |x, _| only_at(x, 0, 1),
        weight: |_| 0.0,
        trend: |at| Some(Trend::settles_beyond(at.x())),
    }

    /// The operands are as many upper parameters as the index says, then the lower ones, then `z`.
    HYPER {
        ball: |at, evaluator| {
            let arguments: Vec<_> = at.operands.iter().zip(at.values).map(argument).collect();
            let (parameters, z) = arguments.split_at(arguments.len() - 1);
            let parameters = parameters.split_at(at.index as usize).into();
            let (sum, terms) = special::hyper(parameters, &z[0], at.precision, at.budget)?;
            let steps = (10 + at.precision.unsigned_abs() / 1000) * arguments.len() as u64;
            evaluator.charge_steps(terms * steps);
            Ok(sum)
        },
        fold: short_polynomial,
        weight: |_| 0.0,
        tested: &[(0, 2)],
    }
}

fn argument((operand, value): (&Real, &Value)) -> Argument {
    match operand.exact() {
        Some(exact) => Argument::Exact(exact.into_owned()),
        None => Argument::Near(value.ball.clone()),
    }
}

/// Evaluates a special function, and then counts the work of so many `products`. An argument that
/// cannot be told from a pole fails before any work is done, and is not charged for.
fn charged(
    function: fn(&Argument, i64, &Budget) -> Result<Ball>,
    products: i64,
    at: &At<'_>,
    evaluator: &mut Evaluator<'_>,
) -> Result<Ball> {
    let value = function(&argument((&at.operands[0], &at.values[0])), at.precision, at.budget)?;
    evaluator.charge((100 + products) as f64, at.precision);
    Ok(value)
}

/// `gamma(x)` as a factorial at a positive integer, and as a rational multiple of
/// `gamma(1/2) = sqrt(pi)` at a half-integer.
fn gamma_in_closed_form(x: &Fraction) -> Option<Real> {
    if x.is_integer() {
        return Some(Real::factorial(u64::try_from(&x.num).ok()?.checked_sub(1)?));
    } else if x.den != 2_u8.into() {
        return None;
    }
    let n = i64::try_from(x.floor()).ok().filter(|n| n.unsigned_abs() <= FOLDED_TERMS as u64)?;
    let product: Real = (n.min(0)..n.max(0)).map(|k| Real::from(2 * k + 1) / 2).product();
    Some(Real::pi().sqrt() * product.pow(n.signum()))
}

/// The exact sum of a hypergeometric series that terminates after few terms, if all its operands
/// are rational.
fn short_polynomial(operands: &[Real], upper: u32) -> Option<Real> {
    let (z, parameters) = operands.split_last()?;
    let (upper, lower) = parameters.split_at(upper as usize);
    let ends = upper.iter().filter_map(|a| a.exact().filter(|a| a.is_integer()));
    let last = ends.filter_map(|a| i64::try_from(-&a.num).ok()).filter(|&n| n >= 0).min();
    let product = |list: &[Real], k: i64| list.iter().map(|a| a + k).product::<Real>();
    let is_exact = |x: &Real| x.exact().is_some();
    let last = last.filter(|&last| last <= FOLDED_TERMS && operands.iter().all(is_exact))?;
    (0..last).rev().try_fold(Real::ONE, |sum, k| {
        Some(sum * z * product(upper, k) / (product(lower, k) * (k + 1)) + 1).filter(is_exact)
    })
}
