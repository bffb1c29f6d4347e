// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Locating a real from three digits

use crate::runtime::{BigInt, Stream};

/// One of three overlapping parts of `[-1, 1]` that holds `x`.
///
/// ```coq
/// Inductive Side (x : R) : Type :=
/// | Left (located : x <= - 1 / 8)
/// | Middle (located : Rabs x <= 1 / 4)
/// | Right (located : 1 / 8 <= x).
/// ```
#[derive(Clone, Copy)]
pub enum Side {
    Left,
    Middle,
    Right,
}

/// If `x` is in coI, then `x <= -1/8`, or `|x| <= 1/4`, or `1/8 <= x`.
///
/// Three digits that spell `t` confine `x` to `[t - 1, t + 1] / 8`.
///
/// ```coq
/// Lemma TripleCases x (code : CoI x) : Side x.
/// ```
pub fn triple_cases(code: Stream) -> Side {
    let t = code.approx(3);
    if t <= BigInt::from(-2) {
        Side::Left
    } else if BigInt::from(2) <= t {
        Side::Right
    } else {
        Side::Middle
    }
}
