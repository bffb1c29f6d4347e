//! The choice of precision. A bad choice costs time or leaves a question undecided, and no more.

use sd_core::BigInt;

use super::formula::Operation;
use super::tape::Tape;
use super::{ErrorKind, Limit, MAX_BITS, MAX_DIGITS};
use crate::proofs::real::formula::{Binary, Question, Step, Unary};

/// A pass has this many bits more than the digits need.
pub(super) const SPARE_BITS: usize = 64;

/// From this many bits on, a short pass first finds the size and the loss. At a third of this
/// length it adds a quarter to the time, which is more than the rare second pass costs.
const LONG_BITS: usize = 10_000;

/// The default limits on the [`work`] of a pass: some tenths of a second while a ball only narrows
/// around what may be a zero or a tie, and some seconds while accuracy is lost on the way.
const WORK_IN_VAIN: u64 = 1 << 25;
const WORK_WITH_HOPE: u64 = 1 << 32;

/// A binary logarithm of this size stands for all that are beyond the evaluator's range.
const OUT_OF_RANGE: i64 = 1 << 60;

/// The bits that hold so many decimal digits: `log2(10)` is just below 3.322.
const fn bits_of(digits: usize) -> usize {
    (digits as u64 * 3322).div_ceil(1000) as usize
}

/// The bits of each step of a pass.
#[derive(Clone, Copy, Default)]
pub(super) struct Precision {
    pub(super) bits: usize,
    /// The steps before `angle` have `extra` more, for the bits that an angle has before its point.
    pub(super) angle: usize,
    pub(super) extra: usize,
}

impl Precision {
    pub(super) fn new(bits: usize) -> Precision {
        Precision { bits, ..Precision::default() }
    }

    pub(super) fn at(self, position: usize) -> usize {
        self.bits + if position < self.angle { self.extra } else { 0 }
    }
}

/// Where a pass ended, and the binary logarithms of the size and of the error of the number there.
/// A number has no size unless its first bits are known, and no error if it is exact.
#[derive(Clone, Copy, Default)]
pub(super) struct Hint {
    pub(super) position: usize,
    size: Option<i64>,
    error: Option<i64>,
}

impl Hint {
    pub(super) fn new(position: usize, size: Option<&BigInt>, error: Option<&BigInt>) -> Hint {
        let clamp = |n: &BigInt| {
            let end = if *n < BigInt::ZERO { i64::MIN } else { i64::MAX };
            n.try_into().unwrap_or(end).clamp(-OUT_OF_RANGE, OUT_OF_RANGE)
        };
        let size = size.filter(|&size| error.is_none_or(|error| error + 2 < *size));
        Hint { position, size: size.map(clamp), error: error.map(clamp) }
    }
}

/// The passes of one question.
pub(super) struct Search {
    pub(super) precision: Precision,
    question: Question,
    /// The bits that the digits themselves take.
    needed: usize,
    max_bits: Option<usize>,
    /// Whether the next rise may be less than a doubling. Only one may, so that passes are few.
    may_creep: bool,
}

impl Search {
    pub(super) fn new(question: Question, max_bits: Option<usize>) -> Search {
        let needed = match question {
            Question::Places(digits) | Question::Significant(digits) => bits_of(digits),
            Question::WhichSign | Question::WhichFraction => 0,
        };
        let bits = if needed < LONG_BITS { needed + SPARE_BITS } else { 128 };
        let precision = Precision::new(bits.min(max_bits.unwrap_or(MAX_BITS)));
        Search { precision, question, needed, max_bits, may_creep: true }
    }

    pub(super) fn is_long(&self) -> bool {
        self.needed >= LONG_BITS
    }

    fn ceiling(&self) -> usize {
        self.max_bits.unwrap_or(MAX_BITS) - self.precision.extra
    }

    /// Whether this pass is too short to answer, and only serves to get a hint.
    pub(super) fn is_trial(&self) -> bool {
        self.precision.bits < self.needed.min(self.ceiling())
    }

    /// Starts again where the numbers of earlier questions were not enough. A loop that has
    /// outgrown its precision will go on, so from here each rise is at least a doubling.
    pub(super) fn restart(&mut self, bits: usize) {
        self.precision.bits = bits.min(self.ceiling());
        self.may_creep = false;
    }

    /// Chooses the precision of the pass after `tape`, or says why there is none.
    pub(super) fn raise(&mut self, tape: &Tape, hint: Hint) -> Result<(), ErrorKind> {
        let Precision { bits, extra, .. } = self.precision;
        let enough = if tape.is_stopped() {
            let size = self.angle(&tape.formula(hint.position).node.operation, hint)?;
            // A second large angle may be one of many, so then all steps get the extra bits.
            let (angle, more) = match extra {
                0 => (hint.position, size),
                _ if size > extra => (usize::MAX, size.max(2 * extra)),
                _ => (usize::MAX, extra),
            };
            let is_new = (angle, more) != (self.precision.angle, extra);
            if size > 0 && is_new && bits + more - extra <= self.ceiling() {
                self.precision = Precision { bits, angle, extra: more };
                return Ok(());
            }
            None
        } else {
            self.enough(hint)?
        };
        let is_underflow = hint.size.is_none() && hint.error == Some(-OUT_OF_RANGE);
        let undecided = |limit| ErrorKind::Undecided { bits: bits + extra, limit };
        let next = match enough.filter(|&enough| enough > bits) {
            Some(enough) if self.is_trial() || std::mem::take(&mut self.may_creep) => enough,
            Some(enough) => enough.max(2 * bits),
            None if is_underflow => return Err(ErrorKind::TooSmall),
            None if self.is_trial() && 16 * bits < self.needed => 4 * bits,
            None if self.is_trial() => self.needed + SPARE_BITS,
            None if self.can_afford(tape, 2 * bits, hint) => 2 * bits,
            None => return Err(undecided(Limit::Work)),
        };
        if bits == self.ceiling() {
            return Err(undecided(Limit::Precision));
        }
        self.precision.bits = next.min(self.ceiling());
        Ok(())
    }

    /// For a step that stopped: the bits before the point of its angle, if it has a large one.
    fn angle(&self, operation: &Operation, hint: Hint) -> Result<usize, ErrorKind> {
        use {Binary::Power, Operation::*, Unary::*};
        let size = hint.size.unwrap_or(0);
        match (operation, size) {
            (Apply(Sin | Cos | Tan), 32..) if size <= bits_of(MAX_DIGITS) as i64 => {
                Ok(size as usize)
            }
            (Apply(Sin | Cos | Tan), 32..)
            | (Apply(Exp | Sinh | Cosh), 60..)
            | (_, OUT_OF_RANGE) => Err(ErrorKind::TooLarge),
            // A base near 1 may have a power in range, which shows once it has the exponent's bits.
            (Combine(Power), 60..) if self.precision.bits as i64 > 2 * size.min(1 << 16) => {
                Err(ErrorKind::TooLarge)
            }
            _ => Ok(0),
        }
    }

    /// The bits that will answer the question, if the result shows that. Each further bit halves
    /// its error, unless that is so large that it has fed on itself.
    fn enough(&self, hint: Hint) -> Result<Option<usize>, ErrorKind> {
        let (bits, needed) = (self.precision.bits as i64, self.needed as i64);
        let lost = match (self.question, hint.size, hint.error) {
            (Question::Places(_), Some(size), _) if size + needed > bits_of(MAX_DIGITS) as i64 => {
                return Err(ErrorKind::TooManyDigits);
            }
            (Question::Places(_), Some(size), error) => size.max(error.map_or(0, |e| bits + e)),
            (Question::Places(_), None, Some(error @ ..0)) => bits + error,
            (Question::Significant(_), Some(size), Some(error)) => bits + error - size,
            (_, _, None) => 0,
            _ => return Ok(None),
        };
        // A longer pass sums more terms, and so loses a few more bits than the short one did.
        let enough = self.needed + lost.clamp(0, MAX_BITS as i64) as usize;
        Ok(Some(enough + SPARE_BITS + (enough / 256).min(64)))
    }

    /// Whether a pass with these bits is allowed, when nothing says that it will be enough.
    fn can_afford(&self, tape: &Tape, bits: usize, hint: Hint) -> bool {
        let is_narrow = hint.error.is_none_or(|error| error < -(self.precision.bits as i64) / 4);
        let allowed = if is_narrow { WORK_IN_VAIN } else { WORK_WITH_HOPE };
        let precision = Precision { bits, ..self.precision };
        self.max_bits.is_some() || bits <= self.needed + 1024 || work(tape, precision) <= allowed
    }
}

/// An estimate of the time of a pass, in which a product of `n` words counts as `n^1.5`.
fn work(tape: &Tape, precision: Precision) -> u64 {
    use {Binary::*, Operation::*, Unary::*};
    let costs = tape.formulas().enumerate().map(|(position, x)| {
        let words = precision.at(position).div_ceil(64) as u64;
        let products = match x.node.operation {
            Leaf(Step::Integer(_)) | Apply(Neg | Abs) | Combine(Plus | Minus | Min | Max) => {
                return words;
            }
            Combine(Times) => 1,
            Combine(Divide) | Apply(Sqrt) => 3,
            // A stream may take far more than linear time, so this allows a few thousand digits.
            Leaf(Step::Digits(_)) => 1 << 16,
            _ => 64,
        };
        products * words * words.isqrt()
    });
    costs.fold(0, u64::saturating_add)
}
