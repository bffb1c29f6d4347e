//! What lasts from pass to pass: the budget, the count of work, and the depth of nesting.

use std::cmp::Ordering;

use super::clues::Clues;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::budget::{Budget, Progress};
use crate::error::Result;

/// The cost of an operation, in rough multiples of one multiplication.
pub(crate) type Weight = f64;

pub(crate) const LINEAR: Weight = 0.02;
pub(crate) const DIVISION: Weight = 3.0;
pub(crate) const TRANSCENDENTAL: Weight = 60.0;

/// The budget is checked, and progress reported, after about this much work (a millisecond).
const REPORT_INTERVAL: f64 = 1e6;

/// Evaluates graphs under one budget, and counts the work.
pub(crate) struct Evaluator<'a> {
    budget: &'a Budget,
    pub(super) procedure: Procedure,
    /// The work so far, in nanoseconds of a notional machine.
    work: f64,
    reported: f64,
    /// How many sources are waiting for the present pass.
    pub(super) depth: usize,
    pub(super) descent: Descent,
    /// The progress of the outermost pass.
    pub(super) progress: Progress,
    /// The last angle and precision, with their sine and cosine.
    pub(crate) last_angle: Option<(Ball, i64, (Ball, Ball))>,
    /// Whether the decision procedure is running, and its share of the work so far.
    pub(super) deciding: bool,
    pub(super) work_deciding: f64,
    /// How many passes were [doubtful](super::edge): they assumed that an argument is in its domain.
    pub(crate) doubtful_passes: u64,
    /// Whether it evaluates a piece of a chain, maybe on another thread, and so reports nothing.
    is_helper: bool,
}

/// A decision procedure, which reasons about a formula by algebra. It is given a number on which a
/// search has stalled, the precision reached, and the most work that it may do.
type Procedure = fn(&Real, i64, f64, &mut Evaluator<'_>) -> Result<Finding>;

/// What the decision procedure makes of a number.
pub(crate) enum Finding {
    /// It has a value, and this is a formula for it without the parts that cancel.
    Simplified { value: Real, sign: Option<Ordering> },
    /// Some operand could not be shown to be in its domain. A higher precision may do that.
    Unknown,
    /// The work that was allowed did not suffice.
    Spent,
}

/// The total work, the decision procedure's share of it, and the number of doubtful passes.
type Spent = (f64, f64, u64);

/// The greatest depth of a source in the present pass, and of one that lost all its accuracy.
#[derive(Clone, Copy, Default)]
pub(super) struct Descent {
    pub(super) deepest: usize,
    pub(super) lost: usize,
}

impl<'a> Evaluator<'a> {
    /// An evaluator that asks `procedure` about the numbers that balls cannot tell from zero.
    pub(crate) fn new(procedure: Procedure, budget: &'a Budget) -> Evaluator<'a> {
        Evaluator {
            budget,
            procedure,
            work: 0.0,
            reported: 0.0,
            depth: 0,
            descent: Descent::default(),
            progress: Progress::default(),
            last_angle: None,
            deciding: false,
            work_deciding: 0.0,
            doubtful_passes: 0,
            is_helper: false,
        }
    }

    /// An evaluator for a piece of a chain, which goes on from the work so far.
    pub(super) fn helper(&self) -> Evaluator<'a> {
        Evaluator { last_angle: None, is_helper: true, ..*self }
    }

    pub(super) fn spent(&self) -> Spent {
        (self.work, self.work_deciding, self.doubtful_passes)
    }

    /// Adds what the evaluator of a piece has spent between `before` and `after`.
    pub(super) fn take_over(&mut self, before: Spent, after: Spent) {
        self.work += after.0 - before.0;
        self.work_deciding += after.1 - before.1;
        self.doubtful_passes += after.2 - before.2;
    }

    pub(crate) fn budget(&self) -> &'a Budget {
        self.budget
    }

    pub(crate) fn depth(&self) -> usize {
        self.depth
    }

    pub(crate) fn work(&self) -> f64 {
        self.work
    }

    /// Counts `weight` multiplications, at `6 words^1.5` nanoseconds each, and the visit to a node.
    pub(crate) fn charge(&mut self, weight: Weight, bits: i64) {
        let words = bits as f64 / 64.0;
        self.work += 200.0 + weight * (50.0 + 6.0 * words * words.sqrt());
    }

    /// Counts short steps, at 20 nanoseconds each.
    pub(crate) fn charge_steps(&mut self, steps: u64) {
        self.work += 20.0 * steps as f64;
    }

    /// Notes how many operations are done.
    pub(super) fn tick(&mut self, clues: &Clues) -> Result<()> {
        if self.depth == 0 && !self.deciding {
            self.progress.done = clues.done.min(clues.total);
        }
        self.pulse()
    }

    /// Now and then reports the progress and checks the budget.
    #[inline]
    pub(crate) fn pulse(&mut self) -> Result<()> {
        if self.work - self.reported < REPORT_INTERVAL {
            return Ok(());
        }
        self.reported = self.work;
        if !self.is_helper {
            self.budget.report(self.progress);
        }
        self.budget.check()
    }
}
