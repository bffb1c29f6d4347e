//! The one place where work may be split over threads.

use crate::budget::Budget;
use crate::error::Result;

/// Work on numbers with fewer bits than this is finished before another thread would wake.
const WORTH_A_THREAD: i64 = 50_000;

/// Runs both halves of a computation on numbers of about `bits` bits. The halves are the same
/// with and without threads, and so are the results. They must be pure arithmetic, as
/// [`sd_mul::join`] explains.
pub(crate) fn join<A: Send, B: Send>(
    bits: i64,
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
) -> (A, B) {
    if bits < WORTH_A_THREAD { (left(), right()) } else { sd_mul::join(left, right) }
}

/// [`join`] for halves that can fail. Once the budget has ended, no further half begins, and the
/// caller does not get to combine the two. So a tree of these stops within one leaf or one node.
pub(crate) fn try_join<A: Send, B: Send>(
    bits: i64,
    budget: &Budget,
    left: impl FnOnce() -> Result<A> + Send,
    right: impl FnOnce() -> Result<B> + Send,
) -> Result<(A, B)> {
    let halves = if bits < WORTH_A_THREAD {
        (left()?, right()?)
    } else {
        let (left, right) = sd_mul::join(
            || budget.check().and_then(|()| left()),
            || budget.check().and_then(|()| right()),
        );
        (left?, right?)
    };
    budget.check().map(|()| halves)
}
