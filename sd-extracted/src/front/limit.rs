//! The twins of the limits of `sd-limit`, and the limit by metric spaces.

use super::convert;
use crate::proofs::limit::{block, direct, indirect, method, metric_reals};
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

/// The [`limit`], by the completeness of metric spaces. It has no written twin.
///
/// For `n` digits it reads `n + 2` digits of terms up to `modulus.at(n + 3)`. It asks the
/// sequence for a term at each digit, so [`share`](sd_limit::share) costly terms if the modulus
/// grows slowly.
///
/// ```
/// use sd_extracted::{Modulus, Sd, Stream, metric, sd_cauchy::to_decimal};
///
/// let term = |n: usize| Stream::from_digits([Sd::R, Sd::L].repeat(n));
/// assert_eq!(to_decimal(&metric(&Modulus::identity(), term), 10), "0.3333333333");
/// ```
#[doc(alias = "SdLimMetric")]
pub fn metric(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = convert::convergent(modulus, sequence);
    metric_reals::sd_lim_metric(modulus, sequence)
}

#[cfg(test)]
mod tests {
    use sd_core::{BigInt, BigRational};

    use crate::proofs::limit::metric_pairs::pair_lim;
    use crate::runtime::Fun;
    use crate::{average, negate, one, zero};

    /// The map `(x, y) -> ((1 - y)/2, x/2)` halves distances, so its iterates from the origin spiral
    /// towards its fixed point `(2/5, 1/5)` with the modulus `p -> p`.
    #[test]
    fn a_spiral_of_pairs_has_its_fixed_point_as_limit() {
        let spiral = |n: usize| {
            let origin = (zero(), zero());
            (0..n).fold(origin, |(x, y), _| (average(&one(), &negate(&y)), average(&x, &zero())))
        };
        let (x, y) = pair_lim(Fun::new(|p| p), Fun::new(spiral));
        for (coordinate, fifths) in [(x, 2), (y, 1)] {
            let exact = BigRational::new(BigInt::from(fifths), BigInt::from(5));
            let interval = coordinate.prefix(60).interval();
            assert!((interval.lower()..=interval.upper()).contains(&&exact), "{interval:?}");
        }
    }
}
