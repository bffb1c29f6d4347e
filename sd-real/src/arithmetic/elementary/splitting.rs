//! Binary splitting: sums a series of short rational terms in a few long multiplications.

use std::ops::Range;

use crate::arithmetic::ball::Ball;
use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::Result;

/// A run of terms of the series whose `k`-th term is `a(k) p(1)...p(k) / (q(1)...q(k))`.
pub(super) struct Run {
    /// The product of the `p(k)` in the run.
    pub(super) p: Ball,
    /// The product of the `q(k)` in the run.
    pub(super) q: Ball,
    /// `t/q` is the sum of the run, as if the products began at its first term.
    pub(super) t: Ball,
}

/// The numerator and denominator of the sum over `terms`, which must not be empty. `single(k)` is
/// the run of the one term `k`, with `t = a(k) p(k)`.
pub(super) fn sum(
    terms: Range<u64>,
    single: &(impl Fn(u64) -> Run + Sync),
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, Ball)> {
    let splitter = Splitter { single, precision, budget, end: terms.end };
    splitter.run(terms, precision).map(|run| (run.t, run.q))
}

struct Splitter<'a, F> {
    single: &'a F,
    precision: i64,
    budget: &'a Budget,
    end: u64,
}

impl<F: Fn(u64) -> Run + Sync> Splitter<'_, F> {
    /// `share` is about the number of bits that these terms contribute to the sum.
    fn run(&self, Range { start, end }: Range<u64>, share: i64) -> Result<Run> {
        if end - start == 1 {
            return Ok((self.single)(start));
        }
        let middle = start.midpoint(end);
        let (left, right) =
            join(share, || self.run(start..middle, share / 2), || self.run(middle..end, share / 2));
        let (left, right) = (left?, right?);
        if share > 1000 {
            self.budget.check()?;
        }
        // The sum is t/q + (p/q)(t'/q'). No later run needs the `p` of one that ends the series.
        let mul = |a: &Ball, b: &Ball| a.mul(b, self.precision);
        let (t, (p, q)) = join(
            share,
            || mul(&left.t, &right.q).add(&mul(&left.p, &right.t), self.precision),
            || {
                let p = if end == self.end { Ball::ZERO } else { mul(&left.p, &right.p) };
                (p, mul(&left.q, &right.q))
            },
        );
        Ok(Run { p, q, t })
    }
}
