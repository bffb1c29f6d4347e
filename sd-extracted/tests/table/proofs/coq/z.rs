// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::n::{land1, ldiff1, lor1, succ_pos};
use crate::proofs::coq::pos::{ldiff, pred_n};
use crate::runtime::{BigInt, Ordering, z};

/// Coq's `Coq.ZArith.BinInt.Z.b2z`.
pub fn b2z(b: bool) -> BigInt {
    if b { BigInt::from(1) } else { BigInt::ZERO }
}

/// Coq's `Coq.ZArith.BinInt.Z.succ`.
pub fn succ(x: &BigInt) -> BigInt {
    x + BigInt::from(1)
}

/// Coq's `Coq.ZArith.BinInt.Z.pred`.
pub fn pred(x: &BigInt) -> BigInt {
    x + BigInt::from(-1)
}

/// Coq's `Coq.ZArith.BinInt.Z.log2_up`.
pub fn log2_up(a: &BigInt) -> BigInt {
    match z::compare(&BigInt::from(1), a) {
        Ordering::Less => succ(&z::log2(&pred(a))),
        _ => BigInt::ZERO,
    }
}

/// Coq's `Coq.ZArith.BinInt.Z.ldiff`.
pub fn ldiff2(a: BigInt, b: BigInt) -> BigInt {
    match z::sign(a.clone()) {
        z::Sign::Zero => BigInt::ZERO,
        z::Sign::Plus(a0) => match z::sign(b) {
            z::Sign::Zero => a,
            z::Sign::Plus(b0) => ldiff(a0, b0),
            z::Sign::Minus(b0) => land1(a0, pred_n(b0)),
        },
        z::Sign::Minus(a0) => match z::sign(b) {
            z::Sign::Zero => a,
            z::Sign::Plus(b0) => -succ_pos(lor1(pred_n(a0), b0)),
            z::Sign::Minus(b0) => ldiff1(pred_n(b0), pred_n(a0)),
        },
    }
}
