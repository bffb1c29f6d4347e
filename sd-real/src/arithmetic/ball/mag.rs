//! Magnitudes: floats of 31 bits with directed rounding, for the radius of a ball and for every
//! bound on an error.

use std::ops::{Add, Mul};

use dashu_int::{IBig, Word};

use super::Exponent;
use super::words::{WORD, double};
use crate::error::{Error, Question};

/// The bits in a mantissa. The product of two mantissas fits a `u64`.
const BITS: i64 = 31;

/// No exponent of a finite magnitude is larger than this in size. It is twice the limit for
/// midpoints.
const LIMIT: i64 = 1 << 59;

/// A magnitude: the number `man * 2^(top - 31)`, which is zero or lies in `[2^(top-1), 2^top)`.
///
/// Operations round up unless their name says otherwise, also at the ends of the range: what is too
/// large becomes [`Mag::INFINITE`], and what is too small the least magnitude. The derived order is
/// that of the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mag {
    pub(super) top: i64,
    man: u64,
}

impl Mag {
    /// Zero. Its `top` is below every other, yet far enough from `i64::MIN` to add and subtract.
    pub(crate) const ZERO: Mag = Mag { top: i64::MIN / 8, man: 0 };
    pub(crate) const ONE: Mag = Mag { top: 1, man: 1 << (BITS - 1) };
    /// No bound at all. Its `top` is so high that no factor but zero brings it back into the range.
    pub(crate) const INFINITE: Mag = Mag { top: 3 * LIMIT, ..Mag::ONE };

    pub(crate) fn pow2(exp: impl Into<Exponent>) -> Mag {
        Mag::ONE.scale(exp)
    }

    /// Rounds up so that the exponent is within [`LIMIT`]. Zero stays zero.
    #[inline]
    pub(super) fn confined(self) -> Mag {
        match self.top {
            top if top.abs() <= LIMIT || self.is_zero() => self,
            ..0 => Mag { top: -LIMIT, ..Mag::ONE },
            _ => Mag::INFINITE,
        }
    }

    /// A lower bound on `man * 2^exp`, for an exponent that a midpoint could have.
    pub(crate) fn below(man: u64, exp: i64) -> Mag {
        if man == 0 {
            return Mag::ZERO;
        }
        let zeros = man.leading_zeros();
        Mag { top: exp + 64 - i64::from(zeros), man: (man << zeros) >> (64 - BITS) }
    }

    /// An upper bound on `man * 2^exp`.
    pub(crate) fn above(man: u64, exp: i64) -> Mag {
        let cut = Mag::below(man, exp);
        let is_whole = man.unbounded_shl(man.leading_zeros()) << BITS == 0;
        if is_whole { cut } else { cut.next_up() }.confined()
    }

    /// A lower bound on `|man| * 2^exp`, less than one unit in the last place from it.
    pub(crate) fn below_big(man: &IBig, exp: i64) -> Mag {
        Mag::below_words(man.as_sign_words().1, exp)
    }

    /// [`Mag::below_big`] for an integer that is given by its words. The last must not be zero.
    #[inline]
    pub(super) fn below_words(words: &[Word], exp: i64) -> Mag {
        let (head, below) = match *words {
            [] => return Mag::ZERO,
            [only] => (double(0, only), -1),
            [.., next, last] => (double(next, last), words.len() as i64 - 2),
        };
        // The last word is not zero, and a word has more bits than a magnitude.
        let zeros = head.leading_zeros() % Word::BITS;
        let top = exp + (below + 2) * WORD - i64::from(zeros);
        #[allow(clippy::unnecessary_cast, reason = "only words of 32 bits make it so")]
        Mag { top, man: (head << zeros >> (2 * WORD - BITS)) as u64 }
    }

    /// The next larger magnitude, for one other than zero.
    pub(super) fn next_up(self) -> Mag {
        let carry = (self.man + 1) >> BITS;
        Mag { top: self.top + carry as i64, man: (self.man + 1) >> carry }
    }

    fn exp(self) -> i64 {
        self.top - BITS
    }

    /// The mantissa and the exponent of its last place.
    pub(crate) fn parts(self) -> (u64, i64) {
        (self.man, self.exp())
    }

    pub(crate) fn is_zero(self) -> bool {
        self.man == 0
    }

    /// The least `n` with `self < 2^n`.
    pub(crate) fn top(self) -> Exponent {
        self.top.into()
    }

    /// The binary logarithm, as an `f64`. Beyond `2^53` it may be off by more than 1.
    pub(crate) fn log2(self) -> f64 {
        (self.man as f64).log2() + self.exp() as f64
    }

    /// `self * 2^exp`, which is exact inside the range.
    #[inline]
    pub(crate) fn scale(self, exp: impl Into<Exponent>) -> Mag {
        if self.is_zero() || self.top > LIMIT {
            return self;
        }
        Mag { top: (self.top() + exp).bits(), ..self }.confined()
    }

    /// An upper bound on `self / divisor`, for a divisor other than zero.
    pub(crate) fn over(self, divisor: Mag) -> Mag {
        Mag::above((self.man << 32).div_ceil(divisor.man), self.top - divisor.top - 32)
    }

    /// A lower bound on `max(0, self - other)`.
    pub(crate) fn minus_down(self, other: Mag) -> Mag {
        if self <= other {
            return Mag::ZERO;
        }
        Mag::below((self.man << 32) - other.in_units_of(self), self.exp() - 32)
    }

    /// `self` in units of `2^-32` of the last place of a magnitude with no smaller `top`, rounded
    /// up.
    fn in_units_of(self, larger: Mag) -> u64 {
        // The numerator is below 2^63, so every longer shift has the same ceiling.
        let shift = (larger.top - self.top).min(63);
        ((self.man << 32) + ((1 << shift) - 1)) >> shift
    }
}

impl Error {
    /// The error for a question that the present precision cannot decide, because a value is within
    /// `bound` of the point at which the answer changes.
    pub(crate) fn within(question: Question, bound: Mag) -> Error {
        Error::undecided(question, Some(bound.top().bits()))
    }
}

impl Add for Mag {
    type Output = Mag;

    #[inline]
    fn add(self, other: Mag) -> Mag {
        let (small, large) = if self.top < other.top { (self, other) } else { (other, self) };
        if small.is_zero() {
            return large;
        }
        Mag::above((large.man << 32) + small.in_units_of(large), large.exp() - 32)
    }
}

impl Mul for Mag {
    type Output = Mag;

    fn mul(self, other: Mag) -> Mag {
        Mag::above(self.man * other.man, self.exp() + other.exp())
    }
}
