// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::{BigInt, z};

/// Coq's `Coq.ZArith.BinInt.Z.lcm`.
pub fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    z::abs(&z::mul(a, &z::div(b, &z::gcd(a, b))))
}
