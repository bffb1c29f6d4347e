//! Completeness of the Cauchy reals.

use crate::{Modulus, Rea};

/// The limit of a sequence of reals whose terms from `M(p)` on are within `2^-p` of each other.
///
/// Take the diagonal: term `n` of the limit is real `n` to within `2^-n`. From
/// `max(M(p + 1), p + 2)` on, two such terms differ by at most `2^-(p+2) + 2^-(p+1) + 2^-(p+2)`.
///
/// A modulus that saturates at `usize::MAX` is a further promise, which no theorem covers: that
/// the sequence has settled before that index. See [`Modulus::guarded`].
///
/// ```
/// use sd_cauchy::{Modulus, Rea, real_complete, sd_core::exact::dyadic};
///
/// let zero = real_complete(&Modulus::identity(), |n| Rea::from(dyadic(1, n)));
/// assert_eq!(zero.approx(3).to_string(), "1/32");
/// ```
#[doc(alias = "RealComplete")]
pub fn real_complete(
    modulus: &Modulus,
    sequence: impl Fn(usize) -> Rea + Send + Sync + 'static,
) -> Rea {
    let modulus = modulus.shifted(1).max(&Modulus::identity().shifted(2));
    Rea::new(move |n| sequence(n).approx(n), modulus)
}
