//! Sums and products that are formed and rounded in one buffer, which is on the stack if it is
//! short.

use dashu_int::{Sign, Word};

use super::product::{high_product, is_schoolbook};
use super::words::{WORD, add_to_multiple, copy_shifted, double, with_zeros, words_for};
use super::{BELOW_RADIUS, Ball, Mag, Mantissa};
use crate::arithmetic::big;

/// Up to this length, sums are formed in place.
pub(super) const SHORT_SUM_WORDS: usize = 12;

impl Ball {
    /// Writes the floor of `|mid| * 2^scale` to `out`, where it must fit.
    #[inline(always)]
    pub(crate) fn copy_scaled(&self, out: &mut [Word], scale: i64) {
        copy_shifted(out, self.man.words(), self.exp + scale);
    }

    /// `sign * words * 2^exp ± rad`, rounded like [`Ball::round`]. It overwrites the words.
    #[inline(always)]
    pub(crate) fn from_words(
        sign: Sign,
        words: &mut [Word],
        exp: i64,
        mut rad: Mag,
        precision: i64,
    ) -> Ball {
        let Some(last) = words.iter().rposition(|&word| word != 0) else {
            return Ball::around_zero(rad);
        };
        let first = words.iter().position(|&word| word != 0).unwrap_or(last);
        let bits = (last as i64 + 1) * WORD - i64::from(words[last].leading_zeros());
        let zeros = first as i64 * WORD + i64::from(words[first].trailing_zeros());
        let dropped = (bits - precision).max(rad.top - BELOW_RADIUS - exp).max(zeros);
        if dropped > zeros {
            rad = rad + Mag::pow2(exp + dropped);
        }
        if dropped >= bits {
            return Ball::around_zero(rad);
        }
        // Whole words are skipped, and the bits that remain to be dropped are shifted out.
        let mut high = 0;
        for word in words.iter_mut().rev() {
            (*word, high) = ((double(*word, high) >> (dropped & (WORD - 1))) as Word, *word);
        }
        let man =
            Mantissa::new(sign, &words[(dropped / WORD) as usize..][..words_for(bits - dropped)]);
        Ball { man, exp: exp + dropped, rad }
    }

    /// `self + sign * other`, with both cut at `2^exp`. The sum must fit `len` words above that.
    #[inline(always)]
    pub(super) fn short_sum(
        &self,
        sign: Sign,
        other: &Ball,
        (exp, len): (i64, usize),
        precision: i64,
    ) -> Ball {
        let rad = self.cut_radius(exp) + other.cut_radius(exp);
        let (mut a, mut b) = ([0; SHORT_SUM_WORDS], [0; SHORT_SUM_WORDS]);
        let (a, b) = (&mut a[..len], &mut b[..len]);
        self.copy_scaled(a, -exp);
        other.copy_scaled(b, -exp);
        let (first, second) = (self.man.sign(), sign * other.man.sign());
        // A difference is taken from the larger of the two, and has its sign.
        let (opposed, mut sign) = (first != second, second);
        if opposed && a.iter().rev().gt(b.iter().rev()) {
            a.swap_with_slice(b);
            sign = first;
        }
        add_to_multiple(a, opposed, b, 1);
        Ball::from_words(sign, a, exp, rad, precision)
    }

    /// The product of the midpoints, widened by `rad` and rounded.
    pub(super) fn mid_product(&self, other: &Ball, rad: Mag, precision: i64) -> Ball {
        let (a, b, exp) = (self.man.words(), other.man.words(), self.exp + other.exp);
        if a.is_empty() || b.is_empty() {
            return Ball::around_zero(rad);
        }
        // Columns are left out only for factors so short that the error is below 2^8 units.
        let first = ((self.bits() + other.bits() - precision - 10).max(0) / WORD) as usize;
        if !is_schoolbook(a.len() + b.len(), first) {
            let a = self.man.big();
            let squaring = std::ptr::eq(self, other);
            let man = if squaring { big::sqr(&*a) } else { big::mul(&*a, &other.man.big()) };
            return Ball { man: man.into(), exp, rad }.round(precision);
        }
        let exp = exp + first as i64 * WORD;
        let error = if first == 0 { 0 } else { a.len().min(b.len()) as u64 + 1 };
        with_zeros(a.len() + b.len() - first, |product| {
            high_product(product, a, b, first);
            let sign = self.man.sign() * other.man.sign();
            Ball::from_words(sign, product, exp, rad + Mag::above(error, exp), precision)
        })
    }
}
