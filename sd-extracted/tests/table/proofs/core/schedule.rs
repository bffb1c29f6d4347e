// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! A stream from blocks of digits
//!
//! The reader of such a stream decides how many digits each block has. So the stream is built for
//! every schedule of requests, and no later proof can tell which was taken.

use crate::proofs::core::digit::sd_int;
use crate::runtime::{BigInt, Fun, Next, Sd, Stream, Value, nat, stream, z};

/// The first of the `1 + later` digits that spell `block`: its top bit, with its sign.
///
/// ```coq
/// Definition leading_digit (block : Z) (later : nat) : Sd :=
///   if (shl 1 later <=? block)%Z then SdR else if (block <=? - shl 1 later)%Z then SdL else SdM.
/// ```
pub fn leading_digit(block: &BigInt, later: usize) -> Sd {
    if z::shl(BigInt::from(1), later) <= *block {
        Sd::R
    } else if *block <= -z::shl(BigInt::from(1), later) {
        Sd::L
    } else {
        Sd::M
    }
}

/// A real of which `count` digits are still at hand, after so many `requests`.
///
/// ```coq
/// Inductive Pending (State : Type) (value : State -> R) : Type :=
///   pending (x : R) (requests count : nat) (block : NextBlock State value x count).
/// ```
#[derive(Clone)]
pub struct Pending<T0: Value>(pub(crate) usize, pub(crate) usize, pub(crate) (BigInt, T0));

/// A block that is not empty gives a digit and a shorter block.
///
/// ```coq
/// Lemma emit_digit State value x (requests later : nat)
///   (block : NextBlock State value x (S later)) : Next (Pending State value) pending_value x.
/// ```
pub fn emit_digit<T0: Value>(
    requests: usize,
    later: usize,
    block: &(BigInt, T0),
) -> (Sd, Next<Pending<T0>>) {
    let (spelt, state) = block;
    let d = leading_digit(spelt, later);
    let shorter = (spelt - z::shl(sd_int(leading_digit(spelt, later)), later), state.clone());
    (d, Next::Continue(Pending(requests, later, shorter)))
}

/// If every state can give a block of any length, then the value of every state is in coI,
/// whatever lengths are asked for: request `i` is for `1 + schedule i` digits.
///
/// ```coq
/// Theorem from_blocks_on (schedule : nat -> nat) (State : Type) (value : State -> R)
///   (next : forall state count, (1 <= count)%nat -> NextBlock State value (value state) count)
///   (state : State) : CoI (value state).
/// ```
pub fn from_blocks_on<T0: Value>(
    schedule: Fun<usize, usize>,
    next: Fun<T0, Fun<usize, Fun<(), (BigInt, T0)>>>,
    state: T0,
) -> Stream {
    stream::delay(move || {
        stream::coinduction(
            {
                let next = next.clone();
                let schedule = schedule.clone();
                Fun::new(move |state0: Pending<T0>| {
                    let Pending(requests, count, block) = state0;
                    match nat::view(count) {
                        None => {
                            let (_, state1) = block;
                            emit_digit(
                                nat::add(requests, 1),
                                schedule(requests),
                                &next(state1)(nat::add(schedule(requests), 1))(()),
                            )
                        }
                        Some(n) => emit_digit(requests, n, &block),
                    }
                })
            },
            Pending(1, nat::add(schedule(0), 1), next(state)(nat::add(schedule(0), 1))(())),
        )
    })
}
