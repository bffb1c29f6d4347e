// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Coq's standard library

use crate::proofs::coq::datatypes::negb;
use crate::runtime::{Fun, Ordering, nat};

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

/// Coq's `Coq.Arith.PeanoNat.Nat.eq_dec`.
pub fn eq_dec(n: usize) -> Fun<usize, bool> {
    match nat::view(n) {
        None => Fun::new(move |m: usize| match nat::view(m) {
            None => true,
            Some(_) => false,
        }),
        Some(n0) => Fun::new(move |m: usize| match nat::view(m) {
            None => false,
            Some(n1) => eq_dec(n0)(n1),
        }),
    }
}
