//! Limits on size. Whatever passes one is refused with an error, before memory is spent on it.
//!
//! A later release may raise any of them.

/// A value above `2^MAX_EXPONENT`, which is about `10^(2.17e16)`, is known only to be that large, and
/// one below `2^-MAX_EXPONENT` only to be that small. Either is an error where its digits are needed.
pub const MAX_EXPONENT: i64 = 1 << 56;

/// The most bits that a result can have: about 40 million decimal digits.
pub const MAX_RESULT_BITS: u64 = 1 << 27;

/// The highest working precision under any budget, in bits.
pub const MAX_WORKING_BITS: u64 = 1 << 29;

/// Arithmetic on integers is done exactly, as the formula is built, up to this many bits.
pub const EXACT_INTEGER_BITS: u64 = 1 << 17;

/// Arithmetic on fractions is done exactly, as the formula is built, up to this many bits in
/// numerator and denominator together. It is lower than for integers because fractions need gcds.
pub const EXACT_FRACTION_BITS: u64 = 1 << 15;

/// The longest factorial that is multiplied out, in bits. It is reached near `166000000!`.
pub const MAX_FACTORIAL_BITS: u64 = 1 << 32;

/// The most terms of a series that are added.
pub const MAX_SERIES_TERMS: u64 = 1 << 27;

/// The most steps, each about a product of two words, that a hypergeometric series may take, unless
/// the digits asked for call for more. [`Budget::with_max_bits`](crate::Budget::with_max_bits)
/// lifts it for a series that works within those bits.
pub const MAX_SERIES_WORK: u64 = 1 << 34;

/// How deep limits, series and roots can be nested in each other's closures. It is 100 in
/// WebAssembly, whose stack cannot grow.
pub const MAX_NESTING: usize = if cfg!(target_family = "wasm") { 100 } else { 10_000 };
