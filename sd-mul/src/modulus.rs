//! Moduli of nearly any length, as products of up to three numbers `B^n + 1`, for `B = 2^64`.
//!
//! The lengths `n` are distinct powers of two, so each factor is 2 modulo every shorter one, and
//! Chinese remaindering takes only additions and shifts. This truncates the transform: a product
//! costs by its length, and not by the next power of two. A *residue* modulo `B^n + 1` lies between
//! 0 and `B^n`, and has `n + 1` words.

use std::borrow::Cow;

use crate::threads::fork;
use crate::transform::SHORTEST;
use crate::words::{add, add_signed, increase, shift_down, sub};

/// The product of `B^n + 1` over the bits `n` of a length. It exceeds `B^length`.
#[derive(Clone, Copy)]
pub(crate) struct Modulus(usize);

impl Modulus {
    /// The cheapest modulus of at least so many words.
    pub(crate) fn at_least(words: usize) -> Modulus {
        let with_factors = |factors| {
            let mut length = words.max(1).next_multiple_of(SHORTEST);
            while length.count_ones() > factors {
                length += 1 << length.trailing_zeros();
            }
            length
        };
        // Folding the operands for one more factor, and its set-up, cost about so many words.
        let cost = |length: &usize| length + length.count_ones() as usize * (words / 24 + 16);
        Modulus([1, 2, 3].map(with_factors).into_iter().min_by_key(cost).unwrap_or(words))
    }

    pub(crate) fn len(self) -> usize {
        self.0
    }

    /// The `n` of each factor, the longest first.
    pub(crate) fn factors(self) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(self.0), |rest| Some(rest - (1 << rest.checked_ilog2()?)))
            .filter_map(|rest| Some(1 << rest.checked_ilog2()?))
    }

    /// The least number that has `residue(k, n)` modulo the `k`-th factor `B^n + 1`, in one word
    /// more than the length.
    pub(crate) fn solve(self, residue: &(dyn Fn(usize, usize) -> Vec<u64> + Sync)) -> Vec<u64> {
        let (k, n) = (self.0.count_ones() - 1, 1 << self.0.trailing_zeros());
        if k == 0 {
            return residue(0, n);
        }
        // Side by side, the factors need more memory, and long ones keep all threads busy anyway.
        let (others, worth) = (Modulus(self.0 - n), if self.0 < 1 << 17 { self.0 } else { 0 });
        let (mut x, mut step) = fork(worth, || others.solve(residue), || residue(k as usize, n));
        // The other factors multiply to 2^k here. Adding a multiple of B^n + 1 lets us divide by it.
        subtract(&mut step, &fold(&x, n));
        let multiple = step[0].wrapping_neg() % (1 << k);
        step[n] += multiple;
        increase(&mut step, 0, &[multiple]);
        shift_down(&mut step, k);
        // Their product is the sum of B^offset over all subsets of the bits of their length.
        x.resize(self.0 + 1, 0);
        let subsets = |&offset: &usize| Some(offset.checked_sub(1)? & others.0);
        for offset in std::iter::successors(Some(others.0), subsets) {
            increase(&mut x, offset, &step);
        }
        x
    }
}

/// A number of the class of `a` that is at most `B^n`.
pub(crate) fn fold(a: &[u64], n: usize) -> Cow<'_, [u64]> {
    if a.len() <= n { Cow::Borrowed(a) } else { Cow::Owned(residue(a, n)) }
}

/// The residue of `a`: the alternating sum of its runs of `n` words.
pub(crate) fn residue(a: &[u64], n: usize) -> Vec<u64> {
    let (first, rest) = a.split_at(n.min(a.len()));
    let mut sum = Vec::with_capacity(n + 1);
    sum.extend_from_slice(first);
    sum.resize(n + 1, 0);
    let step =
        |(k, run)| if k % 2 == 0 { sub(&mut sum[..n], run) } else { add(&mut sum[..n], run) };
    let carry = rest.chunks(n).enumerate().map(step).sum();
    normalize(&mut sum, carry);
    sum
}

/// Subtracts `b <= B^n` from the residue `a`.
pub(crate) fn subtract(a: &mut [u64], b: &[u64]) {
    let carry = sub(a, b) << 64;
    normalize(a, carry + i128::from(a[a.len() - 1]));
}

/// Makes `a` the residue of its first `n` words plus `carry B^n`, for `|carry| < B^n`.
pub(crate) fn normalize(a: &mut [u64], carry: i128) {
    let (low, top) = a.split_at_mut(a.len() - 1);
    let carry = add_signed(low, -carry);
    // What is carried a second time can only come from the class of -1.
    top[0] = u64::from(add_signed(low, -carry) != 0);
    if top[0] == 1 {
        low.fill(0);
    }
}
