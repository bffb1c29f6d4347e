//! The search for a working precision that answers a question.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::schedule::{GUARD_BITS, Schedule, Setback};
use super::{Evaluator, Finding};
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{Error, ErrorKind, Limit, Question, Result};
use crate::size::MAX_WORKING_BITS;

/// Terms of limits and series nested up to this deep may search for a precision of their own.
const TERM_SEARCH_DEPTH: usize = 4;

/// The bits that the search for a sign or an integer part asks for first.
pub(crate) const FIRST_TRY: i64 = 24;

/// The binary places that a limit, a series or a stream delivers to a pass at this precision.
pub(crate) fn places_at(precision: i64) -> i64 {
    (precision - GUARD_BITS).max(1)
}

/// Whether a ball is good enough to answer a question.
pub(crate) enum Verdict<T> {
    Answer(T),
    /// The radius must shrink by this many bits.
    Lacks(i64),
    /// The ball is narrow enough, but lies across a boundary. There is no telling how far to go.
    Straddles,
}

impl Verdict<()> {
    /// Asks for a radius below `2^-places`.
    pub(crate) fn within(ball: &Ball, places: i64) -> Verdict<()> {
        Verdict::unless_wide(ball.rad(), places, Verdict::Answer(()))
    }
}

impl<T> Verdict<T> {
    pub(crate) fn map<U>(self, convert: impl FnOnce(T) -> U) -> Verdict<U> {
        match self {
            Verdict::Answer(answer) => Verdict::Answer(convert(answer)),
            Verdict::Lacks(bits) => Verdict::Lacks(bits),
            Verdict::Straddles => Verdict::Straddles,
        }
    }

    /// `narrow`, if the radius is below `2^-places`.
    pub(crate) fn unless_wide(radius: Mag, places: i64, narrow: Verdict<T>) -> Verdict<T> {
        match (radius.top() + places).bits() {
            lacking @ 1.. => Verdict::Lacks(lacking),
            _ => narrow,
        }
    }
}

/// How a search ended: with the last ball, its precision, and the answer unless the budget ran out.
pub(crate) struct Outcome<T> {
    pub(crate) answer: Option<T>,
    pub(crate) ball: Ball,
    pub(crate) precision: i64,
    /// Whether the ball rests on an argument that was taken to be in its domain.
    at_edge: bool,
    /// What ended the search, if there is no answer.
    limit: Limit,
}

impl<T> Outcome<T> {
    pub(crate) fn undecided(&self, question: Question) -> Error {
        let within =
            if question == Question::Sign { self.ball.upper() } else { self.ball.rad().scale(1) };
        let error = match question {
            Question::Sign if self.at_edge => Error::undecided(Question::Edge, None),
            _ => Error::within(question, within),
        };
        error.close(self.precision, self.limit)
    }

    /// The answer, or else that `question` is undecided.
    pub(crate) fn or_undecided(mut self, question: Question) -> Result<T> {
        self.answer.take().ok_or_else(|| self.undecided(question))
    }
}

impl Outcome<()> {
    /// The ball, if it became narrow enough.
    pub(crate) fn into_ball(self) -> Result<Ball> {
        if self.answer.is_some() { Ok(self.ball) } else { Err(self.undecided(Question::Accuracy)) }
    }
}

/// How far a search has come with the decision procedure.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Unasked,
    /// The procedure needed a higher precision. `stuck` says whether the last pass had failed too.
    Early {
        stuck: bool,
    },
    Done,
}

/// The binary logarithm of the uncertainty that a pass has left: its radius, or the bound in its error.
fn bound(result: &Result<Ball>) -> Option<i64> {
    match result.as_ref().map_err(Error::kind) {
        Ok(ball) => Some(ball.rad().top().bits()),
        Err(ErrorKind::Undecided { within, .. }) => *within,
        Err(_) => None,
    }
}

impl Evaluator<'_> {
    /// Finds ever narrower balls around `x`, until one answers the caller's question or the budget
    /// ends. The closure `judge` is that question: it gets each ball with its precision, and says
    /// whether the ball is good enough. `request` is how many bits the answer is expected to need.
    pub(crate) fn search<T>(
        &mut self,
        x: &Real,
        request: i64,
        judge: impl FnMut(&Ball, i64) -> Result<Verdict<T>>,
    ) -> Result<Outcome<T>> {
        let mut schedule = Schedule::new(request, self.budget().max_bits(), self.depth() == 0)?;
        if self.depth() == 0 && x.may_be_slow() {
            schedule.go_bit_by_bit();
        }
        self.follow(schedule, x, judge, |_| None)
    }

    /// Searches for the sign, from this precision on if one is given.
    pub(crate) fn search_sign(
        &mut self,
        x: &Real,
        start: Option<i64>,
    ) -> Result<Outcome<Ordering>> {
        let mut schedule = Schedule::new(FIRST_TRY, self.budget().max_bits(), false)?;
        if let Some(precision) = start {
            schedule.resume(precision);
        }
        let judge = |ball: &Ball, _| {
            let open = || Verdict::unless_wide(ball.rad(), 0, Verdict::Straddles);
            Ok(ball.sign().map_or_else(open, Verdict::Answer))
        };
        self.follow(schedule, x, judge, Some)
    }

    /// When the schedule stalls, the decision procedure may find the sign, which `by_sign` may take
    /// for an answer, or a better formula, which the search goes on with.
    fn follow<T>(
        &mut self,
        mut schedule: Schedule,
        x: &Real,
        mut judge: impl FnMut(&Ball, i64) -> Result<Verdict<T>>,
        by_sign: impl Fn(Ordering) -> Option<T>,
    ) -> Result<Outcome<T>> {
        if self.depth() == 0 && !self.deciding {
            schedule.inherit(x.inherited_precision(schedule.precision));
        }
        let (mut x, mut stage, mut last_bound) = (Cow::Borrowed(x), Stage::Unasked, None);
        loop {
            let (precision, work) = (schedule.precision, self.work());
            let (result, clues) = self.pass_with_clues(&x, precision);
            let (at_edge, limit) = (clues.at_edge, schedule.limit());
            let outcome = |answer, ball| Outcome { answer, ball, precision, at_edge, limit };
            let verdict = match &result {
                Ok(ball) => Some(judge(ball, precision)?),
                Err(error) if error.is_open() => None,
                Err(error) => return Err(error.clone()),
            };
            let setback = match (verdict, &result) {
                (Some(Verdict::Answer(answer)), _) => return Ok(outcome(Some(answer), result?)),
                (Some(Verdict::Lacks(bits)), Ok(ball)) => {
                    schedule.learn_size(ball, bits)?;
                    Setback::Lacks(bits + clues.hidden_loss)
                }
                _ if clues.hidden_loss > 0 => Setback::Lacks(clues.hidden_loss + schedule.asked),
                _ => Setback::Open,
            };
            (schedule.may_be_slow, schedule.height) = (x.may_be_slow(), x.height());
            let ended = !schedule.advance(setback, clues, self.work() - work);
            let due = match stage {
                Stage::Unasked => ended || schedule.has_stalled(),
                Stage::Early { stuck } => ended || (stuck && result.is_ok()),
                Stage::Done => false,
            };
            if due {
                stage = Stage::Done;
                match self.consult(&x, precision)? {
                    Finding::Simplified { value, sign } => {
                        if let Some(answer) = sign.and_then(&by_sign) {
                            return Ok(outcome(Some(answer), result.unwrap_or(Ball::ZERO)));
                        }
                        schedule.is_nonzero = sign.is_some();
                        if self.narrower(&value, result.as_ref().ok(), precision).is_some() {
                            x = Cow::Owned(value);
                            schedule.restart(precision);
                            continue;
                        }
                    }
                    Finding::Unknown => stage = Stage::Early { stuck: result.is_err() },
                    Finding::Spent => {}
                }
            }
            if stage != Stage::Unasked && !self.deciding && schedule.make_room() {
                continue;
            }
            // A value that has underflowed has just as wide a ball at any precision.
            let bound = bound(&result)
                .filter(|&bound| clues.underflow && bound < -MAX_WORKING_BITS.cast_signed());
            if bound.is_some() && bound == last_bound && stage != Stage::Unasked {
                let tag =
                    result.err().and_then(|error| error.tag()).or(x.node().and_then(|x| x.tag));
                return Err(Error::from(ErrorKind::TooSmall).or_tag(tag));
            } else if let (true, Some(tag)) = (ended, clues.overflow) {
                // What is known only to be large may be what blurs the answer.
                return Err(Error::overflow().or_tag(tag));
            } else if ended {
                let ball = result.map_err(|error| error.close(precision, limit))?;
                return Ok(outcome(None, ball));
            }
            last_bound = bound;
        }
    }

    /// A ball around `x` of radius below `2^-places`.
    pub(crate) fn within(&mut self, x: &Real, places: i64) -> Result<Ball> {
        self.search(x, places, |ball, _| Ok(Verdict::within(ball, places)))?.into_ball()
    }

    /// Whether a source at this depth may start a search of its own.
    pub(crate) fn may_search(&self) -> bool {
        self.depth() <= TERM_SEARCH_DEPTH
    }

    /// A ball around a term of a limit or a series, for a pass at this precision.
    ///
    /// A term that loses few of its bits is left for the outer search to make up. One that loses more
    /// gets a search of its own, as later terms may lose ever more, like `(1 + 1/n)^n`. Searches
    /// inside searches multiply their passes, so deeply nested terms get none.
    pub(crate) fn term(&mut self, x: &Real, precision: i64) -> Result<Ball> {
        let places = places_at(precision);
        let first = self.pass(x, precision);
        let wanting = match &first {
            Ok(ball) => ball.rad().top() - ball.top().max(0) > -places / 2,
            Err(error) => error.is_open(),
        };
        if !wanting || !self.may_search() {
            return first;
        }
        Ok(self.search(x, places, |ball, _| Ok(Verdict::within(ball, places)))?.ball)
    }
}
