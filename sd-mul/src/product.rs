//! Whole products: the choice of a method by the lengths.

use crate::level::Level;
use crate::modulus::Modulus;
use crate::rounding;
use crate::short::{big, words};
use crate::threads::{fork, pooled};
use crate::transform::LONGEST;
use crate::words::{add, decrease, increase, shifted, trim, trimmed};
use crate::wrapped::{Transformed, wrapped};

/// From this [`girth`] on, the schoolbook method on vectors beats the products of `dashu-int`,
/// and from twice as much its squares.
const VECTORS: usize = 10;

/// From this [`girth`] on, Karatsuba's three half products are cheaper than a whole one.
const KARATSUBA: usize = 60;

/// From this [`girth`] on, a transform beats the schoolbook method.
pub(crate) const TRANSFORM: usize = 110;

/// The product of the lengths over their sum. The schoolbook method costs by the first, and a
/// transform or a change of representation by the second.
fn girth(a: &[u64], b: &[u64]) -> usize {
    (a.len() as u64 * b.len() as u64 / (a.len() + b.len()).max(1) as u64) as usize
}

/// The instructions and the longest transform to use. Only tests choose other than the best.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Engine {
    /// Without a fused multiply-add in hardware, the products of `dashu-int` are the faster ones.
    /// They are also the only right ones on a thread that does not round to nearest.
    pub(crate) level: Option<Level>,
    pub(crate) longest: usize,
}

impl Engine {
    pub(crate) fn best() -> Engine {
        let level = Level::available().next().filter(|_| rounding::is_to_nearest());
        Engine { level, longest: LONGEST }
    }

    /// A modulus of at least so many words, unless the transforms do not reach that far.
    pub(crate) fn modulus(self, words: usize) -> Option<Modulus> {
        Some(Modulus::at_least(words)).filter(|modulus| modulus.len() < 2 * self.longest)
    }

    pub(crate) fn mul(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (a, b) = (trim(a), trim(b));
        let zeros = |a: &[u64]| a.iter().take_while(|&&word| word == 0).count();
        let (a_zeros, b_zeros) = (zeros(a), zeros(b));
        let (a, b) = (&a[a_zeros..], &b[b_zeros..]);
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let (len, girth, square) = (a.len() + b.len(), girth(a, b), std::ptr::eq(a, b));
        let product = match self.level {
            Some(level) if girth >= TRANSFORM => pooled(len, || self.long_mul(level, a, b)),
            Some(_) if girth >= KARATSUBA && 3 * b.len() > 2 * a.len() => self.karatsuba(a, b),
            Some(level) if girth >= VECTORS << usize::from(square) => level.schoolbook(a, b, len),
            _ if square => words(&big(a).sqr()),
            _ => words(&(big(a) * big(b))),
        };
        trimmed(if a_zeros + b_zeros == 0 { product } else { shifted(&product, a_zeros + b_zeros) })
    }

    /// `ab` modulo `B^len`, in `len` words.
    pub(crate) fn low_words(self, a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
        let (a, b) = (&a[..len.min(a.len())], &b[..len.min(b.len())]);
        if let Some(level) = self.level.filter(|_| girth(a, b) < 2 * TRANSFORM) {
            return level.schoolbook(a, b, len);
        }
        let mut product = self.mul(a, b);
        product.resize(len, 0);
        product
    }

    /// For `a` no shorter than `b`.
    fn long_mul(self, level: Level, a: &[u64], b: &[u64]) -> Vec<u64> {
        let window = (4 * b.len()).next_power_of_two();
        if a.len() >= 2 * window && window <= self.longest {
            let factor = Transformed::new(level, Modulus::at_least(window), b, a.len() / window);
            let times = |run: &[u64]| match trim(run) {
                run if run.len() >= TRANSFORM => factor.times(run, |product, _| product),
                run => self.low_words(run, b, window),
            };
            let mut product = vec![0; a.len() + b.len()];
            let top = by_runs(&times, window - b.len(), a, &mut product[..a.len()]);
            increase(&mut product, a.len(), &top);
            return product;
        }
        match self.modulus(a.len() + b.len()) {
            Some(modulus) => modulus.solve(&|_, n| wrapped(level, a, b, n)),
            None => self.karatsuba(a, b),
        }
    }

    /// Multiplies by splitting the operands in halves, for `a` no shorter than `b`.
    fn karatsuba(self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let half = a.len().div_ceil(2);
        let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half.min(b.len())));
        let mut product = self.mul(a0, b0);
        let middle = if b1.is_empty() {
            self.mul(a1, b0)
        } else {
            let sum = |low: &[u64], high| {
                let mut sum = low.to_vec();
                increase(&mut sum, 0, high);
                sum
            };
            let (mut middle, high) = (self.mul(&sum(a0, a1), &sum(b0, b1)), self.mul(a1, b1));
            decrease(&mut middle, &product);
            decrease(&mut middle, &high);
            product.resize(2 * half, 0);
            product.extend(high);
            middle
        };
        increase(&mut product, half, &middle);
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

/// Multiplies a long `a` by the short factor of `times`, `run` words at a time. Writes as many words
/// as `a` has, and returns the others.
fn by_runs(
    times: &(impl Fn(&[u64]) -> Vec<u64> + Sync),
    run: usize,
    a: &[u64],
    out: &mut [u64],
) -> Vec<u64> {
    if a.len() <= run {
        let mut product = times(a);
        out.copy_from_slice(&product[..a.len()]);
        product.drain(..a.len());
        return trimmed(product);
    }
    // The short run goes lowest, so that every upper part is longer than the factor.
    let cut = a.len() - a.len().div_ceil(run) / 2 * run;
    let (low, high) = out.split_at_mut(cut);
    let (middle, mut top) = fork(
        a.len(),
        || by_runs(times, run, &a[..cut], low),
        || by_runs(times, run, &a[cut..], high),
    );
    increase(&mut top, 0, &[add(high, trim(&middle)) as u64]);
    top
}
