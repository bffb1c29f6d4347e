//! The graph behind a [`Real`](crate::Real), and its evaluation from the leaves up.

mod consult;
mod edge;
mod evaluator;
mod node;
mod operation;
mod pass;
mod schedule;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use evaluator::Evaluator;
pub(crate) use node::{Function, Node, Shape, Source, Symbol};
pub(crate) use operation::{Binary, Unary};
pub(crate) use search::{FIRST_TRY, GUARD_BITS, Outcome, Verdict, places_at};

/// Runs `work` with room on the stack. It guards the two places that recurse: evaluating the
/// result of a closure, and dropping a closure.
fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(512 << 10, 4 << 20, work)
}
