//! Rational bounds on a real.

use std::fmt;

use num_rational::BigRational;
use sd_cauchy::sd_core::exact::{Interval, dyadic};

use crate::Real;
use crate::arithmetic::big::to_public;
use crate::budget::Budget;
use crate::decision;
use crate::error::{Error, Result};
use crate::size::MAX_RESULT_BITS;

/// A closed interval with rational ends that contains a real number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Enclosure(Interval);

impl Enclosure {
    /// The number is at least this.
    pub fn lower(&self) -> &BigRational {
        self.0.lower()
    }

    /// The number is at most this.
    pub fn upper(&self) -> &BigRational {
        self.0.upper()
    }

    /// Whether `x` lies between the ends, or on one. Prefer this to `<=`, which on a [`BigRational`]
    /// of some 30,000 bits can overflow the stack.
    pub fn contains(&self, x: &BigRational) -> bool {
        self.0.contains(x)
    }
}

/// Writes `[lower, upper]`, with the ends as exact fractions.
impl fmt::Display for Enclosure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Real {
    /// An interval of width at most `2^-bits` that contains the number. For an exact rational both
    /// ends are that rational. Otherwise they are multiples of `2^-(bits + 3)`.
    ///
    /// ```
    /// use sd_real::{BigRational, Budget, Real};
    ///
    /// let pi = Real::pi().enclose(12, &Budget::new())?;
    /// assert!(!pi.contains(&BigRational::new(22.into(), 7.into())));
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the evaluation fails, or cannot reach this width within the budget.
    pub fn enclose(&self, bits: u64, budget: &Budget) -> Result<Enclosure> {
        if let Some(exact) = self.to_rational() {
            return Ok(Enclosure(Interval::between(exact.clone(), exact)));
        }
        // The radius is below one unit, so the bounds are at most 3 units apart.
        let scale = bits.min(MAX_RESULT_BITS) as i64 + 3;
        let ball = decision::evaluator(budget).within(self, scale)?;
        if ball.top() > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        }
        let (lower, upper) = ball.bounds_scaled(scale);
        let rational = |bound| dyadic(to_public(&bound), scale as usize);
        Ok(Enclosure(Interval::between(rational(lower), rational(upper))))
    }
}
