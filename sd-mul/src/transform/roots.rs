//! The roots of unity, in the order in which the transform meets them.
//!
//! Node `k` of the transform is a polynomial modulo `x^2m - r(k)^2`. Its children `2k` and `2k + 1`
//! are the remainders modulo `x^m - r(k)` and `x^m + r(k)`. Node 1 has the modulus `x^n + 1`. So
//! `r(2^j)` is a root of order `2^(j+2)`, and `r(k)` is the product of those for the bits of `k`.
//! The nodes from `2^j` to `2^(j+1) - 1` are an *octave*. Read backwards, an octave gives `-1/r(k)`,
//! so one table serves both directions and every length.

use std::borrow::Cow;
use std::sync::OnceLock;

use fearless_simd::{f64x4, prelude::*};

use super::field::{Field, PRIMES, balanced, power};
use crate::level::{Level, vectorized};

const OCTAVES: usize = super::LONGEST.ilog2() as usize;

/// So many octaves are kept, each from its first use on: 1.5 MB at most. Later ones are computed
/// in pieces where they are needed, which costs about as much as fetching them would.
const KEPT: usize = 16;

/// `r(2^j)` for each prime.
const GENERATORS: [[f64; OCTAVES]; 3] = [generators(0, 5), generators(1, 3), generators(2, 5)];

const fn generators(prime: usize, non_square: u64) -> [f64; OCTAVES] {
    let (p, mut roots, mut j) = (PRIMES[prime], [0.0; OCTAVES], 0);
    assert!(power(non_square, p / 2, p) == p - 1 && p % (2 << OCTAVES) == 1);
    while j < OCTAVES {
        roots[j] = balanced(power(non_square, p >> (j + 2), p), p);
        j += 1;
    }
    roots
}

/// The roots of the `count` nodes from `first` on, of size at most `p/2`. The count is a power of
/// two that divides `first`.
#[inline]
pub(super) fn roots(level: Level, prime: usize, first: usize, count: usize) -> Cow<'static, [f64]> {
    let j = first.ilog2() as usize;
    if j < KEPT {
        return Cow::Borrowed(&octave(level, prime, j)[first - (1 << j)..][..count]);
    }
    Cow::Owned(computed(level, prime, &[first], count))
}

#[inline]
fn octave(level: Level, prime: usize, j: usize) -> &'static [f64] {
    static TABLES: [[OnceLock<Vec<f64>>; KEPT]; 3] = [const { [const { OnceLock::new() }; _] }; _];
    TABLES[prime][j].get_or_init(|| match j {
        0 => vec![GENERATORS[prime][0]],
        _ => computed(level, prime, &[2 << (j - 1), 3 << (j - 1)], 1 << (j - 1)),
    })
}

/// Runs of `count` roots, from `r(first + i) = r(first) r(count + i) / r(count)`.
#[inline(never)]
fn computed(level: Level, prime: usize, firsts: &[usize], count: usize) -> Vec<f64> {
    let model = octave(level, prime, count.ilog2() as usize);
    let mut runs = vec![0.0; firsts.len() * count];
    for (&first, run) in firsts.iter().zip(runs.chunks_exact_mut(count)) {
        vectorized!(level, simd => rescale(simd, prime, first, model, run));
    }
    runs
}

#[inline(always)]
fn rescale<S: Simd>(simd: S, prime: usize, first: usize, model: &[f64], run: &mut [f64]) {
    let field = Field::new(simd, prime);
    let mut factor = f64x4::splat(simd, -model[model.len() - 1]);
    for j in (0..OCTAVES).filter(|j| first >> j & 1 == 1) {
        factor = field.mul(factor, f64x4::splat(simd, GENERATORS[prime][j]));
    }
    let (vectors, rest) = run.as_chunks_mut::<4>();
    for (roots, model) in vectors.iter_mut().zip(model.as_chunks().0) {
        *roots = *field.reduce(field.mul(factor, f64x4::load_array(simd, *model)));
    }
    for (root, &model) in rest.iter_mut().zip(model) {
        *root = field.reduce(field.mul(factor, f64x4::splat(simd, model)))[0];
    }
}
