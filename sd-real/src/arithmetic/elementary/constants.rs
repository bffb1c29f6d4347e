//! Constants, each kept at the highest precision that has been asked of it.

use dashu_int::IBig;

use super::splitting::{self, Run};
use super::{GUARD, exp, ln};
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::cache::Cache;
use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::Result;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Constant {
    Pi,
    E,
    Ln2,
    Ln10,
}

impl Constant {
    pub(crate) fn ball(self, precision: i64, budget: &Budget) -> Result<Ball> {
        static CACHES: [Cache; 4] = [const { Cache::new() }; 4];
        let cache = &CACHES[self as usize];
        if let Some(ball) = cache.get(precision) {
            return Ok(ball);
        }
        // The functions of one pass each add guard bits of their own. The margin serves them all.
        let working = precision + 8 * GUARD;
        let ball = match self {
            Constant::Pi => pi(working / 47 + 2, working, budget),
            Constant::E => exp(&Ball::ONE, working, budget),
            Constant::Ln2 => ln(&Ball::integer(2), working, budget),
            Constant::Ln10 => ln(&Ball::integer(10), working, budget),
        }?;
        cache.set(working - GUARD, &ball);
        Ok(ball.round(precision))
    }
}

/// The Chudnovskys' series: `426880 sqrt(10005) / pi` is the sum over `k >= 0` of
/// `(13591409 + 545140134 k) p(1)...p(k) / (q(1)...q(k))`, where
/// `p(k) = -(6k - 5)(2k - 1)(6k - 1)` and `q(k) = k^3 640320^3 / 24`.
///
/// It adds `count` terms, each of which gives 47 bits.
pub(super) fn pi(count: i64, precision: i64, budget: &Budget) -> Result<Ball> {
    let single = |k: u64| {
        let k = i128::from(k);
        let (p, q) = match k {
            0 => (1, IBig::ONE),
            _ => (
                -(6 * k - 5) * (2 * k - 1) * (6 * k - 1),
                IBig::from(k.pow(3)) * (640_320u64.pow(3) / 24),
            ),
        };
        let t = IBig::from(p) * (13_591_409 + 545_140_134 * k);
        Run { p: Ball::integer(p), q: Ball::integer(q), t: Ball::integer(t) }
    };
    // |p(k)/q(k)| < 1728/640320^3 < 2^-47, so term n is below 2^30 (n + 1) 2^(-47 n). The terms
    // alternate and shrink, so that also bounds the tail.
    let tail = Mag::above(count as u64 + 1, 30 - 47 * count);
    let (series, root) = join(
        precision,
        || splitting::sum(0..count as u64, &single, precision, budget),
        || budget.check().and_then(|()| Ball::integer(10_005).sqrt(precision)),
    );
    let (t, q) = series?;
    budget.check()?;
    let ratio = q.div(&t.widen(tail * q.upper()), precision)?;
    budget.check()?;
    Ok(ratio.mul(&root?, precision).mul(&Ball::integer(426_880), precision))
}
