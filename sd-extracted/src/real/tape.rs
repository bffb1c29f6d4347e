//! The *tape*, as in automatic differentiation, is the list of all steps that an evaluator has
//! taken, with the proved run of those steps. A *pass* appends the steps of one formula to it.
//!
//! The proof speaks of a list of steps and its last value. That the list is the user's formula
//! rests on [`Tape::pass`], [`Tape::list`] and [`Listed::step`], and on the positions that
//! [`Memo::find`] recalls. Nothing else here can change an answer.

use std::borrow::Cow;
use std::sync::Arc;

use super::formula::{Formula, Operation};
use super::memo::Memo;
use super::precision::Precision;
use super::{Error, ErrorKind, MAX_STEPS, Progress, cost};
use crate::proofs::real::ball::Ball;
use crate::proofs::real::evaluator::unknown;
use crate::proofs::real::formula::{Answer, Question, Step, Unary};
use crate::proofs::real::number::Number;
use crate::proofs::real::theorem::{Run, advance, answer, forget, start};
use crate::runtime::Table;

/// All passes append to one tape, so that a pass can use the numbers of earlier ones.
pub(super) struct Tape {
    /// It has never stopped: a step that fails is not recorded.
    run: Run,
    memo: Memo,
}

/// What one evaluation of a formula, at one precision, came to.
pub(super) struct Pass {
    pub(super) answer: Answer,
    /// The step that failed, if one did, with the tag that an error in it reports.
    pub(super) stopped_at: Option<Formula>,
    /// An estimate of its time, in the units of [`cost::work`].
    pub(super) work: u64,
    /// Whether it went on from a ball of an earlier pass.
    pub(super) is_resumed: bool,
}

impl Pass {
    /// An undecided answer, with the hint that `x` is beyond the range.
    fn too_large(x: Formula) -> Pass {
        let answer = Answer::Undecided(0, Some(i64::MAX.into()), None);
        Pass { answer, stopped_at: Some(x), work: 0, is_resumed: false }
    }
}

/// A step that a pass is going to take.
struct Listed<'f> {
    formula: &'f Formula,
    /// The tag of the formula, or else of the nearest one that waits for it.
    tag: Option<u32>,
    operands: [Option<usize>; 2],
    bits: usize,
}

impl Listed<'_> {
    fn step(&self) -> Result<Cow<'_, Step>, Error> {
        Ok(match (&self.formula.node.operation, self.operands) {
            (Operation::Leaf(step), _) => Cow::Borrowed(step),
            (Operation::Apply(f), [Some(i), _]) => Cow::Owned(Step::Apply(f.clone(), i)),
            (Operation::Combine(f), [Some(i), Some(j)]) => {
                Cow::Owned(Step::Combine(f.clone(), i, j))
            }
            _ => return Err(Error::at(&self.tagged(), ErrorKind::TooManyFactors)),
        })
    }

    /// Only a negation can go on from a number that is beyond the range.
    fn overflowed_operand(&self, numbers: &[Option<Arc<Number>>; 2]) -> Option<Formula> {
        let mut operands =
            self.formula.node.operands.iter().flatten().zip(numbers.iter().flatten());
        let (x, _) = operands.find(|(_, number)| has_overflowed(number))?;
        let goes_on = matches!(self.formula.node.operation, Operation::Apply(Unary::Neg));
        (!goes_on).then(|| Formula { tag: x.tag.or(self.tag), ..x.clone() })
    }

    fn tagged(&self) -> Formula {
        Formula { tag: self.tag, ..self.formula.clone() }
    }
}

impl Default for Tape {
    fn default() -> Tape {
        Tape { run: start(), memo: Memo::default() }
    }
}

impl Tape {
    /// Evaluates the steps of `x` that the tape lacks at this precision, asks `watch` before each,
    /// and puts the question. After an error the tape is of no more use.
    pub(super) fn pass(
        mut self,
        x: &Formula,
        precision: Precision,
        question: Question,
        watch: impl Fn(Progress) -> Result<(), ErrorKind>,
    ) -> Result<(Tape, Pass), Error> {
        let bits = precision.bits;
        if self.memo.is_spent(x, bits) {
            self = Tape::default();
        }
        // An answer is about the last step. Two negations copy a known number there.
        let root = if self.memo.find(x, bits).is_some() { -(-x) } else { x.clone() };
        let first = self.memo.len();
        let listed = self.list(&root, precision).map_err(|kind| Error::about(x, kind))?;
        self.memo.begin_pass(x, first);

        let (mut work, mut is_resumed) = (0_u64, false);
        for (done, next) in listed.iter().enumerate() {
            let (position, step) = (first + done, next.step()?);
            watch(Progress { bits, done, steps: listed.len() })
                .map_err(|kind| Error::about(x, kind))?;
            let operands = next.operands.map(|i| i.map(|i| number(&self.run, i)));
            if let Some(operand) = next.overflowed_operand(&operands) {
                self.memo.truncate(position);
                return Ok((self, Pass::too_large(operand)));
            }
            let run = advance(next.bits, &step, self.run.clone());
            let result = number(&run, position);
            let operation = &next.formula.node.operation;
            work = work.saturating_add(cost::work(operation, &operands, &result, next.bits));
            let mut earlier = next.operands.into_iter().flatten().filter(|&i| i < first);
            is_resumed |= earlier.any(|i| !self.memo.is_exact(i));

            if let Run::Stopped(_) = run {
                self.memo.truncate(position);
                let (answer, stopped_at) = (answer(bits, &question, run), Some(next.tagged()));
                return Ok((self, Pass { answer, stopped_at, work, is_resumed }));
            }
            self.run = run;
            for unwanted in self.memo.record(position, next.operands, &result) {
                self.run = forget(unwanted, self.run);
            }
        }
        // Rounding gets a word more than the steps had, so that it adds next to no error.
        let answer = answer(bits + 64, &question, self.run.clone());
        let last = number(&self.run, self.memo.len() - 1);
        if has_overflowed(&last) && !matches!(answer, Answer::Overflow(_) | Answer::Signed(_)) {
            return Ok((self, Pass::too_large(x.clone())));
        }
        Ok((self, Pass { answer, stopped_at: None, work, is_resumed }))
    }

    /// The steps that `root` lacks, each after its operands. The last is that of `root` itself.
    fn list<'f>(
        &mut self,
        root: &'f Formula,
        precision: Precision,
    ) -> Result<Vec<Listed<'f>>, ErrorKind> {
        let mut listed = Vec::new();
        let mut path = vec![(root, root.tag, precision.bits)];
        while let Some(&(formula, tag, bits)) = path.last() {
            if listed.len() + path.len() > MAX_STEPS {
                return Err(ErrorKind::TooManySteps);
            }
            let below = precision.of_operands(formula, bits);
            let terms = formula.node.operands.each_ref().map(Option::as_ref);
            let operands = terms.map(|term| self.memo.find(term?, below));
            let missing = terms.into_iter().zip(operands).filter(|(_, found)| found.is_none());
            // The deeper operand goes first, so that few numbers wait for it.
            match missing.filter_map(|(term, _)| term).rev().max_by_key(|term| term.node.height) {
                Some(term) => path.push((term, term.tag.or(tag), below)),
                None => {
                    path.pop();
                    self.memo.push(formula, operands, bits);
                    listed.push(Listed { formula, tag, operands, bits });
                }
            }
        }
        Ok(listed)
    }
}

/// The value of a step. Code that is not extracted from the proofs looks only at its length, and at
/// whether it is exact.
fn number(run: &Run, position: usize) -> Arc<Number> {
    match run {
        Run::Running(numbers, _) => Table::get(&unknown(), numbers, position),
        Run::Stopped(_) => Arc::new(unknown()),
    }
}

/// A run goes on from an unbounded number only if that is known to be beyond every double.
fn has_overflowed(number: &Number) -> bool {
    matches!(number, Number::Near(Ball::Whole))
}
