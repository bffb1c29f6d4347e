//! Sums, products, quotients and square roots of balls.
//!
//! In the comments the operands are `a ± r` and `b ± s`.

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::{DivRem, SquareRoot};

use super::long::{NEWTON_DIVISION_BITS, NEWTON_ROOT_BITS};
use super::{Ball, Mag, NOISE};
use crate::error::{Error, ErrorKind, Question, Result};

impl Ball {
    pub(crate) fn add(&self, other: &Ball, precision: i64) -> Ball {
        self.combine(other, precision, |a, b| a + b)
    }

    pub(crate) fn sub(&self, other: &Ball, precision: i64) -> Ball {
        self.combine(other, precision, |a, b| a - b)
    }

    /// A sum or a difference. The radii add.
    fn combine(&self, other: &Ball, precision: i64, op: fn(&IBig, IBig) -> IBig) -> Ball {
        // Both are aligned at the lowest bit that either has and that the result could keep.
        let lowest = |x: &Ball| if x.man.is_zero() { i64::MAX } else { x.exp };
        let kept = self.last_place(precision + 2).max(other.last_place(precision + 2));
        let exp = match lowest(self).min(lowest(other)) {
            i64::MAX => return Ball::around_zero(self.rad + other.rad),
            lowest => lowest.max(kept),
        };
        let a = if self.exp == exp { Cow::Borrowed(self) } else { Cow::Owned(self.cut(exp)) };
        let b = other.cut(exp);
        Ball { man: op(&a.man, b.man), exp, rad: a.rad + b.rad }.round(precision)
    }

    /// The bits worth computing of a result that is about as accurate as this ball.
    pub(crate) fn useful(&self, precision: i64) -> i64 {
        precision.min(self.accuracy().max(0) + NOISE)
    }

    /// The ball as an operand: cut down if it is much longer than the result will be.
    fn operand(&self, precision: i64) -> Cow<'_, Ball> {
        if self.bits() > precision + 128 {
            Cow::Owned(self.rounded(precision + NOISE))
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
        a.mid_product(&b, precision).widen(rad).round(precision)
    }

    pub(crate) fn square(&self, precision: i64) -> Ball {
        let precision = self.useful(precision);
        let a = self.operand(precision);
        // |x^2 - a^2| <= r (2|a| + r).
        let rad = a.rad * (a.mid_upper().scale(1) + a.rad);
        a.mid_product(&a, precision).widen(rad).round(precision)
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
            return Err(Error::undecided(Question::Divisor, Some(b.upper().top())));
        }
        // Only the integer division can find that a quotient is exact.
        let long = precision >= NEWTON_DIVISION_BITS && 2 * b.bits() > precision;
        if long && !(a.is_exact() && b.is_exact()) {
            return a.newton_quotient(&b, precision);
        }
        // The integer quotient gets more than `precision` bits, and is off by less than 1.
        let shift = (precision + 1 + b.bits() - a.bits()).max(0);
        let (man, remainder) = (&a.man << shift as usize).div_rem(&b.man);
        let exp = a.exp - b.exp - shift;
        let rad = if remainder.is_zero() { Mag::ZERO } else { Mag::pow2(exp) };
        let quotient = Ball { man, exp, rad };
        // |x/y - a/b| = |(x - a) - (a/b)(y - b)| / |y| <= (r + |a/b| s) / |y|.
        let spread = (a.rad + quotient.upper() * b.rad).over(least);
        Ok(quotient.widen(spread).round(precision))
    }

    /// The square roots of the members that have one.
    pub(crate) fn sqrt(&self, precision: i64) -> Result<Ball> {
        let precision = self.useful(precision);
        let a = self.operand(2 * precision);
        match a.sign() {
            Some(Ordering::Less) => Err(Error::domain("a square root", "an argument >= 0")),
            Some(Ordering::Equal) => Ok(Ball::ZERO),
            None => Ok(a.root_near_zero(2)),
            Some(Ordering::Greater) if precision >= NEWTON_ROOT_BITS => a.newton_root(precision),
            Some(Ordering::Greater) => {
                // The integer root gets `precision` bits, and is off by less than 1.
                let shift = (2 * precision - 1 - a.bits()).max(0);
                let shift = shift + ((a.exp - shift) & 1);
                let square = &a.man << shift as usize;
                let (man, exp) = (IBig::from(square.sqrt()), (a.exp - shift) / 2);
                let error = Mag::pow2(exp);
                if a.is_exact() {
                    // An exact root has half the zeros of its square, which rules out most at once.
                    let exact = man.trailing_zeros() >= Some(shift as usize / 2)
                        && IBig::from(man.sqr()) == square;
                    let rad = if exact { Mag::ZERO } else { error };
                    return Ok(Ball { man, exp, rad }.round(precision));
                }
                // |sqrt x - sqrt a| = |x - a| / (sqrt x + sqrt a), and sqrt x >= x / sqrt a
                // if x <= a, so the divisor is at least sqrt a (2 - r/a).
                let ratio = a.rad.over(Mag::below_big(&a.man, a.exp));
                let spread = a.rad.over(Mag::below_big(&man, exp));
                let rad = error + spread.over(Mag::pow2(1).minus_down(ratio));
                Ok(Ball { man, exp, rad }.round(precision))
            }
        }
    }

    /// The `n`-th roots of a ball around zero: `|x| < 2^k` gives `|x|^(1/n) < 2^ceil(k/n)`.
    pub(crate) fn root_near_zero(&self, n: u32) -> Ball {
        Ball::around_zero(Mag::pow2(-(-self.upper().top()).div_euclid(n.into())))
    }

    pub(crate) fn max(&self, other: &Ball, precision: i64) -> Ball {
        let gap = self.sub(other, precision);
        let larger = if gap.mid_is_negative() { other } else { self }.rounded(precision);
        // Where the order is open, the maximum exceeds either operand by at most their distance.
        if gap.sign().is_some() { larger } else { larger.widen(gap.upper()) }
    }

    pub(crate) fn min(&self, other: &Ball, precision: i64) -> Ball {
        -(-self.clone()).max(&-other.clone(), precision)
    }
}
