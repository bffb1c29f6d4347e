// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::List;
use crate::runtime::{Fun, Value};

/// Coq's `Coq.Lists.List.fold_left`.
pub fn fold_left<T0: Value, T1: Value>(f: Fun<T0, Fun<T1, T0>>, mut l: List<T1>, mut a0: T0) -> T0 {
    loop {
        match l {
            List::Nil => return a0,
            List::Cons(b, t) => {
                let t = t.get();
                (l, a0) = (t, f(a0)(b));
            }
        }
    }
}
