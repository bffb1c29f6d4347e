//! The mantissa of a ball's midpoint. A short one is stored inline, without allocation.

use std::borrow::Cow;
use std::ops::Neg;

use dashu_int::{IBig, Sign, Word};

use super::words::WORD;
use crate::arithmetic::big::to_usize;

/// So many words need no allocation. They hold 100 decimal digits and the guard bits.
pub(super) const INLINE: usize = 7;

/// Each integer has one form: it is short if it can be, its unused words are zeros, and zero is
/// positive.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Mantissa {
    Short { sign: Sign, len: u8, words: [Word; INLINE] },
    Long(IBig),
}

impl Mantissa {
    pub(super) const ZERO: Mantissa = Mantissa::bit(0);
    pub(super) const ONE: Mantissa = Mantissa::bit(1);

    const fn bit(bit: u8) -> Mantissa {
        let mut words = [0; INLINE];
        words[0] = bit as Word;
        Mantissa::Short { sign: Sign::Positive, len: bit, words }
    }

    /// From a sign and the words of the absolute value. The last word must not be zero, and zero
    /// must be positive.
    #[inline(always)]
    pub(super) fn new(sign: Sign, size: &[Word]) -> Mantissa {
        if size.len() > INLINE {
            return Mantissa::Long(IBig::from_sign_words(sign, size));
        }
        let words = std::array::from_fn(|at| size.get(at).copied().unwrap_or(0));
        Mantissa::Short { sign, len: size.len() as u8, words }
    }

    /// The words of the absolute value, the lowest first.
    #[inline]
    pub(super) fn words(&self) -> &[Word] {
        match self {
            Mantissa::Short { len, words, .. } => &words[..usize::from(*len).min(INLINE)],
            Mantissa::Long(long) => long.as_sign_words().1,
        }
    }

    pub(super) fn sign(&self) -> Sign {
        match self {
            Mantissa::Short { sign, .. } => *sign,
            Mantissa::Long(long) => long.sign(),
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Mantissa::Short { len: 0, .. })
    }

    #[inline]
    pub(super) fn bits(&self) -> i64 {
        let words = self.words();
        words.last().map_or(0, |last| words.len() as i64 * WORD - i64::from(last.leading_zeros()))
    }

    pub(super) fn trailing_zeros(&self) -> Option<i64> {
        let (at, word) = (0..).zip(self.words()).find(|(_, word)| **word != 0)?;
        Some(at * WORD + i64::from(word.trailing_zeros()))
    }

    pub(super) fn big(&self) -> Cow<'_, IBig> {
        match self {
            Mantissa::Short { sign, .. } => Cow::Owned(IBig::from_sign_words(*sign, self.words())),
            Mantissa::Long(long) => Cow::Borrowed(long),
        }
    }

    /// The floor of `self * 2^shift`.
    pub(super) fn shifted(&self, shift: i64) -> IBig {
        let right = (-shift).min(self.bits()) as usize;
        match (self.big(), shift) {
            _ if self.is_zero() => IBig::ZERO,
            (Cow::Owned(man), ..=0) => man >> right,
            (Cow::Borrowed(man), ..=0) => man >> right,
            (man, _) => &*man << to_usize(shift),
        }
    }
}

impl From<IBig> for Mantissa {
    #[inline]
    fn from(man: IBig) -> Mantissa {
        let (sign, size) = man.as_sign_words();
        if size.len() > INLINE { Mantissa::Long(man) } else { Mantissa::new(sign, size) }
    }
}

impl Neg for Mantissa {
    type Output = Mantissa;

    fn neg(self) -> Mantissa {
        match self {
            Mantissa::Short { len: 0, .. } => self,
            Mantissa::Short { sign, len, words } => Mantissa::Short { sign: -sign, len, words },
            Mantissa::Long(long) => Mantissa::Long(-long),
        }
    }
}
