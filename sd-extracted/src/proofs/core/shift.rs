// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Adding and subtracting one

use crate::proofs::core::basic::{coi_one, coi_u_minus};
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{Fun, Next, Sd, Stream, stream};

/// A member of coI that is at most 0.
///
/// ```coq
/// Inductive NonPositive : Type := non_positive (x : R) (code : CoI x) (sign : x <= 0).
/// ```
#[derive(Clone)]
pub struct NonPositive(pub(crate) Stream);

/// If `x` is in coI and `x <= 0`, then `x + 1` is in coI.
///
/// The result is at least 0, so it can start with the digit 1. With `x = (d + y)/2`, what remains
/// is then `d + y + 1`.
///
/// ```coq
/// Lemma CoINegToCoIPlusOne x (code : CoI x) (sign : x <= 0) : CoI (x + 1).
/// ```
pub fn coi_neg_to_coi_plus_one(code: Stream) -> Stream {
    stream::coinduction_reading(
        [code.clone()],
        0,
        Fun::new(move |state: NonPositive| {
            let NonPositive(code0) = state;
            let Closure(d, rest) = coi_closure(code0);
            match d {
                Sd::L => (Sd::R, Next::Stop(rest)),
                Sd::M => (Sd::R, Next::Continue(NonPositive(rest))),
                Sd::R => (Sd::R, Next::Stop(coi_one())),
            }
        }),
        NonPositive(code),
    )
}

/// A member of coI that is at least 0.
///
/// ```coq
/// Inductive NonNegative : Type := non_negative (x : R) (code : CoI x) (sign : 0 <= x).
/// ```
#[derive(Clone)]
pub struct NonNegative(pub(crate) Stream);

/// If `x` is in coI and `0 <= x`, then `x - 1` is in coI.
///
/// The mirror image of adding one: the first digit is -1, and `d + y - 1` remains.
///
/// ```coq
/// Lemma CoIPosToCoIMinusOne x (code : CoI x) (sign : 0 <= x) : CoI (x - 1).
/// ```
pub fn coi_pos_to_coi_minus_one(code: Stream) -> Stream {
    stream::coinduction_reading(
        [code.clone()],
        0,
        Fun::new(move |state: NonNegative| {
            let NonNegative(code0) = state;
            let Closure(d, rest) = coi_closure(code0);
            match d {
                Sd::L => (Sd::L, Next::Stop(coi_u_minus(coi_one()))),
                Sd::M => (Sd::L, Next::Continue(NonNegative(rest))),
                Sd::R => (Sd::L, Next::Stop(rest)),
            }
        }),
        NonNegative(code),
    )
}
