//! The operations on long integers in which the block path spends its time.

use num_bigint::BigInt;

/// `a * b`.
pub fn product(a: &BigInt, b: &BigInt) -> BigInt {
    a * b
}

/// `a / b`, rounded towards zero.
///
/// # Panics
///
/// If `b` is zero.
pub fn quotient(a: &BigInt, b: &BigInt) -> BigInt {
    a / b
}
