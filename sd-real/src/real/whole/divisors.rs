//! Greatest common divisors and least common multiples.

use dashu_int::IBig;
use dashu_int::ops::Gcd;

use crate::Real;
use crate::arithmetic::big::{bit_len, div};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// Euclid's algorithm is quadratic and is not interrupted. At this length it takes about a second.
const MAX_GCD_BITS: i64 = 1 << 21;

impl Real {
    /// The greatest common divisor of two whole numbers. It is never negative, and is 0 only if
    /// both are.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// assert_eq!(Real::from(-12).gcd(18, &Budget::new())?.to_string(), "6");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If either is not a whole number, or cannot be shown to be one. Too large, if both have more
    /// than 2^21 bits.
    pub fn gcd(&self, other: impl Into<Real>, budget: &Budget) -> Result<Real> {
        let other = other.into();
        let (x, y) = if self.exact().is_some() { (&other, self) } else { (self, &other) };
        let y = whole(y, budget)?;
        // The first step of Euclid's algorithm spares a huge power from being built.
        let x = if y.is_zero() { x } else { &x.modulo(Real::from_whole(y.clone()), budget)? };
        Ok(Real::from_whole(gcd(&whole(x, budget)?, &y)?))
    }

    /// The least common multiple of two whole numbers. It is never negative, and is 0 if either is.
    ///
    /// # Errors
    /// Those of [`Real::gcd`].
    pub fn lcm(&self, other: impl Into<Real>, budget: &Budget) -> Result<Real> {
        let (x, y) = (whole(self, budget)?, whole(&other.into(), budget)?);
        let cofactor = div(&x, &gcd(&x, &y)?.max(IBig::ONE));
        Ok((Real::from_whole(cofactor) * Real::from_whole(y)).abs())
    }
}

fn whole(x: &Real, budget: &Budget) -> Result<IBig> {
    x.whole(budget)?.ok_or_else(|| Error::domain("a common divisor or multiple", "whole numbers"))
}

fn gcd(x: &IBig, y: &IBig) -> Result<IBig> {
    if bit_len(x).min(bit_len(y)) > MAX_GCD_BITS {
        return Err(Error::too_large("a common divisor of two numbers of more than 2^21 bits"));
    }
    Ok(if x.is_zero() && y.is_zero() { IBig::ZERO } else { x.gcd(y).into() })
}
