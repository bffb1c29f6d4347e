//! Between the private integers (`dashu-int`) and the public ones (`num-bigint`).

use dashu_int::IBig;
use dashu_int::ops::BitTest;
use num_bigint::BigInt;

pub(crate) fn to_public(value: &IBig) -> BigInt {
    BigInt::from_signed_bytes_le(&value.to_le_bytes())
}

pub(crate) fn to_private(value: &BigInt) -> IBig {
    IBig::from_le_bytes(&value.to_signed_bytes_le())
}

/// The length of `|value|` in bits.
pub(crate) fn bit_len(value: &IBig) -> i64 {
    let words = value.as_sign_words().1;
    words.last().map_or(0, |top| (size_of_val(&words[1..]) * 8 + top.bit_len()) as i64)
}

/// The length of a count in bits.
pub(crate) fn count_len(count: u64) -> i64 {
    count.bit_len() as i64
}
