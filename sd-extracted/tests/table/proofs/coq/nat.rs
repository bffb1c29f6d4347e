// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

/// Coq's `Coq.Arith.PeanoNat.Nat.b2n`.
pub fn b2n(b: bool) -> usize {
    if b { 1 } else { 0 }
}
