//! Square roots, by Heron's method with the length doubling at each step.

use dashu_int::ops::SquareRoot;

use crate::factor::Factor;
use crate::product::Engine;
use crate::quotient;
use crate::short::{big, words};
use crate::words::{decrease, increase, less, shifted, trimmed};

/// The roots of shorter numbers come from `dashu-int`.
const LONG: usize = 256;

/// An estimate `s` of a root `x` has `s <= x < s + SLACK`.
const SLACK: u64 = quotient::SLACK + 2;

impl Engine {
    /// For `a` without leading zero words.
    pub(crate) fn sqrt(self, a: &[u64]) -> Vec<u64> {
        if a.len() < LONG {
            return words(&big(a).sqrt());
        }
        // One more word settles the rounding, unless it is about to overflow.
        let mut root = self.estimate_root(a, 1);
        if root.remove(0).checked_add(SLACK).is_none() {
            // The next square is 2s + 1 further.
            if less(&doubled(&root), &self.excess(a, &root)) {
                increase(&mut root, 0, &[1]);
            }
        }
        trimmed(root)
    }

    /// An estimate of `sqrt(a) B^extra`, for `extra <= 1`.
    ///
    /// Let `s` estimate the root of all but the last `2l` words, and have at least `l + 2` words.
    /// Heron's step from `s B^l`, which is off by `d < 8 B^l`, overshoots by `d^2 / (2s B^l) < 1`, so
    /// 1 is subtracted. Ignoring the last `2l` words loses less than `B^l / 2s < 1`.
    pub(crate) fn estimate_root(self, a: &[u64], extra: usize) -> Vec<u64> {
        if a.len() < LONG {
            return words(&(big(a) << (128 * extra)).sqrt());
        }
        let l = (a.len() / 2 + extra - 3) / 2;
        let high = &a[2 * (l - extra)..];
        let s = self.estimate_root(high, 0);
        let step = self.estimate(&self.excess(high, &s), l, &doubled(&s));
        let mut root = shifted(&s, l);
        increase(&mut root, 0, &step);
        decrease(&mut root, &[1]);
        trimmed(root)
    }

    /// `a - s^2`, for an estimate `s` of the root. It is below `2 SLACK (s + SLACK)`.
    fn excess(self, a: &[u64], s: &[u64]) -> Vec<u64> {
        Factor::new(self, s, s.len() + 1, 1).shortfall(s, a)
    }
}

fn doubled(a: &[u64]) -> Vec<u64> {
    let mut double = shifted(a, 0);
    increase(&mut double, 0, a);
    double
}
