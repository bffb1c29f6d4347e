//! Keeping a midpoint short, and its exponent in range.

use super::{BELOW_RADIUS, Ball, Mag, Mantissa};
use crate::error::{Error, Question, Result};
use crate::size::MAX_EXPONENT;

/// No exponent of a midpoint is larger than this in size. It leaves the steps inside a function
/// room for the fourth power of a value in range.
const LIMIT: i64 = 4 * MAX_EXPONENT;

impl Ball {
    /// Moves a midpoint whose exponent is beyond the limit into the radius.
    #[inline]
    pub(super) fn confined(self) -> Ball {
        if self.exp.abs() <= LIMIT { self } else { Ball::around_zero(self.upper().confined()) }
    }

    /// The radius, once the midpoint is rounded either way to a multiple of `2^exp`.
    #[inline]
    pub(super) fn cut_radius(&self, exp: i64) -> Mag {
        let exact = self.exp >= exp || self.mid_is_multiple_of(exp);
        if exact { self.rad } else { self.rad + Mag::pow2(exp) }
    }

    /// The exponent of the last bit that is worth keeping.
    fn last_place(&self, precision: i64) -> i64 {
        (self.top() - precision).max(self.rad.top() - BELOW_RADIUS).bits()
    }

    /// Keeps `precision` bits of the midpoint, or fewer if the last would lie far below the radius.
    pub(crate) fn round(self, precision: i64) -> Ball {
        // An exact ball must also end with an odd mantissa.
        let tidy = self.man.trailing_zeros().is_some_and(|zeros| zeros == 0 || !self.is_exact());
        if tidy && self.exp >= self.last_place(precision) { self } else { self.rounded(precision) }
    }

    /// Like [`Ball::round`], and copies only the bits that it keeps.
    pub(crate) fn rounded(&self, precision: i64) -> Ball {
        if let Mantissa::Short { sign, mut words, .. } = self.man {
            return Ball::from_words(sign, &mut words, self.exp, self.rad, precision);
        }
        let exp = self.exp.max(self.last_place(precision));
        let (man, rad) = (self.floor_scaled(-exp), self.cut_radius(exp));
        if rad.is_zero() || man.is_zero() {
            Ball::dyadic(man, exp).widen(rad)
        } else {
            Ball { man: man.into(), exp, rad }.confined()
        }
    }

    /// Fits a result into the range of a `Real`. A huge value is an error, and a tiny one becomes a
    /// ball around zero.
    #[inline]
    pub(crate) fn in_range(self) -> Result<Ball> {
        if self.is_well_in_range() { Ok(self) } else { self.at_end_of_range() }
    }

    /// Whether the exponents are in the middle half of the range. No mantissa is long enough to reach
    /// the end of the range from there.
    #[inline(always)]
    pub(crate) fn is_well_in_range(&self) -> bool {
        let moderate = |exp: i64| exp.abs() < MAX_EXPONENT / 2;
        moderate(self.exp) && (self.is_exact() || moderate(self.rad.top))
    }

    #[cold]
    fn at_end_of_range(self) -> Result<Ball> {
        let top = self.top().max(self.rad.top());
        if top > MAX_EXPONENT {
            let certain = self.lower() >= Mag::pow2(MAX_EXPONENT);
            Err(if certain { Error::overflow() } else { Error::undecided(Question::Size, None) })
        } else if top < -MAX_EXPONENT && !self.is_zero() {
            // Midpoint and radius are each below 2^(-MAX_EXPONENT - 1).
            Ok(Ball::around_zero(Mag::pow2(-MAX_EXPONENT)))
        } else {
            Ok(self)
        }
    }
}
