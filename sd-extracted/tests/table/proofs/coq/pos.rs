// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::{BigInt, stack, z};

/// Coq's `Coq.PArith.BinPos.Pos.Ndouble`.
pub fn ndouble(n: BigInt) -> BigInt {
    match z::positive(n) {
        None => BigInt::ZERO,
        Some(p) => z::shl(p, 1),
    }
}

/// Coq's `Coq.PArith.BinPos.Pos.Nsucc_double`.
pub fn nsucc_double(x: BigInt) -> BigInt {
    match z::positive(x) {
        None => BigInt::from(1),
        Some(p) => z::shl(p, 1) + BigInt::from(1),
    }
}

/// Coq's `Coq.PArith.BinPos.Pos.ldiff`.
pub fn ldiff(p: BigInt, q: BigInt) -> BigInt {
    stack::deep(move || match z::parity(p.clone()) {
        z::Parity::TwiceAndOne(p0) => match z::parity(q) {
            z::Parity::TwiceAndOne(q0) => ndouble(ldiff(p0, q0)),
            z::Parity::Twice(q0) => nsucc_double(ldiff(p0, q0)),
            z::Parity::One => z::shl(p0, 1),
        },
        z::Parity::Twice(p0) => match z::parity(q) {
            z::Parity::TwiceAndOne(q0) => ndouble(ldiff(p0, q0)),
            z::Parity::Twice(q0) => ndouble(ldiff(p0, q0)),
            z::Parity::One => p,
        },
        z::Parity::One => match z::parity(q) {
            z::Parity::Twice(_) => BigInt::from(1),
            _ => BigInt::ZERO,
        },
    })
}

/// Coq's `Coq.PArith.BinPos.Pos.land`.
pub fn land(p: BigInt, q: BigInt) -> BigInt {
    stack::deep(move || match z::parity(p) {
        z::Parity::TwiceAndOne(p0) => match z::parity(q) {
            z::Parity::TwiceAndOne(q0) => nsucc_double(land(p0, q0)),
            z::Parity::Twice(q0) => ndouble(land(p0, q0)),
            z::Parity::One => BigInt::from(1),
        },
        z::Parity::Twice(p0) => match z::parity(q) {
            z::Parity::TwiceAndOne(q0) => ndouble(land(p0, q0)),
            z::Parity::Twice(q0) => ndouble(land(p0, q0)),
            z::Parity::One => BigInt::ZERO,
        },
        z::Parity::One => match z::parity(q) {
            z::Parity::Twice(_) => BigInt::ZERO,
            _ => BigInt::from(1),
        },
    })
}

/// Coq's `Coq.PArith.BinPos.Pos.pred_double`.
pub fn pred_double(x: BigInt) -> BigInt {
    stack::deep(move || match z::parity(x) {
        z::Parity::TwiceAndOne(p) => z::shl(z::shl(p, 1), 1) + BigInt::from(1),
        z::Parity::Twice(p) => z::shl(pred_double(p), 1) + BigInt::from(1),
        z::Parity::One => BigInt::from(1),
    })
}

/// Coq's `Coq.PArith.BinPos.Pos.pred_N`.
pub fn pred_n(x: BigInt) -> BigInt {
    match z::parity(x) {
        z::Parity::TwiceAndOne(p) => z::shl(p, 1),
        z::Parity::Twice(p) => pred_double(p),
        z::Parity::One => BigInt::ZERO,
    }
}

/// Coq's `Coq.PArith.BinPos.Pos.lor`.
pub fn lor(p: BigInt, q: BigInt) -> BigInt {
    stack::deep(move || match z::parity(p.clone()) {
        z::Parity::TwiceAndOne(p0) => match z::parity(q) {
            z::Parity::TwiceAndOne(q0) => z::shl(lor(p0, q0), 1) + BigInt::from(1),
            z::Parity::Twice(q0) => z::shl(lor(p0, q0), 1) + BigInt::from(1),
            z::Parity::One => p,
        },
        z::Parity::Twice(p0) => match z::parity(q) {
            z::Parity::TwiceAndOne(q0) => z::shl(lor(p0, q0), 1) + BigInt::from(1),
            z::Parity::Twice(q0) => z::shl(lor(p0, q0), 1),
            z::Parity::One => z::shl(p0, 1) + BigInt::from(1),
        },
        z::Parity::One => match z::parity(q.clone()) {
            z::Parity::Twice(q0) => z::shl(q0, 1) + BigInt::from(1),
            _ => q,
        },
    })
}
