// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Choice
//!
//! The paper assumes these two principles. Where a witness is part of a proof, they are
//! theorems.

use crate::runtime::{Fun, Value, nat, stack};

/// Countable choice: if there is a witness for each `n`, then there is a sequence of witnesses.
///
/// ```coq
/// Lemma Choice (A : Type) (P : nat -> A -> Prop) (witness : forall n, {a | P n a}) :
///   {sequence : nat -> A | forall n, P n (sequence n)}.
/// ```
pub fn choice<T0: Value>(witness: Fun<usize, T0>, n: usize) -> T0 {
    witness(n)
}

/// An induction within `DependentChoice`.
pub fn dependent_choice_induction<T0: Value>(
    first: T0,
    next: Fun<usize, Fun<T0, T0>>,
    n: usize,
) -> T0 {
    stack::deep(move || match nat::view(n) {
        None => first,
        Some(n0) => next(n0)(dependent_choice_induction(first, next, n0)),
    })
}

/// Dependent choice: if each witness has a next one, then from any witness starts a sequence in
/// which each follows the one before.
///
/// ```coq
/// Lemma DependentChoice (A : Type) (Follows : nat -> A -> A -> Prop) (first : A)
///   (next : forall n a, {b | Follows n a b}) :
///   {sequence : nat -> A | sequence O = first /\ forall n, Follows n (sequence n) (sequence (S n))}.
/// ```
pub fn dependent_choice<T0: Value>(first: T0, next: Fun<usize, Fun<T0, T0>>) -> Fun<usize, T0> {
    Fun::new(move |n: usize| dependent_choice_induction(first.clone(), next.clone(), n))
}
