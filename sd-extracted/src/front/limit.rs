//! The twins of the limits of `sd-limit`.

use super::convert;
use crate::proofs::limit::{block, direct, indirect, method};
use crate::runtime::Fun;
use crate::{Method, Modulus, Sequence, Stream};

/// The limit `x` of a sequence with `|x - sequence(n)| <= 2^-p` for all `n >= modulus.at(p)`.
///
/// The modulus is your promise, and the hypothesis of the theorem.
#[doc(alias = "SdLim")]
pub fn limit(method: Method, modulus: &Modulus, sequence: impl Sequence) -> Stream {
    method::sd_lim(convert::method(method), convert::modulus(modulus), Fun::new(sequence))
}

/// The [`limit`], by coinduction on streams alone.
#[doc(alias = "SdLimDirect")]
pub fn direct(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    direct::sd_lim_direct(convert::modulus(modulus), Fun::new(sequence))
}

/// The [`limit`], through the Cauchy reals.
#[doc(alias = "SdLimIndirect")]
pub fn indirect(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    indirect::sd_lim_indirect(convert::modulus(modulus), Fun::new(sequence))
}

/// The [`limit`], many digits at a time.
#[doc(alias = "SdLimBlock")]
pub fn block(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    block::sd_lim_block(convert::modulus(modulus), Fun::new(sequence))
}
