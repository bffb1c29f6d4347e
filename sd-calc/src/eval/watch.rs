//! The bounds on the statement that is running.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use sd_real::{Budget, CancelToken};

use super::error::{Error, Fault, Result};
use super::limits::MAX_MEMORY_GIB;
use crate::lock;
use crate::syntax::Site;

/// A step takes about a millisecond at worst, and keeps 16 KiB at most.
const STEPS_PER_CHECK: u64 = 1 << 7;
const STEPS_PER_MEMORY_CHECK: u64 = 1 << 13;

/// A kind of number, with what it keeps from one question to the next.
pub(crate) trait Watched: Sized {
    type Context: Send + Sync;
}

/// Shared by all evaluators. The function of a limit outlives the statement that made it, and
/// runs under the budget of whichever statement asks for digits.
pub(crate) struct Watch<N: Watched> {
    steps: AtomicU64,
    state: Mutex<State>,
    building: Arc<dyn Fn(u64) + Send + Sync>,
    pub(super) context: N::Context,
}

#[derive(Default)]
struct State {
    budget: Budget,
    first_memory: Option<usize>,
}

impl<N: Watched> Watch<N> {
    pub(crate) fn new(building: Arc<dyn Fn(u64) + Send + Sync>, context: N::Context) -> Watch<N> {
        Watch { steps: AtomicU64::new(0), state: Mutex::default(), building, context }
    }

    pub(crate) fn set_budget(&self, budget: Budget) {
        lock(&self.state).budget = budget;
    }

    /// Stops for good whatever runs under this watch, and gives one to go on with.
    pub(super) fn retire(&self, context: N::Context) -> Watch<N> {
        let cancelled = CancelToken::new();
        cancelled.cancel();
        self.set_budget(Budget::new().with_cancel(cancelled));
        Watch::new(self.building.clone(), context)
    }

    /// Starts a statement.
    pub(crate) fn start(&self) {
        self.steps.store(0, Relaxed);
        lock(&self.state).first_memory = None;
    }

    /// The budget for an operation that may take long, if there is still time to start it. On exact
    /// numbers such an operation need not look at the budget itself.
    pub(crate) fn budget(&self, site: Site) -> Result<Budget> {
        let budget = lock(&self.state).budget.clone();
        budget.check().map_err(|error| Error::from_real(error, site))?;
        Ok(budget)
    }

    /// Counts one operation, and now and then checks the budget and the memory.
    pub(super) fn step(&self, site: Site) -> Result<()> {
        // A step lost between two threads only delays a check, so no atomic addition is needed.
        let steps = self.steps.load(Relaxed) + 1;
        self.steps.store(steps, Relaxed);
        if !steps.is_multiple_of(STEPS_PER_CHECK) {
            return Ok(());
        }
        let mut state = lock(&self.state);
        state.budget.check().map_err(|error| Error::from_real(error, site))?;
        (self.building)(steps);
        if steps.is_multiple_of(STEPS_PER_MEMORY_CHECK)
            && let Some(now) = memory_stats::memory_stats().map(|memory| memory.physical_mem)
            && now.saturating_sub(*state.first_memory.get_or_insert(now)) >> 30 >= MAX_MEMORY_GIB
        {
            return Err(Fault::TooMuchMemory.at(site));
        }
        Ok(())
    }
}
