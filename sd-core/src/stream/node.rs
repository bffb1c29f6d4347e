//! Memoisation: the only place that takes locks.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Stream;
use super::turn::Turns;
use crate::Prefix;
use crate::stack::{deep, drop_in_turn};
use crate::sync::lock;

/// The most digits of one node, which take 16 GB. A steep modulus asks for more at once. With
/// 32 bits, twice as many and some guard digits must still fit a `usize`.
const MAX_DIGITS: u64 = if usize::BITS < 64 { 1 << 30 } else { 1 << 36 };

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
/// each other. A closure can smuggle in a younger one, and [`Turns`] catches that. Our own arithmetic
/// never takes on a task of a user's thread pool, which could be waiting for this very node.
pub(crate) struct Node {
    memo: Mutex<Memo>,
    producer: Turns<Option<Producer>>,
}

impl Node {
    pub(super) fn new(memo: Memo, producer: Option<Producer>) -> Node {
        Node { memo: Mutex::new(memo), producer: Turns::new(producer) }
    }

    pub(crate) fn memo(&self) -> MutexGuard<'_, Memo> {
        lock(&self.memo)
    }

    /// The memo, once it holds `wanted` digits or a `rest`.
    pub(super) fn filled(self: &Arc<Node>, wanted: usize) -> MutexGuard<'_, Memo> {
        self.memo_with(wanted).unwrap_or_else(|| {
            assert!(
                wanted as u64 <= MAX_DIGITS,
                "a stream holds at most 2^{} digits, but {wanted} are wanted; is a modulus too steep?",
                MAX_DIGITS.ilog2()
            );
            deep(|| self.produce(wanted));
            self.memo()
        })
    }

    fn memo_with(&self, wanted: usize) -> Option<MutexGuard<'_, Memo>> {
        Some(self.memo()).filter(|memo| memo.digits.len() >= wanted || memo.rest.is_some())
    }

    fn produce(self: &Arc<Node>, wanted: usize) {
        let work = |slot: &mut Option<Producer>| {
            // Another thread may have done the work while this one waited.
            if let Some(producer) = slot.as_mut()
                && self.memo_with(wanted).is_none()
            {
                producer(self, wanted);
                if self.memo().rest.is_some() {
                    *slot = None;
                }
            }
        };
        Turns::take(self, |node| &node.producer, work);
    }

    /// Drops the producer, which may own a chain of any depth, and hands over the next node.
    fn dismantle(&mut self) -> Option<Arc<Node>> {
        if let Some(producer) = self.producer.get_mut().take() {
            if cfg!(target_family = "wasm") {
                drop_in_turn(producer);
            } else {
                deep(|| drop(producer));
            }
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
