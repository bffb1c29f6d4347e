// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Streams: the predicate coI and its two axioms
//!
//! A proof of `CoI x` is a stream of signed digits for `x`. The real `x` is only spoken of:
//! `Extraction Implicit` erases it, and extraction refuses a proof whose program would need it.

use crate::runtime::{Sd, Stream};

/// The first digit of `x`, and the stream that follows it.
///
/// ```coq
/// Inductive Closure (x : R) : Type :=
///   closure (d : Sd) (y : R) (rest : CoI y) (bound : -1 <= y <= 1) (split : x = (d + y) / 2).
/// ```
#[derive(Clone)]
pub struct Closure(pub(crate) Sd, pub(crate) Stream);

/// If `x` is in coI, then `x = (d + y)/2` for a digit `d` and some `y` in coI.
///
/// ```coq
/// Lemma CoIClosure x (code : CoI x) : Closure x.
/// ```
pub fn coi_closure(code: Stream) -> Closure {
    let (d, rest) = code.uncons();
    Closure(d, rest)
}

/// If `x` is in coI and `d` is a digit, then `(d + x)/2` is in coI.
///
/// ```coq
/// Lemma CoIClosureInv (d : Sd) x (code : CoI x) : CoI ((d + x) / 2).
/// ```
pub fn coi_closure_inv(d: Sd, code: Stream) -> Stream {
    Stream::cons(d, &code)
}
