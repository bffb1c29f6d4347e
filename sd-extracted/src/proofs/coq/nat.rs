// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::{Comparison, negb};
use crate::runtime::nat;

/// Coq's `Coq.Arith.PeanoNat.Nat.odd`.
pub fn odd(n: usize) -> bool {
    negb(nat::even(n))
}

/// Coq's `Coq.Arith.PeanoNat.Nat.compare`.
pub fn compare(mut n: usize, mut m: usize) -> Comparison {
    loop {
        match nat::view(n) {
            None => match nat::view(m) {
                None => return Comparison::Eq,
                Some(_) => return Comparison::Lt,
            },
            Some(n_prime) => match nat::view(m) {
                None => return Comparison::Gt,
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
        Comparison::Lt => nat::add(nat::log2(pred(a)), 1),
        _ => 0,
    }
}
