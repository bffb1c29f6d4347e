// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The averages with 1/2 and -1/2, which the paper calls q+ and q-

use crate::proofs::core::stream::{Closure, coi_closure, coi_closure_inv};
use crate::runtime::{Sd, Stream, stream};

/// If `x` is in coI, then so is `x/2 + 1/4`.
///
/// With `x = (d + y)/2` this is `(d + 1 + y)/4`: two digits that spell `d + 1`, then `y`.
///
/// ```coq
/// Lemma QPlus x (code : CoI x) : CoI (x / 2 + 1 / 4).
/// ```
pub fn q_plus(code: Stream) -> Stream {
    stream::delay(move || {
        let Closure(d, rest) = coi_closure(code);
        match d {
            Sd::L => coi_closure_inv(Sd::M, coi_closure_inv(Sd::M, rest)),
            Sd::M => coi_closure_inv(Sd::M, coi_closure_inv(Sd::R, rest)),
            Sd::R => coi_closure_inv(Sd::R, coi_closure_inv(Sd::M, rest)),
        }
    })
}

/// If `x` is in coI, then so is `x/2 - 1/4`.
///
/// With `x = (d + y)/2` this is `(d - 1 + y)/4`: two digits that spell `d - 1`, then `y`.
///
/// ```coq
/// Lemma QMinus x (code : CoI x) : CoI (x / 2 - 1 / 4).
/// ```
pub fn q_minus(code: Stream) -> Stream {
    stream::delay(move || {
        let Closure(d, rest) = coi_closure(code);
        match d {
            Sd::L => coi_closure_inv(Sd::L, coi_closure_inv(Sd::M, rest)),
            Sd::M => coi_closure_inv(Sd::M, coi_closure_inv(Sd::L, rest)),
            Sd::R => coi_closure_inv(Sd::M, coi_closure_inv(Sd::M, rest)),
        }
    })
}
