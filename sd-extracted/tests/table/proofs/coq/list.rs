// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::{List, app};
use crate::runtime::{Fun, Shared, Value, nat, stack};

/// Coq's `Coq.Lists.List.flat_map`.
pub fn flat_map<T0: Value, T1: Value>(f: Fun<T0, List<T1>>, l: List<T0>) -> List<T1> {
    stack::deep(move || match l {
        List::Nil => List::Nil,
        List::Cons(x, t) => {
            let t = t.get();
            app(f(x), flat_map(f, t))
        }
    })
}

/// Coq's `Coq.Lists.List.map`.
pub fn map<T0: Value, T1: Value>(f: Fun<T0, T1>, l: List<T0>) -> List<T1> {
    stack::deep(move || match l {
        List::Nil => List::Nil,
        List::Cons(a, t) => {
            let t = t.get();
            List::Cons(f(a), Shared::new(map(f, t)))
        }
    })
}

/// Coq's `Coq.Lists.List.seq`.
pub fn seq(start: usize, len: usize) -> List<usize> {
    stack::deep(move || match nat::view(len) {
        None => List::Nil,
        Some(len0) => List::Cons(start, Shared::new(seq(nat::add(start, 1), len0))),
    })
}

/// Coq's `Coq.Lists.List.nth_error`.
pub fn nth_error<T0: Value>(mut l: List<T0>, mut n: usize) -> Option<T0> {
    loop {
        match nat::view(n) {
            None => match l {
                List::Nil => return None,
                List::Cons(x, _) => return Some(x),
            },
            Some(n0) => match l {
                List::Nil => return None,
                List::Cons(_, l0) => {
                    let l0 = l0.get();
                    (l, n) = (l0, n0);
                }
            },
        }
    }
}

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
