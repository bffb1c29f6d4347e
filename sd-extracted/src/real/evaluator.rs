//! The questions, and the passes that answer them.

use std::cmp::Ordering;
use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;
#[cfg(not(feature = "js"))]
use std::time::Instant;

use sd_core::BigRational;
#[cfg(feature = "js")]
use web_time::Instant;

use super::formula::Operation;
use super::precision::Precision;
use super::search::{SPARE_BITS, Search};
use super::tape::{Pass, Tape};
use super::{Decimal, Error, ErrorKind, Format, Formula, MAX_BITS, MAX_DIGITS};
use crate::proofs::real::formula::{Answer, Binary, Closeness, Question};

/// Answers questions about formulas.
///
/// It evaluates all steps at one precision, which is called a pass, and tries again with more bits
/// if that does not give the answer. Where the result shows how many are missing, it goes straight
/// there. Otherwise it doubles them, up to a limit on the work of a pass. That is a fraction of a
/// second's worth for what may be a hidden zero or tie, and some 20 seconds' for a formula that
/// loses all its accuracy. A formula so long that it is over the limit gets one more pass, with
/// 2,048 bits more than the digits need. Work is counted and not timed, so the outcome does not
/// depend on the machine.
///
/// It keeps the numbers of the formulas that your program still holds, and those of the latest
/// steps, up to 256 MiB in all. So a loop that asks a question in each round evaluates only its new
/// steps, until it needs a higher precision.
///
/// ```
/// use sd_extracted::real::{Evaluator, Formula};
///
/// let mut evaluator = Evaluator::new();
/// let half = Formula::from(1) / 2;
/// let mut x = half.sqrt();
/// for _ in 0..1000 {
///     x = if evaluator.compare(&x, &half)?.is_lt() { 2 * x } else { 2 - 2 * x };
/// }
/// assert_eq!(evaluator.places(&x, 10)?.to_string(), "0.2530867162");
/// # Ok::<(), sd_extracted::real::Error>(())
/// ```
#[derive(Default)]
pub struct Evaluator {
    max_bits: Option<usize>,
    timeout: Option<Duration>,
    cancel: Option<Arc<AtomicBool>>,
    progress: Option<Box<dyn Fn(Progress) -> ControlFlow<()> + Send + Sync>>,
    tape: Option<Tape>,
}

/// Whether a value that is near a tie is worth more passes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ties {
    Search,
    Accept,
}

/// How far a pass has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// Its working precision.
    pub bits: usize,
    /// The steps that it has evaluated.
    pub done: usize,
    /// All its steps.
    pub steps: usize,
}

impl Evaluator {
    /// An evaluator with the default limit on work, and no time-out.
    pub fn new() -> Evaluator {
        Evaluator::default()
    }

    /// Searches up to this working precision, however much work that is, and no further. The
    /// number is clamped to lie between 2 and [`MAX_BITS`].
    #[must_use]
    pub fn with_max_bits(self, bits: usize) -> Evaluator {
        Evaluator { max_bits: Some(bits.clamp(2, MAX_BITS)), tape: None, ..self }
    }

    /// Ends each question after this long, with [`ErrorKind::TimedOut`]. A step that has begun
    /// runs to its end first. Without a time-out, the clock is never read.
    ///
    /// # Panics
    /// A question panics on `wasm32-unknown-unknown`, which has no clock without the feature `js`.
    #[cfg_attr(
        all(target_family = "wasm", target_os = "unknown", not(feature = "js")),
        deprecated = "this target has no clock without the feature `js`"
    )]
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Evaluator {
        Evaluator { timeout: Some(timeout), ..self }
    }

    /// Stops before the next step while the flag is set, with [`ErrorKind::Cancelled`].
    #[must_use]
    pub fn with_cancel(self, flag: Arc<AtomicBool>) -> Evaluator {
        Evaluator { cancel: Some(flag), ..self }
    }

    /// Calls `hook` before every step, so it should be quick. If it breaks, the question ends with
    /// [`ErrorKind::Cancelled`].
    #[must_use]
    pub fn with_progress(
        self,
        hook: impl Fn(Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Evaluator {
        Evaluator { progress: Some(Box::new(hook)), ..self }
    }

    /// `x` rounded to `count` decimal places.
    ///
    /// # Errors
    /// If `x` has no value, or a limit is reached. A value that cannot be told from a tie is no
    /// error: see [`Closeness`](super::Closeness).
    pub fn places(&mut self, x: &Formula, count: usize) -> Result<Decimal, Error> {
        self.digits(x, Format::places(count))
    }

    /// `x` rounded to `count` significant digits.
    ///
    /// # Errors
    /// As for [`places`](Evaluator::places), and if `count` is 0 or the sign of `x` is undecided.
    pub fn significant(&mut self, x: &Formula, count: usize) -> Result<Decimal, Error> {
        self.digits(x, Format::significant(count))
    }

    /// How `x` stands to zero.
    ///
    /// # Errors
    /// If `x` has no value, or a limit is reached, as it is for a zero that is not exact.
    pub fn sign(&mut self, x: &Formula) -> Result<Ordering, Error> {
        match self.ask(x, Question::WhichSign, Ties::Search)? {
            Answer::Signed(sign) => Ok(sign),
            _ => unreachable!("a correct answer fits its question"),
        }
    }

    /// How `x` stands to `y`.
    ///
    /// # Errors
    /// As for the [`sign`](Evaluator::sign) of `x - y`.
    pub fn compare(&mut self, x: &Formula, y: &Formula) -> Result<Ordering, Error> {
        self.sign(&(x - y))
    }

    /// The value of `x`, if one quick pass finds it as an exact fraction. `None` claims nothing.
    ///
    /// # Errors
    /// If that pass shows that `x` has no value, or is stopped.
    pub fn fraction(&mut self, x: &Formula) -> Result<Option<BigRational>, Error> {
        if x.node.is_stuck.load(Relaxed) {
            return Ok(None);
        }
        let deadline = self.deadline();
        let pass = self.pass(x, Precision::new(SPARE_BITS), Question::WhichFraction, deadline)?;
        // A loop that goes on from `x` would otherwise start from the failed step in each round.
        x.node.is_stuck.store(pass.stopped_at.is_some(), Relaxed);
        Ok(match (pass.answer, &pass.stopped_at) {
            (Answer::Rational(n, d), _) if d.bits() == 1 => Some(n.into()),
            (Answer::Rational(n, d), _) => Some(BigRational::new(n, d)),
            (Answer::NoValue(_), Some(step)) => return Err(no_value(step)),
            _ => None,
        })
    }

    /// `x` in any base, rounded in any direction.
    ///
    /// ```
    /// use sd_extracted::real::{Direction, Evaluator, Format, Formula};
    ///
    /// let format = Format::places(6).in_base(16).rounded(Direction::Down);
    /// assert_eq!(Evaluator::new().digits(&Formula::pi(), format)?.to_string(), "3.243f6a");
    /// # Ok::<(), sd_extracted::real::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`places`](Evaluator::places) and [`significant`](Evaluator::significant). In another
    /// direction than to nearest, a value that cannot be told from a result is undecided.
    pub fn digits(&mut self, x: &Formula, format: Format) -> Result<Decimal, Error> {
        let refuse = |kind| Err(Error::about(x, kind));
        if !(2..=36).contains(&format.base) {
            return refuse(ErrorKind::Base);
        } else if format.count > MAX_DIGITS {
            return refuse(ErrorKind::TooManyDigits);
        } else if format.significant && format.count == 0 {
            return refuse(ErrorKind::NoDigits);
        }
        let (k, exponent, closeness) = match self.ask(x, format.question(), Ties::Search)? {
            Answer::Decimal(k, places, closeness) => (k, -places, closeness),
            Answer::GridPoint(k, exponent, closeness) => (k, exponent, closeness),
            _ => unreachable!("a correct answer fits its question"),
        };
        let Ok(exponent) = exponent.try_into() else { return refuse(ErrorKind::TooSmall) };
        Ok(Decimal::new(k, exponent, super::Closeness::of(closeness), format))
    }

    /// Makes passes until one answers the question.
    pub(super) fn ask(
        &mut self,
        x: &Formula,
        question: Question,
        ties: Ties,
    ) -> Result<Answer, Error> {
        let (mut search, deadline) = (Search::new(question, self.max_bits), self.deadline());
        loop {
            let pass = self.pass(x, search.precision, search.question(), deadline)?;
            let is_tie = matches!(
                pass.answer,
                Answer::Decimal(.., Closeness::NearTie) | Answer::GridPoint(.., Closeness::NearTie)
            );
            if let (Answer::NoValue(_), Some(step)) = (&pass.answer, &pass.stopped_at) {
                return Err(no_value(step));
            } else if search.is_answered(&pass.answer) && (!is_tie || ties == Ties::Accept) {
                return Ok(pass.answer);
            }
            if let Err(kind) = search.raise(&pass) {
                return match &pass.stopped_at {
                    // The tie is as near as the limit lets it be known.
                    _ if is_tie => Ok(pass.answer),
                    Some(step) => Err(Error::at(step, kind)),
                    None => Err(Error::about(x, kind)),
                };
            }
        }
    }

    /// When a question that begins now must end.
    fn deadline(&self) -> Option<Instant> {
        self.timeout.and_then(|timeout| Instant::now().checked_add(timeout))
    }

    /// The tape is taken out meanwhile, so that an error or a panic leaves no half of a pass on it.
    fn pass(
        &mut self,
        x: &Formula,
        precision: Precision,
        question: Question,
        deadline: Option<Instant>,
    ) -> Result<Pass, Error> {
        let tape = self.tape.take().unwrap_or_default();
        let (tape, pass) = tape.pass(x, precision, question, |progress| {
            if self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed))
                || self.progress.as_ref().is_some_and(|hook| hook(progress).is_break())
            {
                Err(ErrorKind::Cancelled)
            } else if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
                Err(ErrorKind::TimedOut)
            } else {
                Ok(())
            }
        })?;
        self.tape = Some(tape);
        Ok(pass)
    }
}

/// The error for a step that is proved to have no value.
fn no_value(x: &Formula) -> Error {
    match x.node.operation {
        Operation::Combine(Binary::Divide | Binary::Modulo) => {
            Error::at(x, ErrorKind::DivisionByZero)
        }
        _ => Error::at(x, ErrorKind::Domain),
    }
}

impl fmt::Debug for Evaluator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Evaluator")
            .field("max_bits", &self.max_bits)
            .field("timeout", &self.timeout)
            .finish_non_exhaustive()
    }
}
