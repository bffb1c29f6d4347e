//! Reals from integers, rationals and floats.

use dashu_int::ops::UnsignedAbs;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::float::FloatCore;

use crate::Real;
use crate::arithmetic::big::to_private;
use crate::arithmetic::fraction::Fraction;
use crate::error::Error;
use crate::size::EXACT_FRACTION_BITS;

macro_rules! from_integers {
    ($($Integer:ty)*) => {$(
        impl From<$Integer> for Real {
            fn from(value: $Integer) -> Real {
                Real::from_fraction(Fraction::integer(value))
            }
        }
    )*};
}

from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl From<&Real> for Real {
    fn from(value: &Real) -> Real {
        value.clone()
    }
}

impl From<&BigInt> for Real {
    fn from(value: &BigInt) -> Real {
        Real::from_fraction(Fraction::integer(to_private(value)))
    }
}

impl From<BigInt> for Real {
    fn from(value: BigInt) -> Real {
        Real::from(&value)
    }
}

impl From<BigUint> for Real {
    fn from(value: BigUint) -> Real {
        Real::from(BigInt::from(value))
    }
}

/// A long rational is trusted to be in lowest terms, as `BigRational` keeps it. That saves a gcd.
impl From<&BigRational> for Real {
    fn from(value: &BigRational) -> Real {
        let (num, den) = (value.numer(), value.denom());
        if num.bits() + den.bits() < EXACT_FRACTION_BITS / 2 || num.bits().min(den.bits()) == 0 {
            return Real::from(num) / den;
        }
        let (num, den) = (to_private(num), to_private(den));
        Real::from_fraction(Fraction { num: num * den.signum(), den: den.unsigned_abs() })
    }
}

impl From<BigRational> for Real {
    fn from(value: BigRational) -> Real {
        Real::from(&value)
    }
}

/// The exact value of the float: `0.1` is not a tenth. NaN and the infinities are refused.
impl TryFrom<f64> for Real {
    type Error = Error;

    fn try_from(value: f64) -> Result<Real, Error> {
        if !value.is_finite() {
            return Err(Error::domain("a real number", "a finite float"));
        }
        let (mantissa, exponent, sign) = value.integer_decode();
        Ok(Real::from(mantissa) * sign * Real::from(2).pow(exponent))
    }
}

/// The exact value of the float. NaN and the infinities are refused.
impl TryFrom<f32> for Real {
    type Error = Error;

    fn try_from(value: f32) -> Result<Real, Error> {
        Real::try_from(f64::from(value))
    }
}
