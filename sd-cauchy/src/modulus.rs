//! Monotone moduli.

use std::fmt;
use std::sync::{Arc, Mutex};

use sd_core::stack::{Link, deep};
use sd_core::sync::lock;

/// A sequence whose modulus passes the last index must have settled by this one.
pub(crate) const SETTLED: usize = usize::MAX.isqrt();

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
/// The index `usize::MAX` stands for every index from there on. A modulus that gives it is a
/// further promise: that the sequence has settled before that index. Limits and Cauchy reals test
/// this on two terms, which does not show it; see [`guarded`](Modulus::guarded).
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
    /// around at `p = usize::BITS`. An index may saturate, but only at `usize::MAX`.
    ///
    /// # Panics
    ///
    /// [`at`](Modulus::at) panics if it sees `index` decrease, rather than let digits be wrong. On
    /// the way up to a new greatest `p` it tries each precision from 8 to 256, and then steps of a sixteenth.
    pub fn new(index: impl Fn(usize) -> usize + Send + Sync + 'static) -> Modulus {
        // The greatest precision so far, with its index: a chain of moduli asks each link once.
        let checked = Mutex::new(None);
        Modulus::linked(move |p| {
            let known = *lock(&checked);
            let (mut q, mut at_q) = match known {
                Some((q, _)) if p < q => return index(p),
                Some(known) => known,
                // A closure such as `p - 3` has no value at small precisions, so none is tried unasked.
                None if p < 8 => return index(p),
                None => (8, index(8)),
            };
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
            let mut checked = lock(&checked);
            *checked = checked.max(Some((p, at_q)));
            at_q
        })
    }

    /// A modulus that needs no watching.
    fn monotone(index: impl Fn(usize) -> usize + Send + Sync + 'static) -> Modulus {
        Modulus { index: Arc::new(index), shift: 0 }
    }

    /// A monotone modulus that may hold others, to any depth.
    fn linked(index: impl Fn(usize) -> usize + Send + Sync + 'static) -> Modulus {
        let index = Link::new(index);
        Modulus::monotone(move |p| deep(|| index(p)))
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
        Modulus::linked(move |p| first.at(p).max(second.at(p)))
    }

    /// Adapts this modulus to a sequence whose terms `n` and `m` are known to be within `2^-p` of
    /// each other if `agree([n, m], p)`.
    ///
    /// No term past `usize::MAX` can be asked for. The last one may stand in for them if the
    /// sequence has settled, as one that becomes constant has. The sign of that is that it agrees
    /// with the term at the square root of `usize::MAX`. A sequence that stands still between those
    /// two and moves later looks the same as a constant one, and must not be given such a modulus.
    /// For example, `1/(1 + log* n)` tends to 0, but is 1/6 at both indices. With its true modulus,
    /// which saturates, its limit gets the digits of 1/6.
    ///
    /// # Panics
    ///
    /// [`at`](Modulus::at) panics if it would give `usize::MAX` and the two terms do not agree.
    ///
    /// ```should_panic
    /// let never_settled = sd_cauchy::Modulus::power(16).guarded(|_, _| false);
    /// never_settled.at(16);
    /// ```
    #[must_use]
    pub fn guarded(
        &self,
        agree: impl Fn([usize; 2], usize) -> bool + Send + Sync + 'static,
    ) -> Modulus {
        let modulus = self.clone();
        Modulus::linked(move |p| {
            let index = modulus.at(p);
            if index == usize::MAX {
                assert_settled(p, |indices| agree(indices, p));
            }
            index
        })
    }
}

/// The test of [`Modulus::guarded`], for an `M(p)` of `usize::MAX`.
pub(crate) fn assert_settled(p: usize, agree: impl FnOnce([usize; 2]) -> bool) {
    assert!(
        agree([usize::MAX, SETTLED]),
        "the modulus overflows: M({p}) does not fit an index, and the sequence has not settled \
         to within 2^-{p} by term {SETTLED}"
    );
}

impl fmt::Debug for Modulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Modulus").finish_non_exhaustive()
    }
}
