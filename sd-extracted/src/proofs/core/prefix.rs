// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Finite lists of digits, and what a stream means

use crate::proofs::coq::datatypes::List;
use crate::proofs::coq::list::fold_left;
use crate::proofs::core::digit::sd_int;
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{BigInt, Fun, Sd, Shared, Stream, nat, stack, z};

/// The integer that a list of digits spells: `4a + 2b + c` for three digits.
///
/// ```coq
/// Definition numerator (digits : list Sd) : Z :=
///   fold_left (fun sum d => shl sum 1 + sd_int d)%Z digits 0%Z.
/// ```
pub fn numerator(digits: List<Sd>) -> BigInt {
    fold_left(
        Fun::new(move |sum: BigInt| Fun::new(move |d: Sd| z::shl(&sum, 1) + sd_int(d))),
        digits,
        BigInt::ZERO,
    )
}

/// The first `n` digits of a stream.
///
/// ```coq
/// Fixpoint take x (code : CoI x) (n : nat) : list Sd :=
///   match n with
///   | O => []
///   | S n => let (d, y, rest, _, _) := CoIClosure x code in d :: take y rest n
///   end.
/// ```
pub fn take(code: Stream, n: usize) -> List<Sd> {
    stack::deep(move || match nat::view(n) {
        None => List::Nil,
        Some(n0) => {
            let Closure(d, rest) = coi_closure(code);
            List::Cons(d, Shared::new(take(rest, n0)))
        }
    })
}

/// The integer that `n` digits of `x` spell, and the stream that follows them.
///
/// ```coq
/// Inductive Heads (x : R) (n : nat) : Type :=
///   heads (spelt : Z) (y : R) (rest : CoI y) (bound : -1 <= y <= 1)
///     (split : 2 ^ n * x = IZR spelt + y).
/// ```
#[derive(Clone)]
pub struct Heads(pub(crate) BigInt, pub(crate) Stream);

/// The closure axiom, `n` times over.
///
/// ```coq
/// Lemma split_at x (code : CoI x) (n : nat) : Heads x n.
/// ```
pub fn split_at(code: Stream, n: usize) -> Heads {
    stack::deep(move || match nat::view(n) {
        None => Heads(BigInt::ZERO, code),
        Some(n0) => {
            let Heads(spelt, rest) = split_at(code, n0);
            let Closure(d, rest0) = coi_closure(rest);
            Heads(z::shl(spelt, 1) + sd_int(d), rest0)
        }
    })
}
