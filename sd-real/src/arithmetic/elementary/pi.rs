//! The Chudnovskys' series for `pi`.
//!
//! `426880 sqrt(10005) / pi` is the sum over `k >= 0` of
//! `(13591409 + 545140134 k) p(1)...p(k) / (q(1)...q(k))`, where
//! `p(k) = -(6k - 5)(2k - 1)(6k - 1)` and `q(k) = k^3 640320^3 / 24`.

use std::ops::Range;

use dashu_int::IBig;

use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::binary::{Run, Runs, Tree};
use crate::arithmetic::cache::Cache;
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::Result;

/// A ball around `pi`. It is kept at the highest precision that has been asked for.
pub(super) fn ball(precision: i64, budget: &Budget) -> Result<Ball> {
    static CACHE: Cache = Cache::new();
    CACHE.constant(precision, |bits| pi(bits / BITS_PER_TERM + 2, bits, budget))
}

/// `|p(k)/q(k)| < 1728/640320^3 < 2^-47`.
pub(super) const BITS_PER_TERM: i64 = 47;

/// The most terms that are added one by one.
const PI_LEAF: u64 = 16;

struct Chudnovsky;

impl Runs for Chudnovsky {
    fn run(&self, terms: Range<u64>) -> Run {
        let (mut p, mut q, mut t) = (IBig::ONE, IBig::ONE, IBig::ZERO);
        for k in terms.map(i128::from) {
            if k > 0 {
                let factor = IBig::from(k.pow(3)) * (640_320u64.pow(3) / 24);
                p *= -(6 * k - 5) * (2 * k - 1) * (6 * k - 1);
                q *= &factor;
                t *= factor;
            }
            t += &p * (13_591_409 + 545_140_134 * k);
        }
        Run { p: Ball::integer(p), q: Ball::integer(q), t: Ball::integer(t) }
    }

    fn zeros(&self, k: u64) -> i64 {
        BITS_PER_TERM * k as i64
    }
}

/// `pi`, from `count` terms.
pub(super) fn pi(count: i64, precision: i64, budget: &Budget) -> Result<Ball> {
    // Term n is below 2^30 (n + 1) 2^(-47 n). The terms alternate and shrink, so that also bounds
    // the tail.
    let tail = Mag::above(count as u64 + 1, 30 - BITS_PER_TERM * count);
    let ((t, q), root) = try_join(
        precision,
        budget,
        || Tree::new(count as u64, PI_LEAF).sum(&Chudnovsky, precision, budget),
        || Ball::integer(10_005 * 426_880u64.pow(2)).sqrt(precision),
    )?;
    let ratio = q.div(&t.widen(tail * q.upper()), precision)?;
    budget.check()?;
    Ok(ratio.mul(&root, precision))
}
