//! Extracted code looks at no clock. So a statement that may have to be stopped runs on a thread
//! of its own, which can be left behind in the middle of a long step.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

use sd_extracted::real::Formula;

use crate::eval::error::{Fault, Result};
use crate::eval::watch::Watch;
use crate::syntax::Site;

/// How often the budget is checked, and how long the thread then has to stop by itself.
const PATIENCE: Duration = Duration::from_millis(50);

/// As much as the main thread usually has.
const STACK_BYTES: usize = 8 << 20;

/// A thread that is left behind keeps the old `watch`, which stops it at its next step.
pub(super) fn run<T: Send + 'static>(
    watch: &mut Arc<Watch<Formula>>,
    site: Site,
    work: impl FnOnce(&Arc<Watch<Formula>>) -> Result<T> + Send + 'static,
) -> Result<T> {
    let ((sender, outcome), shared) = (mpsc::channel(), watch.clone());
    let worker = thread::Builder::new().stack_size(STACK_BYTES);
    let worker = worker
        .spawn(move || drop(sender.send(work(&shared))))
        .map_err(|error| Fault::NoThread(error.kind()).at(site))?;
    let mut stop = None;
    loop {
        match (outcome.recv_timeout(PATIENCE), stop) {
            (Ok(result), _) => return result,
            (Err(RecvTimeoutError::Disconnected), _) => {
                panic::resume_unwind(worker.join().expect_err("it sent no result"))
            }
            (Err(RecvTimeoutError::Timeout), None) => stop = watch.budget(site).err(),
            (Err(RecvTimeoutError::Timeout), Some(error)) => {
                *watch = Arc::new(watch.retire(watch.context.retire()));
                return Err(error);
            }
        }
    }
}
