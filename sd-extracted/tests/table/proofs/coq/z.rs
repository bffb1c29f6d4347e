// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::bin_nums::N;
use crate::proofs::coq::n::{ldiff1, lor1, succ_pos};
use crate::proofs::coq::pos::{land, pred_n};
use crate::runtime::{BigInt, stack, z};

/// Coq's `Coq.ZArith.BinInt.Z.b2z`.
pub fn b2z(b: bool) -> BigInt {
    if b { BigInt::from(1) } else { BigInt::ZERO }
}

/// Coq's `Coq.ZArith.BinInt.Z.of_N`.
pub fn of_n(n: N) -> BigInt {
    match n {
        N::N0 => BigInt::ZERO,
        N::Npos(p) => p,
    }
}

/// Coq's `Coq.ZArith.BinInt.Z.land`.
pub fn land1(a: BigInt, b: BigInt) -> BigInt {
    match z::sign(a) {
        z::Sign::Zero => BigInt::ZERO,
        z::Sign::Plus(a0) => match z::sign(b) {
            z::Sign::Zero => BigInt::ZERO,
            z::Sign::Plus(b0) => of_n(land(a0, b0)),
            z::Sign::Minus(b0) => of_n(ldiff1(N::Npos(a0), pred_n(b0))),
        },
        z::Sign::Minus(a0) => match z::sign(b) {
            z::Sign::Zero => BigInt::ZERO,
            z::Sign::Plus(b0) => of_n(ldiff1(N::Npos(b0), pred_n(a0))),
            z::Sign::Minus(b0) => -succ_pos(lor1(pred_n(a0), pred_n(b0))),
        },
    }
}

/// Coq's `Coq.ZArith.BinInt.Z.pos_div_eucl`.
pub fn pos_div_eucl(a: BigInt, b: BigInt) -> (BigInt, BigInt) {
    stack::deep(move || match z::parity(a) {
        z::Parity::TwiceAndOne(a_prime) => {
            let (q, r) = pos_div_eucl(a_prime, b.clone());
            let r_prime = z::mul(&BigInt::from(2), &r) + BigInt::from(1);
            if r_prime < b {
                (z::mul(&BigInt::from(2), &q), r_prime)
            } else {
                (z::mul(&BigInt::from(2), &q) + BigInt::from(1), r_prime - b)
            }
        }
        z::Parity::Twice(a_prime) => {
            let (q, r) = pos_div_eucl(a_prime, b.clone());
            let r_prime = z::mul(&BigInt::from(2), &r);
            if r_prime < b {
                (z::mul(&BigInt::from(2), &q), r_prime)
            } else {
                (z::mul(&BigInt::from(2), &q) + BigInt::from(1), r_prime - b)
            }
        }
        z::Parity::One => {
            if BigInt::from(2) <= b {
                (BigInt::ZERO, BigInt::from(1))
            } else {
                (BigInt::from(1), BigInt::ZERO)
            }
        }
    })
}

/// Coq's `Coq.ZArith.BinInt.Z.div_eucl`.
pub fn div_eucl(a: BigInt, b: BigInt) -> (BigInt, BigInt) {
    match z::sign(a.clone()) {
        z::Sign::Zero => (BigInt::ZERO, BigInt::ZERO),
        z::Sign::Plus(a_prime) => match z::sign(b.clone()) {
            z::Sign::Zero => (BigInt::ZERO, a),
            z::Sign::Plus(_) => pos_div_eucl(a_prime, b),
            z::Sign::Minus(b_prime) => {
                let (q, r) = pos_div_eucl(a_prime, b_prime);
                match z::sign(r.clone()) {
                    z::Sign::Zero => (-q, BigInt::ZERO),
                    _ => (-(q + BigInt::from(1)), b + r),
                }
            }
        },
        z::Sign::Minus(a_prime) => match z::sign(b.clone()) {
            z::Sign::Zero => (BigInt::ZERO, a),
            z::Sign::Plus(_) => {
                let (q, r) = pos_div_eucl(a_prime, b.clone());
                match z::sign(r.clone()) {
                    z::Sign::Zero => (-q, BigInt::ZERO),
                    _ => (-(q + BigInt::from(1)), b - r),
                }
            }
            z::Sign::Minus(b_prime) => {
                let (q, r) = pos_div_eucl(a_prime, b_prime);
                (q, -r)
            }
        },
    }
}

/// Coq's `Coq.ZArith.BinInt.Z.div`.
pub fn div(a: BigInt, b: BigInt) -> BigInt {
    let (q, _) = div_eucl(a, b);
    q
}

/// Coq's `Coq.ZArith.BinInt.Z.abs`.
pub fn abs(z: BigInt) -> BigInt {
    let x = z;
    match z::sign(x.clone()) {
        z::Sign::Minus(p) => p,
        _ => x,
    }
}
