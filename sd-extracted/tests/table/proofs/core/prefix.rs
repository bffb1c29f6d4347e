// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Finite lists of digits, and what a stream means

use crate::proofs::coq::datatypes::List;
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{Sd, Shared, Stream, nat, stack};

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
