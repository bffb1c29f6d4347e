//! Monotone moduli.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The least `n` with `p <= 2^n`.
///
/// ```
/// assert_eq!([1, 2, 3, 4, 5].map(sd_cauchy::poslog), [0, 1, 2, 2, 3]);
/// ```
pub fn poslog(p: usize) -> usize {
    (usize::BITS - p.saturating_sub(1).leading_zeros()) as usize
}

/// A monotone map from a precision `p >= 1` to the index from which a sequence is that precise.
///
/// That a modulus fits its sequence is a promise of the caller's. With a wrong one, digits are
/// wrong.
///
/// ```
/// use sd_cauchy::Modulus;
///
/// assert_eq!(Modulus::power(2).at(5), 25);
/// assert_eq!(Modulus::power(2).shifted(1).at(5), 36);
/// assert_eq!(Modulus::log().max(&Modulus::constant(4)).at(5), 4);
/// ```
#[doc(alias = "Mon")]
#[derive(Clone)]
pub struct Modulus {
    index: Arc<dyn Fn(usize) -> usize + Send + Sync>,
    /// Added to every precision. Corecursion shifts once a digit, too often to nest closures.
    shift: usize,
}

impl Modulus {
    /// The modulus `index`, which must not decrease. It is never called with 0.
    ///
    /// Compute it with `strict_pow`, `strict_mul` and the like. In a release build `1 << p` wraps
    /// around at `p = 64`, and a saturated index is as wrong as a wrapped one.
    ///
    /// # Panics
    ///
    /// [`at`](Modulus::at) panics if it sees `index` decrease, rather than let digits be wrong. On
    /// the way up to a new greatest `p` it tries each precision from 8 to 256, and then steps of a sixteenth.
    pub fn new(index: impl Fn(usize) -> usize + Send + Sync + 'static) -> Modulus {
        // A closure such as `p - 3` has no value at small precisions, which are not tried unasked.
        let checked = AtomicUsize::new(8);
        Modulus::monotone(move |p| {
            let mut q = checked.load(Ordering::Relaxed).min(p);
            let mut at_q = index(q);
            while q < p {
                let next = p.min(q.saturating_add(if q < 256 { 1 } else { q / 16 }));
                let at_next = index(next);
                assert!(
                    at_q <= at_next,
                    "a modulus must not decrease, but M({q}) = {at_q} and M({next}) = {at_next}; \
                     has its arithmetic overflowed?"
                );
                (q, at_q) = (next, at_next);
            }
            checked.fetch_max(p, Ordering::Relaxed);
            at_q
        })
    }

    /// A modulus that needs no watching.
    fn monotone(index: impl Fn(usize) -> usize + Send + Sync + 'static) -> Modulus {
        Modulus { index: Arc::new(index), shift: 0 }
    }

    /// `p -> p`.
    pub fn identity() -> Modulus {
        Modulus::monotone(|p| p)
    }

    /// `p -> index`, for a sequence that is constant from there on.
    pub fn constant(index: usize) -> Modulus {
        Modulus::monotone(move |_| index)
    }

    /// `p -> p^exponent`, or `usize::MAX` where that is less.
    pub fn power(exponent: u32) -> Modulus {
        Modulus::monotone(move |p| p.saturating_pow(exponent))
    }

    /// `p -> poslog(p)`, for a sequence that doubles its correct digits with each term.
    pub fn log() -> Modulus {
        Modulus::monotone(poslog)
    }

    /// The index for precision `2^-p`. A `p` of 0 is read as 1.
    pub fn at(&self, p: usize) -> usize {
        (self.index)(p.max(1).saturating_add(self.shift))
    }

    /// `p -> self(p + by)`.
    #[must_use]
    pub fn shifted(&self, by: usize) -> Modulus {
        Modulus { index: Arc::clone(&self.index), shift: self.shift.saturating_add(by) }
    }

    /// `p -> max(self(p), other(p))`.
    #[must_use]
    pub fn max(&self, other: &Modulus) -> Modulus {
        let (first, second) = (self.clone(), other.clone());
        Modulus::monotone(move |p| first.at(p).max(second.at(p)))
    }
}

impl fmt::Debug for Modulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Modulus").finish_non_exhaustive()
    }
}
