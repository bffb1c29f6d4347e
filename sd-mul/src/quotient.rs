//! Division, by Newton's method for a short reciprocal and then block by block.
//!
//! Every estimate here is from below, so every remainder is a natural number. Operands come without
//! leading zero words, the divisor `b` has `m` words, and `B` is `2^64`.

use std::mem::take;

use dashu_int::UBig;
use dashu_int::ops::DivRem;

use crate::factor::Factor;
use crate::product::Engine;
use crate::short::{big, words};
use crate::words::{above, decrease, increase, leading, less, shifted, trimmed};

/// With a shorter divisor or quotient, long division is faster.
const LONG_DIVISOR: usize = 64;
const LONG_QUOTIENT: usize = 48;

/// Shorter reciprocals come from long division.
const LONG_RECIPROCAL: usize = 30;

/// An estimate `q` of a quotient `x` has `q <= x < q + SLACK`.
pub(crate) const SLACK: u64 = 5;

impl Engine {
    pub(crate) fn div(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        if b.len() < LONG_DIVISOR && a.len() >= 2 * b.len() {
            return words(&(big(a) / big(b)));
        }
        // One more word settles the rounding, unless it is about to overflow.
        let mut quotient = self.estimate(a, 1, b);
        let guard = if quotient.is_empty() { 0 } else { quotient.remove(0) };
        if guard.checked_add(SLACK).is_some() { quotient } else { self.settle(a, b, quotient).0 }
    }

    pub(crate) fn div_rem(self, a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
        if b.len() < LONG_DIVISOR || a.len() < b.len() + LONG_QUOTIENT / 4 {
            let (quotient, remainder) = big(a).div_rem(big(b));
            return (words(&quotient), words(&remainder));
        }
        self.settle(a, b, self.estimate(a, 0, b))
    }

    /// The quotient and the remainder, from an estimate.
    fn settle(self, a: &[u64], b: &[u64], mut quotient: Vec<u64>) -> (Vec<u64>, Vec<u64>) {
        let divisor = Factor::new(self, b, b.len() + 1, 1);
        let mut remainder = divisor.shortfall(&quotient, a);
        assert!(remainder.len() <= b.len() || above(&remainder, b.len()) < &[SLACK][..]);
        while !less(&remainder, b) {
            decrease(&mut remainder, b);
            increase(&mut quotient, 0, &[1]);
        }
        (trimmed(quotient), trimmed(remainder))
    }

    /// An estimate of `a B^zeros / b`.
    pub(crate) fn estimate(self, a: &[u64], zeros: usize, b: &[u64]) -> Vec<u64> {
        // The quotient is below B^n.
        let Some(n) = (a.len() + zeros + 1).checked_sub(b.len()) else { return Vec::new() };
        // Cutting b to n + 2 words, and a with it, changes the quotient by less than 1 either way.
        let cut = b.len().saturating_sub(n + 2);
        let (a, b) = (above(a, cut.saturating_sub(zeros)), &b[cut..]);
        let zeros = zeros.saturating_sub(cut);
        let mut quotient = if b.len() < LONG_DIVISOR || n < LONG_QUOTIENT {
            words(&((big(a) << (64 * zeros)) / big(b)))
        } else {
            self.by_blocks(a, zeros, b, n)
        };
        if cut > 0 && less(&[], &quotient) {
            decrease(&mut quotient, &[1]);
        }
        trimmed(quotient)
    }

    /// The `n` words of `a B^zeros / b`, too small by less than 3.
    ///
    /// This is long division with digits of `j` words. With a remainder below `3b`, the next digit is
    /// below `3 B^j`. Its estimate loses less than 1 three times: by ignoring the last `m - 1` words
    /// of the dividend, by the relative error `4 / B^(j+1)` of the reciprocal, and by rounding down.
    fn by_blocks(self, a: &[u64], zeros: usize, b: &[u64], n: usize) -> Vec<u64> {
        // Longer digits need a more expensive reciprocal, and shorter ones more products by `b`.
        let m = b.len();
        let blocks = (2 * n + m / 2) / m;
        let j = n.div_ceil(blocks.max(2));
        let reciprocal = self.reciprocal(b, j + 1);
        let reciprocal = Factor::new(self, &reciprocal, 2 * j + 4, n.div_ceil(j));
        let divisor = Factor::new(self, b, m + 1, n.div_ceil(j) - 1);

        // The words of `a B^zeros` from one place up to another, and `top` above them.
        let bring_down = |from: usize, to: usize, top: Vec<u64>| {
            let taken = &a[from.saturating_sub(zeros)..to.saturating_sub(zeros)];
            [&vec![0; to - from - taken.len()], taken, &top].concat()
        };
        let mut remainder = bring_down(n, a.len() + zeros, Vec::new());
        let mut quotient = vec![0; n + 1];
        for place in (0..n).step_by(j).rev() {
            let dividend = bring_down(place, n.min(place + j), take(&mut remainder));
            let product = reciprocal.times(above(&dividend, m - 1));
            increase(&mut quotient, place, &product[j + 2..]);
            if place > 0 {
                remainder = divisor.shortfall(&product[j + 2..], &dividend);
            }
        }
        quotient
    }

    /// An `x` with `x <= B^(m+k) / b < x + 4`. That quotient lies above `B^k`, up to `B^(k+1)`.
    pub(crate) fn reciprocal(self, b: &[u64], k: usize) -> Vec<u64> {
        // Cutting b to t words adds less than 1 to the quotient, so 1 is subtracted in the end.
        let b = leading(b, k + 2);
        let t = b.len();
        if k < LONG_RECIPROCAL {
            return words(&((UBig::ONE << (64 * (t + k))) / big(b) - UBig::ONE));
        }
        // From y with h words, Newton's step is y B^(k-h) (1 + e / B^(t+h)), for the shortfall
        // e < 4b. It falls short by less than 16 B^(k-2h) <= 16/B. Less than 1 more is lost by
        // ignoring the last words of e, and again by rounding down.
        let h = k / 2 + 1;
        let y = self.reciprocal(b, h);
        let factor = Factor::new(self, &y, k + 3, 2);
        let error = factor.shortfall(b, &shifted(&[1], t + h));
        let ignored = (t + h).saturating_sub(k + 1);
        let step = factor.times(above(&error, ignored));
        let mut x = shifted(&y, k - h);
        increase(&mut x, 0, above(&step, t + 2 * h - k - ignored));
        decrease(&mut x, &[1]);
        trimmed(x)
    }
}
