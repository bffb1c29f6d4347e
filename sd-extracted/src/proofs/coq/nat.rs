// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::negb;
use crate::runtime::{Ordering, nat};

/// Coq's `Coq.Arith.PeanoNat.Nat.odd`.
pub fn odd(n: usize) -> bool {
    negb(nat::even(n))
}

/// Coq's `Coq.Arith.PeanoNat.Nat.compare`.
pub fn compare(mut n: usize, mut m: usize) -> Ordering {
    loop {
        match nat::view(n) {
            None => match nat::view(m) {
                None => return Ordering::Equal,
                Some(_) => return Ordering::Less,
            },
            Some(n_prime) => match nat::view(m) {
                None => return Ordering::Greater,
                Some(m_prime) => {
                    (n, m) = (n_prime, m_prime);
                }
            },
        }
    }
}

/// Coq's `Coq.Arith.PeanoNat.Nat.pred`.
pub fn pred(n: usize) -> usize {
    match nat::view(n) {
        None => n,
        Some(u) => u,
    }
}

/// Coq's `Coq.Arith.PeanoNat.Nat.log2_up`.
pub fn log2_up(a: usize) -> usize {
    match compare(1, a) {
        Ordering::Less => nat::add(nat::log2(pred(a)), 1),
        _ => 0,
    }
}
