//! The traits of `num-traits`, for generic code.

use num_traits::{FromPrimitive, Inv, One, Pow, Zero};

use crate::Real;

impl Zero for Real {
    fn zero() -> Real {
        Real::ZERO
    }

    /// Whether the number is held as the exact rational 0. It evaluates nothing, so `false` does not
    /// mean that the number differs from zero: ask [`Real::sign`] for that.
    fn is_zero(&self) -> bool {
        self.exact().is_some_and(|exact| exact.sign().is_eq())
    }
}

impl One for Real {
    fn one() -> Real {
        Real::ONE
    }
}

macro_rules! powers {
    ($($Base:ty),*) => {$(
        impl Inv for $Base {
            type Output = Real;

            fn inv(self) -> Real {
                self.recip()
            }
        }

        impl<T: Into<Real>> Pow<T> for $Base {
            type Output = Real;

            fn pow(self, exponent: T) -> Real {
                Real::pow(&self, exponent)
            }
        }
    )*};
}

powers!(Real, &Real);

macro_rules! from_primitives {
    ($($name:ident $Primitive:ty),*) => {$(
        fn $name(value: $Primitive) -> Option<Real> {
            value.try_into().ok()
        }
    )*};
}

/// Every conversion is exact. Only NaN and the infinities give `None`.
impl FromPrimitive for Real {
    from_primitives!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128, from_f64 f64);
}
