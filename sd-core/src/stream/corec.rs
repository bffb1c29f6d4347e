//! Corecursion, and the other ways to make a stream digit by digit.

use super::Stream;
use crate::{Sd, zero};

/// How a corecursion continues after a digit: the paper's sum type `Str + X`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Next<State, Rest = Stream> {
    /// The remaining digits are those of this stream (the paper's `Left`).
    Stop(Rest),
    /// Take another step from this state (the paper's `Right`).
    Continue(State),
}

impl Stream {
    /// Corecursion, the program behind a proof by coinduction: each `step` gives one digit.
    ///
    /// After [`Next::Stop`], readers go straight to the finished stream.
    ///
    /// ```
    /// use sd_core::{Next, Sd, Stream, one};
    ///
    /// let eighth = Stream::corec(3, |zeros| match zeros {
    ///     1 => (Sd::M, Next::Stop(one())),
    ///     _ => (Sd::M, Next::Continue(zeros - 1)),
    /// });
    /// assert_eq!(format!("{eighth:.6}"), "0.000+++");
    /// ```
    #[doc(alias = "strCoRec")]
    pub fn corec<State: Send + 'static>(
        state: State,
        step: impl FnMut(State) -> (Sd, Next<State>) + Send + 'static,
    ) -> Stream {
        Stream::corec_reading([], 0, state, step)
    }

    /// Corecursion whose first `n` steps read at most `n + lookahead` digits of each input.
    ///
    /// Those digits are asked for in one request, which keeps an input from the block path fast.
    pub fn corec_reading<State: Send + 'static, const N: usize>(
        inputs: [Stream; N],
        lookahead: usize,
        state: State,
        mut step: impl FnMut(State) -> (Sd, Next<State>) + Send + 'static,
    ) -> Stream {
        let (mut state, mut steps) = (Some(state), 0);
        let (mut unfetched, mut fetched) = (inputs, 0);
        Stream::lazy(move |node, wanted| {
            let needed = wanted.saturating_add(lookahead);
            for input in unfetched.iter_mut().rev() {
                *input = input.read(needed - fetched, |_, _| {});
            }
            fetched = needed;
            while let Some(current) = state.take_if(|_| steps < wanted) {
                let (digit, next) = step(current);
                steps += 1;
                let mut memo = node.memo();
                memo.digits.push(digit);
                match next {
                    Next::Stop(rest) => memo.rest = Some(rest),
                    Next::Continue(next) => state = Some(next),
                }
            }
        })
    }

    /// A case distinction on the first digit, put off until the result is read.
    ///
    /// ```
    /// use sd_core::{Stream, one};
    ///
    /// let flipped = one().then(|digit, rest| Stream::cons(-digit, &rest));
    /// assert_eq!(format!("{flipped:.4}"), "0.-+++");
    /// ```
    pub fn then(&self, cases: impl FnOnce(Sd, Stream) -> Stream + Send + 'static) -> Stream {
        let input = self.clone();
        Stream::delay(move || {
            let (digit, rest) = input.uncons();
            cases(digit, rest)
        })
    }

    /// The stream that `make` gives, put off until it is read. Readers then go straight to it.
    ///
    /// ```
    /// assert_eq!(format!("{:.4}", sd_core::Stream::delay(sd_core::one)), "0.++++");
    /// ```
    pub fn delay(make: impl FnOnce() -> Stream + Send + 'static) -> Stream {
        let mut pending = Some(make);
        Stream::lazy(move |node, _| {
            let rest = pending.take().map(|make| make());
            node.memo().rest = rest;
        })
    }

    /// The stream whose digit at each index, counted from 0, is `digit(index)`.
    pub fn from_fn(mut digit: impl FnMut(usize) -> Sd + Send + 'static) -> Stream {
        Stream::corec(0, move |index| (digit(index), Next::Continue(index + 1)))
    }

    /// The digits of an iterator, drawn only when they are read. If it ends, zeros follow.
    pub fn from_digits(digits: impl IntoIterator<Item = Sd, IntoIter: Send + 'static>) -> Stream {
        Stream::corec(digits.into_iter(), |mut digits| match digits.next() {
            Some(digit) => (digit, Next::Continue(digits)),
            None => (Sd::M, Next::Stop(zero())),
        })
    }
}
