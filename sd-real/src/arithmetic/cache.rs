//! A cache for the most precise enclosure of a number that has been computed so far.

use std::sync::{Mutex, OnceLock};

use sd_cauchy::sd_core::sync::lock;

use crate::arithmetic::ball::{Ball, Exponent};
use crate::error::Result;

/// A ball and the precision that it was computed at. The lock is never held during a computation,
/// so no thread waits for another, and a cancelled evaluation leaves nothing half done. Most caches
/// stay empty, and those have no lock to take.
#[derive(Debug)]
pub(crate) struct Cache(OnceLock<Box<Mutex<(i64, Ball)>>>);

impl Cache {
    /// The ball of a constant. If none is kept for this precision, `compute` finds one with more
    /// bits.
    pub(crate) fn constant(
        &self,
        precision: i64,
        compute: impl FnOnce(i64) -> Result<Ball>,
    ) -> Result<Ball> {
        /// The functions in a formula each add their own guard bits, and so ask for slightly
        /// different precisions. This margin lets one computation serve them all.
        const MARGIN: i64 = 112;
        /// These bits cover the rounding errors of `compute`.
        const GUARD: i64 = 16;
        if let Some(ball) = self.get(precision) {
            return Ok(ball);
        }
        let ball = compute(precision + MARGIN + GUARD)?;
        self.set(precision + MARGIN, &ball);
        Ok(ball.round(precision))
    }

    pub(crate) const fn new() -> Cache {
        Cache(OnceLock::new())
    }

    pub(crate) fn has(&self, precision: i64) -> bool {
        self.0.get().is_some_and(|known| lock(known).0 >= precision)
    }

    pub(crate) fn get(&self, precision: i64) -> Option<Ball> {
        let known = lock(self.0.get()?);
        (known.0 >= precision).then(|| known.1.rounded(precision))
    }

    /// The precision of the cached ball, and by how many bits its accuracy falls short of that.
    /// Accuracy is relative for a value above 1, and absolute for one below.
    pub(crate) fn loss(&self) -> Option<(i64, Exponent)> {
        let (precision, ball) = &*lock(self.0.get()?);
        Some((*precision, ball.rad().top() - ball.top().max(0) + *precision))
    }

    pub(crate) fn set(&self, precision: i64, ball: &Ball) {
        let mut known =
            lock(self.0.get_or_init(|| Box::new(Mutex::new((precision, ball.clone())))));
        if known.0 < precision {
            *known = (precision, ball.clone());
        }
    }
}
