//! Digits packed into machine words.

use crate::Sd;

/// Digits in a [`Word`].
pub(super) const WIDTH: usize = u64::BITS as usize;

/// Up to [`WIDTH`] digits that spell `plus - minus`. The latest digit is the lowest bit.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Word {
    pub(super) plus: u64,
    pub(super) minus: u64,
}

impl Word {
    /// The digit at `index` of a full word.
    pub(super) fn digit(self, index: usize) -> Sd {
        let bit = |bits: u64| (bits << index >> (WIDTH - 1)) as i32;
        Sd::sign_of(bit(self.plus) - bit(self.minus))
    }

    /// The `count >= 1` digits from index `skipped < WIDTH` on, of the full words `self` and `next`.
    pub(super) fn window(self, next: Word, skipped: usize, count: usize) -> Word {
        // Two shifts, because one by the whole width would not clear the word.
        let cut = |high: u64, low: u64| {
            (high << skipped | low >> 1 >> (WIDTH - 1 - skipped)) >> (WIDTH - count)
        };
        Word { plus: cut(self.plus, next.plus), minus: cut(self.minus, next.minus) }
    }

    /// The first `used < WIDTH` digits of `self`, which has only zeros after them, and then those of
    /// `next`, as two full words.
    pub(super) fn followed_by(self, used: usize, next: Word) -> (Word, Word) {
        let spilt = |bits: u64| bits << 1 << (WIDTH - 1 - used);
        let joined =
            Word { plus: self.plus | next.plus >> used, minus: self.minus | next.minus >> used };
        (joined, Word { plus: spilt(next.plus), minus: spilt(next.minus) })
    }

    /// The characters of a full word, computed eight at a time.
    pub(super) fn text(self) -> [[u8; 8]; 8] {
        const ONES: u64 = 0x0101_0101_0101_0101;
        // The product has copies of the bits 9 places apart, which puts bit 7 - i on top of byte i.
        let spread = |bits: u8| u64::from(bits).wrapping_mul(0x8040_2010_0804_0201) >> 7 & ONES;
        let [zero, plus, minus] = [b'0', b'+', b'-'].map(u64::from);
        let (pluses, minuses) = (self.plus.to_be_bytes(), self.minus.to_be_bytes());
        std::array::from_fn(|i| {
            (zero * ONES - (zero - plus) * spread(pluses[i]) - (zero - minus) * spread(minuses[i]))
                .to_le_bytes()
        })
    }
}
