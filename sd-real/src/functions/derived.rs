//! Functions that are defined by a formula in other functions.

use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::fraction::Fraction;
use crate::error::{Error, Result};
use crate::graph::{Evaluator, Source};

impl Real {
    /// The logarithm to a base, for `x > 0` and a positive base other than 1. It is exact for an
    /// exact integer power of an exact base.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// assert_eq!(Real::from(3).pow(500).log(3).to_string(), "500");
    /// assert_eq!(Real::from(10).log(Real::pi()).to_decimal(6)?, "2.011466");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[must_use]
    pub fn log(&self, base: impl Into<Real>) -> Real {
        let base = base.into();
        match (self.exact(), base.exact()) {
            (_, Some(base)) if *base == Fraction::integer(1) => Real::from_source(BaseOne),
            (Some(x), Some(base)) if let Some(n) = exponent(&x, &base) => n.into(),
            _ => self.ln() / base.ln(),
        }
    }

    /// `sqrt(self^2 + other^2)`.
    ///
    /// ```
    /// assert_eq!(sd_real::Real::from(3).hypot(4).to_string(), "5");
    /// ```
    #[must_use]
    pub fn hypot(&self, other: impl Into<Real>) -> Real {
        (self.pow(2) + other.into().pow(2)).sqrt()
    }

    /// The angle of so many degrees, in radians.
    ///
    /// ```
    /// assert_eq!(sd_real::Real::from(30).to_radians().sin().to_decimal(3)?, "0.500");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[must_use]
    pub fn to_radians(&self) -> Real {
        self / 180u8 * Real::pi()
    }

    /// The angle of so many radians, in degrees.
    #[must_use]
    pub fn to_degrees(&self) -> Real {
        self * 180u8 / Real::pi()
    }
}

/// The integer `n` with `base^n = x`, if there is one and the base is positive.
fn exponent(x: &Fraction, base: &Fraction) -> Option<i64> {
    // A power of a fraction in lowest terms is in lowest terms, so |n| is a ratio of lengths.
    let length =
        |x: &Fraction| Mag::below_big(&x.num, 0).max(Mag::below_big(x.den.as_ibig(), 0)).log2();
    let n = base.sign().is_gt().then(|| (length(x) / length(base)).round() as i64)?;
    [n, -n].into_iter().find(|&n| base.pow(&n.into()).is_some_and(|power| power == *x))
}

/// A logarithm to base 1. Like every error, it shows when the number is evaluated.
struct BaseOne;

impl Source for BaseOne {
    fn ball(&self, _: i64, _: &mut Evaluator<'_>) -> Result<Ball> {
        Err(Error::domain("a logarithm", "a base other than 1"))
    }
}
