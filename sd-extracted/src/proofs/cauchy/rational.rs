// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Rationals as streams

use crate::proofs::core::basic::{coi_one, coi_u_minus};
use crate::runtime::{BigInt, Fun, Stream, stream, z};

/// A rational `a/b` with `|a| < b` is in coI.
///
/// Long division: the state is a remainder, and a block is a quotient.
///
/// ```coq
/// Lemma long_division (a b : Z) (proper : (Z.abs a < b)%Z) : CoI (IZR a / IZR b).
/// ```
pub fn long_division(a: BigInt, b: BigInt) -> Stream {
    stream::from_blocks(
        Fun::new(move |state: BigInt| {
            let b = b.clone();
            Fun::new(move |count: usize| {
                let b = b.clone();
                let state = state.clone();
                Fun::new(move |_: ()| {
                    let scaled = z::shl(&state, count);
                    (z::quot(&scaled, &b), z::quotrem(&scaled, &b).1)
                })
            })
        }),
        a,
    )
}

/// Every rational `a/b` in `[-1, 1]` is in coI. Its digits are its binary expansion, each with its
/// sign.
///
/// ```coq
/// Theorem Rationals (a b : Z) (positive : (0 < b)%Z) (small : (Z.abs a <= b)%Z) :
///   CoI (IZR a / IZR b).
/// ```
pub fn rationals(a: BigInt, b: BigInt) -> Stream {
    if z::abs(&a) < b {
        long_division(a, b)
    } else if BigInt::ZERO < a {
        coi_one()
    } else {
        coi_u_minus(coi_one())
    }
}
