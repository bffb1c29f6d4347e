//! When the decision procedure is asked, and how much work it may do.

use super::{Evaluator, Finding};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::error::Result;

/// In one evaluation the decision procedure may do this much work, notionally 2 seconds, and as much
/// again as the passes have done.
const ALLOWANCE: f64 = 2e9;

/// A formula whose graph is at most this high always gets [`LEAST_ALLOWANCE`], a notional millisecond.
const SHALLOW: u32 = 8;
const LEAST_ALLOWANCE: f64 = 1e6;

impl Evaluator<'_> {
    /// Asks the decision procedure about `x`. The passes that it runs do not consult it again.
    pub(super) fn consult(&mut self, x: &Real, precision: i64) -> Result<Finding> {
        if self.deciding {
            return Ok(Finding::Spent);
        }
        let (before, doubtful) = (self.work(), self.doubtful_passes);
        let least = if x.height() <= SHALLOW { LEAST_ALLOWANCE } else { 0.0 };
        let allowance = (ALLOWANCE + before - 2.0 * self.work_deciding).max(least);
        self.deciding = true;
        let finding = (self.procedure)(x, precision, allowance, self);
        // Its findings assume nothing about domains, so its doubtful passes are not counted.
        (self.deciding, self.doubtful_passes) = (false, doubtful);
        self.work_deciding += self.work() - before;
        finding
    }

    /// A ball around a simplified `value`, if it is clearly narrower than the one that is `known`.
    pub(super) fn narrower(
        &mut self,
        value: &Real,
        known: Option<&Ball>,
        precision: i64,
    ) -> Option<Ball> {
        // All its operands have been shown to be in their domains.
        let before = (std::mem::replace(&mut self.deciding, true), self.doubtful_passes);
        let ball = self.pass(value, precision).ok();
        (self.deciding, self.doubtful_passes) = before;
        ball.filter(|ball| known.is_none_or(|known| ball.rad().scale(8) < known.rad()))
    }
}
