//! What lasts from pass to pass: the budget, the count of work, and the depth of nesting.

use std::cell::Cell;

use super::clues::Clues;
use super::operation::Weight;
use super::pass::Pass;
use super::with_stack;
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::elementary;
use crate::budget::{Budget, Progress};
use crate::error::{Error, Question, Result};
use crate::size::MAX_NESTING;

/// The budget is checked, and progress reported, after about this much work (a millisecond).
const REPORT_INTERVAL: f64 = 1e6;

/// Evaluates graphs under one budget, and counts the work.
pub(crate) struct Evaluator<'a> {
    budget: &'a Budget,
    /// The work so far, in nanoseconds of a notional machine.
    work: f64,
    reported: f64,
    /// How many sources are waiting for the present pass.
    depth: usize,
    descent: Descent,
    /// The progress of the outermost pass.
    progress: Progress,
    /// The last angle and precision, with their sine and cosine.
    last_angle: Option<(Ball, i64, (Ball, Ball))>,
    /// Whether the decision procedure is running, and its share of the work so far.
    pub(super) deciding: bool,
    pub(super) work_deciding: f64,
    /// How many passes have taken an argument to be in its domain. A source rests on those it starts.
    pub(crate) doubtful_passes: u64,
    /// Whether it evaluates a piece of a chain, maybe on another thread, and so reports nothing.
    is_helper: bool,
}

/// All the work, that of deciding, and the doubtful passes.
type Spent = (f64, f64, u64);

/// The greatest depth of a source in the present pass, and of one that lost all its accuracy.
#[derive(Clone, Copy, Default)]
struct Descent {
    deepest: usize,
    lost: usize,
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(budget: &'a Budget) -> Evaluator<'a> {
        Evaluator {
            budget,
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
        let Evaluator { work, reported, depth, deciding, work_deciding, doubtful_passes, .. } =
            *self;
        let fresh = Evaluator::new(self.budget);
        Evaluator {
            work,
            reported,
            depth,
            deciding,
            work_deciding,
            doubtful_passes,
            is_helper: true,
            ..fresh
        }
    }

    pub(super) fn spent(&self) -> Spent {
        (self.work, self.work_deciding, self.doubtful_passes)
    }

    /// Counts what a helper has spent.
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

    /// A ball that contains `x`. An [open](Error::is_open) error asks for a higher precision.
    pub(crate) fn pass(&mut self, x: &Real, precision: i64) -> Result<Ball> {
        self.pass_with_clues(x, precision).0
    }

    /// The same, by a pass that fails where another would take an argument to be in its domain.
    pub(crate) fn strict_pass(&mut self, x: &Real, precision: i64) -> Result<Ball> {
        match self.pass_with_clues(x, precision) {
            (Ok(_), clues) if clues.at_edge => Err(Error::undecided(Question::Edge, None)),
            (result, _) => result,
        }
    }

    pub(super) fn pass_with_clues(&mut self, x: &Real, precision: i64) -> (Result<Ball>, Clues) {
        let mut pass = Pass::new(std::slice::from_ref(x), precision, None);
        if self.depth == 0 && !self.deciding {
            self.progress = Progress { bits: precision as u64, done: 0, total: pass.clues.total };
            self.budget.report(self.progress);
        }
        let outer = std::mem::take(&mut self.descent);
        let result = self.budget.check().and_then(|()| pass.run(x, self)?.into_ball());
        let Descent { deepest, lost } = self.descent;
        // Sources that each hold the one before in a closure are a recurrence, whose steps are depths.
        if lost > self.depth + 1 {
            pass.clues.horizon = Some((deepest - lost) as f64 / (deepest - self.depth) as f64);
        }
        self.descent = Descent { deepest: deepest.max(outer.deepest), lost: lost.max(outer.lost) };
        self.doubtful_passes += u64::from(pass.clues.at_edge);
        // An exact ball shows an equality, and a number that may have no value equals nothing.
        let result = result.map(|ball| match pass.clues.at_edge && ball.is_exact() {
            true => ball.clone().widen(ball.upper().max(Mag::ONE).scale(-precision)),
            false => ball,
        });
        (result.map_err(|error| pass.blame(error)), pass.clues)
    }

    /// Sine and cosine come together, and formulas often want both of one angle.
    pub(super) fn sin_cos(&mut self, angle: Ball, precision: i64) -> Result<(Ball, Ball)> {
        let pair = match self.last_angle.take() {
            Some((last, bits, pair)) if last == angle && bits == precision => pair,
            _ => elementary::sin_cos(&angle, precision, self.budget)?,
        };
        self.last_angle = Some((angle, precision, pair.clone()));
        Ok(pair)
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

    /// Runs a source, which may call closures that start passes, or evaluations, of their own.
    pub(super) fn nested(
        &mut self,
        source: impl FnOnce(&mut Self) -> Result<Ball>,
    ) -> Result<Ball> {
        thread_local!(static NESTING: Cell<usize> = const { Cell::new(0) });
        /// Restores the count even if a closure panics.
        struct Restore(usize);
        impl Drop for Restore {
            fn drop(&mut self) {
                NESTING.set(self.0);
            }
        }
        let outer = Restore(NESTING.replace(NESTING.get() + 1));
        if outer.0 > MAX_NESTING {
            return Err(Error::too_large("limits, series and roots are nested over 10,000 deep"));
        }
        self.depth += 1;
        let result = with_stack(|| source(self));
        self.descent.deepest = self.descent.deepest.max(self.depth);
        if result.as_ref().map_or(true, |ball| ball.rad().top() > -2 && ball.accuracy() <= 0) {
            self.descent.lost = self.descent.lost.max(self.depth);
        }
        self.depth -= 1;
        result
    }
}
