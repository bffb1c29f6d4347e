// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::{BigInt, z};

/// Coq's `Coq.QArith.QArith_base.Q`.
#[derive(Clone)]
pub struct Q(pub(crate) BigInt, pub(crate) BigInt);

/// Coq's `Coq.QArith.QArith_base.Qplus`.
pub fn qplus(x: &Q, y: &Q) -> Q {
    Q(z::mul(&x.0, &y.1.clone()) + z::mul(&y.0, &x.1.clone()), z::mul(&x.1, &y.1))
}

/// Coq's `Coq.QArith.QArith_base.Qinv`.
pub fn qinv(x: &Q) -> Q {
    match z::sign(x.0.clone()) {
        z::Sign::Zero => Q(BigInt::ZERO, BigInt::from(1)),
        z::Sign::Plus(p) => Q(x.1.clone(), p),
        z::Sign::Minus(p) => Q(-x.1.clone(), p),
    }
}
