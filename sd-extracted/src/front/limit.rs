//! The twins of the limits of `sd-limit`.

use super::convert;
use crate::proofs::limit::{block, direct, indirect, method};
use crate::{Method, Modulus, Sequence, Stream};

/// The limit `x` of a sequence with `|x - sequence(n)| <= 2^-p` for all `n >= modulus.at(p)`.
///
/// The modulus is your promise, and the hypothesis of the theorem. An index that is too large
/// makes the reader panic, as in [`sd_limit::limit`].
///
/// A modulus that saturates at `usize::MAX` is a further promise, which the theorem does not cover:
/// that the sequence has settled before that index. [Two terms are tested](Modulus::guarded). That
/// lets a sequence that becomes constant through, but also `1/(1 + log* n)`, for which the digits
/// are those of 1/6 and not of 0.
#[doc(alias = "SdLim")]
pub fn limit(method: Method, modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = convert::convergent(modulus, sequence);
    method::sd_lim(method.into(), modulus, sequence)
}

/// The [`limit`], by coinduction on streams alone.
#[doc(alias = "SdLimDirect")]
pub fn direct(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = convert::convergent(modulus, sequence);
    direct::sd_lim_direct(modulus, sequence)
}

/// The [`limit`], through the Cauchy reals.
#[doc(alias = "SdLimIndirect")]
pub fn indirect(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = convert::convergent(modulus, sequence);
    indirect::sd_lim_indirect(modulus, sequence)
}

/// The [`limit`], many digits at a time.
#[doc(alias = "SdLimBlock")]
pub fn block(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = convert::convergent(modulus, sequence);
    block::sd_lim_block(modulus, sequence)
}
