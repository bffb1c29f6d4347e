//! Refuting a wrong modulus.

use sd_core::BigInt;

use crate::{Modulus, Stream};

/// Terms are read this many digits past the precision, so an excess of `2^-(p + 6)` is always seen.
const SPARE_DIGITS: usize = 8;

/// Two terms that are too far apart for any limit to be within `2^-p` of both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the modulus is wrong at p = {p}: no limit is within 2^-{p} of both terms {n} and {m}")]
#[non_exhaustive]
pub struct Witness {
    /// The precision.
    pub p: usize,
    /// An index that is at least `M(p)`.
    pub n: usize,
    /// A later index.
    pub m: usize,
}

/// Looks for proof that `modulus` is not a modulus of convergence of `sequence`.
///
/// For each `p` from 1 to `precision` it compares the `window` terms from `M(p)` on with each other
/// and with the term at `M(precision)`. Passing shows nothing about other terms.
///
/// # Errors
///
/// A [`Witness`] with the least `p` found. It is certain: a true modulus is never refuted.
///
/// ```
/// use sd_limit::{Modulus, check_modulus, sd_core::one};
///
/// let alternating = |n| if n % 2 == 0 { one() } else { -one() };
/// let witness = check_modulus(&Modulus::identity(), alternating, 10, 4).unwrap_err();
/// assert_eq!((witness.p, witness.n, witness.m), (1, 1, 10));
/// ```
pub fn check_modulus(
    modulus: &Modulus,
    sequence: impl Fn(usize) -> Stream,
    precision: usize,
    window: usize,
) -> Result<(), Witness> {
    // Two terms may each be 2^-p from the limit, and each is read with an error of one unit.
    let allowed = BigInt::from((2 << SPARE_DIGITS) + 2);
    for p in 1..=precision {
        let first = modulus.at(p);
        let indices = (first..first.saturating_add(window)).chain([modulus.at(precision)]);
        let terms: Vec<_> = indices.map(|n| (sequence(n).approx(p + SPARE_DIGITS), n)).collect();
        if let Some(((low, i), (high, j))) = terms.iter().min().zip(terms.iter().max())
            && high - low > allowed
        {
            return Err(Witness { p, n: *i.min(j), m: *i.max(j) });
        }
    }
    Ok(())
}
