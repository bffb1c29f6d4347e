//! Reals from integers, rationals and floats.

use dashu_int::IBig;
use dashu_int::ops::{Gcd, UnsignedAbs};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::float::FloatCore;

use crate::Real;
use crate::arithmetic::big::to_private;
use crate::arithmetic::fraction::Fraction;
use crate::error::Error;

macro_rules! from_integers {
    ($($Integer:ty)*) => {$(
        impl From<$Integer> for Real {
            fn from(value: $Integer) -> Real {
                Real::from_whole(value)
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
        Real::from_whole(to_private(value))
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

/// The rational need not be in lowest terms, nor its denominator positive.
impl From<&BigRational> for Real {
    fn from(value: &BigRational) -> Real {
        let (num, den) = (to_private(value.numer()), to_private(value.denom()));
        if den.is_zero() {
            return Real::from(value.numer()) / 0;
        }
        Real::from_fraction(lowest_terms(num, den))
    }
}

/// `num / den`, for a `den` other than zero.
pub(super) fn lowest_terms(num: IBig, den: IBig) -> Fraction {
    // The gcd is quadratic, but has next to nothing to do if the denominator is a power of two.
    let [num_twos, den_twos] = [&num, &den].map(|part| part.trailing_zeros().unwrap_or(usize::MAX));
    let common = (&num).gcd(&den >> den_twos) << num_twos.min(den_twos);
    Fraction { num: num * den.signum() / &common, den: den.unsigned_abs() / common }
}

impl From<BigRational> for Real {
    fn from(value: BigRational) -> Real {
        Real::from(&value)
    }
}

/// The exact value of the float: `0.1` is not a tenth. NaN and the infinities are refused.
impl TryFrom<f64> for Real {
    type Error = Error;

    #[inline]
    fn try_from(value: f64) -> Result<Real, Error> {
        if !value.is_finite() {
            return Err(Error::domain("a real number", "a finite float"));
        }
        let (mantissa, exponent, sign) = value.integer_decode();
        Ok(Real::from_dyadic(mantissa.cast_signed() * i64::from(sign), exponent))
    }
}

/// The exact value of the float. NaN and the infinities are refused.
impl TryFrom<f32> for Real {
    type Error = Error;

    fn try_from(value: f32) -> Result<Real, Error> {
        Real::try_from(f64::from(value))
    }
}
