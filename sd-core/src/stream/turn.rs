//! A lock that panics where waiting for it would never end.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError, TryLockError};

use crate::sync::lock;

/// Lets one thread at a time work on a value.
pub(super) struct Turns<T> {
    value: Mutex<T>,
    /// The thread whose turn it is, or 0.
    holder: AtomicUsize,
}

/// Says whose turn it is, somewhere.
type Holder = Arc<dyn Fn() -> usize + Send + Sync>;

/// Each thread that is waiting, and what it waits for. Such a thread cannot end a turn of its own
/// before it is struck off, so whoever holds this lock sees every circle that it would close.
static WAITING: Mutex<Vec<(usize, Holder)>> = Mutex::new(Vec::new());

impl<T> Turns<T> {
    pub(super) fn new(value: T) -> Turns<T> {
        Turns { value: Mutex::new(value), holder: AtomicUsize::new(0) }
    }

    pub(super) fn get_mut(&mut self) -> &mut T {
        self.value.get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `work` on the value of `turns(owner)`, once no other thread does.
    pub(super) fn take<Owner: Send + Sync + 'static>(
        owner: &Arc<Owner>,
        turns: fn(&Owner) -> &Turns<T>,
        work: impl FnOnce(&mut T),
    ) where
        T: 'static,
    {
        thread_local!(static PLACE: u8 = const { 0 });
        let thread = PLACE.with(|place| std::ptr::from_ref(place).addr());
        let Turns { value, holder } = turns(owner);
        let mut value = match value.try_lock() {
            Ok(value) => Ok(value),
            Err(TryLockError::Poisoned(error)) => Err(error),
            Err(TryLockError::WouldBlock) => {
                let owner = Arc::clone(owner);
                enlist(thread, Arc::new(move || turns(&owner).holder.load(Relaxed)));
                let value = value.lock();
                lock(&WAITING).retain(|(waiter, _)| *waiter != thread);
                value
            }
        }
        .expect("a closure behind this stream has panicked");
        holder.store(thread, Relaxed);
        let _turn = Turn(holder);
        work(&mut value);
    }
}

/// Ends a turn, even if its work panics.
struct Turn<'a>(&'a AtomicUsize);

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        self.0.store(0, Relaxed);
    }
}

/// Notes that `thread` waits for `holder`, unless that is waiting for `thread`, however indirectly.
fn enlist(thread: usize, holder: Holder) {
    let mut waiting = lock(&WAITING);
    let awaited_by = |other: &usize| Some(waiting.iter().find(|(waiter, _)| waiter == other)?.1());
    let circle = std::iter::successors(Some(holder()), awaited_by).any(|other| other == thread);
    assert!(!circle, "a stream waits for its own digits");
    waiting.push((thread, holder));
}
