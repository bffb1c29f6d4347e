// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Compatibility, the constants, and multiplication by a digit

use crate::proofs::core::digit::sd_neg;
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{Fun, Next, Sd, Stream, stream};

/// A member of coI, as the state of a coinduction.
///
/// ```coq
/// Inductive Member : Type := member (x : R) (code : CoI x).
/// ```
#[derive(Clone)]
pub struct Member(pub(crate) Stream);

/// If `x` is in coI and `x = y`, then `y` is in coI.
///
/// Equality has no program, so the coinduction hands over the first digit and stops.
///
/// ```coq
/// Lemma CoICompat x y (code : CoI x) (equal : x = y) : CoI y.
/// ```
pub fn coi_compat(code: Stream) -> Stream {
    stream::coinduction(
        Fun::new(move |state: Member| {
            let Member(code0) = state;
            let Closure(d, rest) = coi_closure(code0);
            (d, Next::Stop(rest))
        }),
        Member(code),
    )
}

/// 0 is in coI, because `0 = (0 + 0)/2`.
///
/// ```coq
/// Lemma CoIZero : CoI 0.
/// ```
pub fn coi_zero() -> Stream {
    stream::coinduction(Fun::new(move |_: ()| (Sd::M, Next::Continue(()))), ())
}

/// 1 is in coI, because `1 = (1 + 1)/2`.
///
/// ```coq
/// Lemma CoIOne : CoI 1.
/// ```
pub fn coi_one() -> Stream {
    stream::coinduction(Fun::new(move |_: ()| (Sd::R, Next::Continue(()))), ())
}

/// If `x` is in coI, then so is `-x`.
///
/// From `x = (d + y)/2` follows `-x = (-d + -y)/2`.
///
/// ```coq
/// Lemma CoIUMinus x (code : CoI x) : CoI (- x).
/// ```
pub fn coi_u_minus(code: Stream) -> Stream {
    stream::coinduction_reading(
        [code.clone()],
        0,
        Fun::new(move |state: Member| {
            let Member(code0) = state;
            let Closure(d, rest) = coi_closure(code0);
            (sd_neg(d), Next::Continue(Member(rest)))
        }),
        Member(code),
    )
}

/// If `x` is in coI and `d` is a digit, then `d x` is in coI.
///
/// ```coq
/// Lemma CoISdTimes (d : Sd) x (code : CoI x) : CoI (d * x).
/// ```
pub fn coi_sd_times(d: Sd, code: Stream) -> Stream {
    match d {
        Sd::L => coi_u_minus(code),
        Sd::M => coi_zero(),
        Sd::R => code,
    }
}
