//! The first bracket: the signs at the ends of the interval.

use super::bracket::{Bracket, Point};
use super::{MIN_CELL_BITS, Root};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::error::{Error, ErrorKind, Question, Result};
use crate::graph::{Evaluator, GUARD_BITS, Verdict};

impl Root {
    pub(super) fn first_bracket(
        &self,
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Bracket> {
        let values = [(self.f)(self.a.clone())?, (self.f)(self.b.clone())?];
        // An error in `f` ends the search at once: going on would double the work at every level of
        // nested roots.
        let mut signed_ball = |value| match evaluator.pass(value, precision) {
            Ok(ball) if ball.sign().is_some() => Ok(Ok(ball)),
            Ok(ball) => Ok(Err(Error::within(Question::Sign, ball.upper()))),
            Err(error) if error.is_open() && evaluator.may_search() => Ok(Err(error)),
            Err(error) => Err(error),
        };
        let mut ends = [signed_ball(&values[0])?, signed_ball(&values[1])?];
        // A zero at one end is a root, even if the other has no known sign.
        let zero = |ends: &[Result<Ball>]| {
            ends.iter().position(|end| end.as_ref().is_ok_and(Ball::is_zero))
        };
        for (index, value) in values.iter().enumerate() {
            if zero(&ends).is_none() && ends[index].is_err() && evaluator.may_search() {
                ends[index] = match signed(value, evaluator) {
                    Err(error) if !matches!(error.kind(), ErrorKind::Undecided { .. }) => {
                        return Err(error);
                    }
                    end => end,
                };
            }
        }
        let point = |t: usize, value| Point { t: Ball::integer(t), value, precision };
        let ends = match (zero(&ends), ends) {
            (Some(t), _) => [t, t].map(|t| point(t, Ball::ZERO)),
            (None, [low, high]) => match [low?, high?] {
                [low, high] if low.sign() != high.sign() => [point(0, low), point(1, high)],
                _ => return Err(ErrorKind::NoSignChange.into()),
            },
        };
        Ok(Bracket::new(ends, MIN_CELL_BITS))
    }
}

/// A ball around `x` that has a sign. It is exactly zero if `x` is shown to be.
fn signed(x: &Real, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
    if evaluator.sign(x)?.is_eq() {
        return Ok(Ball::ZERO);
    }
    let judge = |ball: &Ball, _| {
        Ok(ball.sign().map_or(Verdict::Straddles, |_| Verdict::Answer(ball.clone())))
    };
    evaluator.search(x, GUARD_BITS, judge)?.or_undecided(Question::Sign)
}
