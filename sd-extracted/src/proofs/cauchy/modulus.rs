// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Monotone moduli
//!
//! As in the paper, a precision `p` is positive: nothing is asked of `M 0` but its order.

use crate::proofs::coq::nat::log2_up;
use crate::runtime::Fun;

/// The least `n` with `p <= 2^n`.
///
/// ```coq
/// Definition poslog (p : nat) : nat := Nat.log2_up p.
/// ```
pub fn poslog() -> Fun<usize, usize> {
    Fun::new(move |a: usize| log2_up(a))
}
