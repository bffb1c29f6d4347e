//! The limit on the block path.

use sd_core::block::from_approximations;

use crate::guard::guard;
use crate::{Modulus, Sequence, Stream};

/// The limit, many digits at a time. A request for `n` digits reads `n + 2` digits of the term at
/// `M(n + 2)`, and no other term.
///
/// The term at `M(p)` is within `2^-p` of the limit, and its first `p` digits are within `2^-p` of
/// the term. The digits may depend on the order of requests; see [`sd_core::block`].
///
/// ```
/// use sd_limit::{Modulus, Stream, block};
///
/// let third: Stream = "0.(+-)".parse().unwrap();
/// let x = block(&Modulus::identity(), move |_| third.clone());
/// assert_eq!(format!("{x:.8}"), "0.0+0+0+0+");
/// ```
pub fn block(modulus: &Modulus, sequence: impl Sequence) -> Stream {
    let (modulus, sequence) = guard(modulus, sequence);
    from_approximations(move |p| sequence(modulus.at(p)).approx(p))
}
