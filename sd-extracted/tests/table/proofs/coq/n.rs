// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::bin_nums::N;
use crate::proofs::coq::pos::{ldiff, lor, succ};
use crate::runtime::BigInt;

/// Coq's `Coq.NArith.BinNat.N.ldiff`.
pub fn ldiff1(n: N, m: N) -> N {
    match n.clone() {
        N::N0 => N::N0,
        N::Npos(p) => match m {
            N::N0 => n,
            N::Npos(q) => ldiff(p, q),
        },
    }
}

/// Coq's `Coq.NArith.BinNat.N.succ_pos`.
pub fn succ_pos(n: N) -> BigInt {
    match n {
        N::N0 => BigInt::from(1),
        N::Npos(p) => succ(p),
    }
}

/// Coq's `Coq.NArith.BinNat.N.lor`.
pub fn lor1(n: N, m: N) -> N {
    match n.clone() {
        N::N0 => m,
        N::Npos(p) => match m {
            N::N0 => n,
            N::Npos(q) => N::Npos(lor(p, q)),
        },
    }
}
