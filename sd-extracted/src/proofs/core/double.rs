// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Doubling

use crate::proofs::core::shift::{coi_neg_to_coi_plus_one, coi_pos_to_coi_minus_one};
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{Sd, Stream, stream};

/// If `x` is in coI and `|x| <= 1/2`, then `2x` is in coI.
///
/// Twice `(d + y)/2` is `d + y`. The bound on `x` keeps `y` from having the sign of `d`, which is
/// just what adding or subtracting one requires.
///
/// ```coq
/// Lemma CoIToCoIDouble x (code : CoI x) (small : Rabs x <= 1 / 2) : CoI (2 * x).
/// ```
pub fn coi_to_coi_double(code: Stream) -> Stream {
    stream::delay(move || {
        let Closure(d, rest) = coi_closure(code);
        match d {
            Sd::L => coi_pos_to_coi_minus_one(rest),
            Sd::M => rest,
            Sd::R => coi_neg_to_coi_plus_one(rest),
        }
    })
}
