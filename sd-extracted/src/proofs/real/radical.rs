// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Roots of numbers, exact where they can be

use crate::proofs::real::ball::{Ball, integer};
use crate::proofs::real::field::square_root;
use crate::proofs::real::number::{
    Number, enclose, fraction_ball, of_ball, opposite, sign_of, whole,
};
use crate::proofs::real::outcome::{Outcome, found_ball};
use crate::proofs::real::root::{nth_root, root_bound};
use crate::runtime::{BigInt, Ordering, nat, z};

/// The square root. That of a fraction is exact if its numerator and denominator are squares.
///
/// ```coq
/// Definition root_of_square (p : nat) (v : Number) : Number :=
///   match v with
///   | Exact n d =>
///       let (a, b) := (Z.sqrt n, Z.sqrt d) in
///       if (a * a =? n)%Z && (b * b =? d)%Z then Exact a b
///       else of_ball p (square_root p (fraction_ball p n d))
///   | Near a => of_ball p (square_root p a)
///   end.
/// ```
pub fn root_of_square(p: usize, v: &Number) -> Number {
    match v {
        Number::Exact(n, d) => {
            let a = z::sqrt(n);
            let b = z::sqrt(d);
            if if z::mul(&a, &a) == *n { z::mul(&b, &b) == *d } else { false } {
                Number::Exact(a, b)
            } else {
                of_ball(p, square_root(p, &fraction_ball(p, n.clone(), d.clone())))
            }
        }
        Number::Near(a) => of_ball(p, square_root(p, a)),
    }
}

/// A guess for the `n`-th root of `m`, in case that is a whole number.
///
/// ```coq
/// Definition whole_root (n : positive) (m : Z) : Z :=
///   match nth_root (Z.to_nat (Z.of_nat (bits m) / Zpos n) + 16) n (integer m) with
///   | Around r _ e => shr (Z.shiftl r (e + 1) + 1) 1
///   | Whole => 0
///   end.
/// ```
pub fn whole_root(n: BigInt, m: BigInt) -> BigInt {
    match nth_root(
        nat::add(z::to_nat(&z::div(&z::of_nat(z::bits(&m)), &n.clone())), 16),
        n,
        integer(m),
    ) {
        Ball::Whole => BigInt::ZERO,
        Ball::Around(r, _, e) => z::shr(z::shiftl(&r, &(e + BigInt::from(1))) + BigInt::from(1), 1),
    }
}

/// The positive `n`-th root of a positive number. That of a fraction is exact if the guesses for
/// the roots of its numerator and denominator turn out right.
///
/// ```coq
/// Definition positive_root (p : nat) (n : positive) (v : Number) : Number :=
///   if (n =? 1)%positive then v else if (n =? 2)%positive then root_of_square p v else
///   match v with
///   | Exact m d =>
///       let (a, b) := (whole_root n m, if (d =? 1)%Z then d else whole_root n d) in
///       if ((0 <? a) && (0 <? b) && (a ^ Zpos n =? m) && (b ^ Zpos n =? d))%Z then Exact a b
///       else of_ball p (nth_root p n (fraction_ball p m d))
///   | Near a => of_ball p (nth_root p n a)
///   end.
/// ```
pub fn positive_root(p: usize, n: BigInt, v: Number) -> Number {
    if n == BigInt::from(1) {
        v
    } else if n == BigInt::from(2) {
        root_of_square(p, &v)
    } else {
        match v {
            Number::Exact(m, d) => {
                let a = whole_root(n.clone(), m.clone());
                let b =
                    if d == BigInt::from(1) { d.clone() } else { whole_root(n.clone(), d.clone()) };
                if if if if BigInt::ZERO < a { BigInt::ZERO < b } else { false } {
                    z::pow(&a, &n.clone()) == m
                } else {
                    false
                } {
                    z::pow(&b, &n.clone()) == d
                } else {
                    false
                } {
                    Number::Exact(a, b)
                } else {
                    of_ball(p, nth_root(p, n, fraction_ball(p, m, d)))
                }
            }
            Number::Near(a) => of_ball(p, nth_root(p, n, a)),
        }
    }
}

/// The `n`-th root of any number. A root of odd degree has a value even if the sign is unknown.
///
/// ```coq
/// Definition root (p : nat) (n : positive) (v : Number) : Outcome :=
///   match sign_of v, Z.even (Zpos n) with
///   | Some Gt, _ => Found (positive_root p n v)
///   | Some Eq, _ => Found (whole 0)
///   | Some Lt, true => Outside
///   | Some Lt, false => Found (opposite (positive_root p n (opposite v)))
///   | None, true => Open
///   | None, false => found_ball p (root_bound n (enclose p v))
///   end.
/// ```
pub fn root(p: usize, n: BigInt, v: Number) -> Outcome {
    match sign_of(&v) {
        Some(c) => match c {
            Ordering::Equal => Outcome::Found(whole(BigInt::ZERO)),
            Ordering::Less => {
                if !z::odd(&n.clone()) {
                    Outcome::Outside
                } else {
                    Outcome::Found(opposite(&positive_root(p, n, opposite(&v))))
                }
            }
            Ordering::Greater => Outcome::Found(positive_root(p, n, v)),
        },
        None => {
            if !z::odd(&n.clone()) {
                Outcome::Open
            } else {
                found_ball(p, root_bound(n, &enclose(p, &v)))
            }
        }
    }
}
