// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! `exp x - 1` and `ln (1 + x)`
//!
//! Both are within `2 x^2` of `x`. So a tiny argument is its own image, and any other gets as many
//! more bits as will cancel.

use crate::proofs::real::ball::{Ball, integer, is_within, round, scale};
use crate::proofs::real::exp::exponential;
use crate::proofs::real::field::{square, sub, widen};
use crate::proofs::real::ln::logarithm;
use crate::proofs::real::number::{Number, enclose, sum, whole};
use crate::proofs::real::series::zeros;
use crate::runtime::{BigInt, Fun, nat, z};

/// ```coq
/// Definition near_identity (p : nat) (v : Number) (f : nat -> Ball) : Ball :=
///   let a := enclose p v in
///   if is_within a (- Z.of_nat (p + 2)) then widen p a (scale (square 30 a) 1)
///   else round p (f (p + zeros p a + 4)%nat).
/// ```
pub fn near_identity(p: usize, v: &Number, f: Fun<usize, Ball>) -> Ball {
    let a = enclose(p, v);
    if is_within(&a, &-z::of_nat(nat::add(p, 2))) {
        widen(p, &a, &scale(&square(30, &a), &BigInt::from(1)))
    } else {
        round(p, &f(nat::add(nat::add(p, zeros(p, &a)), 4)))
    }
}

/// ```coq
/// Definition exp_minus_one (p : nat) (v : Number) : Ball :=
///   near_identity p v (fun q => sub q (exponential q (enclose q v)) (integer 1)).
/// ```
pub fn exp_minus_one(p: usize, v: Number) -> Ball {
    near_identity(p, &v, {
        let v = v.clone();
        Fun::new(move |q: usize| {
            sub(q, &exponential(q, &enclose(q, &v)), &integer(BigInt::from(1)))
        })
    })
}

/// ```coq
/// Definition ln_of_one_plus (p : nat) (v : Number) : Ball :=
///   near_identity p v (fun q => logarithm p (enclose q (sum q (whole 1) v))).
/// ```
pub fn ln_of_one_plus(p: usize, v: Number) -> Ball {
    near_identity(p, &v, {
        let v = v.clone();
        Fun::new(move |q: usize| logarithm(p, enclose(q, &sum(q, &whole(BigInt::from(1)), &v))))
    })
}
