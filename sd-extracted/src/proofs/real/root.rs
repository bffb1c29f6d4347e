// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Roots of any degree
//!
//! A guess `y` for the root needs no proof. Its residual `t = x / y^n - 1` gives one step of
//! Newton's method, and a bound on what that step misses.

use crate::proofs::real::ball::{
    Ball, integer, is_positive, is_within, midpoint, round, size, useful,
};
use crate::proofs::real::exp::exponential;
use crate::proofs::real::field::{add, div, integer_power, mul, sub, widen};
use crate::proofs::real::ln::logarithm;
use crate::runtime::{BigInt, nat, stack, z};

/// One step of Newton's method from the midpoint `y` of `guess`, widened by its error. If the guess
/// has half of the `p` bits, the correction needs only the other half.
///
/// ```coq
/// Definition improve_root (p : nat) (n : positive) (a guess : Ball) : Ball :=
///   let (y, half) := (midpoint guess, (p / 2 + 32)%nat) in
///   if is_positive y then
///     let power := integer_power p y (Zpos n) in
///     let t := div half (sub p a power) power in
///     let step := mul half y (div half t (integer (Zpos n))) in
///     widen p (add p y step) (div 32 (mul 32 step t) (add 32 (integer 1) t))
///   else Whole.
/// ```
pub fn improve_root(p: usize, n: BigInt, a: &Ball, guess: &Ball) -> Ball {
    let y = midpoint(guess);
    let half = nat::add(nat::div(p, 2), 32);
    if is_positive(&y) {
        let power = integer_power(p, &y, n.clone());
        let t = div(half, &sub(p, a, &power), &power);
        let step = mul(half, &y, &div(half, &t, &integer(n)));
        widen(
            p,
            &add(p, &y, &step),
            &div(32, &mul(32, &step, &t), &add(32, &integer(BigInt::from(1)), &t)),
        )
    } else {
        Ball::Whole
    }
}

/// `levels` steps of Newton's method, each from a root with half as many bits. The first guess is
/// `exp (ln x / n)`.
///
/// ```coq
/// Fixpoint root_in (levels p : nat) (n : positive) (a : Ball) : Ball :=
///   let guard := (bits (Zpos n) + 8)%nat in
///   match levels with
///   | S levels =>
///       let half := (p / 2 + guard)%nat in
///       improve_root p n a (root_in levels half n (round half a))
///   | O =>
///       let q := (p + bits (size a))%nat in
///       exponential p (div q (logarithm q a) (integer (Zpos n)))
///   end.
/// ```
pub fn root_in(levels: usize, p: usize, n: BigInt, a: Ball) -> Ball {
    stack::deep(move || {
        let guard = nat::add(z::bits(&n.clone()), 8);
        match nat::view(levels) {
            None => {
                let q = nat::add(p, z::bits(&size(&a)));
                exponential(p, &div(q, &logarithm(q, a), &integer(n)))
            }
            Some(levels0) => {
                let half = nat::add(nat::div(p, 2), guard);
                improve_root(p, n.clone(), &a, &root_in(levels0, half, n, round(half, &a)))
            }
        }
    })
}

/// ```coq
/// Definition nth_root (p : nat) (n : positive) (a : Ball) : Ball :=
///   let p := useful p a in root_in (Nat.log2 (p / (32 + bits (Zpos n)))) p n a.
/// ```
pub fn nth_root(p: usize, n: BigInt, a: Ball) -> Ball {
    let p0 = useful(p, &a);
    root_in(nat::log2(nat::div(p0, nat::add(32, z::bits(&n.clone())))), p0, n, a)
}

/// A ball around zero for a root of either sign.
///
/// ```coq
/// Definition root_bound (n : positive) (a : Ball) : Ball :=
///   let k := (size a / Zpos n + 1)%Z in if is_within a (k * Zpos n) then Around 0 1 k else Whole.
/// ```
pub fn root_bound(n: BigInt, a: &Ball) -> Ball {
    let k = z::div(&size(a), &n.clone()) + BigInt::from(1);
    if is_within(a, &z::mul(&k, &n)) {
        Ball::Around(BigInt::ZERO, BigInt::from(1), k)
    } else {
        Ball::Whole
    }
}
