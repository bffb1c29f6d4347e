//! Cauchy reals.

use std::fmt;
use std::sync::{Arc, OnceLock};

use sd_core::stack::{Link, deep};
use sd_core::{BigInt, BigRational, Sd};

use crate::Modulus;
use crate::modulus::{SETTLED, assert_settled};
use crate::rational::parts;

/// A real as a sequence of rationals with a Cauchy modulus `M`.
///
/// The invariant is `|term(n) - term(m)| <= 2^-p` for all `n, m >= M(p)`, so each of those terms
/// is within `2^-p` of the real. Terms are computed on every call, but for the two that
/// [`Modulus::guarded`] compares.
///
/// ```
/// use sd_cauchy::{BigRational, Modulus, Rea};
///
/// // n / (n + 1) is within 1 / (n + 1) of its limit, 1. Where 2^p no longer fits an index,
/// // `strict_pow` panics; a shift would wrap around and promise too much.
/// let modulus = Modulus::new(|p| 2_usize.strict_pow(p as u32));
/// let one = Rea::new(|n| BigRational::new(n.into(), (n + 1).into()), modulus);
/// assert_eq!(one.approx(4).to_string(), "16/17");
/// ```
#[doc(alias = "RealConstr")]
#[derive(Clone)]
pub struct Rea {
    /// Term `n` is `2^scale * sequence(n) - offset`, so that zooming nests no closures.
    sequence: Arc<dyn Fn(usize) -> BigRational + Send + Sync>,
    scale: usize,
    offset: BigInt,
    modulus: Modulus,
}

impl Rea {
    /// The limit of `sequence`, for which you promise that `modulus` is a Cauchy modulus.
    pub fn new(
        sequence: impl Fn(usize) -> BigRational + Send + Sync + 'static,
        modulus: Modulus,
    ) -> Rea {
        // Were those two terms not kept, each real of a chain would double the work.
        let (sequence, kept) = (Link::new(sequence), [OnceLock::new(), OnceLock::new()]);
        let sequence = Arc::new(move |n| {
            let compute = || deep(|| sequence(n));
            let Some(k) = [usize::MAX, SETTLED].iter().position(|&index| index == n) else {
                return compute();
            };
            let term = kept[k].get().cloned().unwrap_or_else(compute);
            kept[k].get_or_init(|| term).clone()
        });
        Rea { sequence, scale: 0, offset: BigInt::ZERO, modulus }
    }

    /// The rational at index `n`, with a positive denominator.
    #[doc(alias = "realSeq")]
    pub fn term(&self, n: usize) -> BigRational {
        let (numerator, denominator) = parts((self.sequence)(n));
        // Scaling can cancel only twos, and subtracting an integer cancels nothing: no gcd needed.
        let twos = denominator.trailing_zeros().map_or(0, |twos| self.scale.min(twos as usize));
        let denominator = denominator >> twos;
        let numerator = (numerator << (self.scale - twos)) - &self.offset * &denominator;
        BigRational::new_raw(numerator, denominator)
    }

    /// The Cauchy modulus.
    #[doc(alias = "realMod")]
    pub fn modulus(&self) -> &Modulus {
        &self.modulus
    }

    /// A rational within `2^-p` of the real: the term at `M(p)`.
    ///
    /// # Panics
    ///
    /// If `M(p)` is `usize::MAX` and the sequence has not settled, as [`Modulus::guarded`] explains.
    pub fn approx(&self, p: usize) -> BigRational {
        let index = self.modulus.at(p);
        let term = self.term(index);
        if index == usize::MAX {
            assert_settled(p, |[_, early]| surely_within(&term, &self.term(early), p));
        }
        term
    }

    /// `2 self - digit`. Doubling the terms costs the modulus one bit.
    pub(crate) fn zoom(&self, digit: Sd) -> Rea {
        Rea {
            sequence: Arc::clone(&self.sequence),
            scale: self.scale + 1,
            offset: (&self.offset << 1) + digit.value(),
            modulus: self.modulus.shifted(1),
        }
    }
}

/// Whether lengths show that `|a - b| <= 2^-p`, for a `p` that may be too large to shift by.
fn surely_within(a: &BigRational, b: &BigRational, p: usize) -> bool {
    let gap = (a.numer() * b.denom() - b.numer() * a.denom()).bits();
    // The distance is less than 2^gap over a denominator of at least 2^(bits - 1).
    gap == 0 || gap.saturating_add(p as u64) < (a.denom() * b.denom()).bits()
}

/// The constant sequence.
impl From<BigRational> for Rea {
    fn from(value: BigRational) -> Rea {
        Rea::new(move |_| value.clone(), Modulus::constant(0))
    }
}

impl fmt::Debug for Rea {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rea").finish_non_exhaustive()
    }
}
