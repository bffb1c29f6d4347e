//! The graph behind a [`Real`](crate::Real), and its evaluation from the leaves up.

mod clues;
mod consult;
mod edge;
mod evaluator;
mod history;
mod node;
mod operation;
mod pass;
mod pieces;
mod schedule;
mod search;
#[cfg(test)]
mod tests;
mod value;

use std::cell::Cell;

pub(crate) use evaluator::Evaluator;
pub(crate) use node::{Function, Node, Shape, Source, Symbol};
pub(crate) use operation::{Binary, Unary};
pub(crate) use schedule::GUARD_BITS;
pub(crate) use search::{FIRST_TRY, Outcome, Verdict, places_at};
pub(crate) use value::Trend;

/// Runs `work` with room on the stack. It guards the two places that recurse: evaluating the
/// result of a closure, and dropping a closure.
fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    /// The first look at the stack costs as much as a short evaluation, so the first levels do without.
    const UNGUARDED: u32 = 4;
    // A panic leaves the count too high, which is on the safe side.
    thread_local!(static LEVEL: Cell<u32> = const { Cell::new(0) });
    let level = LEVEL.replace(LEVEL.get().saturating_add(1));
    let result =
        if level < UNGUARDED { work() } else { stacker::maybe_grow(512 << 10, 4 << 20, work) };
    LEVEL.set(level);
    result
}
