//! Arguments that remember when they are rational, since series in short rationals sum much faster.

use dashu_int::IBig;

use crate::arithmetic::ball::{BELOW_RADIUS, Ball, ROUGH_BITS, SPARE_BITS};
use crate::arithmetic::fraction::Fraction;
use crate::error::Result;

#[derive(Clone, Debug)]
pub(crate) enum Argument {
    Exact(Fraction),
    Near(Ball),
}

impl Argument {
    pub(super) fn ratio(num: i64, den: u64) -> Argument {
        Argument::Exact(Fraction { num: num.into(), den: den.into() })
    }

    /// A ball around the argument. An integer stays exact.
    pub(super) fn ball(&self, precision: i64) -> Result<Ball> {
        match self {
            Argument::Exact(exact) => exact.ball(precision + exact.top()),
            Argument::Near(ball) => Ok(ball.clone()),
        }
    }

    /// A ball that is good enough to choose a method by.
    pub(super) fn rough(&self) -> Result<Ball> {
        self.ball(2 * ROUGH_BITS)
    }

    /// `precision`, lowered to the bits that are worth computing of a result that can be no more
    /// accurate than the argument.
    pub(super) fn useful(&self, precision: i64) -> i64 {
        if let Argument::Near(ball) = self { ball.useful(precision) } else { precision }
    }

    /// [`Argument::useful`] for a result that does not shrink with the argument. Then the
    /// argument's leading zeros count as accuracy too.
    pub(super) fn useful_places(&self, precision: i64) -> i64 {
        let Argument::Near(ball) = self else { return precision };
        ball.useful(precision).max((-ball.rad().top() + BELOW_RADIUS).min(precision).max(0).bits())
    }

    /// Whether the ball is so wide that no choice of a method or of a number of terms should rest
    /// on it.
    pub(super) fn is_blurred(&self) -> bool {
        matches!(self, Argument::Near(ball) if ball.rad().top() > -2 && ball.accuracy() < 8)
    }

    /// The numerator and denominator of a *short* rational, one in which both fit an `i32`. Then
    /// `num + k den` fits an `i64` for every index `k <= 2^27` of a term.
    pub(super) fn short(&self) -> Option<(i64, i64)> {
        let Argument::Exact(Fraction { num, den }) = self else { return None };
        Some((i32::try_from(num).ok()?.into(), i32::try_from(den).ok()?.into()))
    }

    pub(super) fn neg(&self) -> Argument {
        match self {
            Argument::Exact(exact) => Argument::Exact(exact.neg()),
            Argument::Near(ball) => Argument::Near(-ball.clone()),
        }
    }

    pub(super) fn plus(&self, n: impl Into<IBig>, precision: i64) -> Argument {
        match self {
            Argument::Exact(Fraction { num, den }) => {
                Argument::Exact(Fraction { num: num + n.into() * den, den: den.clone() })
            }
            Argument::Near(ball) => Argument::Near(ball.add(&Ball::integer(n), precision)),
        }
    }

    pub(super) fn square(&self, precision: i64) -> Result<Argument> {
        if let Argument::Exact(exact) = self
            && let Some(square) = exact.mul(exact)
        {
            return Ok(Argument::Exact(square));
        }
        Ok(Argument::Near(self.ball(precision)?.square(precision)))
    }

    pub(super) fn sub(&self, other: &Argument, precision: i64) -> Result<Argument> {
        if let (Argument::Exact(x), Argument::Exact(y)) = (self, other)
            && let Some(difference) = x.add(&y.neg())
        {
            return Ok(Argument::Exact(difference));
        }
        Ok(Argument::Near(self.ball(precision)?.sub(&other.ball(precision)?, precision)))
    }

    pub(super) fn div(&self, other: &Argument, precision: i64) -> Result<Argument> {
        if let (Argument::Exact(x), Argument::Exact(y)) = (self, other)
            && let Some(quotient) = x.div(y)
        {
            return Ok(Argument::Exact(quotient));
        }
        Ok(Argument::Near(self.ball(precision)?.div(&other.ball(precision)?, precision)?))
    }

    /// Whether it is negative, or its midpoint is.
    pub(super) fn is_negative(&self) -> bool {
        match self {
            Argument::Exact(exact) => exact.sign().is_lt(),
            Argument::Near(ball) => ball.mid_is_negative(),
        }
    }

    /// Whether it is one of 0, -1, -2, ..., if that can be told.
    pub(super) fn is_pole(&self) -> Option<bool> {
        let ball = match self {
            Argument::Exact(exact) => return Some(exact.is_integer() && exact.sign().is_le()),
            Argument::Near(ball) => ball,
        };
        if ball.sign().is_some_and(|sign| sign.is_gt()) {
            return Some(false);
        } else if ball.is_integer() {
            return Some(true);
        } else if ball.mid_is_multiple_of(0) {
            return None;
        }
        // If the ball misses the integer that is nearest to its midpoint, it misses them all.
        let offset = ball.sub(&Ball::integer(ball.nearest_scaled(0)), ball.bits() + SPARE_BITS);
        offset.sign().map(|_| false)
    }
}
