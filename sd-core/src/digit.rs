//! The three signed digits.

use std::fmt;
use std::ops::{Mul, Neg};

use num_bigint::BigInt;

/// A binary signed digit. It picks the left, middle or right half of the interval known so far.
///
/// ```
/// use sd_core::Sd;
///
/// assert_eq!(-Sd::R, Sd::L);
/// assert_eq!(Sd::ALL.map(Sd::value), [-1, 0, 1]);
/// assert_eq!(Sd::ALL.map(char::from), ['-', '0', '+']);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sd {
    /// -1, written `-`.
    L = -1,
    /// 0, written `0`.
    #[default]
    M = 0,
    /// 1, written `+`.
    R = 1,
}

impl Sd {
    /// Every digit, in increasing order.
    pub const ALL: [Sd; 3] = [Sd::L, Sd::M, Sd::R];

    /// The digit as -1, 0 or 1.
    #[doc(alias = "sdtoint")]
    pub const fn value(self) -> i32 {
        self as i32
    }

    /// The digit with the sign of `n`.
    pub const fn sign_of(n: i32) -> Sd {
        match n {
            ..0 => Sd::L,
            0 => Sd::M,
            1.. => Sd::R,
        }
    }

    /// The integer that a few digits spell: `4a + 2b + c` for `[a, b, c]`.
    pub fn spell<const N: usize>(digits: [Sd; N]) -> i32 {
        const { assert!(N < 32, "use a `Prefix` for 32 digits or more") };
        digits.iter().fold(0, |sum, digit| 2 * sum + digit.value())
    }

    /// `sum + self * term`, without a multiplication or a copy.
    pub fn mul_add(self, term: &BigInt, sum: BigInt) -> BigInt {
        match self {
            Sd::L => sum - term,
            Sd::M => sum,
            Sd::R => sum + term,
        }
    }
}

impl Neg for Sd {
    type Output = Sd;

    fn neg(self) -> Sd {
        Sd::sign_of(-self.value())
    }
}

impl Mul for Sd {
    type Output = Sd;

    fn mul(self, other: Sd) -> Sd {
        Sd::sign_of(self.value() * other.value())
    }
}

impl From<Sd> for char {
    fn from(digit: Sd) -> char {
        match digit {
            Sd::L => '-',
            Sd::M => '0',
            Sd::R => '+',
        }
    }
}

/// An integer other than -1, 0 and 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a signed digit is -1, 0 or 1")]
#[non_exhaustive]
pub struct NotADigit;

macro_rules! try_from_integers {
    ($($Integer:ty)*) => {$(
        impl TryFrom<$Integer> for Sd {
            type Error = NotADigit;

            fn try_from(value: $Integer) -> Result<Sd, NotADigit> {
                Sd::ALL.into_iter().find(|digit| digit.value().try_into() == Ok(value)).ok_or(NotADigit)
            }
        }
    )*};
}

try_from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl fmt::Display for Sd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        char::from(*self).fmt(f)
    }
}
