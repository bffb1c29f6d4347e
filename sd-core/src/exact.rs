//! Exact rationals that stay fast at a million bits.
//!
//! [`BigRational`] reduces every result by a quadratic gcd, and orders two numbers by recursion
//! along their continued fractions. The functions here do neither.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use crate::integer::product;
use crate::pad::pad;

/// `numerator / 2^exponent`, in lowest terms.
///
/// ```
/// assert_eq!(sd_core::exact::dyadic(12, 5).to_string(), "3/8");
/// ```
pub fn dyadic(numerator: impl Into<BigInt>, exponent: usize) -> BigRational {
    let numerator = numerator.into();
    let twos = numerator.trailing_zeros().map_or(exponent, |twos| exponent.min(twos as usize));
    BigRational::new_raw(numerator >> twos, BigInt::from(1) << (exponent - twos))
}

/// The order of two rationals, reduced or not, by two multiplications.
pub fn compare(a: &BigRational, b: &BigRational) -> Ordering {
    let order = product(a.numer(), b.denom()).cmp(&product(b.numer(), a.denom()));
    // Both sides were multiplied by both denominators.
    if a.denom().sign() * b.denom().sign() == Sign::Minus { order.reverse() } else { order }
}

/// A closed interval with rational ends, such as that of all reals whose digits can start with some
/// [`Prefix`](crate::Prefix).
#[derive(Clone, Debug, Eq)]
pub struct Interval {
    lower: BigRational,
    upper: BigRational,
}

impl Interval {
    /// The interval between two ends, given in either order.
    pub fn between(a: BigRational, b: BigRational) -> Interval {
        let (lower, upper) = if compare(&a, &b).is_le() { (a, b) } else { (b, a) };
        Interval { lower, upper }
    }

    /// `[center - 1, center + 1] / 2^exponent`.
    pub(crate) fn around(center: BigInt, exponent: usize) -> Interval {
        Interval { lower: dyadic(&center - 1, exponent), upper: dyadic(center + 1, exponent) }
    }

    /// The least member.
    pub fn lower(&self) -> &BigRational {
        &self.lower
    }

    /// The greatest member.
    pub fn upper(&self) -> &BigRational {
        &self.upper
    }

    /// Whether `x` lies in the interval, ends included.
    pub fn contains(&self, x: &BigRational) -> bool {
        let is_number = x.denom().sign() != Sign::NoSign;
        is_number && compare(&self.lower, x).is_le() && compare(x, &self.upper).is_le()
    }
}

impl PartialEq for Interval {
    fn eq(&self, other: &Interval) -> bool {
        compare(&self.lower, &other.lower).is_eq() && compare(&self.upper, &other.upper).is_eq()
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &format!("[{}, {}]", self.lower, self.upper))
    }
}
