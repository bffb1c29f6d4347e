// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::q_arith_base::Q;
use crate::runtime::z;

/// Coq's `Coq.QArith.Qreduction.Qred`.
pub fn qred(q: &Q) -> Q {
    let Q(q1, q2) = q;
    let (r1, r2) = {
        let (_, field1) = z::ggcd(q1, &q2.clone());
        field1
    };
    Q(r1, z::to_pos(r2))
}
