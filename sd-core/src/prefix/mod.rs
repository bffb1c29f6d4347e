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
        self.spelled(0..self.len)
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

    /// The integer that the digits in `range` spell.
    pub(crate) fn spelled(&self, range: Range<usize>) -> BigInt {
        let (first, rest) = self.words(range);
        let words = [first].into_iter().chain(rest);
        // The first digit other than 0 outweighs all later ones, so it has the sign of the whole.
        let leading = words.clone().find(|word| word.plus != word.minus).unwrap_or_default();
        let negative = leading.minus > leading.plus;
        let mut borrow = false;
        let halves = words.rev().map(|Word { plus, minus }| {
            let (greater, less, size);
            (greater, less) = if negative { (minus, plus) } else { (plus, minus) };
            (size, borrow) = greater.borrowing_sub(less, borrow);
            [size as u32, (size >> 32) as u32]
        });
        let halves = halves.collect::<Vec<[u32; 2]>>().into_flattened();
        BigInt::new(if negative { Sign::Minus } else { Sign::Plus }, halves)
    }

    /// Appends the digits of `other` in `range`.
    pub(crate) fn push_range(&mut self, other: &Prefix, range: Range<usize>) {
        let (first, rest) = other.words(range.clone());
        self.push_words(first, range.len() % WIDTH, rest);
    }

    /// Appends the `count` bits of `|block| < 2^count`, each with the sign of `block`.
    pub(crate) fn push_block(&mut self, block: &BigInt, count: usize) {
        let negative = block.sign() == Sign::Minus;
        let signed = |bits: u64| match negative {
            true => Word { plus: 0, minus: bits },
            false => Word { plus: bits, minus: 0 },
        };
        let (mut limbs, whole) = (block.iter_u64_digits(), count / WIDTH);
        let first = if limbs.len() > whole { limbs.next_back() } else { None };
        let rest = std::iter::repeat_n(0, whole - limbs.len()).chain(limbs.rev());
        self.push_words(signed(first.unwrap_or(0)), count % WIDTH, rest.map(signed));
    }

    fn stored(&self, index: usize) -> Word {
        *self.full.get(index).unwrap_or(&self.last)
    }

    /// The digits in `range`: a word of fewer than [`WIDTH`], and then full ones.
    fn words(&self, range: Range<usize>) -> (Word, impl DoubleEndedIterator<Item = Word> + Clone) {
        let window = |index: usize, skipped: usize, count: usize| {
            self.stored(index).window(self.stored(index + 1), skipped, count)
        };
        let first = match range.len() % WIDTH {
            0 => Word::default(),
            count => window(range.start / WIDTH, range.start % WIDTH, count),
        };
        let (end, skipped) = (range.end / WIDTH, range.end % WIDTH);
        (first, (end - range.len() / WIDTH..end).map(move |index| window(index, skipped, WIDTH)))
    }

    /// Appends the `count < WIDTH` digits of `first`, and then full words.
    fn push_words(&mut self, first: Word, count: usize, rest: impl Iterator<Item = Word>) {
        if count > 0 {
            self.push_word(first, count);
        }
        let (used, before, mut last) = (self.len % WIDTH, self.full.len(), self.last);
        self.full.extend(rest.map(|word| {
            let full;
            (full, last) = last.followed_by(used, word);
            full
        }));
        (self.last, self.len) = (last, self.len + (self.full.len() - before) * WIDTH);
    }

    /// Appends the 1 to [`WIDTH`] digits of `word`.
    fn push_word(&mut self, word: Word, count: usize) {
        let raised =
            Word { plus: word.plus << (WIDTH - count), minus: word.minus << (WIDTH - count) };
        let (joined, rest) = self.last.followed_by(self.len % WIDTH, raised);
        self.last = joined;
        if self.len % WIDTH + count >= WIDTH {
            self.full.push(joined);
            self.last = rest;
        }
        self.len += count;
    }
}
