//! How many terms to add, and what the rest can come to.

use super::{Hypergeometric, Parameter};
use crate::arithmetic::ball::Mag;
use crate::arithmetic::big::count_len;
use crate::error::{Error, Question, Result};

/// The number of terms that share one entry of [`Plan::sizes`].
pub(super) const STRIDE: u64 = 16;

/// From this many terms on, planning estimates the total cost, so that a hopeless sum is refused
/// early.
const FORECAST_AT: u64 = 1024;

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

impl Hypergeometric<'_> {
    /// Finds the number of terms, the working precision and a bound on the tail. It does so by
    /// computing an upper bound on each term up to `end`, as a [`Mag`].
    pub(crate) fn plan(&self, end: End, precision: i64) -> Result<Plan> {
        let z = self.z.rough()?;
        // Terms of one sign have a sum as large as the largest. Others may cancel, down to about 1.
        let is_positive = |a: &Parameter| a.size(0).2;
        let cancels = z.mid_is_negative() || !self.upper.iter().chain(&self.lower).all(is_positive);
        let (z, mut term, mut peak) = (z.upper(), Mag::ONE, 0);
        let (mut count, mut sizes) = (0, Vec::new());
        let working = |count, peak| precision + count_len(count) + if cancels { peak } else { 0 };
        let is_negligible =
            |size: f64, peak: f64| size < if cancels { 0.0 } else { peak } - precision as f64;
        let tail = loop {
            if count % STRIDE == 0 {
                sizes.push(term.top().bits());
                self.budget.check()?;
            }
            // The forecast is an estimate, so it is made again whenever the count has doubled.
            if count >= FORECAST_AT && count.is_power_of_two() && end == End::Converged {
                let is_done = |k, size, peak| is_negligible(size, peak) && self.gap(z, k).is_some();
                let (count, peak) = self.forecast(z, (count, term.log2(), peak as f64), is_done)?;
                self.afford(count, working(count, peak.min(1e18) as i64), precision)?;
            }
            let last = sizes.len() - 1;
            (sizes[last], peak) = (term.top().max(sizes[last]).bits(), term.top().max(peak).bits());
            let ratio = self.ratio(z, count)?;
            (term, count) = (term * ratio, count + 1);
            let negligible = is_negligible(term.top().bits() as f64, peak as f64);
            match end {
                _ if term.is_zero() => break term,
                _ if term.top() > 1 << 57 => return Err(Error::overflow()),
                End::After(terms) if count == terms => break Mag::ZERO,
                End::Asymptotic if negligible || ratio >= Mag::ONE => break term,
                // If no later ratio exceeds r < 1, the rest is at most a geometric series.
                End::Converged if negligible && let Some(gap) = self.gap(z, count) => {
                    break term.over(gap);
                }
                _ => {}
            }
        };
        let mut later = i64::MIN;
        for size in sizes.iter_mut().rev() {
            later = later.max(*size);
            *size = peak - later;
        }
        self.afford(count, working(count, peak), precision)?;
        Ok(Plan { count, precision: working(count, peak), tail, sizes })
    }

    /// A bound on the size of term `k + 1` over term `k`, for `|z| <= z`.
    pub(super) fn ratio(&self, z: Mag, k: u64) -> Result<Mag> {
        let mut ratio = z;
        let mut pole = None;
        for (a, b) in self.pairs() {
            ratio = a.map_or(ratio, |a| ratio * a.size(k).1);
            match b.map(|b| b.size(k)) {
                Some((least, most, _)) if least.is_zero() => pole = Some(most),
                Some((least, ..)) => ratio = ratio.over(least),
                None => {}
            }
        }
        match pole {
            Some(pole) if !ratio.is_zero() => Err(Error::within(Question::Singularity, pole)),
            _ => Ok(ratio),
        }
    }

    /// A positive lower bound on `1 - r`, for all the ratios `r` from term `n` on.
    fn gap(&self, z: Mag, n: u64) -> Option<Mag> {
        Some(Mag::ONE.minus_down(z * self.greatest_ratio(n)?)).filter(|gap| !gap.is_zero())
    }

    /// A bound on all the ratios from term `n` on, but for the factor `z`, if all `b + n` are
    /// positive.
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
