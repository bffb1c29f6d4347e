// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::runtime::{Ordering, Shared, Value, nat, stack};

/// Coq's `Coq.Init.Datatypes.list`.
#[derive(Clone)]
pub enum List<T0: Value> {
    Nil,
    Cons(T0, Shared<List<T0>>),
}

/// Coq's `Coq.Init.Datatypes.length`.
pub fn length<T0: Value>(l: List<T0>) -> usize {
    stack::deep(move || match l {
        List::Nil => 0,
        List::Cons(_, l_prime) => {
            let l_prime = l_prime.get();
            nat::add(length(l_prime), 1)
        }
    })
}

/// Coq's `Coq.Init.Datatypes.negb`.
pub fn negb(b: bool) -> bool {
    if b { false } else { true }
}

/// Coq's `Coq.Init.Datatypes.fst`.
pub fn fst<T0: Value, T1: Value>(p: (T0, T1)) -> T0 {
    p.0
}

/// Coq's `Coq.Init.Datatypes.snd`.
pub fn snd<T0: Value, T1: Value>(p: (T0, T1)) -> T1 {
    p.1
}

/// Coq's `Coq.Init.Datatypes.CompOpp`.
pub fn comp_opp(r: Ordering) -> Ordering {
    match r {
        Ordering::Equal => Ordering::Equal,
        Ordering::Less => Ordering::Greater,
        Ordering::Greater => Ordering::Less,
    }
}
