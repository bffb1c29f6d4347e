#![doc = include_str!("../README.md")]
// Without an instruction set there is no `Level`, and no kernel is reached.
#![cfg_attr(
    not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")),
    allow(unused, clippy::never_loop, clippy::only_used_in_recursion)
)]

#[cfg(feature = "num-bigint")]
pub mod biguint;
mod factor;
mod level;
mod modulus;
mod product;
mod quotient;
mod radix;
mod root;
mod rounding;
mod schoolbook;
mod short;
#[cfg(test)]
mod tests;
mod threads;
mod transform;
mod words;
mod wrapped;

use product::Engine;
pub use threads::join;
use threads::pooled;
use words::trim;

/// `ab`. Zero words at either end of a factor cost nothing.
pub fn mul(a: &[u64], b: &[u64]) -> Vec<u64> {
    Engine::best().mul(a, b)
}

/// `a^2`, in about two thirds of the time of a product.
pub fn sqr(a: &[u64]) -> Vec<u64> {
    mul(a, a)
}

/// For `sd-real`, and no part of the interface. Sets `out` to all the words of `ab` from `first` on,
/// too small by less than 2, if vectors can be used. The factors have under 8,192 words.
#[doc(hidden)]
#[must_use]
pub fn try_high_words(out: &mut [u64], a: &[u64], b: &[u64], first: usize) -> bool {
    Engine::best().level.map(|level| level.high_words(out, a, b, first)).is_some()
}

/// `a^exponent`, where `0^0` is 1. The caller must see to it that the result fits in memory.
pub fn pow(a: &[u64], exponent: u64) -> Vec<u64> {
    Engine::best().pow(a, exponent)
}

/// `a / b`, rounded down. This is faster than [`div_rem`], above all for a short quotient.
///
/// # Panics
/// If `b` is zero.
pub fn div(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (a, b) = (trim(a), divisor(b));
    pooled(a.len(), || Engine::best().div(a, b))
}

/// `a / b`, rounded down, and the remainder.
///
/// # Panics
/// If `b` is zero.
pub fn div_rem(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let (a, b) = (trim(a), divisor(b));
    pooled(a.len(), || Engine::best().div_rem(a, b))
}

/// The square root of `a`, rounded down.
pub fn sqrt(a: &[u64]) -> Vec<u64> {
    pooled(a.len() / 2, || Engine::best().sqrt(trim(a)))
}

/// The digits of `a`, with small letters for those from 10 up.
///
/// # Panics
/// If the base is not between 2 and 36, or the digits have more bits than a `usize` counts.
pub fn to_digits(a: &[u64], base: u32) -> String {
    to_digits_while(a, base, &|| true).unwrap_or_default()
}

/// [`to_digits`], or `None` as soon as `proceed` says no. It is asked between the long steps, on
/// any thread, and must wait for no lock, like the closures of [`join`].
///
/// # Panics
/// If the base is not between 2 and 36, or the digits have more bits than a `usize` counts.
pub fn to_digits_while(
    a: &[u64],
    base: u32,
    proceed: &(dyn Fn() -> bool + Sync),
) -> Option<String> {
    check_base(base);
    pooled(2 * a.len(), || Engine::best().to_digits(trim(a), base, proceed))
}

/// The first `count` digits after the point of `fraction / 2^(64 fraction.len())`, not rounded.
/// This needs no division, so it is faster than [`to_digits`].
///
/// # Panics
/// If the base is not between 2 and 36, or the digits have more bits than a `usize` counts.
pub fn fraction_to_digits(fraction: &[u64], base: u32, count: usize) -> String {
    check_base(base);
    pooled(count / 10, || Engine::best().fraction_to_digits(fraction, base, count))
}

fn divisor(b: &[u64]) -> &[u64] {
    assert!(!trim(b).is_empty(), "division by zero");
    trim(b)
}

fn check_base(base: u32) {
    assert!((2..=36).contains(&base), "the base {base} is not between 2 and 36");
}
