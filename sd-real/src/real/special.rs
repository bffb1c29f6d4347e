//! The gamma and error functions, the factorial, and hypergeometric series.

use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::fraction::Fraction;
use crate::arithmetic::special::{self, Argument};
use crate::budget::Budget;
use crate::error::Result;
use crate::graph::{Evaluator, Function, Source, Symbol, Trend};
use crate::size::EXACT_INTEGER_BITS;

/// A product or a sum of up to this many rationals is done at once, so that it stays exact.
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
            Some(Ok(ball)) if ball.is_exact() => {
                Real::from_fraction(Fraction::integer(ball.floor_scaled(0)))
            }
            _ => Real::from_source(Factorial(n)),
        }
    }

    /// The gamma function, which is `(n - 1)!` at `n`. Its poles 0, -1, -2, ... are errors.
    ///
    /// ```
    /// assert_eq!((sd_real::Real::ONE / 3).gamma().to_decimal(20)?, "2.67893853470774763366");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[must_use]
    pub fn gamma(&self) -> Real {
        Real::apply(Special::Gamma, [self.clone()])
    }

    /// `ln |gamma(x)|`, also where gamma itself is too large.
    #[must_use]
    pub fn lgamma(&self) -> Real {
        Real::apply(Special::Lgamma, [self.clone()])
    }

    /// The error function: the integral of `2 e^(-t^2) / sqrt(pi)` from 0 to `x`.
    #[must_use]
    pub fn erf(&self) -> Real {
        Real::apply(Special::Erf, [self.clone()])
    }

    /// `1 - erf(x)`, with all its significant digits however large `x` is.
    #[must_use]
    pub fn erfc(&self) -> Real {
        Real::apply(Special::Erfc, [self.clone()])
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
        Real::apply(Hyper(upper.len()), upper.iter().chain(lower).cloned().chain([z.into()]))
    }
}

fn arguments(operands: &[Real], balls: &[Ball]) -> Vec<Argument> {
    let argument = |(operand, ball): (&Real, &Ball)| match operand.exact() {
        Some(exact) => Argument::Exact(exact.into_owned()),
        None => Argument::Near(ball.clone()),
    };
    operands.iter().zip(balls).map(argument).collect()
}

#[derive(Clone, Copy)]
enum Special {
    Gamma,
    Lgamma,
    Erf,
    Erfc,
}

impl Function for Special {
    fn name(&self) -> (&'static str, usize) {
        ("special", *self as usize)
    }

    fn fold(&self, operands: &[Real]) -> Option<Real> {
        let x = operands[0].exact()?;
        match self {
            Special::Gamma => gamma_in_closed_form(&x),
            Special::Lgamma if x.top() <= 10 => Some(gamma_in_closed_form(&x)?.abs().ln()),
            Special::Erf if x.sign().is_eq() => Some(Real::ZERO),
            Special::Erfc if x.sign().is_eq() => Some(Real::ONE),
            _ => None,
        }
    }

    fn trend(&self, x: &Ball) -> Option<Trend> {
        match self {
            Special::Gamma | Special::Lgamma => (!x.mid_is_negative()).then_some(Trend::Grows),
            // erfc x <= e^(-x^2).
            Special::Erf | Special::Erfc => Some(Trend::settles_beyond(x)),
        }
    }

    fn apply(
        &self,
        operands: &[Real],
        balls: &[Ball],
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Ball> {
        type OnBalls = fn(&Argument, i64, &Budget) -> Result<Ball>;
        let (function, products): (OnBalls, i64) = match self {
            Special::Gamma => (special::gamma, precision / 4),
            Special::Lgamma => (special::lgamma, precision / 4),
            Special::Erf => (special::erf, precision.isqrt()),
            Special::Erfc => (special::erfc, precision.isqrt()),
        };
        // An argument that cannot be told from a pole is refused before any work is done.
        let value = function(&arguments(operands, balls)[0], precision, evaluator.budget())?;
        evaluator.charge((100 + products) as f64, precision);
        Ok(value)
    }
}

/// A factorial at a positive integer, and a multiple of `gamma(1/2) = sqrt(pi)` halfway between two.
fn gamma_in_closed_form(x: &Fraction) -> Option<Real> {
    if x.is_integer() {
        return Some(Real::factorial(u64::try_from(&x.num).ok()?.checked_sub(1)?));
    }
    let n = i64::try_from(x.floor()).ok().filter(|n| n.unsigned_abs() <= FOLDED_TERMS as u64)?;
    (x.den == 2_u8.into()).then(|| {
        let product: Real = (n.min(0)..n.max(0)).map(|k| Real::from(2 * k + 1) / 2).product();
        Real::pi().sqrt() * product.pow(n.signum())
    })
}

/// The operands are so many upper parameters, then the lower ones, then `z`.
struct Hyper(usize);

impl Function for Hyper {
    fn name(&self) -> (&'static str, usize) {
        ("hyper", self.0)
    }

    /// A short polynomial in rationals.
    fn fold(&self, operands: &[Real]) -> Option<Real> {
        let (z, parameters) = operands.split_last()?;
        let (upper, lower) = parameters.split_at(self.0);
        let ends = upper.iter().filter_map(|a| a.exact().filter(|a| a.is_integer()));
        let last = ends.filter_map(|a| i64::try_from(-&a.num).ok()).filter(|&n| n >= 0).min();
        let product = |list: &[Real], k: i64| list.iter().map(|a| a + k).product::<Real>();
        let is_exact = |x: &Real| x.exact().is_some();
        let last = last.filter(|&last| last <= FOLDED_TERMS && operands.iter().all(is_exact))?;
        (0..last).rev().try_fold(Real::ONE, |sum, k| {
            Some(sum * z * product(upper, k) / (product(lower, k) * (k + 1)) + 1).filter(is_exact)
        })
    }

    fn apply(
        &self,
        operands: &[Real],
        balls: &[Ball],
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Ball> {
        let arguments = arguments(operands, balls);
        let (parameters, z) = arguments.split_at(arguments.len() - 1);
        let parameters = parameters.split_at(self.0).into();
        let (sum, terms) = special::hyper(parameters, &z[0], precision, evaluator.budget())?;
        evaluator
            .charge_steps(terms * (10 + precision.unsigned_abs() / 1000) * operands.len() as u64);
        Ok(sum)
    }
}
