//! The steps of some formulas, and the proved run of those steps.
//!
//! The proof speaks of a list of steps and its last value. That the list is the user's formula
//! rests on [`Tape::list`] and [`Entry::step`]. Nothing else here can change an answer.

use std::borrow::Cow;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::formula::{Formula, Operation};
use super::search::Precision;
use super::{Error, ErrorKind, MAX_STEPS, Progress};
use crate::proofs::real::formula::{Answer, Question, Step};
use crate::proofs::real::theorem::{Run, advance, answer, forget, start};

/// The numbers of the latest steps are kept for the next question, up to this many bits: 16 MiB.
const KEPT_BITS: usize = 1 << 27;

/// A step counts as this much longer than its precision, since an exact number may be.
const EXACT_BITS: usize = 1 << 14;

/// A loop may ask in turn about several long chains, each of which a new tape has to list. So a
/// long question spares this many steps before it, where another chain ends.
const SPARED_STEPS: usize = 64;

/// For the same reason, the first questions of a tape count as one, up to so many steps.
const FIRST_QUESTIONS: usize = 32;
const FIRST_STEPS: usize = 1 << 20;

pub(super) struct Tape {
    entries: Vec<Entry>,
    /// By the address of the node, which its entry keeps alive.
    positions: FxHashMap<usize, usize>,
    run: Run,
    /// The numbers that no step from this position on uses are forgotten, or were spared.
    oldest: usize,
    /// The bits of the steps from `oldest` on.
    kept_bits: usize,
    /// The most steps that one question has added.
    longest: usize,
    questions: usize,
}

struct Entry {
    /// With the tag that an error in it reports.
    formula: Formula,
    /// The positions of the operands. The step's own stands for one that it does not have.
    operands: [usize; 2],
    last_use: usize,
    is_forgotten: bool,
    bits: usize,
}

impl Entry {
    fn step(&self) -> Option<Cow<'_, Step>> {
        let [i, j] = self.operands;
        match &self.formula.node.operation {
            Operation::Leaf(step) => Some(Cow::Borrowed(step)),
            Operation::Apply(f) => Some(Cow::Owned(Step::Apply(f.clone(), i))),
            Operation::Combine(f) => Some(Cow::Owned(Step::Combine(*f, i, j))),
            Operation::Refused => None,
        }
    }
}

fn address(x: &Formula) -> usize {
    Arc::as_ptr(&x.node).addr()
}

impl Tape {
    pub(super) fn new() -> Tape {
        let (entries, positions) = Default::default();
        Tape { entries, positions, run: start(), oldest: 0, kept_bits: 0, longest: 0, questions: 0 }
    }

    pub(super) fn formulas(&self) -> impl ExactSizeIterator<Item = &Formula> {
        self.entries.iter().map(|entry| &entry.formula)
    }

    pub(super) fn formula(&self, position: usize) -> &Formula {
        &self.entries[position].formula
    }

    /// Whether a step has failed, after which no other is evaluated.
    pub(super) fn is_stopped(&self) -> bool {
        matches!(self.run, Run::Stopped(_))
    }

    /// Whether the next question should go on from here. A tape is given up when it has doubled,
    /// so that starting anew takes no longer than the questions so far did.
    pub(super) fn is_worth_keeping(&self) -> bool {
        !self.is_stopped() && self.entries.len() < 2 * self.longest + (1 << 16)
    }

    /// The position of `x`, if its number is still there and has at least this precision.
    fn find(&self, x: &Formula, bits: usize) -> Option<usize> {
        let position = *self.positions.get(&address(x))?;
        let entry = &self.entries[position];
        (!entry.is_forgotten && entry.bits >= bits).then_some(position)
    }

    /// Appends the steps that `root` lacks, and then its own, since an answer is about the last.
    ///
    /// Returns the precision for them. That is `bits`, unless they continue a calculation that has
    /// needed more. A term as shallow as `pi` or `sqrt(2)` is no calculation.
    fn list(&mut self, root: &Formula, bits: usize) -> Result<usize, Error> {
        let (first, mut highest) = (self.entries.len(), bits);
        let mut path = vec![(root, root.tag)];
        while let Some(&(x, tag)) = path.last() {
            let position = self.entries.len();
            if position - first + path.len() > MAX_STEPS {
                return Err(Error::about(root, ErrorKind::TooManySteps));
            }
            let (mut operands, mut missing) = ([position; 2], None::<&Formula>);
            for (slot, operand) in operands.iter_mut().zip(x.node.operands.iter().flatten()) {
                match self.find(operand, bits) {
                    Some(found) => *slot = found,
                    // The deeper operand goes first, so that few numbers wait for it.
                    None if missing.is_some_and(|y| y.node.height >= operand.node.height) => {}
                    None => missing = Some(operand),
                }
            }
            if let Some(operand) = missing {
                path.push((operand, operand.tag.or(tag)));
                continue;
            }
            path.pop();
            if !path.is_empty() || self.find(x, bits).is_none() {
                self.positions.insert(address(x), position);
            }
            let formula = Formula { tag, ..x.clone() };
            self.entries.push(Entry {
                formula,
                operands,
                last_use: position,
                is_forgotten: false,
                bits,
            });
            for i in operands {
                let operand = &mut self.entries[i];
                operand.last_use = position;
                if operand.formula.node.height > 1 {
                    highest = highest.max(operand.bits);
                }
            }
        }
        self.questions += 1;
        let is_early = self.questions <= FIRST_QUESTIONS && self.entries.len() <= FIRST_STEPS;
        self.longest = self.longest.max(self.entries.len() - if is_early { 0 } else { first });
        Ok(highest)
    }

    /// Evaluates `root`, and asks `watch` before each step. Returns the bits that it used.
    pub(super) fn extend(
        mut self,
        root: &Formula,
        precision: Precision,
        watch: impl Fn(Progress) -> Result<(), ErrorKind>,
    ) -> Result<(Tape, usize), Error> {
        let first = self.entries.len();
        let bits = self.list(root, precision.bits)?;
        let steps = self.entries.len() - first;
        for (done, position) in (first..first + steps).enumerate() {
            let entry = &mut self.entries[position];
            entry.bits = Precision { bits, ..precision }.at(position);
            let refusal = || Error::at(&entry.formula, ErrorKind::TooManyFactors);
            let step = entry.step().ok_or_else(refusal)?;
            watch(Progress { bits, done, steps }).map_err(|kind| Error::about(root, kind))?;
            self.run = advance(entry.bits, &step, self.run);
            self.kept_bits += entry.bits + EXACT_BITS;
            if self.is_stopped() {
                break;
            }
            while self.kept_bits > KEPT_BITS && self.oldest < position {
                let Entry { operands: [i, j], bits, .. } = self.entries[self.oldest];
                let is_spared = self.oldest < first && first - self.oldest <= SPARED_STEPS;
                for used in [i, j, self.oldest] {
                    if self.entries[used].last_use == self.oldest && !is_spared {
                        self.entries[used].is_forgotten = true;
                        self.run = forget(used, self.run);
                    }
                }
                self.kept_bits -= bits + EXACT_BITS;
                self.oldest += 1;
            }
        }
        Ok((self, bits))
    }

    /// The proved answer about the last formula. Rounding gets a word more than the steps had, so
    /// that it adds next to nothing to their error.
    pub(super) fn answer(&self, bits: usize, question: Question) -> Answer {
        answer(bits + 64, question, self.run.clone())
    }
}
