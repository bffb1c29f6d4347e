//! Rules that read one digit of each input for each digit that they emit.

use num_bigint::BigInt;

use crate::{Next, Sd, Stream};

/// The state of a rule with `N` inputs that, after a fixed delay, trades digit for digit.
pub trait Online<const N: usize>: Sized + Send + 'static {
    /// The lookahead, below 32: `n` digits of output read `n + DELAY` digits of each input.
    const DELAY: usize;

    /// The first state, from the integers that the first [`DELAY`](Online::DELAY) digits spell.
    fn start(heads: [i32; N]) -> Self;

    /// Takes the next digit of each input, and gives a digit and the next state.
    fn step(self, digits: [Sd; N]) -> (Sd, Self);

    /// The corecursion of [`step`](Online::step) over the inputs.
    fn run(inputs: [&Stream; N]) -> Stream {
        Self::run_observed(inputs, |_| {})
    }

    /// [`run`](Online::run), showing `observe` the state after each digit.
    fn run_observed(
        inputs: [&Stream; N],
        mut observe: impl FnMut(&Self) + Send + 'static,
    ) -> Stream {
        const { assert!(Self::DELAY < 32, "the first digits must spell an `i32`") };
        let inputs = inputs.map(Stream::clone);
        let mut unread = inputs.clone();
        Stream::corec_reading(inputs, Self::DELAY, None, move |state: Option<Self>| {
            let state = state.unwrap_or_else(|| {
                let head = |input: &mut Stream| {
                    (0..Self::DELAY).fold(0, |sum, _| 2 * sum + pop(input).value())
                };
                Self::start(unread.each_mut().map(head))
            });
            let (digit, state) = state.step(unread.each_mut().map(pop));
            observe(&state);
            (digit, Next::Continue(Some(state)))
        })
    }
}

fn pop(input: &mut Stream) -> Sd {
    let digit;
    (digit, *input) = input.uncons();
    digit
}

/// A first digit for any real in `[-1, 1]` within 1/4 of `numerator / denominator`.
///
/// An estimate of at most -1/4 shows that the real is at most 0, one above 1/4 that it is at least
/// 0, and any other that its size is at most 1/2. The denominator is positive.
pub fn select_digit(numerator: &BigInt, denominator: &BigInt) -> Sd {
    let quadruple: BigInt = numerator << 2;
    if quadruple > *denominator {
        Sd::R
    } else if -quadruple < *denominator {
        Sd::M
    } else {
        Sd::L
    }
}
