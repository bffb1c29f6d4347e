// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::BigInt;

/// Coq's `Coq.Numbers.BinNums.N`.
#[derive(Clone)]
pub enum N {
    N0,
    Npos(BigInt),
}
