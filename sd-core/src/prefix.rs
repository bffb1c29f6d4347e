//! Finite lists of digits, packed so that they convert to and from integers a word at a time.

use std::fmt;
use std::ops::Range;

use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use crate::exact::dyadic;
use crate::{Interval, Sd};

/// Digits in a [`Word`].
const WIDTH: usize = u32::BITS as usize;

/// Up to [`WIDTH`] digits that spell `plus - minus`. The latest digit is the lowest bit.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Word {
    plus: u32,
    minus: u32,
}

impl Word {
    /// The last `count` digits that remain when `dropped` digits are cut from `self` then `next`.
    fn window(self, next: Word, dropped: usize, count: usize) -> Word {
        let cut = |high: u32, low: u32| {
            let joined = (u64::from(high) << WIDTH) + u64::from(low);
            ((joined >> dropped) % (1 << count)) as u32
        };
        Word { plus: cut(self.plus, next.plus), minus: cut(self.minus, next.minus) }
    }
}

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
        (0..self.len).map(|index| self.digit(index))
    }

    /// Appends a digit.
    pub fn push(&mut self, digit: Sd) {
        self.push_word(Word { plus: (digit == Sd::R).into(), minus: (digit == Sd::L).into() }, 1);
    }

    /// The integer that the digits spell: `2^len` times their [`sum`](Prefix::sum).
    pub fn numerator(&self) -> BigInt {
        let (plus, minus) = (1..=self.len)
            .rev()
            .step_by(WIDTH)
            .map(|end| self.word(end.saturating_sub(WIDTH)..end))
            .map(|word| (word.plus, word.minus))
            .unzip();
        BigInt::from(BigUint::new(plus)) - BigInt::from(BigUint::new(minus))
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
        let word = self.word(index..index + 1);
        Sd::sign_of(word.plus as i32 - word.minus as i32)
    }

    /// Appends the digits of `other` in `range`.
    pub(crate) fn push_range(&mut self, other: &Prefix, range: Range<usize>) {
        for start in range.clone().step_by(WIDTH) {
            let end = range.end.min(start + WIDTH);
            self.push_word(other.word(start..end), end - start);
        }
    }

    /// Appends the `count` bits of `|block| < 2^count`, each with the sign of `block`.
    pub(crate) fn push_block(&mut self, block: &BigInt, count: usize) {
        let (sign, limbs) = block.to_u32_digits();
        for index in (0..count.div_ceil(WIDTH)).rev() {
            let bits = limbs.get(index).copied().unwrap_or(0);
            let (plus, minus) = if sign == Sign::Minus { (0, bits) } else { (bits, 0) };
            self.push_word(Word { plus, minus }, WIDTH.min(count - index * WIDTH));
        }
    }

    /// The 1 to [`WIDTH`] digits in `range`.
    fn word(&self, range: Range<usize>) -> Word {
        let stored = |index: usize| *self.full.get(index).unwrap_or(&self.last);
        let index = range.start / WIDTH;
        stored(index).window(stored(index + 1), (index + 2) * WIDTH - range.end, range.len())
    }

    /// Appends the 1 to [`WIDTH`] digits of `word`.
    fn push_word(&mut self, word: Word, count: usize) {
        let filled = self.len % WIDTH + count;
        let place = |bits: u32| u64::from(bits) << (2 * WIDTH - filled);
        let (plus, minus) = (place(word.plus), place(word.minus));
        self.last.plus += (plus >> WIDTH) as u32;
        self.last.minus += (minus >> WIDTH) as u32;
        if filled >= WIDTH {
            self.full.push(self.last);
            self.last = Word { plus: plus as u32, minus: minus as u32 };
        }
        self.len += count;
    }
}

impl Extend<Sd> for Prefix {
    fn extend<I: IntoIterator<Item = Sd>>(&mut self, digits: I) {
        digits.into_iter().for_each(|digit| self.push(digit));
    }
}

impl FromIterator<Sd> for Prefix {
    fn from_iter<I: IntoIterator<Item = Sd>>(digits: I) -> Prefix {
        let mut prefix = Prefix::default();
        prefix.extend(digits);
        prefix
    }
}

/// Writes `0.` and the digits.
impl fmt::Display for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits: String = self.iter().map(char::from).collect();
        write!(f, "0.{digits}")
    }
}

impl fmt::Debug for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Prefix({self})")
    }
}
