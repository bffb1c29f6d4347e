//! The one type for exponents and for sizes in bits.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

/// The exponent of a power of two. Those of a user's numbers reach `2^56`, so a few products could
/// overflow an `i64`. This arithmetic saturates, far beyond the exponent of any [`Mag`](super::Mag)
/// or [`Ball`](super::Ball), and those turn what is beyond them into a wider bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Exponent(i64);

impl Exponent {
    /// The exponent as a plain integer, for use as a count such as a precision. It is cut off at
    /// `2^60`, which no work can reach, so that a sum of a few counts cannot wrap either.
    pub(crate) fn bits(self) -> i64 {
        self.0.clamp(-1 << 60, 1 << 60)
    }

    pub(crate) fn min(self, other: impl Into<Exponent>) -> Exponent {
        Ord::min(self, other.into())
    }

    pub(crate) fn max(self, other: impl Into<Exponent>) -> Exponent {
        Ord::max(self, other.into())
    }

    /// The exponent, clamped to the range from `least` to `most`.
    pub(crate) fn within(self, least: i64, most: i64) -> i64 {
        self.0.clamp(least, most)
    }
}

impl From<i64> for Exponent {
    fn from(exponent: i64) -> Exponent {
        Exponent(exponent)
    }
}

impl Neg for Exponent {
    type Output = Exponent;

    fn neg(self) -> Exponent {
        Exponent(self.0.saturating_neg())
    }
}

macro_rules! saturating {
    ($($Trait:ident $method:ident $saturating:ident,)*) => {$(
        impl<T: Into<Exponent>> $Trait<T> for Exponent {
            type Output = Exponent;

            fn $method(self, other: T) -> Exponent {
                Exponent(self.0.$saturating(other.into().0))
            }
        }
    )*};
}

saturating! { Add add saturating_add, Sub sub saturating_sub, Mul mul saturating_mul, }

impl PartialEq<i64> for Exponent {
    fn eq(&self, other: &i64) -> bool {
        self.0 == *other
    }
}

impl PartialOrd<i64> for Exponent {
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        self.0.partial_cmp(other)
    }
}
