//! The long operations on the [`BigUint`] of `num-bigint`, with the feature `num-bigint`.
//!
//! Short operands stay with `num-bigint`, so these calls suit numbers of any length. A long one is
//! copied in and out, which costs little beside its product.
//!
//! ```
//! use num_bigint::BigUint;
//! use sd_mul::biguint::{div_rem, mul};
//!
//! let (a, b) = (BigUint::from(3_u8).pow(100_000), BigUint::from(7_u8).pow(50_000));
//! assert_eq!(div_rem(&(mul(&a, &b) + 1_u8), &b), (a, BigUint::from(1_u8)));
//! ```

use num_bigint::BigUint;

/// With an operand shorter than this, copying the words costs more than it gains.
const LONG_BITS: u64 = 2048;

/// `ab`. Equal factors are squared, which is faster.
pub fn mul(a: &BigUint, b: &BigUint) -> BigUint {
    if a.bits().min(b.bits()) < LONG_BITS {
        return a * b;
    }
    let words = a.to_u64_digits();
    from_words(if a == b { crate::sqr(&words) } else { crate::mul(&words, &b.to_u64_digits()) })
}

/// `a^exponent`, where `0^0` is 1. The caller must see to it that the result fits in memory.
pub fn pow(a: &BigUint, exponent: u64) -> BigUint {
    from_words(crate::pow(&a.to_u64_digits(), exponent))
}

/// `a / b`, rounded down. This is faster than [`div_rem`].
///
/// # Panics
/// If `b` is zero.
pub fn div(a: &BigUint, b: &BigUint) -> BigUint {
    if b.bits() < LONG_BITS {
        return a / b;
    }
    from_words(crate::div(&a.to_u64_digits(), &b.to_u64_digits()))
}

/// `a / b`, rounded down, and the remainder.
///
/// # Panics
/// If `b` is zero.
pub fn div_rem(a: &BigUint, b: &BigUint) -> (BigUint, BigUint) {
    if b.bits() < LONG_BITS {
        return num_integer::Integer::div_rem(a, b);
    }
    let (quotient, remainder) = crate::div_rem(&a.to_u64_digits(), &b.to_u64_digits());
    (from_words(quotient), from_words(remainder))
}

/// The square root of `a`, rounded down.
pub fn sqrt(a: &BigUint) -> BigUint {
    match u128::try_from(a) {
        Ok(short) => short.isqrt().into(),
        Err(_) => from_words(crate::sqrt(&a.to_u64_digits())),
    }
}

/// `num-bigint` takes only halves of words, the low one first.
fn from_words(mut words: Vec<u64>) -> BigUint {
    for word in &mut words {
        *word = bytemuck::cast([*word as u32, (*word >> 32) as u32]);
    }
    BigUint::from_slice(bytemuck::cast_slice(&words))
}
