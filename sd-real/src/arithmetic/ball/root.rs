//! Square roots of midpoints. Short ones are found by the schoolbook method, a word at a time.

use dashu_int::{DoubleWord, Sign, Word};

use super::words::{WORD, copy_shifted, double, split, unrolled, words_for};
use super::{Ball, Mag};
use crate::arithmetic::big;

/// Up to this precision, the schoolbook method is the fastest.
pub(super) const SCHOOLBOOK_BITS: i64 = SCHOOLBOOK_WORDS as i64 * WORD;
const SCHOOLBOOK_WORDS: usize = 16;

impl Ball {
    /// The square root of the midpoint, which must be positive. If that root has at most
    /// `precision` bits and this ball is exact, so is the result.
    pub(super) fn mid_root(&self, precision: i64) -> Ball {
        let bits = precision.max(self.bits() / 2 + 1);
        let is_short = bits <= SCHOOLBOOK_BITS;
        // The square gets 2n - 1 or 2n bits and an even exponent. Its integer root then has n bits,
        // and is off by less than 1.
        let n = if is_short { words_for(bits) as i64 * WORD } else { bits };
        let shift = 2 * n - self.bits();
        let shift = shift - ((self.exp - shift) & 1);
        if is_short {
            return unrolled(
                words_for(n),
                #[inline(always)]
                |len| self.schoolbook_root(len, shift, precision),
            );
        }
        let square = self.man.shifted(shift);
        let man = big::sqrt(&square);
        // An exact root has half the zeros of its square, which rules out most at once.
        let exact = self.is_exact()
            && man.trailing_zeros() >= Some(shift as usize / 2)
            && big::sqr(&man) == square;
        let exp = (self.exp - shift) / 2;
        Ball { man: man.into(), exp, rad: if exact { Mag::ZERO } else { Mag::pow2(exp) } }
            .round(precision)
    }

    /// [`Ball::mid_root`] by the schoolbook method. The mantissa times `2^shift` must be a valid
    /// input of [`twice_the_root`], with `n = len`.
    #[inline(always)]
    fn schoolbook_root(&self, len: usize, shift: i64, precision: i64) -> Ball {
        let (mut rest, mut twice) = ([0; 2 * SCHOOLBOOK_WORDS], [0; SCHOOLBOOK_WORDS + 1]);
        let (rest, twice) = (&mut rest[..2 * len], &mut twice[..=len]);
        copy_shifted(rest, self.man.words(), shift);
        twice_the_root(twice, rest);
        let exp = (self.exp - shift) / 2;
        let rad = if rest.iter().all(|&word| word == 0) { Mag::ZERO } else { Mag::pow2(exp) };
        Ball::from_words(Sign::Positive, twice, exp - 1, rad, precision)
    }
}

/// For a number of `2n` words whose last is at least `B/4`, puts twice its integer root into the
/// `n + 1` zeros of `twice`, and leaves the remainder in `rest`.
///
/// If the words of the root above `i` form the number `s`, then a word `q` at `i` takes
/// `(2s + q B^i) q B^i` from the rest. So `q <= rest / (2s B^i)`, and cutting `s` to its first word
/// only raises that estimate. As that word is at least `B/2`, the estimate is at most 4 too large.
#[inline(always)]
pub(super) fn twice_the_root(twice: &mut [Word], rest: &mut [Word]) {
    let n = twice.len() - 1;
    let head = double(rest[2 * n - 2], rest[2 * n - 1]);
    let first = first_word(head);
    (rest[2 * n - 2], rest[2 * n - 1]) = split(head - first * first);
    (twice[n - 1], twice[n]) = split(2 * first);
    for i in (0..n - 1).rev() {
        // The rest is below (2s + B^(i+1)) B^(i+1) < 2 B^(n+i+1), so half its head fits two words.
        let (twice, rest) = (&mut twice[i..], &mut rest[2 * i..n + i + 2]);
        let top = twice.len();
        let half =
            double(rest[top - 1], rest[top]) << (WORD - 1) | DoubleWord::from(rest[top - 2] >> 1);
        let q = (half / first).min(Word::MAX.into()) as Word;
        twice[0] = q;
        let mut negative = subtract_multiple(rest, twice, q);
        add(twice, &[q]);
        // In units of B^i, lowering the root r by 1 gives 2r - 1 back to the rest.
        while negative {
            subtract_multiple(twice, &[1], 1);
            negative = !add(rest, twice);
            subtract_multiple(twice, &[1], 1);
        }
    }
}

/// The integer root of a number of two words that is at least `B^2/4`.
fn first_word(square: DoubleWord) -> DoubleWord {
    // Heron's step never falls below the integer root. From a guess this good, it is at most one
    // above.
    let guess = ((split(square).1 as f64 * (Word::MAX as f64 + 1.0)).sqrt() as Word).into();
    let mut root = DoubleWord::midpoint(guess, square / guess).min(Word::MAX.into());
    while root * root > square {
        root -= 1;
    }
    root
}

/// Adds a shorter number. Says whether the sum has wrapped around.
#[inline(always)]
fn add(value: &mut [Word], term: &[Word]) -> bool {
    let mut carry = false;
    for (at, word) in value.iter_mut().enumerate() {
        (*word, carry) = word.carrying_add(term.get(at).map_or(0, |&term| term), carry);
    }
    carry
}

/// Subtracts a multiple of a shorter number. Says whether the difference has wrapped around.
#[inline(always)]
fn subtract_multiple(value: &mut [Word], term: &[Word], factor: Word) -> bool {
    let mut owed = 0;
    for (at, word) in value.iter_mut().enumerate() {
        let (low, high) = term.get(at).map_or(0, |&term| term).carrying_mul(factor, owed);
        let (difference, borrow) = word.overflowing_sub(low);
        (*word, owed) = (difference, high + Word::from(borrow));
    }
    owed != 0
}
