// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! How fast the Taylor series of sine and cosine converge
//!
//! Analysis alone: nothing here speaks of digits, and only the modulus has a program.

use crate::runtime::nat;

/// From `n` on, the first index at which `bits` has reached `p`. `p` steps are always enough.
///
/// ```coq
/// Fixpoint search (steps p n bits : nat) : nat :=
///   match steps with
///   | O => n
///   | S steps =>
///       if p <=? bits then n
///       else search steps p (S n) (bits + Nat.log2 (2 * n + 3) + Nat.log2 (2 * n + 4))
///   end%nat.
/// ```
pub fn search(mut steps: usize, p: usize, mut n: usize, mut bits: usize) -> usize {
    loop {
        match nat::view(steps) {
            None => return n,
            Some(steps0) => {
                if nat::leb(p, bits) {
                    return n;
                } else {
                    (steps, n, bits) = (
                        steps0,
                        nat::add(n, 1),
                        nat::add(
                            nat::add(bits, nat::log2(nat::add(nat::mul(2, n), 3))),
                            nat::log2(nat::add(nat::mul(2, n), 4)),
                        ),
                    );
                }
            }
        }
    }
}

/// The least `n` with `2^p <= 2^l(1) ... 2^l(2n + 2)`, where `l(k)` is `log2 k` rounded down.
///
/// ```coq
/// Definition taylor_modulus (p : nat) : nat := search p p 0 1.
/// ```
pub fn taylor_modulus(p: usize) -> usize {
    search(p, p, 0, 1)
}
