//! A place for the best ball that is known of a number.

use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::ball::Ball;

/// A ball and the precision that it was computed at. The lock is never held during a computation,
/// so no thread waits for another, and a cancelled evaluation leaves nothing half done.
#[derive(Debug)]
pub(crate) struct Cache(Mutex<Option<Box<(i64, Ball)>>>);

impl Cache {
    pub(crate) const fn new() -> Cache {
        Cache(Mutex::new(None))
    }

    pub(crate) fn has(&self, precision: i64) -> bool {
        lock(&self.0).as_ref().is_some_and(|known| known.0 >= precision)
    }

    pub(crate) fn get(&self, precision: i64) -> Option<Ball> {
        let known = lock(&self.0);
        known.as_ref().filter(|known| known.0 >= precision).map(|known| known.1.rounded(precision))
    }

    pub(crate) fn set(&self, precision: i64, ball: &Ball) {
        let mut known = lock(&self.0);
        if known.as_ref().is_none_or(|known| known.0 < precision) {
            *known = Some(Box::new((precision, ball.clone())));
        }
    }
}

/// Locks a value that is only ever replaced whole, and so is sound even after a panic.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
