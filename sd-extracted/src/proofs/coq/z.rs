// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::{BigInt, z};

/// Coq's `Coq.ZArith.BinInt.Z.abs`.
pub fn abs(z: BigInt) -> BigInt {
    let x = z;
    match z::sign(x.clone()) {
        z::Sign::Minus(p) => p,
        _ => x,
    }
}
