// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::{BigInt, Fun};

/// Coq's `Coq.ZArith.ZArith_dec.Z_lt_ge_dec`.
pub fn z_lt_ge_dec() -> Fun<BigInt, Fun<BigInt, bool>> {
    Fun::new(move |argument: BigInt| Fun::new(move |argument1: BigInt| argument < argument1))
}

/// Coq's `Coq.ZArith.ZArith_dec.Z_lt_le_dec`.
pub fn z_lt_le_dec() -> Fun<BigInt, Fun<BigInt, bool>> {
    z_lt_ge_dec()
}

/// Coq's `Coq.ZArith.ZArith_dec.Z_le_gt_dec`.
pub fn z_le_gt_dec() -> Fun<BigInt, Fun<BigInt, bool>> {
    Fun::new(move |argument: BigInt| Fun::new(move |argument1: BigInt| argument <= argument1))
}
