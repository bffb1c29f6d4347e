//! The one place where work is split over threads.

#[cfg(feature = "parallel")]
use crate::rounding;

/// Runs two computations, side by side if the feature `parallel` is on and there are cores for it.
///
/// It may be called under a lock that the tasks of any rayon pool wait for. The work goes to a
/// private pool, so it needs no worker of the global one. A caller that is itself a worker of
/// another pool does both parts alone, since while it waited it would take up that pool's tasks.
/// In return the closures must be pure computations: they must not wait for a lock that may be
/// held during a call of `join`.
///
/// The pool starts on first use, with `RAYON_NUM_THREADS` threads or else one for each core. It
/// serves one caller at a time, and a caller that finds it busy works alone. So does a process that
/// was forked after the pool started, since it has none of the pool's threads, and a thread
/// that does not round to nearest.
pub fn join<A: Send, B: Send>(
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
) -> (A, B) {
    #[cfg(feature = "parallel")]
    if let Some((pool, _turn)) = pool() {
        let (left, right) = pool.join(offer(left), offer(right));
        return (finish(left), finish(right));
    }
    (left(), right())
}

/// [`join`] for work on so many `words`, if this thread is in the pool and the work worth sharing.
pub(crate) fn fork<A: Send, B: Send>(
    words: usize,
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
) -> (A, B) {
    #[cfg(feature = "parallel")]
    if words >= 4096 && rayon::current_thread_index().is_some() && pool().is_some() {
        let (left, right) = rayon::join(offer(left), offer(right));
        return (finish(left), finish(right));
    }
    let _ = words;
    (left(), right())
}

/// Shorter work is done before a sleeping thread would wake.
const WORTH_WAKING: usize = 8192;

/// Moves work on so many `words` into the pool, so that it is entered once and not at every join.
pub(crate) fn pooled<T: Send>(words: usize, work: impl FnOnce() -> T + Send) -> T {
    if words >= WORTH_WAKING {
        #[cfg(feature = "parallel")]
        if let Some((pool, _turn)) = pool() {
            return finish(pool.install(offer(work)));
        }
    }
    work()
}

/// Wraps work for another thread, which hands it back undone unless its floating point rounds to
/// nearest. The work may have chosen its kernels already, and may fill the tables of roots.
#[cfg(feature = "parallel")]
fn offer<T, F: FnOnce() -> T>(work: F) -> impl FnOnce() -> Result<T, F> {
    || if rounding::is_to_nearest() { Ok(work()) } else { Err(work) }
}

/// The result of an [`offer`]. Work that has come back is done here.
#[cfg(feature = "parallel")]
fn finish<T>(offered: Result<T, impl FnOnce() -> T>) -> T {
    offered.unwrap_or_else(|work| work())
}

/// The private pool, if this thread may use it now. A thread from outside also gets a lock, the
/// *turn*, which it holds while the pool works for it: work that queued behind another caller's
/// could not heed its own deadline.
#[cfg(feature = "parallel")]
fn pool() -> Option<(&'static rayon::ThreadPool, Option<std::sync::MutexGuard<'static, ()>>)> {
    use std::process;
    use std::sync::{Mutex, OnceLock, TryLockError};

    /// The pool, and the process that has its threads.
    static POOL: OnceLock<Option<(rayon::ThreadPool, u32)>> = OnceLock::new();
    static TURN: Mutex<()> = Mutex::new(());
    // New threads would inherit another direction of rounding, and be of no use ever after.
    if !rounding::is_to_nearest() {
        return None;
    } else if rayon::current_thread_index().is_some() {
        let (pool, _) = POOL.get()?.as_ref()?;
        return pool.current_thread_index().map(|_| (pool, None));
    }
    let turn = match TURN.try_lock() {
        Ok(turn) => turn,
        Err(TryLockError::Poisoned(turn)) => turn.into_inner(),
        Err(TryLockError::WouldBlock) => return None,
    };
    let start = || {
        let builder = rayon::ThreadPoolBuilder::new().thread_name(|n| format!("sd-mul-{n}"));
        let pool = builder.build().ok().filter(|pool| pool.current_num_threads() > 1)?;
        Some((pool, process::id()))
    };
    let (pool, owner) = POOL.get_or_init(start).as_ref()?;
    (*owner == process::id()).then_some((pool, Some(turn)))
}

#[cfg(all(test, feature = "parallel"))]
mod tests {
    use std::thread;

    use super::{finish, offer, pool};
    use crate::rounding::tests::{DIRECTION, Direction};

    #[test]
    fn only_threads_that_round_to_nearest_share_work() {
        for (direction, shares) in [(Direction::Nearest, true), (Direction::Up, false)] {
            let offered = offer(|| thread::current().id());
            let worker = thread::spawn(move || {
                DIRECTION.set(direction);
                assert!(shares || pool().is_none());
                offered()
            });
            let done_by = finish(worker.join().unwrap());
            assert_eq!(done_by != thread::current().id(), shares);
        }
    }
}
