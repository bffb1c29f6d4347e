//! Products modulo `B^n + 1`, for `B = 2^64` and `n` a power of two, by a number-theoretic
//! transform.
//!
//! The words of a number are the coefficients of a polynomial modulo `x^n + 1`. Modulo each of
//! three primes that modulus splits into linear factors, down a binary tree (see [`roots`]). At the
//! bottom the product is pointwise; then it goes back up, and the residues give the coefficients.
//! No step rounds: [`field`], [`layers`] and [`digits`] each derive their part of the bounds.

mod buffer;
mod digits;
mod field;
mod layers;
mod roots;

use fearless_simd::{f64x4, f64x8};

use self::buffer::Buffer;
use crate::level::{Level, vectorized};
use crate::threads::fork;
use crate::words::add_signed;

/// The shortest transform.
pub(crate) const SHORTEST: usize = 32;

/// The longest transform whose coefficients the primes determine.
pub(crate) const LONGEST: usize = 1 << 22;

/// A node of this length goes down, is multiplied and comes up again within the nearest cache.
const CACHED: usize = 2048;

/// The values of a number at the roots of `x^n + 1`, modulo each prime.
pub(crate) struct Spectrum([Buffer; 3]);

/// The second factor of a product.
#[derive(Clone, Copy)]
pub(crate) enum By<'a> {
    Itself,
    Words(&'a [u64]),
    Kept(&'a Spectrum),
}

impl Level {
    /// The transform of length `n` of `a <= B^n`.
    pub(crate) fn spectrum(self, a: &[u64], n: usize) -> Spectrum {
        Spectrum(self.each_prime(n, |tree| tree.values(a, n)))
    }

    /// Multiplies numbers that are at most `B^n`, for the length `n` of `out`. Modulo `B^n + 1`, the
    /// product is `out` plus `B^n` times the result.
    pub(crate) fn product(self, a: &[u64], by: By, out: &mut [u64]) -> i128 {
        let n = out.len();
        assert!(n.is_power_of_two() && (SHORTEST..=LONGEST).contains(&n));
        let [x0, x1, x2] = self.each_prime(n, |tree| {
            let fresh;
            let y = match by {
                By::Itself => None,
                By::Kept(spectrum) => Some(&spectrum.0[tree.prime][..]),
                By::Words(b) => {
                    fresh = tree.values(b, n);
                    Some(&fresh[..])
                }
            };
            let mut x = tree.digits(a, n);
            tree.multiply(&mut x, y, 1);
            x
        });
        self.collect(n, [&x0, &x1, &x2], out)
    }

    fn each_prime(self, n: usize, work: impl Fn(Tree) -> Buffer + Sync) -> [Buffer; 3] {
        let run = |prime| work(Tree { level: self, prime });
        let (x0, (x1, x2)) = fork(4 * n, || run(0), || fork(4 * n, || run(1), || run(2)));
        [x0, x1, x2]
    }

    fn collect(self, n: usize, residues: [&[f64]; 3], out: &mut [u64]) -> i128 {
        let half = out.len() / 2;
        if half < CACHED {
            return vectorized!(self, simd => digits::collect(simd, n, residues, out));
        }
        let (low, high) = out.split_at_mut(half);
        let (middle, top) = fork(
            2 * half,
            || self.collect(n, residues.map(|x| &x[..half]), low),
            || self.collect(n, residues.map(|x| &x[half..]), high),
        );
        top + add_signed(high, middle)
    }
}

/// The tree of remainders modulo one prime.
#[derive(Clone, Copy)]
struct Tree {
    level: Level,
    prime: usize,
}

const DOWN: bool = false;
const UP: bool = true;

impl Tree {
    fn digits(self, a: &[u64], n: usize) -> Buffer {
        let mut x = Buffer::new(n);
        vectorized!(self.level, simd => digits::spread(simd, self.prime, a, &mut x));
        x
    }

    fn values(self, a: &[u64], n: usize) -> Buffer {
        let mut x = self.digits(a, n);
        self.descend(&mut x, 1);
        x
    }

    /// From the coefficients of a node to its values.
    fn descend(self, x: &mut [f64], node: usize) {
        if x.len() > CACHED {
            self.two_layers::<DOWN>(x, node, 1);
            return each_quarter(x, |k, x| self.descend(x, 4 * node + k));
        }
        let odd = x.len().ilog2() % 2;
        if odd == 1 {
            self.one_layer::<DOWN>(x, node);
        }
        for depth in (odd..x.len().ilog2()).step_by(2) {
            self.two_layers::<DOWN>(x, node << depth, 1 << depth);
        }
    }

    /// Multiplies a node by its length, and by the one with the values `y` or else by itself.
    fn multiply(self, x: &mut [f64], y: Option<&[f64]>, node: usize) {
        if x.len() > CACHED {
            self.two_layers::<DOWN>(x, node, 1);
            each_quarter(x, |k, x| {
                self.multiply(x, y.map(|y| &y[k * x.len()..][..x.len()]), 4 * node + k);
            });
            return self.two_layers::<UP>(x, node, 1);
        }
        self.descend(x, node);
        vectorized!(self.level, simd => layers::pointwise(simd, self.prime, x, y));
        let odd = x.len().ilog2() % 2;
        for depth in (odd..x.len().ilog2()).step_by(2).rev() {
            self.two_layers::<UP>(x, node << depth, 1 << depth);
        }
        if odd == 1 {
            self.one_layer::<UP>(x, node);
        }
    }

    fn one_layer<const UP: bool>(self, x: &mut [f64], node: usize) {
        let root = roots::roots(self.level, self.prime, mirrored::<UP>(node, 1), 1)[0];
        vectorized!(self.level, simd => layers::halves::<_, UP>(simd, self.prime, x, root));
    }

    /// `x` holds the `count` nodes from `first` on.
    fn two_layers<const UP: bool>(self, x: &mut [f64], first: usize, count: usize) {
        let (Tree { level, prime }, first) = (self, mirrored::<UP>(first, count));
        let roots = &*roots::roots(level, prime, first, count);
        let children = &*roots::roots(level, prime, 2 * first, 2 * count);
        match x.len() >> count.ilog2() {
            4 => {
                vectorized!(level, simd => layers::leaves::<_, UP>(simd, prime, x, roots, children));
            }
            16 => vectorized!(level, simd => {
                layers::quarters::<_, f64x4<_>, 4, UP>(simd, prime, x, roots, children);
            }),
            _ => vectorized!(level, simd => {
                layers::quarters::<_, f64x8<_>, 8, UP>(simd, prime, x, roots, children);
            }),
        }
    }
}

/// Upwards, the first of the nodes that lie opposite to the `count` from `first` on in their octave.
fn mirrored<const UP: bool>(first: usize, count: usize) -> usize {
    if UP { (3 << first.ilog2()) - first - count } else { first }
}

fn each_quarter(x: &mut [f64], work: impl Fn(usize, &mut [f64]) + Sync) {
    let pair = |k, x: &mut [f64]| {
        let (low, high) = x.split_at_mut(x.len() / 2);
        fork(low.len() + high.len(), || work(k, low), || work(k + 1, high));
    };
    let (low, high) = x.split_at_mut(x.len() / 2);
    fork(low.len() + high.len(), || pair(0, low), || pair(2, high));
}
