//! Starting a pass, at the top or inside a source that another pass is waiting for.

use std::cell::Cell;

use super::clues::Clues;
use super::evaluator::{Descent, Evaluator};
use super::pass::Pass;
use super::with_stack;
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::budget::Progress;
use crate::error::{Error, Question, Result};
use crate::size::MAX_NESTING;

impl Evaluator<'_> {
    /// A ball that contains `x`. An [open](Error::is_open) error asks for a higher precision.
    pub(crate) fn pass(&mut self, x: &Real, precision: i64) -> Result<Ball> {
        self.pass_with_clues(x, precision).0
    }

    /// A ball that contains `x`, from a pass that fails rather than assume that an argument is in
    /// its domain.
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
            self.budget().report(self.progress);
        }
        let outer = std::mem::take(&mut self.descent);
        let result = self.budget().check().and_then(|()| pass.run(x, self)?.into_ball());
        let Descent { deepest, lost } = self.descent;
        // Sources that each hold the one before in a closure are a recurrence, whose steps are depths.
        if lost > self.depth + 1 {
            pass.clues.accurate_share =
                Some((deepest - lost) as f64 / (deepest - self.depth) as f64);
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
            return Err(Error::too_large(match MAX_NESTING {
                100 => "limits, series and roots are nested over 100 deep",
                _ => "limits, series and roots are nested over 10,000 deep",
            }));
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
