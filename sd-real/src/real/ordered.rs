//! A real with `==` and `<`, for generic code.

use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use num_bigint::BigInt;
use num_traits::{FromPrimitive, Num, One, Signed, ToPrimitive, Zero};

use super::parse::{ParseRealError, in_radix};
use crate::Real;
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};

/// A [`Real`] whose comparisons **panic, with the reason, where they have no answer**: if they
/// [cannot be decided](Real#decisions) under the default [`Budget`], or if a number has no value.
///
/// In return it has `==`, `<` and the traits of `num-traits`, so it goes into `sort`, `num-complex`
/// and `ndarray`. `%`, `is_zero` and the questions about its sign compare too. The other operators
/// and `abs` never do.
///
/// ```
/// use num_complex::Complex;
/// use sd_real::{Ordered, Real};
///
/// let mut numbers = [Real::pi(), Real::from(10).sqrt(), Real::from(22) / 7].map(Ordered::from);
/// numbers.sort();
/// assert_eq!(format!("{:.4}", numbers[1]), "3.1429");
///
/// let half = Ordered::from(Real::from(2).sqrt() / 2);
/// assert_eq!(Complex::new(half.clone(), half).powu(2), Complex::i());
/// ```
///
/// It is not `Copy`, which `dot` in `ndarray` asks for. A matrix product is written like this:
///
/// ```
/// use ndarray::{Array2, array};
/// use sd_real::{Ordered, Real};
///
/// let (sin, cos) = (Real::ONE.sin(), Real::ONE.cos());
/// let a = array![[cos.clone(), -&sin], [sin, cos]].mapv(Ordered::from);
/// let b = a.t();
/// let product = Array2::from_shape_fn((2, 2), |(i, j)| (&a.row(i) * &b.column(j)).sum());
/// assert_eq!(product, Array2::eye(2));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Ordered(Real);

impl From<Real> for Ordered {
    fn from(x: Real) -> Ordered {
        Ordered(x)
    }
}

impl From<Ordered> for Real {
    fn from(x: Ordered) -> Real {
        x.0
    }
}

impl AsRef<Real> for Ordered {
    fn as_ref(&self) -> &Real {
        &self.0
    }
}

impl fmt::Display for Ordered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[track_caller]
fn decided<T>(answer: Result<T>) -> T {
    match answer {
        Ok(answer) => answer,
        Err(error) => panic!("a comparison of `Ordered` numbers has no answer: {error}"),
    }
}

impl Ord for Ordered {
    #[track_caller]
    fn cmp(&self, other: &Ordered) -> Ordering {
        decided(self.0.compare(&other.0, &Budget::new()))
    }
}

impl PartialOrd for Ordered {
    #[track_caller]
    fn partial_cmp(&self, other: &Ordered) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ordered {
    #[track_caller]
    fn eq(&self, other: &Ordered) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ordered {}

/// The remainder has the sign of `x`, as it has for Rust's own numbers.
fn remainder(x: Real, y: Real) -> Real {
    let quotient = decided((&x / &y).trunc(&Budget::new()));
    x - y * quotient
}

macro_rules! operator {
    ($Op:ident $op:ident, $Assign:ident $assign:ident, $on_reals:path) => {
        operator!($Op $op, $Assign $assign, $on_reals, Ordered);
        operator!($Op $op, $Assign $assign, $on_reals, &Ordered);
    };
    ($Op:ident $op:ident, $Assign:ident $assign:ident, $on_reals:path, $Right:ty) => {
        impl $Op<$Right> for Ordered {
            type Output = Ordered;

            fn $op(self, other: $Right) -> Ordered {
                Ordered($on_reals(self.0, other.0.clone()))
            }
        }

        impl $Op<$Right> for &Ordered {
            type Output = Ordered;

            fn $op(self, other: $Right) -> Ordered {
                self.clone().$op(other)
            }
        }

        impl $Assign<$Right> for Ordered {
            fn $assign(&mut self, other: $Right) {
                *self = (&*self).$op(other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, Real::add);
operator!(Sub sub, SubAssign sub_assign, Real::sub);
operator!(Mul mul, MulAssign mul_assign, Real::mul);
operator!(Div div, DivAssign div_assign, Real::div);
operator!(Rem rem, RemAssign rem_assign, remainder);

macro_rules! owned_and_borrowed {
    ($($Operand:ty),*) => {$(
        impl<'a> Neg for $Operand {
            type Output = Ordered;

            fn neg(self) -> Ordered {
                Ordered(-&self.0)
            }
        }

        impl<'a> Sum<$Operand> for Ordered {
            fn sum<I: Iterator<Item = $Operand>>(terms: I) -> Ordered {
                Ordered(terms.map(|x| x.0.clone()).sum())
            }
        }

        impl<'a> Product<$Operand> for Ordered {
            fn product<I: Iterator<Item = $Operand>>(factors: I) -> Ordered {
                Ordered(factors.map(|x| x.0.clone()).product())
            }
        }
    )*};
}

owned_and_borrowed!(Ordered, &'a Ordered);

impl Zero for Ordered {
    fn zero() -> Ordered {
        Ordered(Real::ZERO)
    }

    fn is_zero(&self) -> bool {
        *self == Ordered::zero()
    }
}

impl One for Ordered {
    fn one() -> Ordered {
        Ordered(Real::ONE)
    }
}

impl Num for Ordered {
    type FromStrRadixErr = ParseRealError;

    /// In radix 10 it reads what a [`Real`] does, and otherwise a sign, digits and a point.
    fn from_str_radix(text: &str, radix: u32) -> std::result::Result<Ordered, ParseRealError> {
        if radix == 10 { text.parse() } else { in_radix(text, radix) }.map(Ordered)
    }
}

impl Signed for Ordered {
    fn abs(&self) -> Ordered {
        Ordered(self.0.abs())
    }

    fn abs_sub(&self, other: &Ordered) -> Ordered {
        Ordered((&self.0 - &other.0).max(0))
    }

    fn signum(&self) -> Ordered {
        Ordered((self.cmp(&Ordered::zero()) as i8).into())
    }

    fn is_positive(&self) -> bool {
        *self > Ordered::zero()
    }

    fn is_negative(&self) -> bool {
        *self < Ordered::zero()
    }
}

impl Ordered {
    /// The integer part, if it lies from `least` to `most`, and otherwise some integer that does not.
    fn whole(&self, least: Real, most: Real) -> Option<BigInt> {
        // The number is clamped halfway between two integers, where no integer part is in doubt.
        let margin = Real::from(3) / 2u8;
        converted(self.0.min(most + &margin).max(least - margin).trunc(&Budget::new()))
    }
}

fn converted<T>(answer: Result<T>) -> Option<T> {
    let is_open = matches!(&answer, Err(e) if matches!(e.kind(), ErrorKind::Undecided { .. }));
    if is_open { Some(decided(answer)) } else { answer.ok() }
}

macro_rules! primitives {
    ($($to:ident $from:ident $Integer:ty),*) => {
        /// An integer is rounded toward zero, and a float to nearest. `None` means that the number
        /// has no value or does not fit. It panics if the answer cannot be decided, as for a
        /// number that cannot be told from an integer of the type.
        impl ToPrimitive for Ordered {
            $(fn $to(&self) -> Option<$Integer> {
                self.whole(<$Integer>::MIN.into(), <$Integer>::MAX.into())?.$to()
            })*

            fn to_f32(&self) -> Option<f32> {
                converted(self.0.to_f32())
            }

            fn to_f64(&self) -> Option<f64> {
                converted(self.0.to_f64())
            }
        }

        /// Every conversion is exact. Only NaN and the infinities give `None`.
        impl FromPrimitive for Ordered {
            $(fn $from(value: $Integer) -> Option<Ordered> {
                Some(Ordered(value.into()))
            })*

            fn from_f64(value: f64) -> Option<Ordered> {
                Real::from_f64(value).map(Ordered)
            }
        }
    };
}

primitives! {
    to_i8 from_i8 i8, to_i16 from_i16 i16, to_i32 from_i32 i32, to_i64 from_i64 i64,
    to_u8 from_u8 u8, to_u16 from_u16 u16, to_u32 from_u32 u32, to_u64 from_u64 u64,
    to_i128 from_i128 i128, to_isize from_isize isize,
    to_u128 from_u128 u128, to_usize from_usize usize
}
