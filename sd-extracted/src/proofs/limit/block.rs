// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The limit on the block path

use crate::proofs::core::block::from_approximations;
use crate::runtime::{Fun, Stream};

/// If every `xs n` is in coI, and `xs` converges to `x` with the modulus `M`, then `x` is in coI:
/// many digits at a time.
///
/// The term at `M p` is within `2^-p` of the limit, and its first `p` digits are within `2^-p` of
/// the term.
///
/// ```coq
/// Theorem SdLimBlock (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
///   (conv : Conv xs x M) : CoI x.
/// ```
pub fn sd_lim_block(m: Fun<usize, usize>, codes: Fun<usize, Stream>) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let codes = codes.clone();
        let m = m.clone();
        Fun::new(move |_: ()| codes(m(p)).approx(p))
    }))
}
