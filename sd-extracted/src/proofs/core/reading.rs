// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Hints on how far a program will read
//!
//! Logically these say nothing. They let the program ask an input for all the digits that it will
//! need in one request, which keeps an input from the block path fast.

use crate::runtime::{Fun, Next, Sd, Stream, Value, stream};

/// If `z` is the value of some state, and every state gives a digit, then `z` is in coI.
///
/// This is coinduction for a rule that, after a `delay`, trades a digit of each of two inputs for a
/// digit of output. The first state is found only when the first digit is asked for.
///
/// ```coq
/// Lemma online_coinduction x y (x_input : CoI x) (y_input : CoI y) (delay : nat)
///   (State : Type) (value : State -> R) (step : forall state, Next State value (value state))
///   z (start : unit -> {state | value state = z}) : CoI z.
/// ```
pub fn online_coinduction<T0: Value>(
    x_input: Stream,
    y_input: Stream,
    delay: usize,
    step: Fun<T0, (Sd, Next<T0>)>,
    start: Fun<(), T0>,
) -> Stream {
    stream::coinduction_reading(
        [x_input, y_input],
        delay,
        Fun::new(move |started: Option<T0>| {
            let x = match started {
                Some(a) => a,
                None => start(()),
            };
            match step(x) {
                (d, Next::Stop(rest)) => (d, Next::Stop(rest)),
                (d, Next::Continue(state)) => (d, Next::Continue(Some(state))),
            }
        }),
        None,
    )
}
