//! The twins of the applications of `sd-apps`.

use super::convert;
use crate::proofs::apps::{
    geometric, heron, heron_sequence, mul, mul_limit, sqrt, taylor, taylor_series,
};
use crate::{Method, Modulus, Prefix, Sequence, Stream};

/// `x * y`, digit by digit.
#[doc(alias = "CoIMult")]
pub fn mul(x: &Stream, y: &Stream) -> Stream {
    mul::coi_mult(x.clone(), y.clone())
}

/// `x` times the sum of `digits`, by repeated averages.
#[doc(alias = "CoIMultSum")]
pub fn mul_sum(x: &Stream, digits: &Prefix) -> Stream {
    mul_limit::coi_mult_sum(x.clone(), convert::list(digits))
}

/// The first `n` digits of `x`, for each `n`.
#[doc(alias = "CoIToConvSeq")]
pub fn conv_seq(x: &Stream) -> impl Fn(usize) -> Prefix + Send + Sync + use<> {
    let x = x.clone();
    move |n| convert::written_prefix(mul_limit::coi_to_conv_seq(x.clone(), n))
}

/// `x` times the first `n` digits of `y`, for each `n`, in the arithmetic of `method`.
pub fn partial_products(x: &Stream, y: &Stream, method: Method) -> impl Sequence + use<> {
    let (x, y, method) = (x.clone(), y.clone(), method.into());
    move |n| mul_limit::partial_products(method, x.clone(), y.clone(), n)
}

/// `x * y`, as the limit of the [`partial_products`].
#[doc(alias = "CoIMultLim")]
pub fn mul_limit(x: &Stream, y: &Stream, method: Method) -> Stream {
    mul_limit::coi_mult_lim(method.into(), x.clone(), y.clone())
}

/// `x, x^2, x^3, ...`, in the arithmetic of `method`.
pub fn powers(x: &Stream, method: Method) -> impl Sequence + use<> {
    convert::written_sequence(geometric::powers(method.into(), x.clone()))
}

/// The limit of the [`powers`] of `x`, for `|x| <= 1/2`: a roundabout zero.
pub fn geometric(x: &Stream, method: Method) -> Stream {
    geometric::geometric(method.into(), x.clone())
}

/// `H(0) = 1` and `H(n+1) = (H(n) + x/H(n)) / 2`, for `1/16 <= x`, in the arithmetic of `method`.
#[doc(alias = "CoIHeron")]
pub fn heron(x: &Stream, method: Method) -> impl Sequence + use<> {
    convert::written_sequence(heron::coi_heron(method.into(), x.clone()))
}

/// Heron's sequence by blocks, each term rounded up to the digits that matter, for `1/8 <= x`.
#[doc(alias = "TrimmedHeron")]
pub fn trimmed_heron(x: &Stream) -> impl Sequence + use<> {
    convert::written_sequence(heron::trimmed_heron(x.clone()).0)
}

/// `p -> max(1, poslog p)`, a modulus of [`heron`] and [`trimmed_heron`] for `1/8 <= x`.
pub fn heron_modulus() -> Modulus {
    Modulus::new(heron_sequence::heron_modulus)
}

/// The square root of `0 <= x`, as the limit of Heron's sequence.
#[doc(alias = "CoISqrt")]
pub fn sqrt(x: &Stream, method: Method) -> Stream {
    sqrt::coi_sqrt(method.into(), x.clone())
}

/// [`sqrt`] with another modulus for Heron's sequence. Any from [`Modulus::log`] upwards is right.
#[doc(alias = "CoISqrtWith")]
pub fn sqrt_with(x: &Stream, modulus: &Modulus, method: Method) -> Stream {
    sqrt::coi_sqrt_with(method.into(), convert::modulus(modulus), x.clone())
}

/// A modulus of [`sin_series`] and [`cos_series`].
#[doc(alias = "TaylorModulus")]
pub fn taylor_modulus() -> Modulus {
    Modulus::new(taylor_series::taylor_modulus)
}

/// Term `n` is `x - x^3/3! + ...` up to the power `2n + 1`, in the arithmetic of `method`.
pub fn sin_series(x: &Stream, method: Method) -> impl Sequence + use<> {
    convert::written_sequence(taylor::sin_series(method.into(), x.clone()))
}

/// Term `n` is `1 - x^2/2! + ...` up to the power `2n`, in the arithmetic of `method`.
pub fn cos_series(x: &Stream, method: Method) -> impl Sequence + use<> {
    convert::written_sequence(taylor::cos_series(method.into(), x.clone()))
}

/// The sine of `x`, as the limit of [`sin_series`].
#[doc(alias = "CoISin")]
pub fn sin(x: &Stream, method: Method) -> Stream {
    taylor::coi_sin(method.into(), x.clone())
}

/// The cosine of `x`, as the limit of [`cos_series`].
#[doc(alias = "CoICos")]
pub fn cos(x: &Stream, method: Method) -> Stream {
    taylor::coi_cos(method.into(), x.clone())
}
