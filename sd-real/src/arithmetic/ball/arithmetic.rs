//! Sums, products, quotients and square roots of balls.
//!
//! In the comments the operands are `a ± r` and `b ± s`.

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_int::Sign;

use super::short::SHORT_SUM_WORDS;
use super::words::{unrolled, words_for};
use super::{BELOW_RADIUS, Ball, Mag, SPARE_BITS};
use crate::arithmetic::big;
use crate::error::{Error, ErrorKind, Question, Result};

impl Ball {
    pub(crate) fn add(&self, other: &Ball, precision: i64) -> Ball {
        self.combine(other, Sign::Positive, precision)
    }

    pub(crate) fn sub(&self, other: &Ball, precision: i64) -> Ball {
        self.combine(other, Sign::Negative, precision)
    }

    /// A sum or a difference. The radii add.
    fn combine(&self, other: &Ball, sign: Sign, precision: i64) -> Ball {
        // Both are aligned at the lowest bit that either has and that the result could keep.
        let exp = match (self.man.is_zero(), other.man.is_zero()) {
            (true, true) => return Ball::around_zero(self.rad + other.rad),
            (true, false) => other.exp,
            (false, true) => self.exp,
            (false, false) => self.exp.min(other.exp),
        };
        let top = self.top().max(other.top()).bits();
        let exp = exp.max(top - precision - 2).max(self.rad.top.max(other.rad.top) - BELOW_RADIUS);
        let len = words_for(top - exp + 1);
        if len <= SHORT_SUM_WORDS {
            return unrolled(
                len.max(2),
                #[inline(always)]
                |len| self.short_sum(sign, other, (exp, len), precision),
            );
        }
        let a = if self.exp == exp { self.man.big() } else { Cow::Owned(self.floor_scaled(-exp)) };
        let man = &*a + other.floor_scaled(-exp) * sign;
        let rad = self.cut_radius(exp) + other.cut_radius(exp);
        Ball { man: man.into(), exp, rad }.round(precision)
    }

    /// `precision`, lowered to the bits that are worth computing of a result that can be no more
    /// accurate than this ball.
    pub(crate) fn useful(&self, precision: i64) -> i64 {
        precision.min(self.accuracy().max(0).bits() + BELOW_RADIUS)
    }

    /// The ball as an operand: cut down if it is much longer than the result will be.
    #[inline]
    fn operand(&self, precision: i64) -> Cow<'_, Ball> {
        if self.bits() > precision + 128 {
            Cow::Owned(self.rounded(precision + SPARE_BITS))
        } else {
            Cow::Borrowed(self)
        }
    }

    pub(crate) fn mul(&self, other: &Ball, precision: i64) -> Ball {
        let precision = self.useful(other.useful(precision));
        let (a, b) = (self.operand(precision), other.operand(precision));
        // |xy - ab| <= |a| s + r (|b| + s).
        let rad = if a.is_exact() && b.is_exact() {
            Mag::ZERO
        } else {
            a.mid_upper() * b.rad + a.rad * b.upper()
        };
        a.mid_product(&b, rad, precision).confined()
    }

    pub(crate) fn square(&self, precision: i64) -> Ball {
        let precision = self.useful(precision);
        let a = self.operand(precision);
        // |x^2 - a^2| <= r (2|a| + r).
        let rad = a.rad * (a.mid_upper().scale(1) + a.rad);
        a.mid_product(&a, rad, precision).confined()
    }

    /// The quotient, unless the divisor is zero or may be.
    pub(crate) fn div(&self, divisor: &Ball, precision: i64) -> Result<Ball> {
        let precision = self.useful(divisor.useful(precision));
        let b = divisor.operand(precision);
        let a = self.operand(precision + b.bits());
        let least = b.lower();
        if b.is_zero() {
            return Err(ErrorKind::DivisionByZero.into());
        } else if least.is_zero() {
            return Err(Error::within(Question::Divisor, b.upper()));
        }
        // The integer quotient gets more than `precision` bits, and is off by less than 1.
        let shift = (precision + 1 + b.bits() - a.bits()).max(0);
        let (dividend, exp) = (a.man.shifted(shift), a.exp - b.exp - shift);
        let divisor = b.man.big();
        let man = big::div(&dividend, &divisor);
        // An exact divisor is odd, so an exact quotient has the zeros of the dividend.
        let exact = man.trailing_zeros().is_none_or(|zeros| zeros as i64 >= shift)
            && big::mul(&man, &divisor) == dividend;
        let rad = if exact { Mag::ZERO } else { Mag::pow2(exp) };
        let quotient = Ball { man: man.into(), exp, rad }.confined();
        // |x/y - a/b| = |(x - a) - (a/b)(y - b)| / |y| <= (r + |a/b| s) / |y|.
        let spread = (a.rad + quotient.upper() * b.rad).over(least);
        Ok(quotient.widen(spread).round(precision))
    }

    /// A ball around the square roots of all the points of this one that are not negative.
    pub(crate) fn sqrt(&self, precision: i64) -> Result<Ball> {
        let precision = self.useful(precision);
        let a = self.operand(2 * precision);
        match a.sign() {
            Some(Ordering::Less) => Err(Error::domain("a square root", "an argument >= 0")),
            Some(Ordering::Equal) => Ok(Ball::ZERO),
            None => Ok(a.root_near_zero(2)),
            Some(Ordering::Greater) if a.is_exact() => Ok(a.mid_root(precision)),
            Some(Ordering::Greater) => {
                // |sqrt x - sqrt a| = |x - a| / (sqrt x + sqrt a), and sqrt x >= x / sqrt a
                // if x <= a, so the divisor is at least sqrt a (2 - r/a).
                let (root, ratio) = (a.mid_root(precision), a.rad.over(a.mid_lower()));
                let spread = (ratio * root.upper()).over(Mag::pow2(1).minus_down(ratio));
                Ok(root.widen(spread))
            }
        }
    }

    /// The `n`-th roots of a ball around zero: `|x| < 2^k` gives `|x|^(1/n) < 2^ceil(k/n)`.
    pub(crate) fn root_near_zero(&self, n: u32) -> Ball {
        Ball::around_zero(match self.upper() {
            Mag::INFINITE => Mag::INFINITE,
            size => Mag::pow2(-(-size.top).div_euclid(n.into())),
        })
    }

    pub(crate) fn max(&self, other: &Ball, precision: i64) -> Ball {
        let gap = self.sub(other, precision);
        let larger = if gap.mid_is_negative() { other } else { self }.rounded(precision);
        // If the order of the two is unknown, the maximum exceeds either operand by at most their
        // distance.
        if gap.sign().is_some() { larger } else { larger.widen(gap.upper()) }
    }

    pub(crate) fn min(&self, other: &Ball, precision: i64) -> Ball {
        -(-self.clone()).max(&-other.clone(), precision)
    }
}
