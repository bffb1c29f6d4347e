//! The choice of precision. A bad choice costs time or leaves a question undecided, and no more.

use sd_core::BigInt;

use super::expansions::terms;
use super::formula::Operation;
use super::functions::Operand;
use super::precision::Precision;
use super::tape::Pass;
use super::{ErrorKind, Formula, Limit, MAX_BITS, MAX_DIGITS};
use crate::proofs::real::formula::{Answer, Question};
use crate::proofs::real::grid::Grid;

/// A pass has this many bits more than the digits need.
pub(super) const SPARE_BITS: usize = 64;

/// From this many bits on, a short pass first finds the size and the loss. At a third of this
/// length it adds a quarter to the time, which is more than the rare second pass costs.
const LONG_BITS: usize = 10_000;

/// The default limits on the work of a pass: one while a ball only narrows around what may be a zero
/// or a tie, and one while accuracy is lost on the way.
const WORK_IN_VAIN: u64 = 1 << 26;
const WORK_WITH_HOPE: u64 = 1 << 32;

/// However long a formula is, it gets one pass with this many bits more than the digits need.
const LAST_RESORT_BITS: usize = 2048;

/// A binary logarithm of this size stands for all that are near the end of the evaluator's range,
/// which is at 2^62, or beyond it.
const OUT_OF_RANGE: i64 = 1 << 60;

/// The exponential of a number with this many bits before its point is beyond that range.
const EXPONENT_BITS: i64 = 63;

/// The bits that hold so many decimal digits: `log2(10)` is just below 3.322.
const fn bits_of(digits: usize) -> usize {
    (digits as u64 * 3322).div_ceil(1000) as usize
}

fn bits_in_base(digits: usize, base: &BigInt) -> usize {
    (digits as f64 * u32::try_from(base).map_or(1.0, f64::from).log2()).ceil() as usize
}

/// The precision of the first trial.
const TRIAL_BITS: usize = 128;

/// Almost every number needs 3.42 bits for a term of its continued fraction, by Lochs's theorem.
const BITS_PER_TERM: usize = 4;

/// The binary logarithms of the size and of the error of the number at which a pass ended.
/// A number has no size unless its first bits are known, and no error if it is exact.
#[derive(Clone, Copy, Default)]
pub(super) struct Hint {
    size: Option<i64>,
    error: Option<i64>,
}

impl Hint {
    pub(super) fn of(answer: &Answer) -> Hint {
        let Answer::Undecided(_, size, error) = answer else { return Hint::default() };
        let clamp = |n: &BigInt| {
            let end = if *n < BigInt::ZERO { i64::MIN } else { i64::MAX };
            n.try_into().unwrap_or(end).clamp(-OUT_OF_RANGE, OUT_OF_RANGE)
        };
        let size = size.as_ref().filter(|&size| error.as_ref().is_none_or(|e| e + 2 < *size));
        Hint { size: size.map(clamp), error: error.as_ref().map(clamp) }
    }
}

/// How accurate the number must be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Accuracy {
    /// To so many bits after the point.
    Absolute,
    /// To so many bits of its own.
    Relative,
    /// Only as far as it takes.
    Open,
}

/// The passes of one question.
pub(super) struct Search {
    pub(super) precision: Precision,
    question: Question,
    /// The bits that the digits themselves take.
    needed: usize,
    accuracy: Accuracy,
    /// The most terms of a continued fraction so far.
    terms: usize,
    max_bits: Option<usize>,
    /// Whether the next rise may be less than a doubling. Only one may, so that passes are few.
    may_rise_gently: bool,
}

impl Search {
    pub(super) fn new(question: Question, max_bits: Option<usize>) -> Search {
        let (needed, accuracy) = match &question {
            Question::Places(digits) => (bits_of(*digits), Accuracy::Absolute),
            Question::Significant(digits) => (bits_of(*digits), Accuracy::Relative),
            Question::Rounding(Grid::Fixed(base, exponent), _) => {
                (bits_in_base((-exponent).try_into().unwrap_or(0), base), Accuracy::Absolute)
            }
            Question::Rounding(Grid::Floating(base, digits, _), _) => {
                (bits_in_base(*digits, base), Accuracy::Relative)
            }
            Question::Terms(count) => (TRIAL_BITS + BITS_PER_TERM * count, Accuracy::Absolute),
            Question::WhichSign | Question::WhichFraction => (0, Accuracy::Open),
        };
        // Too few terms come with no hint, so only a trial shows how long the first one is.
        let has_trial = needed >= LONG_BITS || matches!(question, Question::Terms(_));
        let bits = if has_trial { TRIAL_BITS } else { needed + SPARE_BITS };
        let precision = Precision::new(bits.min(max_bits.unwrap_or(MAX_BITS)));
        Search { precision, question, needed, accuracy, terms: 0, max_bits, may_rise_gently: true }
    }

    fn ceiling(&self) -> usize {
        self.max_bits.unwrap_or(MAX_BITS) - self.precision.extra
    }

    /// Whether this pass is too short to answer, and only serves to get a hint.
    fn is_trial(&self) -> bool {
        self.precision.bits < self.needed.min(self.ceiling())
    }

    /// What this pass is asked. A trial does not spend time on rounding.
    pub(super) fn question(&self) -> Question {
        if self.is_trial() { Question::WhichFraction } else { self.question.clone() }
    }

    pub(super) fn is_answered(&self, answer: &Answer) -> bool {
        match (answer, &self.question) {
            (Answer::Continued(list, complete), Question::Terms(count)) => {
                *complete || terms(list).count() >= *count
            }
            // These also come from a trial.
            (Answer::Undecided(..) | Answer::Rational(..), _) => false,
            _ => true,
        }
    }

    /// Whether a continued fraction has got further than before. Then more bits are never in vain.
    fn has_more_terms(&mut self, answer: &Answer) -> bool {
        let Answer::Continued(list, _) = answer else { return false };
        let before = std::mem::replace(&mut self.terms, terms(list).count());
        self.terms > before
    }

    /// Chooses the precision of the next pass, or says why there is none.
    pub(super) fn raise(&mut self, pass: &Pass) -> Result<(), ErrorKind> {
        let (Precision { bits, extra, .. }, hint) = (self.precision, Hint::of(&pass.answer));
        let enough = match &pass.stopped_at {
            Some(x) if self.widen_angle(x, angle_bits(&x.node.operation, hint)?) => return Ok(()),
            Some(_) => None,
            None => self.enough(hint, pass.is_resumed)?,
        };
        let is_underflow = hint.size.is_none() && hint.error == Some(-OUT_OF_RANGE);
        let undecided = |limit| ErrorKind::Undecided { bits: bits + extra, limit };
        let next = match enough.filter(|&enough| enough > bits) {
            Some(enough) if self.is_trial() || std::mem::take(&mut self.may_rise_gently) => enough,
            Some(enough) => enough.max(2 * bits),
            None if is_underflow => return Err(ErrorKind::TooSmall),
            None if self.is_trial() && 16 * bits < self.needed => 4 * bits,
            None if self.is_trial() => self.needed + SPARE_BITS,
            None if self.has_more_terms(&pass.answer) || self.can_double(pass, hint) => 2 * bits,
            None if bits < self.needed + LAST_RESORT_BITS => self.needed + LAST_RESORT_BITS,
            None => return Err(undecided(Limit::Work)),
        };
        if bits == self.ceiling() {
            return Err(undecided(Limit::Precision));
        }
        self.precision.bits = next.min(self.ceiling());
        Ok(())
    }

    /// Gives the angle of `x` at least `size` extra bits, and says whether that changed anything.
    fn widen_angle(&mut self, x: &Formula, size: usize) -> bool {
        let Precision { bits, extra, circular } = self.precision;
        // A second large angle may be one of many, so then all steps get the extra bits.
        let (place, more) = match extra {
            0 => (Some(x.address()), size),
            _ if size > extra => (None, size.max(2 * extra)),
            _ => (None, extra),
        };
        let is_new = size > 0 && (place, more) != (circular, extra);
        let fits = bits + more - extra <= self.ceiling();
        if is_new && fits {
            self.precision = Precision { bits, extra: more, circular: place };
        }
        is_new && fits
    }

    /// The bits that will answer the question, if the result shows that. Each further bit halves
    /// its error, unless that is so large that it has fed on itself.
    fn enough(&self, hint: Hint, is_resumed: bool) -> Result<Option<usize>, ErrorKind> {
        let (bits, needed) = (self.precision.bits as i64, self.needed as i64);
        let lost = match (self.accuracy, hint.size, hint.error) {
            (Accuracy::Absolute, Some(size), _) if size + needed > bits_of(MAX_DIGITS) as i64 => {
                return Err(ErrorKind::TooManyDigits);
            }
            (Accuracy::Absolute, Some(size), error) => size.max(error.map_or(0, |e| bits + e)),
            (Accuracy::Absolute, None, Some(error @ ..0)) => bits + error,
            (Accuracy::Relative, Some(size), Some(error)) => bits + error - size,
            (_, _, None) => 0,
            _ => return Ok(None),
        };
        // A longer pass sums more terms, and so loses a few more bits than the short one did.
        let lost = lost.clamp(0, MAX_BITS as i64) as usize;
        let surplus = lost + SPARE_BITS + ((self.needed + lost) / 256).min(64);
        // A calculation that has gone on will go on further. It must not outgrow its precision, and
        // start from its beginning, in every round.
        Ok(Some(self.needed + if is_resumed { surplus.next_power_of_two() } else { surplus }))
    }

    /// Whether a pass with twice the bits is allowed, when nothing says that it will be enough.
    /// It takes about three times as long.
    fn can_double(&self, pass: &Pass, hint: Hint) -> bool {
        let is_narrow = hint.error.is_none_or(|error| error < -(self.precision.bits as i64) / 4);
        let allowed = if is_narrow { WORK_IN_VAIN } else { WORK_WITH_HOPE };
        self.max_bits.is_some() || pass.work <= allowed / 3
    }
}

/// For a step that failed: the bits before the point of its angle, if it has a large one.
fn angle_bits(operation: &Operation, hint: Hint) -> Result<usize, ErrorKind> {
    let size = hint.size.unwrap_or(0);
    match (operation.row().operand, size) {
        (Operand::Angle, 32..) if size <= bits_of(MAX_DIGITS) as i64 => Ok(size as usize),
        (Operand::Angle, 32..) | (Operand::Exponent, EXPONENT_BITS..) | (_, OUT_OF_RANGE) => {
            Err(ErrorKind::TooLarge)
        }
        (Operand::Count, 21..) => Err(ErrorKind::LongBinomial),
        _ => Ok(0),
    }
}
