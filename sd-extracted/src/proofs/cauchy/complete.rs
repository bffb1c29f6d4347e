// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Completeness of the Cauchy reals

use crate::proofs::cauchy::rea::{Rea, rea_approx, rea_of};
use crate::runtime::{Fun, nat};

/// A Cauchy real to which `xs` converges with the modulus `M`.
///
/// ```coq
/// Inductive ReaLimit (xs : nat -> R) (M : nat -> nat) : Type :=
///   rea_at_limit (x : R) (real : Rea x) (conv : Conv xs x M).
/// ```
#[derive(Clone)]
pub struct ReaLimit(pub(crate) Rea);

/// A sequence of Cauchy reals that has a Cauchy modulus converges, with that modulus, to a Cauchy
/// real.
///
/// Take the diagonal: term `n` of the limit is real `n` to within `2^-n`.
///
/// ```coq
/// Theorem RealComplete (xs : nat -> R) (M : nat -> nat) (reals : forall n, Rea (xs n))
///   (cauchy : Cauchy xs M) : ReaLimit xs M.
/// ```
pub fn real_complete(m: Fun<usize, usize>, reals: Fun<usize, Rea>) -> ReaLimit {
    ReaLimit(rea_of(
        Fun::new(move |n: usize| rea_approx(&reals(n), n)),
        Fun::new(move |p: usize| usize::max(m(nat::add(p, 1)), nat::add(p, 2))),
    ))
}
