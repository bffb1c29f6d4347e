//! Arithmetic on the block path. [`sd_core::block`] says how such streams behave.

use std::sync::Mutex;

use sd_core::BigInt;
use sd_core::sync::lock;

use crate::front::convert;
use crate::proofs::apps::block_mul;
use crate::proofs::core::block;
use crate::runtime::Fun;
use crate::{Prefix, Stream};

/// The stream of `x` in `[-1, 1]`, given integers with `|2^p x - approximate(p)| <= 2`.
pub fn from_approximations(approximate: impl FnMut(usize) -> BigInt + Send + 'static) -> Stream {
    let approximate = Mutex::new(approximate);
    block::from_approximations(Fun::new(move |p| {
        let approximation = lock(&approximate)(p);
        // The proof that `p` is at least 3 is erased.
        Fun::new(move |()| approximation.clone())
    }))
}

/// `count` more digits of `x`, as the integer that they spell.
///
/// The first `n` digits spell `committed`, and `|2^(n + count + 2) x - approximation| <= 2`.
#[doc(alias = "BlockExtension")]
pub fn extend(committed: &BigInt, count: usize, approximation: &BigInt) -> BigInt {
    block::block_extension(committed, count, approximation)
}

/// `(x + y) / 2`.
#[doc(alias = "BlockAverage")]
pub fn average(x: &Stream, y: &Stream) -> Stream {
    block::block_average(x.clone(), y.clone())
}

/// `x / y`, for `|x| <= y` and `1/4 <= y`.
#[doc(alias = "BlockDiv")]
pub fn div(x: &Stream, y: &Stream) -> Stream {
    block::block_div(x.clone(), y.clone())
}

/// `x * y`.
#[doc(alias = "BlockProduct")]
pub fn mul(x: &Stream, y: &Stream) -> Stream {
    block_mul::block_product(x.clone(), y.clone())
}

/// `x` times the sum of `digits`, as one product.
#[doc(alias = "BlockMultSum")]
pub fn mul_sum(x: &Stream, digits: &Prefix) -> Stream {
    block_mul::block_mult_sum(x.clone(), convert::list(digits))
}
