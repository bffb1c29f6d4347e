//! Ball arithmetic: intervals with a long dyadic midpoint and a short radius.
//!
//! A *member* of a ball is a real number in it. The *top* of a number `x` is the least `n` with
//! `|x| < 2^n`. *Bits* of precision are relative, and *places* are bits after the point.
//!
//! The contract of every function on balls, here and in [`crate::arithmetic::elementary`], is that
//! its result contains `f(x)` for each `x` in the argument that is in the domain of `f`. A
//! precision only says how many bits of the midpoint to keep. So a badly chosen precision can make
//! a ball wide, but never wrong.

mod arithmetic;
mod exponent;
mod mag;
mod mantissa;
mod product;
mod root;
mod rounding;
mod short;
#[cfg(test)]
pub(crate) mod tests;
#[cfg(test)]
mod word_tests;
pub(crate) mod words;

use std::cmp::Ordering;
use std::ops::Neg;

use dashu_int::{IBig, Sign, Word};

pub(crate) use exponent::Exponent;
pub(crate) use mag::Mag;
use mantissa::Mantissa;
pub(crate) use product::high_product;

/// A midpoint keeps this many bits below its radius. Dropping the rest widens the ball by no more
/// than rounding the radius does.
pub(crate) const BELOW_RADIUS: i64 = 32;

/// A generous number of guard bits. It affects only speed and the width of a result.
pub(crate) const SPARE_BITS: i64 = 32;

/// A precision that is enough for an estimate or an error bound, since a radius has only 31 bits.
pub(crate) const ROUGH_BITS: i64 = 32;

/// A number counts as moderate, neither tiny nor huge, if its exponent is below this in size.
pub(crate) const MODERATE: i64 = 32;

/// A precision at which no sum or product is rounded.
pub(crate) const EXACT: i64 = 1 << 40;

/// The operations that change their method, each with the length of its operands at which it does.
pub(crate) const SWITCH_OVERS: [(&str, i64); 5] = [
    ("+", mantissa::INLINE as i64 * words::WORD),
    ("+", short::SHORT_SUM_WORDS as i64 * words::WORD),
    ("*", product::SHORT_WORDS as i64 / 2 * words::WORD),
    ("*", product::COLUMN_WORDS as i64 / 2 * words::WORD),
    ("sqrt", root::SCHOOLBOOK_BITS),
];

/// The reals within `rad` of `man * 2^exp`.
///
/// Every operation ends by [limiting](Ball::confined) the exponents, so the next one can add a few
/// of them without overflow. Outside this module they are seen only as an [`Exponent`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Ball {
    man: Mantissa,
    exp: i64,
    rad: Mag,
}

impl Ball {
    pub(crate) const ZERO: Ball = Ball::around_zero(Mag::ZERO);
    pub(crate) const ONE: Ball = Ball { man: Mantissa::ONE, exp: 0, rad: Mag::ZERO };

    /// `man * 2^exp`. The mantissa is made odd, so that short numbers stay short.
    pub(crate) fn dyadic(man: impl Into<IBig>, exp: impl Into<Exponent>) -> Ball {
        let (man, exp) = (man.into(), exp.into().bits());
        let ball = match man.trailing_zeros() {
            None => Ball::ZERO,
            Some(0) => Ball { man: man.into(), exp, rad: Mag::ZERO },
            Some(zeros) => {
                Ball { man: (man >> zeros).into(), exp: exp + zeros as i64, rad: Mag::ZERO }
            }
        };
        ball.confined()
    }

    /// [`Ball::dyadic`] for a mantissa of one word, and an exponent that is already in range.
    #[inline]
    pub(crate) fn word(man: i64, exp: i64) -> Ball {
        let (size, zeros) = (man.unsigned_abs(), man.trailing_zeros());
        match Word::try_from(size.unbounded_shr(zeros)) {
            Ok(odd @ 1..) => {
                let man = Mantissa::new(Sign::from(man < 0), &[odd]);
                Ball { man, exp: exp + i64::from(zeros), rad: Mag::ZERO }
            }
            _ => Ball::dyadic(man, exp),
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
    pub(crate) fn top(&self) -> Exponent {
        if self.man.is_zero() { Mag::ZERO.top() } else { (self.exp + self.bits()).into() }
    }

    /// About how many leading bits all members share. It is huge for an exact ball.
    pub(crate) fn accuracy(&self) -> Exponent {
        if self.is_exact() { -Mag::ZERO.top() } else { self.top() - self.rad.top() }
    }

    fn mid_lower(&self) -> Mag {
        Mag::below_words(self.man.words(), self.exp)
    }

    fn mid_upper(&self) -> Mag {
        let cut = self.mid_lower();
        if self.mid_is_multiple_of(cut.parts().1) { cut } else { cut.next_up() }
    }

    /// An upper bound on `|x|`, for every `x` in the ball.
    pub(crate) fn upper(&self) -> Mag {
        self.mid_upper() + self.rad
    }

    /// A lower bound on `|x|`, for every `x` in the ball.
    pub(crate) fn lower(&self) -> Mag {
        self.mid_lower().minus_down(self.rad)
    }

    /// The sign, if the bounds show that the whole ball has that sign.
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
        let (top, mut lead) = (self.top().within(-1000, 1025), [0; (64 / Word::BITS) as usize]);
        self.copy_scaled(&mut lead, 64 - self.top().max(-1000).bits());
        let lead = lead
            .iter()
            .rev()
            .fold(0.0, |high, &low| high * 2f64.powi(Word::BITS as i32) + low as f64);
        self.man.sign() * (lead * 0.5f64.powi(62) * f64::from_bits(((top + 1021) as u64) << 52))
    }

    /// The floor of `mid * 2^scale`.
    pub(crate) fn floor_scaled(&self, scale: impl Into<Exponent>) -> IBig {
        self.man.shifted((scale.into() + self.exp).bits())
    }

    /// The integer nearest to `mid * 2^scale`. A tie goes up.
    pub(crate) fn nearest_scaled(&self, scale: impl Into<Exponent>) -> IBig {
        (self.floor_scaled(scale.into() + 1) + 1u8) >> 1
    }

    /// Integers `low <= x * 2^scale <= high` for all members, each less than 2 from the ball.
    pub(crate) fn bounds_scaled(&self, scale: i64) -> (IBig, IBig) {
        let floor = self.floor_scaled(scale);
        let ceiling = &floor + u8::from(!self.mid_is_multiple_of(-scale));
        let least = if self.is_exact() { Mag::ZERO } else { Mag::ONE };
        let reach = -(-Ball::from(self.rad.scale(scale).max(least))).floor_scaled(0);
        (floor - &reach, ceiling + reach)
    }

    /// `self * 2^exp`.
    pub(crate) fn scale(self, exp: impl Into<Exponent>) -> Ball {
        let exp = exp.into();
        let mid_exp = if self.man.is_zero() { 0 } else { (exp + self.exp).bits() };
        Ball { man: self.man, exp: mid_exp, rad: self.rad.scale(exp) }.confined()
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
