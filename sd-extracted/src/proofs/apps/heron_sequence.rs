// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! How fast Heron's sequence converges
//!
//! Analysis alone: nothing here speaks of digits, and only the modulus has a program.

use crate::proofs::cauchy::modulus::poslog;

/// `p -> max(1, poslog p)`, a modulus of Heron's sequence for `1/8 <= x`.
///
/// ```coq
/// Definition heron_modulus (p : nat) : nat := Nat.max (poslog p) 1.
/// ```
pub fn heron_modulus(p: usize) -> usize {
    usize::max(poslog()(p), 1)
}
