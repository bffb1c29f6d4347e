//! Memoisation: the only place that knows of locks and of the stack.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Stream;
use crate::Prefix;

/// Stack that a producer can count on. It also covers the caller's closures.
const RED_ZONE: usize = 256 << 10;
/// Stack taken from the heap whenever less than [`RED_ZONE`] remains.
const SEGMENT: usize = 8 << 20;

/// What is known of a node. It only grows.
#[derive(Default)]
pub(crate) struct Memo {
    pub(crate) digits: Prefix,
    /// Set when the producer has stopped: the stream that follows `digits`.
    pub(crate) rest: Option<Stream>,
}

/// Extends the node until it holds the given number of digits, or until it has a `rest`.
type Producer = Box<dyn FnMut(&Node, usize) + Send>;

/// A run of digits and the means to continue it.
///
/// `memo` is locked only for a moment, so known digits can be read while more are computed.
/// `producer` is locked while it runs. It reads only older streams, so no two threads can wait for
/// each other. A closure can smuggle in a younger one; on one thread, that is caught.
pub(crate) struct Node {
    memo: Mutex<Memo>,
    producer: Mutex<Option<Producer>>,
    /// The thread on which the producer is running, or 0.
    running_on: AtomicUsize,
}

impl Node {
    pub(super) fn new(memo: Memo, producer: Option<Producer>) -> Node {
        Node {
            memo: Mutex::new(memo),
            producer: Mutex::new(producer),
            running_on: AtomicUsize::new(0),
        }
    }

    pub(crate) fn memo(&self) -> MutexGuard<'_, Memo> {
        self.memo.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The memo, once it holds `wanted` digits or a `rest`.
    pub(super) fn filled(&self, wanted: usize) -> MutexGuard<'_, Memo> {
        self.memo_with(wanted).unwrap_or_else(|| {
            stacker::maybe_grow(RED_ZONE, SEGMENT, || self.produce(wanted));
            self.memo()
        })
    }

    fn memo_with(&self, wanted: usize) -> Option<MutexGuard<'_, Memo>> {
        Some(self.memo()).filter(|memo| memo.digits.len() >= wanted || memo.rest.is_some())
    }

    fn produce(&self, wanted: usize) {
        thread_local!(static PLACE: u8 = const { 0 });
        let thread = PLACE.with(|place| std::ptr::from_ref(place).addr());
        let waits_for_itself = self.running_on.load(Ordering::Relaxed) == thread;
        assert!(
            !waits_for_itself || self.producer.is_poisoned(),
            "a stream waits for its own digits"
        );
        let mut slot = self.producer.lock().expect("a closure behind this stream has panicked");
        // Another thread may have done the work while this one waited.
        if let Some(producer) = slot.as_mut()
            && self.memo_with(wanted).is_none()
        {
            self.running_on.store(thread, Ordering::Relaxed);
            producer(self, wanted);
            self.running_on.store(0, Ordering::Relaxed);
            if self.memo().rest.is_some() {
                *slot = None;
            }
        }
    }

    /// Drops the producer, which may own a chain of any depth, and hands over the next node.
    fn dismantle(&mut self) -> Option<Arc<Node>> {
        let slot = self.producer.get_mut().unwrap_or_else(PoisonError::into_inner);
        if let Some(producer) = slot.take() {
            stacker::maybe_grow(RED_ZONE, SEGMENT, || drop(producer));
        }
        let memo = self.memo.get_mut().unwrap_or_else(PoisonError::into_inner);
        memo.rest.take().map(|rest| rest.node)
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        let mut next = self.dismantle();
        while let Some(mut node) = next.and_then(Arc::into_inner) {
            next = node.dismantle();
        }
    }
}
