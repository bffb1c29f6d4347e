//! The ways to make a stream.

use super::{BigInt, Fun, Next, Sd, Stream, Value};

type Step<State> = Fun<State, (Sd, Next<State>)>;

pub(crate) fn delay(make: impl FnOnce() -> Stream + Send + 'static) -> Stream {
    Stream::delay(make)
}

pub(crate) fn zeros() -> Stream {
    Stream::from_fn(|_| Sd::M)
}

pub(crate) fn coinduction<State: Value>(step: Step<State>, state: State) -> Stream {
    Stream::corec(state, move |state| (*step)(state))
}

pub(crate) fn coinduction_reading<State: Value, const N: usize>(
    inputs: [Stream; N],
    ahead: usize,
    step: Step<State>,
    state: State,
) -> Stream {
    Stream::corec_reading(inputs, ahead, state, move |state| (*step)(state))
}

/// `stream`, but reading it first asks for `count` digits in one request.
pub(crate) fn prefetch(stream: Stream, count: usize) -> Stream {
    delay(move || {
        stream.force(count);
        stream
    })
}

/// Takes a state, the length of a block and the erased proof that this is not 0.
type NextBlock<State> = Fun<State, Fun<usize, Fun<(), (BigInt, State)>>>;

pub(crate) fn from_blocks<State: Value>(next: NextBlock<State>, state: State) -> Stream {
    let mut slot = Some(state);
    sd_core::block::from_blocks(move |count| {
        let state = slot.take().expect("each request leaves a state for the next");
        let (block, state) = next(state)(count)(());
        slot = Some(state);
        block
    })
}
