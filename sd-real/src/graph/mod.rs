//! The graph behind a [`Real`], and its evaluation from the leaves up.
//!
//! A [`pass`] finds a ball for each node, at one working precision. A [`search`] repeats passes at
//! rising precisions, which the [`schedule`] chooses, until a ball answers the question. Where balls
//! cannot, as for the sign of a zero, it [consults](consult) the decision procedure. That is a
//! function which whoever makes the [`Evaluator`] passes in, so this module does not import it.

mod clues;
mod consult;
mod edge;
mod evaluator;
mod field;
mod function;
mod glance;
mod history;
mod nesting;
mod node;
mod pass;
mod pieces;
mod real;
mod schedule;
mod search;
mod step;
mod value;

use std::cell::Cell;

pub(crate) use evaluator::{DIVISION, Evaluator, Finding, LINEAR, TRANSCENDENTAL, Weight};
pub(crate) use field::Binary;
pub(crate) use function::{At, Edge, Function, HasLaw, Reading};
pub(crate) use glance::Bits;
pub(crate) use node::{Node, Operands, Shape, Source, Symbol};
pub use real::Real;
pub(crate) use schedule::GUARD_BITS;
pub(crate) use search::{FIRST_TRY, Outcome, Verdict, places_at};
pub(crate) use value::{Trend, Value};

/// Runs `work` with room on the stack. It guards the two places that recurse: evaluating the
/// result of a closure, and dropping a closure.
fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    /// Measuring the stack for the first time costs as much as a short evaluation, so the first levels do without.
    const UNGUARDED: u32 = 4;
    // A panic leaves the count too high, which is on the safe side.
    thread_local!(static LEVEL: Cell<u32> = const { Cell::new(0) });
    let level = LEVEL.replace(LEVEL.get().saturating_add(1));
    let result =
        if level < UNGUARDED { work() } else { stacker::maybe_grow(512 << 10, 4 << 20, work) };
    LEVEL.set(level);
    result
}
