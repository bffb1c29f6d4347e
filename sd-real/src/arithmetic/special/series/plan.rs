//! How many terms to add, and what the rest can come to.

use super::{Parameter, Series};
use crate::arithmetic::ball::Mag;
use crate::arithmetic::big::count_len;
use crate::error::{Error, Question, Result};
use crate::size::{MAX_SERIES_TERMS, MAX_WORKING_BITS};

/// The terms in each entry of [`Plan::sizes`].
pub(super) const STRIDE: u64 = 16;

/// Where a sum ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    /// Where the tail is negligible, or at the first term that is zero.
    Converged,
    /// At a negligible term or the least one. The caller knows that the error is at most that term.
    Asymptotic,
    /// After so many terms, whatever follows.
    After(u64),
}

pub(crate) struct Plan {
    pub(crate) count: u64,
    /// The bits to work with.
    pub(crate) precision: i64,
    /// A bound on what is left out.
    pub(super) tail: Mag,
    /// The terms from `STRIDE * i` on are at least `sizes[i]` bits below the largest.
    pub(super) sizes: Vec<i64>,
}

impl Series<'_> {
    /// Follows a bound on the terms, in short arithmetic, up to `end`.
    pub(crate) fn plan(&self, end: End, precision: i64) -> Result<Plan> {
        let z = self.z.rough()?;
        // Terms of one sign have a sum as large as the largest. Others may cancel, down to about 1.
        let is_positive = |a: &Parameter| a.size(0).2;
        let cancels = z.mid_is_negative() || !self.upper.iter().chain(&self.lower).all(is_positive);
        let (z, mut term, mut peak) = (z.upper(), Mag::ONE, 0);
        let (mut count, mut sizes) = (0, Vec::new());
        let tail = loop {
            if count % STRIDE == 0 {
                sizes.push(term.top().bits());
                self.check(count)?;
            }
            let last = sizes.len() - 1;
            (sizes[last], peak) = (term.top().max(sizes[last]).bits(), term.top().max(peak).bits());
            let ratio = z * self.ratio(count)?;
            (term, count) = (term * ratio, count + 1);
            let negligible = term.top() < if cancels { -precision } else { peak - precision };
            match end {
                _ if term.is_zero() => break term,
                _ if term.top() > 1 << 57 => return Err(Error::overflow()),
                End::After(terms) if count == terms => break Mag::ZERO,
                End::Asymptotic if negligible || ratio >= Mag::ONE => break term,
                // If no later ratio exceeds r < 1, the rest is at most a geometric series.
                End::Converged if negligible => {
                    let gap = self.greatest_ratio(count).map(|r| Mag::ONE.minus_down(z * r));
                    if let Some(gap) = gap.filter(|gap| !gap.is_zero()) {
                        break term.over(gap);
                    }
                }
                _ => {}
            }
        };
        let mut later = i64::MIN;
        for size in sizes.iter_mut().rev() {
            later = later.max(*size);
            *size = peak - later;
        }
        let precision = precision + count_len(count) + if cancels { peak } else { 0 };
        if precision > MAX_WORKING_BITS as i64 {
            return Err(Error::too_large("the terms of a series cancel in more than 2^29 bits"));
        }
        Ok(Plan { count, precision, tail, sizes })
    }

    fn check(&self, count: u64) -> Result<()> {
        if count >= MAX_SERIES_TERMS {
            return Err(Error::too_large("a series needs more than 2^27 terms"));
        }
        if count % (64 * STRIDE) == STRIDE { self.budget.check() } else { Ok(()) }
    }

    /// A bound on the size of term `k + 1` over term `k`, but for the factor `z`.
    fn ratio(&self, k: u64) -> Result<Mag> {
        let above = self.upper.iter().fold(Mag::ONE, |product, a| product * a.size(k).1);
        self.lower.iter().try_fold(above, |ratio, b| match b.size(k) {
            _ if ratio.is_zero() => Ok(ratio),
            (least, most, _) if least.is_zero() => {
                Err(Error::undecided(Question::Singularity, Some(most.top())))
            }
            (least, ..) => Ok(ratio.over(least)),
        })
    }

    /// The same bound for all `k >= n` at once, if all `b + n` are positive.
    ///
    /// Pair each `a` with a `b`. Then `(a + k)/(b + k)` moves steadily towards 1, so its size stays
    /// below the larger of 1 and its size at `n`. For a `b` that is left over, `1/(b + k)` falls.
    fn greatest_ratio(&self, n: u64) -> Option<Mag> {
        if self.upper.len() > self.lower.len() {
            return None;
        }
        self.lower.iter().enumerate().try_fold(Mag::ONE, |ratio, (index, b)| {
            let (least, _, true) = b.size(n) else { return None };
            Some(match self.upper.get(index) {
                Some(a) => ratio * a.size(n).1.over(least).max(Mag::ONE),
                None => ratio.over(least),
            })
        })
    }
}
