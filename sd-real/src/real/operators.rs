//! The arithmetic operators, for owned and borrowed operands, and mixed with integers.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use crate::Real;
use crate::graph::Binary;

macro_rules! operator {
    ($Op:ident $op:ident, $Assign:ident $assign:ident) => {
        impl<T: Into<Real>> $Op<T> for Real {
            type Output = Real;

            fn $op(self, other: T) -> Real {
                Real::binary(Binary::$Op, self, other.into())
            }
        }

        impl<T: Into<Real>> $Op<T> for &Real {
            type Output = Real;

            fn $op(self, other: T) -> Real {
                self.clone().$op(other)
            }
        }

        impl<T: Into<Real>> $Assign<T> for Real {
            fn $assign(&mut self, other: T) {
                *self = std::mem::take(self).$op(other);
            }
        }

        operator!($Op $op for i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
        operator!($Op $op for BigInt BigUint BigRational);
    };
    ($Op:ident $op:ident for $($Left:ty)*) => {$(
        impl $Op<Real> for $Left {
            type Output = Real;

            fn $op(self, other: Real) -> Real {
                Real::from(self).$op(other)
            }
        }

        impl $Op<&Real> for $Left {
            type Output = Real;

            fn $op(self, other: &Real) -> Real {
                Real::from(self).$op(other)
            }
        }
    )*};
}

operator!(Add add, AddAssign add_assign);
operator!(Sub sub, SubAssign sub_assign);
operator!(Mul mul, MulAssign mul_assign);
operator!(Div div, DivAssign div_assign);

impl Neg for Real {
    type Output = Real;

    fn neg(self) -> Real {
        self.negated()
    }
}

impl Neg for &Real {
    type Output = Real;

    fn neg(self) -> Real {
        -self.clone()
    }
}

/// One node for the whole sum, which is lighter and faster than adding term by term.
impl<T: Into<Real>> Sum<T> for Real {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Real {
        Real::chain(Binary::Add, terms.map(Into::into))
    }
}

/// One node for the whole product, which is lighter and faster than multiplying one by one.
impl<T: Into<Real>> Product<T> for Real {
    fn product<I: Iterator<Item = T>>(factors: I) -> Real {
        Real::chain(Binary::Mul, factors.map(Into::into))
    }
}
