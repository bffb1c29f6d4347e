//! How long an evaluation may go on, and who may watch or stop it.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
#[cfg(not(feature = "js"))]
use std::time::Instant;

#[cfg(feature = "js")]
use web_time::Instant;

use crate::error::{ErrorKind, Result};
use crate::size::MAX_WORKING_BITS;

/// The bounds on an evaluation.
///
/// The default raises the precision as long as that visibly brings the answer nearer, up to four
/// times the bits asked for plus four million, and further for a formula with very long numbers.
/// Where no precision may be enough, as for the sign of a zero that [cannot be
/// decided](crate::Real#decisions), it stops after a fixed amount of work: a fraction of a second's
/// worth, or some seconds' if the formula has numbers of thousands of digits or is thousands of
/// steps deep. That work is counted and not timed, so the outcome does not depend on the machine.
///
/// ```
/// use sd_real::{Budget, ErrorKind, Real};
///
/// let zero = Real::from(2).sin() - Real::ONE.sin() * Real::ONE.cos() * 2i32;
/// let error = zero.sign(&Budget::new().with_max_bits(1000)).unwrap_err();
/// assert!(matches!(error.kind(), ErrorKind::Undecided { bits: 1000, .. }));
/// ```
#[derive(Clone, Default)]
pub struct Budget {
    max_bits: Option<u64>,
    deadline: Option<Instant>,
    cancel: Option<CancelToken>,
    progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl Budget {
    /// The default budget.
    pub fn new() -> Budget {
        Budget::default()
    }

    /// Searches up to this working precision, however much work that is, and no further. The
    /// number is clamped to lie between 2 and [`MAX_WORKING_BITS`].
    #[must_use]
    pub fn with_max_bits(self, bits: u64) -> Budget {
        Budget { max_bits: Some(bits.clamp(2, MAX_WORKING_BITS)), ..self }
    }

    /// Stops at this instant, with [`ErrorKind::TimedOut`].
    #[must_use]
    pub fn with_deadline(self, deadline: Instant) -> Budget {
        Budget { deadline: Some(deadline), ..self }
    }

    /// Sets the deadline to this long from now. All evaluations under the budget share it.
    ///
    /// # Panics
    /// Only on `wasm32-unknown-unknown`, which has no clock without the feature `js`.
    #[cfg_attr(
        all(target_family = "wasm", target_os = "unknown", not(feature = "js")),
        deprecated = "this target has no clock without the feature `js`"
    )]
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Budget {
        Budget { deadline: Instant::now().checked_add(timeout), ..self }
    }

    /// Stops when the token is cancelled, with [`ErrorKind::Cancelled`].
    #[must_use]
    pub fn with_cancel(self, token: CancelToken) -> Budget {
        Budget { cancel: Some(token), ..self }
    }

    /// Calls `watch` on the evaluating thread as each pass starts, and now and then during it. A
    /// *pass* evaluates the formula once, at one working precision.
    #[must_use]
    pub fn with_progress(self, watch: impl Fn(Progress) + Send + Sync + 'static) -> Budget {
        Budget { progress: Some(Arc::new(watch)), ..self }
    }

    /// Checks the deadline and the token, so that a long loop of yours can stop as an evaluation
    /// does.
    ///
    /// # Errors
    /// If the budget is cancelled or its deadline has passed.
    pub fn check(&self) -> Result<()> {
        if self.cancel.as_ref().is_some_and(CancelToken::is_cancelled) {
            Err(ErrorKind::Cancelled.into())
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(ErrorKind::TimedOut.into())
        } else {
            Ok(())
        }
    }

    pub(crate) fn max_bits(&self) -> Option<i64> {
        self.max_bits.map(|bits| bits as i64)
    }

    pub(crate) fn report(&self, progress: Progress) {
        if let Some(watch) = &self.progress {
            watch(progress);
        }
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("max_bits", &self.max_bits)
            .field("deadline", &self.deadline)
            .field("cancel", &self.cancel)
            .finish_non_exhaustive()
    }
}

/// Stops evaluations from another thread or a signal handler. Clones share one flag.
#[derive(Clone, Debug, Default)]
pub struct CancelToken(Arc<AtomicBool>);

impl CancelToken {
    /// A token that is not cancelled.
    pub fn new() -> CancelToken {
        CancelToken::default()
    }

    /// Stops every evaluation whose budget holds this token.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Makes the token usable again.
    pub fn reset(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// Whether it has been cancelled since it was made or reset.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// A token that is cancelled while the flag is set.
impl From<Arc<AtomicBool>> for CancelToken {
    fn from(flag: Arc<AtomicBool>) -> CancelToken {
        CancelToken(flag)
    }
}

/// How far the present pass has come. A *pass* evaluates the formula once, at one working
/// precision.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The working precision.
    pub bits: u64,
    /// The operations done at this precision. A limit, a series or a root counts as one.
    pub done: u64,
    /// The operations in the pass.
    pub total: u64,
}
