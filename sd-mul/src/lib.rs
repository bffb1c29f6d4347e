//! Long integers as slices of words.
#![allow(dead_code, missing_docs)]

mod short;
mod threads;

use dashu_int::ops::{DivRem, SquareRoot};
use short::{big, words};
pub use threads::join;

pub fn mul(a: &[u64], b: &[u64]) -> Vec<u64> {
    words(&(big(a) * big(b)))
}
pub fn sqr(a: &[u64]) -> Vec<u64> {
    words(&big(a).sqr())
}
pub fn pow(a: &[u64], exponent: u64) -> Vec<u64> {
    words(&big(a).pow(exponent as usize))
}
pub fn div(a: &[u64], b: &[u64]) -> Vec<u64> {
    words(&(big(a) / big(b)))
}
pub fn div_rem(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let (quotient, remainder) = big(a).div_rem(big(b));
    (words(&quotient), words(&remainder))
}
pub fn sqrt(a: &[u64]) -> Vec<u64> {
    words(&big(a).sqrt())
}
pub fn to_digits(a: &[u64], base: u32) -> String {
    big(a).in_radix(base as u8).to_string()
}
pub fn fraction_to_digits(fraction: &[u64], base: u32, count: usize) -> String {
    let scale = dashu_int::UBig::from(base).pow(count);
    let scaled = ((big(fraction) * &scale) >> (64 * fraction.len())) + scale;
    scaled.in_radix(base as u8).to_string().split_off(1)
}
