//! Puts questions to the proved evaluator, and turns its errors into those of the language.

use std::mem;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use sd_extracted::real::{self, ErrorKind, Evaluator, Formula, Progress};

use crate::eval::error::{Error, Fault, Result};
use crate::eval::watch::{Watch, Watched};
use crate::lock;
use crate::syntax::Site;

impl Watched for Formula {
    type Context = ProvedContext;
}

/// The evaluator, which keeps its work from one question to the next.
pub(crate) struct ProvedContext {
    settings: Settings,
    evaluator: Mutex<Evaluator>,
    retired: Arc<AtomicBool>,
}

#[derive(Clone)]
struct Settings {
    max_bits: Option<usize>,
    may_be_stopped: bool,
    progress: Arc<dyn Fn(Progress) + Send + Sync>,
}

impl ProvedContext {
    /// A statement `may_be_stopped` if there is a time-out, or if Ctrl-C does not end the process.
    pub(crate) fn new(
        max_bits: Option<usize>,
        may_be_stopped: bool,
        progress: impl Fn(Progress) + Send + Sync + 'static,
    ) -> ProvedContext {
        ProvedContext::with(Settings { max_bits, may_be_stopped, progress: Arc::new(progress) })
    }

    fn with(settings: Settings) -> ProvedContext {
        let retired = Arc::default();
        let mut evaluator = Evaluator::new().with_cancel(Arc::clone(&retired));
        if let Some(bits) = settings.max_bits {
            evaluator = evaluator.with_max_bits(bits);
        }
        ProvedContext { settings, evaluator: Mutex::new(evaluator), retired }
    }

    pub(super) fn may_be_stopped(&self) -> bool {
        self.settings.may_be_stopped
    }

    /// Stops the question under way at its next step, and gives a context to go on with.
    pub(super) fn retire(&self) -> ProvedContext {
        self.retired.store(true, Relaxed);
        ProvedContext::with(self.settings.clone())
    }
}

/// The outcome of a question about a number whose steps all have values.
pub(crate) type Attempt<T> = std::result::Result<T, Open>;

/// The search ended before the number was known well enough.
pub(crate) struct Open(real::Error);

impl Open {
    pub(crate) fn kind(&self) -> ErrorKind {
        self.0.kind()
    }

    /// The error, where `question` says what remained open.
    pub(super) fn about(self, question: &str, site: Site) -> Error {
        Fault::Undecided(format!("{}: {question}", self.kind())).at(site)
    }

    pub(crate) fn at(self, site: Site) -> Error {
        placed(self.0, site)
    }
}

impl Watch<Formula> {
    pub(crate) fn ask<T>(
        &self,
        site: Site,
        question: impl FnOnce(&mut Evaluator) -> std::result::Result<T, real::Error>,
    ) -> Result<T> {
        self.attempt(site, question)?.map_err(|open| open.at(site))
    }

    pub(crate) fn attempt<T>(
        &self,
        site: Site,
        question: impl FnOnce(&mut Evaluator) -> std::result::Result<T, real::Error>,
    ) -> Result<Attempt<T>> {
        let (budget, progress) = (self.budget(site)?, self.context.settings.progress.clone());
        let mut evaluator = lock(&self.context.evaluator);
        *evaluator = mem::take(&mut *evaluator).with_progress(move |pass| match budget.check() {
            Ok(()) => {
                progress(pass);
                ControlFlow::Continue(())
            }
            Err(_) => ControlFlow::Break(()),
        });
        match question(&mut evaluator) {
            Ok(answer) => Ok(Ok(answer)),
            Err(error) => match (error.kind(), error.function()) {
                (ErrorKind::Undecided { .. }, None) => Ok(Err(Open(error))),
                // The budget knows whether it was the time-out.
                (ErrorKind::Cancelled, _) => self.budget(site).and(Err(placed(error, site))),
                _ => Err(placed(error, site)),
            },
        }
    }
}

fn placed(error: real::Error, site: Site) -> Error {
    let site = error.tag().map_or(site, Site);
    match error.kind() {
        ErrorKind::Undecided { .. } => Fault::Undecided(error.to_string()).at(site),
        ErrorKind::TooManySteps => Fault::Refused(error.to_string()).at(site),
        _ => Fault::Proved(error.to_string()).at(site),
    }
}
