//! Long integers. The crate computes with those of `dashu-int` and hands their longest operations
//! to `sd-mul`. Its public interface has those of `num-bigint`, and the conversions are here too.

use bytemuck::cast_slice;
use dashu_int::ops::{BitTest, DivRem, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig, Word};
use num_bigint::BigInt;

/// `sd-mul` gains nothing on a product with fewer words than this in a factor. The thresholds of
/// the other operations are multiples of this one.
const LONG: usize = 12;

/// Whether an operand of so many words should go to `sd-mul`, which also needs words of 64 bits.
pub(crate) fn is_long(words: usize) -> bool {
    Word::BITS == u64::BITS && words >= LONG
}

/// `IBig` or `UBig`, with the operations of `dashu-int`.
pub(crate) trait Integer: Sized {
    fn parts(&self) -> (Sign, &[Word]);
    fn signed(sign: Sign, magnitude: UBig) -> Self;
    fn short_mul(&self, other: &Self) -> Self;
    fn short_sqr(&self) -> Self;
    fn short_pow(&self, exponent: usize) -> Self;
    fn short_div(&self, other: &Self) -> Self;
    fn short_div_rem(&self, other: &Self) -> (Self, Self);
    fn short_sqrt(&self) -> Self;
}

macro_rules! integer {
    ($type:ty, $parts:expr, $signed:expr, $sqrt:expr) => {
        impl Integer for $type {
            fn parts(&self) -> (Sign, &[Word]) {
                $parts(self)
            }
            fn signed(sign: Sign, magnitude: UBig) -> Self {
                $signed(sign, magnitude)
            }
            fn short_mul(&self, other: &Self) -> Self {
                self * other
            }
            fn short_sqr(&self) -> Self {
                self.sqr().into()
            }
            fn short_pow(&self, exponent: usize) -> Self {
                self.pow(exponent)
            }
            fn short_div(&self, other: &Self) -> Self {
                self / other
            }
            fn short_div_rem(&self, other: &Self) -> (Self, Self) {
                self.div_rem(other)
            }
            fn short_sqrt(&self) -> Self {
                $sqrt(self).into()
            }
        }
    };
}

integer!(IBig, IBig::as_sign_words, IBig::from_parts, |a: &IBig| a.unsigned_abs().sqrt());
integer!(UBig, |a| (Sign::Positive, UBig::as_words(a)), |_, magnitude| magnitude, UBig::sqrt);

fn from_words<T: Integer>(sign: Sign, words: &[u64]) -> T {
    T::signed(sign, UBig::from_words(cast_slice(words)))
}

#[inline]
pub(crate) fn mul<T: Integer>(a: &T, b: &T) -> T {
    let ((a_sign, x), (b_sign, y)) = (a.parts(), b.parts());
    if !is_long(x.len().min(y.len())) || !is_long((x.len() + y.len()) / 4) {
        return a.short_mul(b);
    }
    from_words(a_sign * b_sign, &sd_mul::mul(cast_slice(x), cast_slice(y)))
}

#[inline]
pub(crate) fn sqr<T: Integer>(a: &T) -> T {
    if is_long(a.parts().1.len() / 4) { mul(a, a) } else { a.short_sqr() }
}

pub(crate) fn pow<T: Integer>(a: &T, exponent: usize) -> T {
    let (sign, x) = a.parts();
    if !is_long(words_len(x).saturating_mul(exponent) / 512) {
        return a.short_pow(exponent);
    }
    let sign = if exponent.is_multiple_of(2) { Sign::Positive } else { sign };
    from_words(sign, &sd_mul::pow(cast_slice(x), exponent as u64))
}

/// The quotient, rounded toward zero.
#[inline]
pub(crate) fn div<T: Integer>(a: &T, b: &T) -> T {
    let ((a_sign, x), (b_sign, y)) = (a.parts(), b.parts());
    if !is_long(y.len() / 2) {
        return a.short_div(b);
    }
    from_words(a_sign * b_sign, &sd_mul::div(cast_slice(x), cast_slice(y)))
}

/// The quotient, rounded toward zero, and the remainder, which has the sign of `a`.
#[inline]
pub(crate) fn div_rem<T: Integer>(a: &T, b: &T) -> (T, T) {
    let ((a_sign, x), (b_sign, y)) = (a.parts(), b.parts());
    if !is_long(y.len() / 2) {
        return a.short_div_rem(b);
    }
    let (quotient, remainder) = sd_mul::div_rem(cast_slice(x), cast_slice(y));
    (from_words(a_sign * b_sign, &quotient), from_words(a_sign, &remainder))
}

/// The square root of `|a|`, rounded down.
#[inline]
pub(crate) fn sqrt<T: Integer>(a: &T) -> T {
    let x = a.parts().1;
    if !is_long(x.len() / 16) {
        return a.short_sqrt();
    }
    from_words(Sign::Positive, &sd_mul::sqrt(cast_slice(x)))
}

pub(crate) fn to_public(value: &IBig) -> BigInt {
    let (sign, words) = value.as_sign_words();
    if cfg!(target_endian = "big") {
        return BigInt::from_signed_bytes_le(&value.to_le_bytes());
    }
    let magnitude = BigInt::from_slice(num_bigint::Sign::Plus, cast_slice(words));
    if sign == Sign::Negative { -magnitude } else { magnitude }
}

pub(crate) fn to_private(value: &BigInt) -> IBig {
    if Word::BITS != u64::BITS {
        return IBig::from_le_bytes(&value.to_signed_bytes_le());
    }
    let sign = Sign::from(value.sign() == num_bigint::Sign::Minus);
    match u128::try_from(value.magnitude()) {
        Ok(small) => IBig::from_parts(sign, small.into()),
        Err(_) => from_words(sign, &value.magnitude().to_u64_digits()),
    }
}

/// The length of `|value|` in bits.
pub(crate) fn bit_len(value: &IBig) -> i64 {
    words_len(value.as_sign_words().1) as i64
}

fn words_len(words: &[Word]) -> usize {
    words.last().map_or(0, |top| size_of_val(&words[1..]) * 8 + top.bit_len())
}

/// Converts a shift or an exponent, which must not be negative. Where a `usize` has 32 bits, a cast
/// could make a short number of one that is too long for memory.
#[inline(always)]
pub(crate) fn to_usize(count: i64) -> usize {
    usize::try_from(count as u64).expect("an integer has more bits than a usize counts")
}

/// The length of a count in bits.
pub(crate) fn count_len(count: u64) -> i64 {
    count.bit_len() as i64
}
