//! The search for a working precision that answers a question.

use super::Evaluator;
use super::pass::Clues;
use crate::Real;
use crate::ball::{Ball, Mag};
use crate::error::{Error, Question, Result};
use crate::size::{MAX_RESULT_BITS, MAX_WORKING_BITS};

/// A pass works with this many bits more than it expects to need. Sources whose cost grows fast
/// with their accuracy, such as slow series, leave these bits out.
pub(crate) const GUARD_BITS: i64 = 32;

/// The bits on top of a request that let the first try settle all but one rounding in 32.
const MARGIN: i64 = 6;

/// A larger request starts with a cheap pass at [`PROBE`] bits, to learn how many bits get lost.
const PROBE_ABOVE: i64 = 2048;
const PROBE: i64 = 128;

/// The default budget for passes that show no progress: notionally 0.3 seconds.
const BLIND_WORK: f64 = 3e8;

/// What a question makes of a ball.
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
    /// `narrow`, if the radius is below `2^-places`.
    pub(crate) fn unless_wide(radius: Mag, places: i64, narrow: Verdict<T>) -> Verdict<T> {
        match radius.top() + places {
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
}

impl<T> Outcome<T> {
    pub(crate) fn undecided(&self, question: Question) -> Error {
        let within =
            if question == Question::Sign { self.ball.upper() } else { self.ball.rad().scale(1) };
        Error::undecided(question, Some(within)).close(self.precision)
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

impl Evaluator<'_> {
    /// Shows `judge` ever narrower balls around `x`, each with its precision, until it answers or
    /// the budget ends. `request` is how many bits the answer is expected to need.
    pub(crate) fn search<T>(
        &mut self,
        x: &Real,
        request: i64,
        mut judge: impl FnMut(&Ball, i64) -> Result<Verdict<T>>,
    ) -> Result<Outcome<T>> {
        let mut schedule = Schedule::new(request, self.budget().max_bits(), self.depth() == 0)?;
        loop {
            let (precision, work) = (schedule.precision, self.work());
            let (result, clues) = self.pass_with_clues(x, precision);
            let verdict = match &result {
                Ok(ball) => Some(judge(ball, precision)?),
                Err(error) if error.is_open() => None,
                Err(error) => return Err(error.clone()),
            };
            let (answer, setback) = match (verdict, &result) {
                (Some(Verdict::Answer(answer)), _) => (Some(answer), Setback::Straddles),
                (Some(Verdict::Lacks(bits)), Ok(ball)) => {
                    schedule.learn_size(ball, bits)?;
                    (None, Setback::Lacks(bits + clues.hidden_loss))
                }
                (Some(_), _) => (None, Setback::Straddles),
                (None, _) => (None, Setback::Stuck),
            };
            if answer.is_some() || !schedule.advance(setback, clues, self.work() - work) {
                let ball = result.map_err(|error| error.close(precision))?;
                return Ok(Outcome { answer, ball, precision });
            }
        }
    }

    /// A ball around `x` of radius below `2^-places`.
    pub(crate) fn within(&mut self, x: &Real, places: i64) -> Result<Ball> {
        self.search(x, places, |ball, _| Ok(Verdict::within(ball, places)))?.into_ball()
    }

    /// A ball around a term of a limit or a series, for a pass at this precision.
    ///
    /// A term that loses a few bits is left for the outer search to make up, since a search at each
    /// level of nesting would multiply the passes. One that loses more gets a search of its own, as
    /// later terms may lose ever more, like `(1 + 1/n)^n`.
    pub(crate) fn term(&mut self, x: &Real, precision: i64) -> Result<Ball> {
        let places = (precision - GUARD_BITS).max(1);
        match self.pass(x, precision) {
            Ok(ball) if ball.rad().top() <= -places / 2 => Ok(ball),
            Err(error) if !error.is_open() => Err(error),
            _ => Ok(self.search(x, places, |ball, _| Ok(Verdict::within(ball, places)))?.ball),
        }
    }
}

/// Why a pass did not answer.
#[derive(Clone, Copy)]
enum Setback {
    Lacks(i64),
    Straddles,
    /// An operation could not go on, such as a division by a ball around zero.
    Stuck,
}

/// Chooses each precision from what the passes before it have shown.
struct Schedule {
    precision: i64,
    request: i64,
    max_bits: Option<i64>,
    /// The precision, setback and clues of the pass before the last.
    before: Option<(i64, Setback, Clues)>,
    /// The passes in a row that showed no progress although they had the bits requested.
    blind_passes: u32,
    blind_work: f64,
}

impl Schedule {
    fn new(request: i64, max_bits: Option<i64>, may_probe: bool) -> Result<Schedule> {
        if request > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        }
        let request = request.max(1);
        let first = if may_probe && request > PROBE_ABOVE { PROBE } else { request };
        let precision = (first + MARGIN + GUARD_BITS).min(max_bits.unwrap_or(i64::MAX));
        Ok(Schedule {
            precision,
            request,
            max_bits,
            before: None,
            blind_passes: 0,
            blind_work: 0.0,
        })
    }

    /// Once the size of the value is known, its bits before the point are part of the request.
    fn learn_size(&mut self, ball: &Ball, lacking: i64) -> Result<()> {
        if ball.sign().is_some() {
            self.request = self.request.max(ball.accuracy() + lacking);
        }
        if self.request > MAX_RESULT_BITS as i64 { Err(Error::too_many_digits()) } else { Ok(()) }
    }

    fn ceiling(&self) -> i64 {
        self.max_bits.unwrap_or(4 * self.request + (1 << 22)).min(MAX_WORKING_BITS as i64)
    }

    /// The further bits that should be enough, if the passes so far point to an end.
    fn forecast(&self, setback: Setback, clues: Clues) -> Option<f64> {
        let Some((precision, earlier, earlier_clues)) = self.before else {
            return match setback {
                Setback::Lacks(bits) => Some(bits as f64),
                _ => None,
            };
        };
        let added = (self.precision - precision) as f64;
        match (earlier_clues.horizon.zip(clues.horizon), earlier, setback) {
            // A recurrence that loses bits at a steady rate gets further with each pass.
            (Some((then, now)), ..) if now > then => {
                Some(1.02 * added * (1.0 - now) / (now - then) + self.request as f64)
            }
            // Each added bit gains one, or less: half a bit under the square root of a zero.
            (_, Setback::Lacks(then), Setback::Lacks(now)) => {
                (now < then).then(|| now as f64 * (added / (then - now) as f64).max(1.0))
            }
            (_, _, Setback::Lacks(bits)) => Some(bits as f64),
            _ => None,
        }
    }

    /// Moves to the next precision, unless the budget has ended. `work` is that of the last pass.
    fn advance(&mut self, setback: Setback, clues: Clues, work: f64) -> bool {
        let (precision, ceiling) = (self.precision, self.ceiling());
        let forecast =
            self.forecast(setback, clues).filter(|&more| more <= (ceiling - precision) as f64);
        let step = if let Some(more) = forecast {
            self.blind_passes = 0;
            // A forecast from a blurred ball may be far too high, and one too low must not crawl.
            let more = (more as i64).clamp(precision / 8, 7 * precision + 2 * self.request);
            more + (more / 32 + MARGIN).min(GUARD_BITS)
        } else {
            // The next pass will cost about three times the last.
            self.blind_work += work;
            let spent = self.blind_passes >= 2 && self.blind_work + 3.0 * work > BLIND_WORK;
            if spent && self.max_bits.is_none() {
                return false;
            }
            let step = match (setback, self.blind_passes) {
                // Most near ties are settled by a few more bits.
                (Setback::Straddles, 0) => precision / 8 + 1,
                _ => precision,
            };
            self.blind_passes += u32::from(precision >= self.request);
            step
        };
        self.before = Some((precision, setback, clues));
        self.precision = (precision + step).min(ceiling);
        self.precision > precision
    }
}
