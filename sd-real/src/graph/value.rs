//! What a pass knows of a node: a ball, or that its value is above the range.
//!
//! Such a value lies on a *ray*: it has a known sign and at least a known size. An operation on a ray
//! is done at the ray's end, and its [`Trend`] says what that shows of the rest. So `1/(1 + exp(1e17))`
//! has digits and `exp(1e17) > 1` has an answer, while `sin(exp(1e17))` is too large.

use std::cmp::Ordering::Equal;

use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{Error, Question, Result};
use crate::size::MAX_EXPONENT;

/// No ray starts nearer to zero than `2^LEAST_END`. From there on, each function has one trend.
const LEAST_END: i64 = 2;

#[derive(Clone)]
pub(crate) struct Value {
    /// A ball that contains the value. For a ray, it is exactly the end nearer to zero.
    pub(crate) ball: Ball,
    pub(crate) is_ray: bool,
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
    pub(crate) const STAYS: Trend = Trend::Settles(Mag::ZERO);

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
    #[inline(always)]
    pub(super) fn of(
        result: Result<Ball>,
        trend: Option<Trend>,
        is_negative: impl FnOnce() -> Option<bool>,
    ) -> Result<Value> {
        match result {
            Ok(ball) if trend.is_none() && ball.is_well_in_range() => Ok(ball.into()),
            result => Value::of_extreme(result, trend, is_negative),
        }
    }

    /// [`Value::of`] an operation that failed, had a ray, or came near an end of the range.
    #[cold]
    #[inline(never)]
    fn of_extreme(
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

    /// The ball, or an overflow error if the value is above the range.
    pub(super) fn into_ball(self) -> Result<Ball> {
        if self.is_ray { Err(Error::overflow()) } else { Ok(self.ball) }
    }

    /// Whether it is on a ray, and further from zero than the other, which is on none.
    pub(crate) fn outweighs(&self, other: &Value) -> bool {
        self.is_ray && !other.is_ray && other.ball.upper() < self.ball.lower()
    }
}
