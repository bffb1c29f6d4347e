// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::List;
use crate::runtime::{Fun, Value, stack};

/// Coq's `List.fold_left`.
pub(crate) fn fold_left<T0: Value, T1: Value>(f: Fun<T0, Fun<T1, T0>>, l: List<T1>, a0: T0) -> T0 {
    stack::deep(move || match l {
        List::Nil => a0,
        List::Cons(b, t) => {
            let t = t.get();
            fold_left(f.clone(), t, f(a0)(b))
        }
    })
}
