//! Binary splitting: sums a series of short rational terms in a few long multiplications.

use std::ops::Range;

use crate::arithmetic::ball::{Ball, SPARE_BITS};
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::Result;

/// The partial result of binary splitting for a *run*, that is a range of consecutive terms, of the
/// series whose `k`-th term is `a(k) p(0)...p(k) / (q(0)...q(k))`.
pub(crate) struct Run {
    /// The product of the `p(k)` in the run, unless [`Runs::product`] supplies it.
    pub(crate) p: Ball,
    /// The product of the `q(k)` in the run.
    pub(crate) q: Ball,
    /// `t/q` is the sum of the run, as if the products began at its first term.
    pub(crate) t: Ball,
}

/// What binary splitting needs to know of a series.
pub(super) trait Runs: Sync {
    /// A short run, added up term by term.
    fn run(&self, terms: Range<u64>) -> Run;

    /// About how many zeros term `k` has after the point. Too high a figure widens the sum.
    fn zeros(&self, _k: u64) -> i64 {
        0
    }

    /// The product of the `p(k)` over `2^level` leaves of the tree, if it does not depend on where
    /// they start.
    fn product(&self, _level: u32) -> Option<&Ball> {
        None
    }
}

/// The numerator and denominator of the sum over `terms`, which must not be empty. `single(k)` is
/// the run of the one term `k`, with `t = a(k) p(k)`.
pub(crate) fn sum(
    terms: Range<u64>,
    single: &(impl Fn(u64) -> Run + Sync),
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, Ball)> {
    struct Singles<F>(F);
    impl<F: Fn(u64) -> Run + Sync> Runs for Singles<F> {
        fn run(&self, terms: Range<u64>) -> Run {
            self.0(terms.start)
        }
    }
    let series = Singles(|k| single(terms.start + k));
    Tree::new(terms.end - terms.start, 1).sum(&series, precision, budget)
}

/// A balanced tree over `count` terms, whose leaves are short runs.
#[derive(Clone, Copy)]
pub(super) struct Tree {
    count: u64,
    /// The terms in each leaf but the last.
    pub(super) leaf: u64,
    pub(super) levels: u32,
}

impl Tree {
    /// A tree over `count >= 1` terms, with at most `longest` of them in a leaf.
    pub(super) fn new(count: u64, longest: u64) -> Tree {
        let levels = count.div_ceil(longest).next_power_of_two().ilog2();
        Tree { count, leaf: count.div_ceil(1 << levels), levels }
    }

    /// The numerator and the denominator of the sum.
    pub(super) fn sum(
        self,
        series: &impl Runs,
        precision: i64,
        budget: &Budget,
    ) -> Result<(Ball, Ball)> {
        self.run(series, 0, precision, budget).map(|run| (run.t, run.q))
    }

    /// The run of `2^levels` leaves from the term `start` on, as far as there are terms.
    fn run(self, series: &impl Runs, start: u64, precision: i64, budget: &Budget) -> Result<Run> {
        let end = self.count.min(start + (self.leaf << self.levels));
        let Some(levels) = self.levels.checked_sub(1) else { return Ok(series.run(start..end)) };
        let half = |start| Tree { levels, ..self }.run(series, start, precision, budget);
        let middle = start + (self.leaf << levels);
        if middle >= end {
            return half(start);
        }
        // About the number of bits that these terms contribute to the sum.
        let share = precision * (end - start) as i64 / self.count as i64;
        let (left, right) = try_join(share, budget, || half(start), || half(middle))?;
        // The sum is t/q + (p/q)(t'/q'). A factor that affects only the terms from k on needs fewer
        // bits, since those terms are small.
        let from = |k| (precision - series.zeros(k)).max(0) + SPARE_BITS;
        let known = series.product(levels);
        let ((first, q), (second, p)) = try_join(
            share,
            budget,
            || {
                let first = left.t.mul(&right.q, from(start));
                budget.check().map(|()| (first, left.q.mul(&right.q, precision)))
            },
            || {
                let needless = known.is_some() || end == self.count;
                let p = if needless { Ball::ZERO } else { left.p.mul(&right.p, from(end)) };
                budget.check().map(|()| (known.unwrap_or(&left.p).mul(&right.t, from(middle)), p))
            },
        )?;
        Ok(Run { p, q, t: first.add(&second, from(start)) })
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicU64;
    use std::sync::atomic::Ordering::Relaxed;

    use super::*;
    use crate::{CancelToken, ErrorKind};

    /// At the lowest of these precisions the sum stays on one thread, and at the highest every node
    /// of the tree may fork.
    #[test]
    fn a_cancelled_sum_leaves_its_other_leaves_alone() {
        for precision in [100, 1 << 20, 1 << 32] {
            for last_leaf in [1, 1000, 40_000] {
                let (token, late, leaves) =
                    (CancelToken::new(), AtomicU64::new(0), AtomicU64::new(0));
                let single = |_| {
                    late.fetch_add(token.is_cancelled().into(), Relaxed);
                    if leaves.fetch_add(1, Relaxed) + 1 == last_leaf {
                        token.cancel();
                    }
                    Run { p: Ball::ONE, q: Ball::ONE, t: Ball::ONE }
                };
                let budget = Budget::new().with_cancel(token.clone());
                let error = sum(0..1 << 16, &single, precision, &budget).unwrap_err();
                assert!(matches!(error.kind(), ErrorKind::Cancelled));
                // Each thread may be on its way to a pair of leaves.
                let threads = std::thread::available_parallelism().map_or(1, usize::from) as u64;
                assert!(late.load(Relaxed) <= 2 * threads, "{late:?} at {precision} bits");
            }
        }
    }
}
