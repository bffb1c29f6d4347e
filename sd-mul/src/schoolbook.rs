//! The schoolbook product on vectors of doubles, for operands that are too short for a transform.
//!
//! The operands are cut into limbs of 48 bits, and each lane sums one column of their products. A
//! sum that starts at `2^100` has a last bit worth `2^48`, and keeps that while 16 products are
//! added. What each addition rounds away is at most `2^47`, and a second fused operation recovers it
//! exactly. These errors go to a sum that starts at `3 * 2^51`, whose last bit is worth 1 throughout.
//! So the bits of both sums can be read as integers, and 64 bits hold them for `2^14` limbs.

use fearless_simd::{f64x4, prelude::*, u64x4};

use crate::level::{Level, vectorized};

const HIGH: f64 = (1u128 << 100) as f64;
const LOW: f64 = (3u64 << 51) as f64;
const RUN: usize = 16;
const MASK: u64 = (1 << 48) - 1;

/// Columns are summed in blocks of so many vectors, which gives three times as many words.
const VECTORS: usize = 4;
const BLOCK: usize = 4 * VECTORS;

/// So many limbs need no allocation: those of two factors of 65 words, and their padding.
const ON_STACK: usize = 208;

impl Level {
    /// The lowest `len` words of `ab`.
    pub(crate) fn schoolbook(self, a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
        let mut product = vec![0; len];
        self.high_words(&mut product, a, b, 0);
        product
    }

    /// Sets `out` to words of `ab`, from the word `first` on. Unless that is 0, the columns below
    /// the word before it are left out. Each is below `2^14 2^96`, so together they are less than a
    /// unit of `out`, and all the words from `first` on are too small by less than 2.
    pub(crate) fn high_words(self, out: &mut [u64], a: &[u64], b: &[u64], first: usize) {
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        assert!(b.len() < 1 << 13);
        let (mut stack, mut heap);
        let limbs = match room(a) + 2 * BLOCK + room(b) {
            len @ ..=ON_STACK => {
                stack = [0.0; ON_STACK];
                &mut stack[..len]
            }
            len => {
                heap = vec![0.0; len];
                &mut heap[..]
            }
        };
        vectorized!(self, simd => multiply(simd, [a, b], limbs, out, first));
    }
}

/// The limbs that [`cut`] writes.
fn room(words: &[u64]) -> usize {
    4 * (words.len() / 3 + 1)
}

#[inline(always)]
fn multiply<S: Simd>(
    simd: S,
    [a, b]: [&[u64]; 2],
    limbs: &mut [f64],
    out: &mut [u64],
    from: usize,
) {
    let (a_len, b_len) = ((4 * a.len()).div_ceil(3), (4 * b.len()).div_ceil(3));
    // The limbs of `a` have a block of zeros on either side.
    let (x, y) = limbs.split_at_mut(room(a) + 2 * BLOCK);
    cut(simd, a, &mut x[BLOCK..]);
    cut(simd, b, y);

    let (mut carry, until) = (0, from + out.len());
    for word in (from.saturating_sub(1) / 3 * 3..until).step_by(3 * VECTORS) {
        let (start, mut block) = (word / 3 * 4, [0; 3 * VECTORS]);
        let end = start + BLOCK;
        let last = end.min(b_len);
        let first = (start + 1).saturating_sub(a_len).min(last);
        let (mut lows, mut highs) =
            ([u64x4::splat(simd, 0); VECTORS], [u64x4::splat(simd, 0); VECTORS]);
        for (k, run) in y[first..last].chunks(RUN).enumerate() {
            // Limb j of `b` meets the limbs of `a` from `end - j` on, in the padded `x`.
            let top = end - first - k * RUN;
            let (low, high) = columns(simd, &x[top + 1 - run.len()..top + BLOCK], run);
            for v in 0..VECTORS {
                lows[v] += low[v].bitcast::<u64x4<S>>() - LOW.to_bits();
                highs[v] += high[v].bitcast::<u64x4<S>>() - HIGH.to_bits();
            }
        }
        for (v, words) in block.as_chunks_mut::<3>().0.iter_mut().enumerate() {
            let mut limbs = [0; 4];
            for (k, limb) in limbs.iter_mut().enumerate() {
                carry += lows[v][k] as i64;
                *limb = carry as u64 & MASK;
                carry = (carry >> 48) + highs[v][k] as i64;
            }
            let [l0, l1, l2, l3] = limbs;
            *words = [l0 | l1 << 48, l1 >> 16 | l2 << 32, l2 >> 32 | l3 << 16];
        }
        match word.checked_sub(from).and_then(|at| out[at..].first_chunk_mut()) {
            Some(whole) => *whole = block,
            None => {
                let kept = word.max(from)..until.min(word + block.len());
                out[kept.start - from..kept.end - from]
                    .copy_from_slice(&block[kept.start - word..kept.end - word]);
            }
        }
    }
}

/// The two sums for a block of columns. The window on `x` moves down as `run` goes up.
#[inline(always)]
fn columns<S: Simd>(simd: S, x: &[f64], run: &[f64]) -> ([f64x4<S>; VECTORS], [f64x4<S>; VECTORS]) {
    let (mut low, mut high) =
        ([f64x4::splat(simd, LOW); VECTORS], [f64x4::splat(simd, HIGH); VECTORS]);
    for (window, &limb) in x.array_windows::<BLOCK>().zip(run.iter().rev()) {
        for (v, limbs) in window.as_chunks().0.iter().enumerate() {
            let limbs = f64x4::load_array(simd, *limbs);
            let sum = limbs.mul_add_precise(limb, high[v]);
            low[v] += limbs.mul_add_precise(limb, high[v] - sum);
            high[v] = sum;
        }
    }
    (low, high)
}

/// Three words make four limbs. Each is written into the mantissa of `2^52`, which is subtracted.
#[inline(always)]
fn cut<S: Simd>(simd: S, words: &[u64], limbs: &mut [f64]) {
    const UNIT: f64 = (1u64 << 52) as f64;
    let (triples, rest) = words.as_chunks::<3>();
    let last = [rest.first().copied().unwrap_or(0), rest.get(1).copied().unwrap_or(0), 0];
    for (k, limbs) in limbs.as_chunks_mut().0[..=triples.len()].iter_mut().enumerate() {
        let [w0, w1, w2] = *triples.get(k).unwrap_or(&last);
        let bits =
            u64x4::load_array(simd, [w0, w0 >> 48 | w1 << 16, w1 >> 32 | w2 << 32, w2 >> 16]);
        *limbs = *((bits & MASK | UNIT.to_bits()).bitcast::<f64x4<S>>() - UNIT);
    }
}
