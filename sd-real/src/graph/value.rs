//! What a pass knows of a node: a ball, or that its value is above the range.
//!
//! Such a value lies on a *ray*: it has a known sign and at least a known size. An operation on a ray
//! is done at the ray's end, and its [`Trend`] says what that shows of the rest. So `1/(1 + exp(1e17))`
//! has digits and `exp(1e17) > 1` has an answer, while `sin(exp(1e17))` is too large.

use std::cmp::Ordering::{Equal, Greater, Less};

use super::{Binary, Unary};
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag, NOISE};
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_EXPONENT;

/// No ray starts nearer to zero than `2^LEAST_END`. From there on, each function has one trend.
const LEAST_END: i64 = 2;

#[derive(Clone)]
pub(super) struct Value {
    /// It holds the value, or is exactly the end of its ray.
    pub(super) ball: Ball,
    pub(super) is_ray: bool,
}

/// What a result does as the operands move outward from the ends of their rays.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Trend {
    /// It keeps its sign, and does not get smaller.
    Grows,
    /// It does not get larger.
    Shrinks,
    /// It moves by at most this much.
    Settles(Mag),
}

impl Trend {
    /// For a function that is within `1/|x|` of its limit, on one side of it.
    pub(crate) fn settles_beyond(x: &Ball) -> Trend {
        Trend::Settles(Mag::ONE.over(x.lower()))
    }
}

impl From<Ball> for Value {
    fn from(ball: Ball) -> Value {
        Value { ball, is_ray: false }
    }
}

impl Value {
    /// The value of an operation, from its `result` on balls and ends of rays. `trend` is given if
    /// there was a ray. `is_negative` tells the sign of a result that overflows, if that is known.
    #[inline]
    pub(super) fn of(
        result: Result<Ball>,
        trend: Option<Trend>,
        is_negative: impl FnOnce() -> Option<bool>,
    ) -> Result<Value> {
        // A function that overflows is above 2^(MAX_EXPONENT - 1), also if it halves an exponential.
        let far = |negative: bool| Value::ray(Mag::pow2(MAX_EXPONENT - 1), negative);
        let ball = match result {
            Err(error) if error.is_overflow() => return is_negative().map_or(Err(error), far),
            result => result?,
        };
        let ball = match trend {
            None => ball,
            Some(Trend::Shrinks) => Ball::around_zero(ball.upper()),
            Some(Trend::Settles(distance)) => ball.widen(distance),
            Some(Trend::Grows) => match ball.sign() {
                Some(Equal) => ball,
                Some(sign) => return Value::ray(ball.lower(), sign.is_lt()),
                None => return Err(Error::undecided(Question::Size, None)),
            },
        };
        let negative = ball.mid_is_negative();
        match ball.in_range() {
            Err(error) if error.is_overflow() => far(negative),
            ball => ball.map(Value::from),
        }
    }

    fn ray(least: Mag, negative: bool) -> Result<Value> {
        if least < Mag::pow2(LEAST_END) {
            return Err(Error::overflow());
        }
        let end = Ball::from(least.min(Mag::pow2(MAX_EXPONENT - 1)));
        Ok(Value { ball: end.negate_if(negative), is_ray: true })
    }

    /// For those who need its digits.
    pub(super) fn into_ball(self) -> Result<Ball> {
        if self.is_ray { Err(Error::overflow()) } else { Ok(self.ball) }
    }

    /// The trend of a function of this value, if it is on a ray. It must have one then.
    pub(super) fn trend(&self, of: impl FnOnce(&Ball) -> Option<Trend>) -> Result<Option<Trend>> {
        self.is_ray.then(|| of(&self.ball).ok_or_else(Error::overflow)).transpose()
    }
}

impl Unary {
    /// The trend beyond `x`. Where `x` is outside the domain, so is its whole ray.
    pub(super) fn trend(self, x: &Ball) -> Option<Trend> {
        match self {
            _ if self.is_periodic() => None,
            Unary::Exp if x.mid_is_negative() => Some(Trend::Shrinks),
            // pi/2 - atan x = atan(1/x), and 1 - tanh x < 2 e^(-2x).
            Unary::Atan | Unary::Tanh => Some(Trend::settles_beyond(x)),
            _ => Some(Trend::Grows),
        }
    }
}

impl Binary {
    #[inline]
    pub(super) fn on_values(
        self,
        [x, y]: [&Value; 2],
        precision: i64,
        budget: &Budget,
    ) -> Result<Value> {
        let trend = (x.is_ray || y.is_ray).then(|| self.trend(x, y).ok_or_else(Error::overflow));
        let (trend, x, y) = (trend.transpose()?, &x.ball, &y.ball);
        // Only a power fails by overflow.
        let is_odd = || self == Binary::OddPow || !y.mid_is_multiple_of(1);
        let is_negative = || x.sign().map(|sign| sign.is_lt() && is_odd());
        Value::of(self.apply(x, y, precision, budget), trend, is_negative)
    }

    /// The trend, where one of the two at least is on a ray.
    #[cold]
    fn trend(self, x: &Value, y: &Value) -> Option<Trend> {
        const STAYS: Trend = Trend::Settles(Mag::ZERO);
        let (ray, other) = if x.is_ray { (&x.ball, y) } else { (&y.ball, x) };
        let is_outweighed = !other.is_ray && other.ball.upper() < ray.lower();
        let is_aligned = |opposed: bool| {
            let signs = [&x.ball, &y.ball].map(Ball::sign);
            signs[0] == signs[1].map(|sign| if opposed { sign.reverse() } else { sign })
        };
        match self {
            Binary::Add | Binary::Sub => {
                (is_outweighed || is_aligned(self == Binary::Sub)).then_some(Trend::Grows)
            }
            Binary::Mul => Some(Trend::Grows),
            Binary::Div if other.is_ray => None,
            Binary::Div => Some(if x.is_ray { Trend::Grows } else { Trend::Shrinks }),
            Binary::Min | Binary::Max => {
                let wins =
                    |x: &Value| x.is_ray && x.ball.mid_is_negative() == (self == Binary::Min);
                let grows = wins(x) || wins(y) || other.is_ray;
                grows.then_some(Trend::Grows).or(is_outweighed.then_some(STAYS))
            }
            // Whether a huge exponent is odd, or whole at all, is in its digits.
            Binary::Pow | Binary::OddPow if y.is_ray && x.ball.sign()? == Less => None,
            Binary::Pow | Binary::OddPow => {
                // |x|^y = e^(y ln|x|), and neither factor of the exponent gets smaller.
                let log = x.ball.abs().sub(&Ball::ONE, x.ball.bits() + NOISE).sign()?;
                Some(match (log, y.ball.sign()?) {
                    (Equal, _) | (_, Equal) => STAYS,
                    (Greater, Greater) | (Less, Less) => Trend::Grows,
                    _ => Trend::Shrinks,
                })
            }
            // The angle to the axis of the ray is an arc tangent, and atan t <= t.
            Binary::Atan2 => {
                is_outweighed.then(|| Trend::Settles(other.ball.upper().over(ray.lower())))
            }
        }
    }
}

impl Real {
    /// Answers a question that has one answer for all numbers from `2^bits` on, and one for their
    /// negatives. Where this number is above the range, it is asked of that bound.
    pub(crate) fn ask_clamped<T>(
        &self,
        bits: i64,
        mut ask: impl FnMut(&Real) -> Result<T>,
    ) -> Result<T> {
        match ask(self) {
            Err(error) if error.is_overflow() => {
                let bound = Real::from(2).pow(bits);
                ask(&self.min(&bound).max(-bound))
            }
            answer => answer,
        }
    }
}
