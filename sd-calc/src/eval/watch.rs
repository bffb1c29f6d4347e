//! The bounds on the statement that is running.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use sd_real::Budget;

use super::{Error, Fault, Result};
use crate::progress::Progress;
use crate::syntax::Site;

/// How much more memory a statement may take while its graph is built.
pub(super) const MAX_MEMORY_GIB: usize = 4;

/// A step takes about a millisecond at worst, and keeps 16 KiB at most.
const STEPS_PER_CHECK: u64 = 1 << 7;
const STEPS_PER_MEMORY_CHECK: u64 = 1 << 13;

/// Shared by all evaluators. The function of a limit outlives the statement that made it, and
/// runs under the budget of whichever statement asks for digits.
#[derive(Debug)]
pub(crate) struct Watch {
    steps: AtomicU64,
    state: Mutex<State>,
    progress: Arc<Progress>,
}

#[derive(Debug, Default)]
struct State {
    budget: Budget,
    first_memory: Option<usize>,
}

impl Watch {
    pub(crate) fn new(progress: Arc<Progress>) -> Watch {
        Watch { steps: AtomicU64::new(0), state: Mutex::default(), progress }
    }

    /// Starts a statement.
    pub(crate) fn start(&self, budget: Budget) {
        self.steps.store(0, Relaxed);
        *self.state() = State { budget, first_memory: None };
    }

    /// The budget for an operation that may take long, if there is still time to start it. On exact
    /// numbers such an operation need not look at the budget itself.
    pub(super) fn budget(&self, site: Site) -> Result<Budget> {
        let budget = self.state().budget.clone();
        budget.check().map_err(|error| Error::from_real(error, site))?;
        Ok(budget)
    }

    /// Counts one operation, and now and then checks the budget and the memory.
    pub(super) fn step(&self, site: Site) -> Result<()> {
        // Only one thread evaluates, so the count needs no atomic addition.
        let steps = self.steps.load(Relaxed) + 1;
        self.steps.store(steps, Relaxed);
        if !steps.is_multiple_of(STEPS_PER_CHECK) {
            return Ok(());
        }
        self.progress.building(steps);
        let mut state = self.state();
        state.budget.check().map_err(|error| Error::from_real(error, site))?;
        if steps.is_multiple_of(STEPS_PER_MEMORY_CHECK)
            && let Some(now) = memory_stats::memory_stats().map(|memory| memory.physical_mem)
            && now.saturating_sub(*state.first_memory.get_or_insert(now)) >> 30 >= MAX_MEMORY_GIB
        {
            return Err(Fault::TooMuchMemory.at(site));
        }
        Ok(())
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
