//! Whole products: the choice of a method by the lengths.

use crate::factor::Factor;
use crate::modulus::{Modulus, fold, normalize};
use crate::short::{big, words};
use crate::threads::{fork, pooled};
use crate::transform::{By, LONGEST, Level};
use crate::words::{add, shifted, sub, trim, trimmed};

/// The instructions and the longest transform to use. Only tests choose other than the best.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Engine {
    /// Without a fused multiply-add in hardware, the products of `dashu-int` are the faster ones.
    pub(crate) level: Option<Level>,
    pub(crate) longest: usize,
}

impl Engine {
    pub(crate) fn best() -> Engine {
        Engine { level: Level::available().next(), longest: LONGEST }
    }

    /// The instructions for operands of `a` and `b` words, if a transform pays. It costs by the sum
    /// of the lengths, and the schoolbook method by their product.
    pub(crate) fn level_for(self, a: usize, b: usize) -> Option<Level> {
        self.level.filter(|_| a.saturating_mul(b) >= 24 * (a + b))
    }

    pub(crate) fn reaches(self, modulus: Modulus) -> bool {
        modulus.len() < 2 * self.longest
    }

    pub(crate) fn mul(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (a, b) = (trim(a), trim(b));
        let zeros = |a: &[u64]| a.iter().take_while(|&&word| word == 0).count();
        let (a_zeros, b_zeros) = (zeros(a), zeros(b));
        let (a, b) = (&a[a_zeros..], &b[b_zeros..]);
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let product = match self.level_for(a.len(), b.len()) {
            Some(level) => pooled(a.len() + b.len(), || self.long_mul(level, a, b)),
            None if std::ptr::eq(a, b) => words(&big(a).sqr()),
            None => words(&(big(a) * big(b))),
        };
        trimmed(if a_zeros + b_zeros == 0 { product } else { shifted(&product, a_zeros + b_zeros) })
    }

    /// For `a` no shorter than `b`.
    fn long_mul(self, level: Level, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (whole, run) = (Modulus::at_least(a.len() + b.len()), Modulus::single(4 * b.len()));
        if a.len() >= 2 * run.len() && self.reaches(run) {
            let factor = Factor::new(self, b, run, a.len() / run.len());
            let mut product = vec![0; a.len()];
            let top = by_runs(&factor, run.len() - b.len(), a, &mut product);
            product.extend(top);
            product
        } else if self.reaches(whole) {
            whole.solve(&|_, n| wrapped(level, a, b, n))
        } else {
            self.karatsuba(a, b)
        }
    }

    /// Splits operands that are too long for one transform, for `a` no shorter than `b`.
    fn karatsuba(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let half = a.len().div_ceil(2);
        let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half.min(b.len())));
        let mut product = self.mul(a0, b0);
        let middle = if b1.is_empty() {
            self.mul(a1, b0)
        } else {
            let sum = |low: &[u64], high| {
                let mut sum = [low, &[0]].concat();
                add(&mut sum, high);
                sum
            };
            let (mut middle, high) = (self.mul(&sum(a0, a1), &sum(b0, b1)), self.mul(a1, b1));
            sub(&mut middle, &product);
            sub(&mut middle, &high);
            product.resize(2 * half, 0);
            product.extend(high);
            middle
        };
        product.resize(a.len() + b.len(), 0);
        add(&mut product[half..], trim(&middle));
        product
    }

    pub(crate) fn pow(self, a: &[u64], exponent: u64) -> Vec<u64> {
        if exponent == 0 {
            return vec![1];
        }
        let root = self.pow(a, exponent / 2);
        let square = self.mul(&root, &root);
        if exponent % 2 == 1 { self.mul(&square, a) } else { square }
    }
}

/// The residue of `ab` modulo `B^n + 1`.
pub(crate) fn wrapped(level: Level, a: &[u64], b: &[u64], n: usize) -> Vec<u64> {
    if std::ptr::eq(a, b) {
        return wrapped_by(level, a, By::Itself, n);
    }
    wrapped_by(level, a, By::Words(&fold(b, n)), n)
}

pub(crate) fn wrapped_by(level: Level, a: &[u64], by: By, n: usize) -> Vec<u64> {
    let mut residue = vec![0; n + 1];
    let carry = level.product(&fold(a, n), by, &mut residue[..n]);
    normalize(&mut residue, carry);
    residue
}

/// Multiplies a long `a` by a short factor, `run` words at a time. Writes as many words as `a` has,
/// and returns the others.
fn by_runs(factor: &Factor, run: usize, a: &[u64], out: &mut [u64]) -> Vec<u64> {
    if a.len() <= run {
        let product = factor.times(a);
        out.copy_from_slice(&product[..a.len()]);
        return product[a.len()..][..factor.len()].to_vec();
    }
    // The short run goes lowest, so that every upper part is longer than the factor.
    let cut = a.len() - a.len().div_ceil(run) / 2 * run;
    let (low, high) = out.split_at_mut(cut);
    let (middle, mut top) = fork(
        a.len(),
        || by_runs(factor, run, &a[..cut], low),
        || by_runs(factor, run, &a[cut..], high),
    );
    crate::words::add_signed(&mut top, add(high, &middle));
    top
}
