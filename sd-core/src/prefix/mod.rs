//! Finite lists of digits, packed so that they convert to and from integers a word at a time.

mod traits;
mod word;

use std::ops::Range;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

pub use self::traits::PrefixDigits;
use self::word::{WIDTH, Word};
use crate::exact::dyadic;
use crate::{Interval, Sd};

/// A finite list of signed digits, at two bits each.
///
/// ```
/// use sd_core::{Prefix, Sd};
///
/// let prefix: Prefix = [Sd::R, Sd::M, Sd::L].into_iter().collect();
/// assert_eq!(prefix.to_string(), "0.+0-");
/// assert_eq!(prefix.sum().to_string(), "3/8");
/// assert_eq!(prefix.interval().to_string(), "[1/4, 1/2]");
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Prefix {
    full: Vec<Word>,
    /// The digits after the full words, moved up to the high bits. Short lists never allocate.
    last: Word,
    len: usize,
}

impl Prefix {
    /// The number of digits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no digits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The digit at `index`, counted from 0.
    pub fn get(&self, index: usize) -> Option<Sd> {
        (index < self.len).then(|| self.digit(index))
    }

    /// The digits, first to last.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Sd> + ExactSizeIterator + '_ {
        self.into_iter()
    }

    /// Appends a digit.
    pub fn push(&mut self, digit: Sd) {
        self.push_word(Word { plus: (digit == Sd::R).into(), minus: (digit == Sd::L).into() }, 1);
    }

    /// The integer that the digits spell: `2^len` times their [`sum`](Prefix::sum).
    pub fn numerator(&self) -> BigInt {
        let ends = (1..=self.len).rev().step_by(WIDTH);
        // The first digit other than 0 outweighs all later ones, so it has the sign of the whole.
        let first = self.full.iter().find(|word| word.plus != word.minus).unwrap_or(&self.last);
        let negative = first.minus > first.plus;
        let (mut halves, mut borrow) = (vec![[0; 2]; self.len.div_ceil(WIDTH)], false);
        for (end, halves) in ends.zip(&mut halves) {
            let Word { plus, minus } = self.word(end.saturating_sub(WIDTH)..end);
            let (greater, less, size);
            (greater, less) = if negative { (minus, plus) } else { (plus, minus) };
            (size, borrow) = greater.borrowing_sub(less, borrow);
            *halves = [size as u32, (size >> 32) as u32];
        }
        BigInt::new(if negative { Sign::Minus } else { Sign::Plus }, halves.into_flattened())
    }

    /// `d1/2 + d2/4 + ...`, the value of the digits when zeros follow.
    #[doc(alias = "Sum")]
    pub fn sum(&self) -> BigRational {
        dyadic(self.numerator(), self.len)
    }

    /// The values of all streams that start with these digits.
    pub fn interval(&self) -> Interval {
        Interval::around(self.numerator(), self.len)
    }

    /// The digit at `index < len`.
    pub(crate) fn digit(&self, index: usize) -> Sd {
        self.stored(index / WIDTH).digit(index % WIDTH)
    }

    /// Appends the digits of `other` in `range`.
    pub(crate) fn push_range(&mut self, other: &Prefix, range: Range<usize>) {
        self.full.reserve(range.len() / WIDTH);
        for start in range.clone().step_by(WIDTH) {
            let end = range.end.min(start + WIDTH);
            self.push_word(other.word(start..end), end - start);
        }
    }

    /// Appends the `count` bits of `|block| < 2^count`, each with the sign of `block`.
    pub(crate) fn push_block(&mut self, block: &BigInt, count: usize) {
        self.full.reserve(count / WIDTH);
        let limbs = block.iter_u64_digits();
        let (length, negative) = (count.div_ceil(WIDTH), block.sign() == Sign::Minus);
        let mut width = count.wrapping_sub(1) % WIDTH + 1;
        for bits in std::iter::repeat_n(0, length - limbs.len()).chain(limbs.rev()) {
            let (plus, minus) = if negative { (0, bits) } else { (bits, 0) };
            self.push_word(Word { plus, minus }, width);
            width = WIDTH;
        }
    }

    fn stored(&self, index: usize) -> Word {
        *self.full.get(index).unwrap_or(&self.last)
    }

    /// The 1 to [`WIDTH`] digits in `range`.
    fn word(&self, range: Range<usize>) -> Word {
        let index = range.start / WIDTH;
        self.stored(index).window(self.stored(index + 1), range.start % WIDTH, range.len())
    }

    /// Appends the 1 to [`WIDTH`] digits of `word`.
    fn push_word(&mut self, word: Word, count: usize) {
        let filled = self.len % WIDTH + count;
        let place = |bits: u64| u128::from(bits) << (2 * WIDTH - filled);
        let (plus, minus) = (place(word.plus), place(word.minus));
        self.last.plus += (plus >> WIDTH) as u64;
        self.last.minus += (minus >> WIDTH) as u64;
        if filled >= WIDTH {
            self.full.push(self.last);
            self.last = Word { plus: plus as u64, minus: minus as u64 };
        }
        self.len += count;
    }
}
