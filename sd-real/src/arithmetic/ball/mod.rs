//! Balls: a long dyadic midpoint and a short radius.
//!
//! The contract of every function on balls, here and in [`crate::arithmetic::elementary`], is that its result
//! contains `f(x)` for each `x` in the argument that is in the domain of `f`. A precision only says
//! how many bits of the midpoint to keep. So a badly chosen precision can make a ball wide, but
//! never wrong.

mod arithmetic;
mod mag;
mod mantissa;
mod product;
mod root;
mod short;
#[cfg(test)]
pub(crate) mod tests;
#[cfg(test)]
mod word_tests;
pub(crate) mod words;

use std::cmp::Ordering;
use std::ops::Neg;

use dashu_int::{IBig, Sign, Word};

use crate::error::{Error, Question, Result};
use crate::size::MAX_EXPONENT;
pub(crate) use mag::Mag;
use mantissa::Mantissa;
pub(crate) use product::high_product;

/// A midpoint keeps this many bits below its radius. Dropping the rest widens the ball by no more
/// than rounding the radius does.
pub(crate) const NOISE: i64 = 32;

/// A precision at which no sum or product is rounded.
pub(crate) const EXACT: i64 = 1 << 40;

/// The reals within `rad` of `man * 2^exp`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Ball {
    man: Mantissa,
    exp: i64,
    rad: Mag,
}

impl Ball {
    pub(crate) const ZERO: Ball = Ball::around_zero(Mag::ZERO);
    pub(crate) const ONE: Ball = Ball { man: Mantissa::ONE, exp: 0, rad: Mag::ZERO };

    /// Exactly `man * 2^exp`. The mantissa is made odd, so that short numbers stay short.
    pub(crate) fn dyadic(man: impl Into<IBig>, exp: i64) -> Ball {
        let man = man.into();
        match man.trailing_zeros() {
            None => Ball::ZERO,
            Some(0) => Ball { man: man.into(), exp, rad: Mag::ZERO },
            Some(zeros) => {
                Ball { man: (man >> zeros).into(), exp: exp + zeros as i64, rad: Mag::ZERO }
            }
        }
    }

    pub(crate) fn integer(value: impl Into<IBig>) -> Ball {
        Ball::dyadic(value, 0)
    }

    /// A dyadic within `2^-60` of `value`, to start an iteration from.
    pub(crate) fn near(value: f64) -> Ball {
        Ball::dyadic((value * 2f64.powi(60)) as i128, -60)
    }

    pub(crate) const fn around_zero(rad: Mag) -> Ball {
        Ball { man: Mantissa::ZERO, exp: 0, rad }
    }

    pub(crate) fn mid(&self) -> Ball {
        Ball { rad: Mag::ZERO, ..self.clone() }.round(EXACT)
    }

    pub(crate) fn rad(&self) -> Mag {
        self.rad
    }

    pub(crate) fn is_exact(&self) -> bool {
        self.rad.is_zero()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.is_exact() && self.man.is_zero()
    }

    /// Whether the midpoint is a multiple of `2^exp`.
    pub(crate) fn mid_is_multiple_of(&self, exp: i64) -> bool {
        self.man.trailing_zeros().is_none_or(|zeros| self.exp + zeros >= exp)
    }

    /// Whether the ball is exactly an integer.
    pub(crate) fn is_integer(&self) -> bool {
        self.is_exact() && self.mid_is_multiple_of(0)
    }

    pub(crate) fn mid_is_negative(&self) -> bool {
        self.man.sign() == Sign::Negative
    }

    /// The length of the mantissa.
    pub(crate) fn bits(&self) -> i64 {
        self.man.bits()
    }

    /// The least `n` with `|mid| < 2^n`.
    pub(crate) fn top(&self) -> i64 {
        if self.man.is_zero() { Mag::ZERO.top() } else { self.exp + self.bits() }
    }

    /// About how many leading bits all members share. It is huge for an exact ball.
    pub(crate) fn accuracy(&self) -> i64 {
        if self.is_exact() { -Mag::ZERO.top() } else { self.top() - self.rad.top() }
    }

    fn mid_lower(&self) -> Mag {
        Mag::below_words(self.man.words(), self.exp)
    }

    fn mid_upper(&self) -> Mag {
        let cut = self.mid_lower();
        if self.mid_is_multiple_of(cut.parts().1) { cut } else { cut.next_up() }
    }

    /// At least `|x|`, for all members.
    pub(crate) fn upper(&self) -> Mag {
        self.mid_upper() + self.rad
    }

    /// At most `|x|`, for all members.
    pub(crate) fn lower(&self) -> Mag {
        self.mid_lower().minus_down(self.rad)
    }

    /// The sign, if all members are seen to share it.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        let known = self.accuracy() > 1 || !self.lower().is_zero();
        known.then(|| match self.man.sign() {
            _ if self.man.is_zero() => Ordering::Equal,
            Sign::Positive => Ordering::Greater,
            Sign::Negative => Ordering::Less,
        })
    }

    /// The midpoint, roughly.
    pub(crate) fn to_f64(&self) -> f64 {
        let (top, mut lead) = (self.top().clamp(-1000, 1025), [0; (64 / Word::BITS) as usize]);
        self.copy_scaled(&mut lead, 64 - self.top().max(-1000));
        let lead = lead
            .iter()
            .rev()
            .fold(0.0, |high, &low| high * 2f64.powi(Word::BITS as i32) + low as f64);
        self.man.sign() * (lead * 0.5f64.powi(62) * f64::from_bits(((top + 1021) as u64) << 52))
    }

    /// The floor of `mid * 2^scale`.
    pub(crate) fn floor_scaled(&self, scale: i64) -> IBig {
        self.man.shifted(self.exp + scale)
    }

    /// The integer nearest to `mid * 2^scale`. A tie goes up.
    pub(crate) fn nearest_scaled(&self, scale: i64) -> IBig {
        (self.floor_scaled(scale + 1) + 1u8) >> 1
    }

    /// Integers `low <= x * 2^scale <= high` for all members, each less than 2 from the ball.
    pub(crate) fn bounds_scaled(&self, scale: i64) -> (IBig, IBig) {
        let floor = self.floor_scaled(scale);
        let ceiling = &floor + u8::from(!self.mid_is_multiple_of(-scale));
        let reach = -(-Ball::from(self.rad)).floor_scaled(scale);
        (floor - &reach, ceiling + reach)
    }

    /// Exactly `self * 2^exp`.
    pub(crate) fn scale(self, exp: i64) -> Ball {
        let mid_exp = if self.man.is_zero() { 0 } else { self.exp + exp };
        Ball { man: self.man, exp: mid_exp, rad: self.rad.scale(exp) }
    }

    pub(crate) fn widen(self, error: Mag) -> Ball {
        Ball { rad: self.rad + error, ..self }
    }

    pub(crate) fn negate_if(self, negate: bool) -> Ball {
        if negate { -self } else { self }
    }

    /// `|x|`, which is no further from `|mid|` than `x` is from `mid`.
    pub(crate) fn abs(&self) -> Ball {
        self.clone().negate_if(self.mid_is_negative())
    }

    /// The radius, once the midpoint is rounded either way to a multiple of `2^exp`.
    #[inline]
    fn cut_radius(&self, exp: i64) -> Mag {
        let exact = self.exp >= exp || self.mid_is_multiple_of(exp);
        if exact { self.rad } else { self.rad + Mag::pow2(exp) }
    }

    /// The exponent of the last bit that is worth keeping.
    fn last_place(&self, precision: i64) -> i64 {
        (self.top() - precision).max(self.rad.top() - NOISE)
    }

    /// Keeps `precision` bits of the midpoint, or fewer where the radius drowns them.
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
            Ball { man: man.into(), exp, rad }
        }
    }

    /// Keeps exponents far from overflow: refuses what is huge, and blurs what is tiny.
    ///
    /// Afterwards they are at most `2^57` in size. No function multiplies more than three such
    /// numbers, so all stay well above the `-2^60` that stands for zero.
    #[inline]
    pub(crate) fn in_range(self) -> Result<Ball> {
        // No mantissa is long enough to reach the end of the range from its middle half.
        let moderate = |exp: i64| exp.abs() < MAX_EXPONENT / 2;
        if moderate(self.exp) && (self.is_exact() || moderate(self.rad.top())) {
            return Ok(self);
        }
        self.at_end_of_range()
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
        } else if !self.is_exact() && self.rad.top() < -2 * MAX_EXPONENT {
            Ok(self.widen(Mag::pow2(-2 * MAX_EXPONENT)))
        } else {
            Ok(self)
        }
    }
}

impl From<Mag> for Ball {
    fn from(mag: Mag) -> Ball {
        let (man, exp) = mag.parts();
        Ball::dyadic(man, exp)
    }
}

impl Neg for Ball {
    type Output = Ball;

    fn neg(self) -> Ball {
        Ball { man: -self.man, ..self }
    }
}
