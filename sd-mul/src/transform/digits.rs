//! From words to residues, and from residues back to words.
//!
//! A word with its top bit set counts as negative and carries 1 to the next, which gives digits of
//! size at most `2^63 + 1`. A coefficient of a product modulo `x^n + 1` is a sum of `n <= 2^22`
//! products of two digits. Its size is at most about `2^148`, a quarter of the product `P` of the
//! primes, so its three residues determine it.

use fearless_simd::{f64x4, f64x8, prelude::*, u64x4};

use super::field::{Field, PRIMES, ROUNDER, balanced, power};

/// Sets `x` to residues of size below `p` of the digits of `a`, taken modulo `B^n + 1` for the
/// length `n` of `x`. Requires `a <= B^n`.
#[inline(always)]
pub(super) fn spread<S: Simd>(simd: S, prime: usize, a: &[u64], x: &mut [f64]) {
    let (n, field) = (x.len(), Field::new(simd, prime));
    let word = |k: usize| a.get(k).copied().unwrap_or(0);
    let vectors = x.as_chunks_mut::<4>().0;
    let whole = (a.len() / 4).min(n / 4);
    if whole > 1 {
        let pairs = a[4..].as_chunks().0.iter().zip(a[3..].as_chunks().0);
        for (x, (words, before)) in vectors[1..whole].iter_mut().zip(pairs) {
            *x = digits(simd, field, *words, *before);
        }
    }
    vectors[whole..].fill([0.0; 4]);
    for k in [0, 4 * whole % n] {
        let [before, w0, w1, w2, w3] =
            [word(k.wrapping_sub(1)), word(k), word(k + 1), word(k + 2), word(k + 3)];
        vectors[k / 4] = digits(simd, field, [w0, w1, w2, w3], [before, w0, w1, w2]);
    }
    x[0] -= (word(n) + (word(n - 1) >> 63)) as f64;
}

/// Each half of a word is written into the mantissa of a power of two, which is then subtracted.
#[inline(always)]
fn digits<S: Simd>(simd: S, field: Field<f64x4<S>>, words: [u64; 4], before: [u64; 4]) -> [f64; 4] {
    const LOW: f64 = (1u64 << 52) as f64;
    const HIGH: f64 = ((1u128 << 84) + (1 << 63)) as f64;
    let (words, before) = (u64x4::load_array(simd, words), u64x4::load_array(simd, before));
    let low: f64x4<S> = (((words & 0xffff_ffff) | LOW.to_bits()) + (before >> 63)).bitcast();
    let high: f64x4<S> = ((words >> 32) ^ HIGH.to_bits()).bitcast();
    *(field.reduce(high - HIGH) + (low - LOW))
}

/// `1/p_i` modulo `p_j`.
const fn inverse(i: usize, j: usize) -> f64 {
    balanced(power(PRIMES[i], PRIMES[j] - 2, PRIMES[j]), PRIMES[j])
}

/// What was added to [`ROUNDER`].
#[inline(always)]
fn integer(sum: f64) -> i128 {
    i128::from(sum.to_bits().wrapping_sub(ROUNDER.to_bits()) as i64)
}

/// Writes the sum of `c_k B^k` to `out` and returns what is carried out of it, where `residues`
/// holds `n c_k` modulo each prime, with size at most `p`.
///
/// Garner's method gives `v0 + p0 v1 + p0 p1 v2 = c` modulo `P`. With `v0` and `v1` below `2p` and
/// `v2` reduced, the left side has size below `0.51 P`. So the two sides are equal.
#[inline(always)]
pub(super) fn collect<S: Simd>(simd: S, n: usize, residues: [&[f64]; 3], out: &mut [u64]) -> i128 {
    const RUN: usize = 32;
    const P01: i128 = PRIMES[0] as i128 * PRIMES[1] as i128;
    const P01_LOW: i64 = P01 as i64;
    const P01_HIGH: i64 = ((P01 - P01_LOW as i128) >> 64) as i64;

    let (f0, f1, f2) = (Field::new(simd, 0), Field::new(simd, 1), Field::new(simd, 2));
    let over_n = PRIMES.map(|p| -((p >> n.trailing_zeros()) as f64));
    let over_p0 = f64x8::splat(simd, const { inverse(0, 1) });
    let over_p1 = f64x8::splat(simd, const { inverse(1, 2) });
    let over_p01 = f2.reduce(f2.mul(over_p1, f64x8::splat(simd, const { inverse(0, 2) })));
    let s0 = f64x8::splat(simd, over_n[0]);
    let s1 = f1.reduce(f1.mul(over_p0, f64x8::splat(simd, over_n[1])));
    let s2 = f2.reduce(f2.mul(over_p01, f64x8::splat(simd, over_n[2])));

    let [x0, x1, x2] = residues.map(|x| x.as_chunks::<8>().0.as_chunks::<{ RUN / 8 }>().0);
    let (mut mixed, mut carry) = ([[[0.0; 8]; RUN / 8]; 3], 0i128);
    for (((out, x0), x1), x2) in out.as_chunks_mut::<RUN>().0.iter_mut().zip(x0).zip(x1).zip(x2) {
        for k in 0..RUN / 8 {
            let v0 = f0.mul(f64x8::load_array(simd, x0[k]), s0);
            let v1 = f1.mul(f64x8::load_array(simd, x1[k]), s1) - f1.mul(v0, over_p0);
            let v2 = f2.mul(f64x8::load_array(simd, x2[k]), s2) - f2.mul(v0, over_p01);
            let v2 = f2.reduce(v2 - f2.mul(v1, over_p1));
            [mixed[0][k], mixed[1][k], mixed[2][k]] =
                [*(v0 + ROUNDER), *(v1 + ROUNDER), *(v2 + ROUNDER)];
        }
        let [v0, v1, v2] =
            [mixed[0].as_flattened(), mixed[1].as_flattened(), mixed[2].as_flattened()];
        for k in 0..RUN {
            let (v0, v1, v2) = (integer(v0[k]), integer(v1[k]), integer(v2[k]));
            carry += v0 + v1 * PRIMES[0] as i128 + v2 * P01_LOW as i128;
            out[k] = carry as u64;
            carry = (carry >> 64) + v2 * P01_HIGH as i128;
        }
    }
    carry
}
