// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::List;
use crate::runtime::{Fun, Shared, Value};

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

/// Coq's `Coq.Lists.List.rev_append`.
pub fn rev_append<T0: Value>(mut l: List<T0>, mut l_prime: List<T0>) -> List<T0> {
    loop {
        match l {
            List::Nil => return l_prime,
            List::Cons(a, l0) => {
                let l0 = l0.get();
                (l, l_prime) = (l0, List::Cons(a, Shared::new(l_prime)));
            }
        }
    }
}
