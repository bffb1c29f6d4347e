// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::pos::{land, ldiff, lor};
use crate::runtime::{BigInt, z};

/// Coq's `Coq.NArith.BinNat.N.b2n`.
pub fn b2n1(b: bool) -> BigInt {
    if b { BigInt::from(1) } else { BigInt::ZERO }
}

/// Coq's `Coq.NArith.BinNat.N.land`.
pub fn land1(n: BigInt, m: BigInt) -> BigInt {
    match z::positive(n) {
        None => BigInt::ZERO,
        Some(p) => match z::positive(m) {
            None => BigInt::ZERO,
            Some(q) => land(p, q),
        },
    }
}

/// Coq's `Coq.NArith.BinNat.N.succ_pos`.
pub fn succ_pos(n: BigInt) -> BigInt {
    match z::positive(n) {
        None => BigInt::from(1),
        Some(p) => p + BigInt::from(1),
    }
}

/// Coq's `Coq.NArith.BinNat.N.lor`.
pub fn lor1(n: BigInt, m: BigInt) -> BigInt {
    match z::positive(n.clone()) {
        None => m,
        Some(p) => match z::positive(m) {
            None => n,
            Some(q) => lor(p, q),
        },
    }
}

/// Coq's `Coq.NArith.BinNat.N.ldiff`.
pub fn ldiff1(n: BigInt, m: BigInt) -> BigInt {
    match z::positive(n.clone()) {
        None => BigInt::ZERO,
        Some(p) => match z::positive(m) {
            None => n,
            Some(q) => ldiff(p, q),
        },
    }
}
