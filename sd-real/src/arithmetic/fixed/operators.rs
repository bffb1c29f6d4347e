//! Sums, products and quotients in fixed point, each with its error.
//!
//! They are inlined only in optimised builds. Elsewhere the frame of a formula would take 200 KB.

use std::ops::{Add, Div, Mul, Neg, Sub};

use bytemuck::{cast_slice, cast_slice_mut};

use super::{Fixed, Length, pow2};
use crate::arithmetic::ball::high_product;

/// The error is infinite for a result that may be larger than this.
const LARGEST: f64 = (1u64 << 62) as f64;

impl<const W: usize> Fixed<W> {
    /// A sum or a difference is exact, so the errors add.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn add_or_sub(mut self, subtract: bool, other: Fixed<W>) -> Fixed<W> {
        let is_large = |x: &Fixed<W>| x.head().0.unsigned_abs() >> 62 != 0;
        let failed = is_large(&self) | is_large(&other);
        let (mask, mut carry) = (u64::from(subtract).wrapping_neg(), subtract);
        for (sum, term) in self.words_mut().iter_mut().zip(other.words()) {
            (*sum, carry) = sum.carrying_add(term ^ mask, carry);
        }
        self.widen(other.error).unless(failed)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn negate_if(self, negate: bool) -> Fixed<W> {
        if negate { -self } else { self }
    }

    /// `self / 2^bits`, for `bits < 64`. Truncating it adds a unit to the error.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn halved(mut self, bits: u32) -> Fixed<W> {
        let mut high = (self.head().0 >> 63).cast_unsigned();
        for word in self.words_mut().iter_mut().rev() {
            let both = u128::from(high) << 64 | u128::from(*word);
            (*word, high) = ((both >> (bits % 64)) as u64, *word);
        }
        Fixed { error: self.error * pow2(-i64::from(bits)) + 1.0, ..self }
    }

    /// `(m, n)` with `self = m 2^n` and `m < 1`, for a midpoint that is not negative.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn normalised(self) -> (Fixed<W>, i64) {
        let bits = self.head().0.checked_ilog2().map_or(0, |log| log + 1);
        (self.halved(bits), bits.into())
    }

    /// Adds `factor * term`, for the fraction in the low words of `term`. It is exact, but the
    /// integer part may wrap around.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add_multiple(&mut self, factor: i64, term: &[u64]) {
        let (n, mut carry) = (self.length.words(), 0);
        for (sum, word) in self.words[..n].iter_mut().zip(term) {
            let next = i128::from(factor) * i128::from(*word) + i128::from(*sum) + carry;
            (*sum, carry) = (next as u64, next >> 64);
        }
        self.words[n] = self.words[n].wrapping_add(carry as u64);
    }
}

/// Sets `out` to the first `n` words after the point of the product of two fractions of `n` words.
/// As [`high_product`] shows, it is too small by less than `n + 1` units.
#[cfg_attr(not(debug_assertions), inline(always))]
fn fraction_product<const W: usize>(out: &mut [u64], a: &[u64], b: &[u64]) {
    let n = out.len();
    if !Length::<W>::IS_SHORT {
        // The terms of a series have many zeros after the point.
        let [a, b] = [a, b].map(|x| &x[..x.iter().rposition(|&w| w != 0).map_or(0, |at| at + 1)]);
        if let Some(len @ 1..) = (a.len() + b.len()).checked_sub(n) {
            high_product(cast_slice_mut(&mut out[..len]), cast_slice(a), cast_slice(b), n);
        }
        return;
    }
    // Row `i` starts at the word `n - 1` of the product, which is the first of the sums.
    let mut sums = [0; W];
    for i in 0..n {
        let mut carry = 0;
        for j in 0..n {
            if j <= i {
                (sums[j], carry) = a[i].carrying_mul_add(b[n - 1 - i + j], sums[j], carry);
            }
        }
        sums[i + 1] = carry;
    }
    out.copy_from_slice(&sums[1..]);
}

impl<const W: usize> Mul for Fixed<W> {
    type Output = Fixed<W>;

    /// For `a ± r` and `b ± s`, `|xy - ab| <= |a| s + r |y|`. Only the product of the two
    /// fractional parts is truncated.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Fixed<W>) -> Fixed<W> {
        let (n, (a, _), (b, _)) = (self.length.words(), self.head(), other.head());
        let mut product = self.length.integer(a.wrapping_mul(b));
        fraction_product::<W>(&mut product.words[..n], &self.words[..n], &other.words[..n]);
        if a != 0 {
            product.add_multiple(a, &other.words);
        }
        if b != 0 {
            product.add_multiple(b, &self.words);
        }
        let (x, y) = (self.size(), other.size());
        product.error = x * other.error + y * self.error + (n + 1) as f64;
        product.unless(x * y > LARGEST)
    }
}

impl<const W: usize> Mul<i64> for Fixed<W> {
    type Output = Fixed<W>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, factor: i64) -> Fixed<W> {
        let mut product = self.length.integer(self.head().0.wrapping_mul(factor));
        product.add_multiple(factor, &self.words);
        let factor = (factor as f64).abs();
        product.widen(factor * self.error).unless(factor * self.size() > LARGEST)
    }
}

impl<const W: usize> Div for Fixed<W> {
    type Output = Fixed<W>;

    /// Goldschmidt's division, for a divisor from 1/4 to 4. With a guess `g` at `1/d`,
    /// `a/d = q/(1 - e)` for `q = ag` and `e = 1 - dg`. That stays so if `q` becomes `q + qe` and
    /// `e` becomes `e^2`. In the end `|q/(1 - e) - q| <= 2 |qe|`.
    fn div(self, divisor: Fixed<W>) -> Fixed<W> {
        let length = self.length;
        if !Length::<W>::IS_SHORT {
            let balls = self.ball(0).zip(divisor.ball(0));
            let quotient = balls.and_then(|(a, d)| a.div(&d, length.bits()).ok());
            return quotient.map_or(self.unless(true), |quotient| length.of(&quotient));
        }
        let guess = (pow2(60) / divisor.to_f64()) as i64;
        let guess = length.number(guess >> 60, guess.cast_unsigned() << 4);
        let (mut q, mut e) = (self * guess, length.integer(1) - divisor * guess);
        let (mut bound, enough) = (e.size(), pow2(-length.places - 2));
        if bound.is_nan() || bound > pow2(-16) {
            return q.unless(true);
        }
        loop {
            (q, bound) = (q + q * e, bound * bound);
            if bound <= enough {
                return q.widen(2.0 * q.size() * enough * pow2(length.bits()));
            }
            e = e * e;
        }
    }
}

impl<const W: usize> Add for Fixed<W> {
    type Output = Fixed<W>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Fixed<W>) -> Fixed<W> {
        self.add_or_sub(false, other)
    }
}

impl<const W: usize> Sub for Fixed<W> {
    type Output = Fixed<W>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sub(self, other: Fixed<W>) -> Fixed<W> {
        self.add_or_sub(true, other)
    }
}

impl<const W: usize> Neg for Fixed<W> {
    type Output = Fixed<W>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Fixed<W> {
        self.length.integer(0) - self
    }
}
