// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Roots and powers of numbers

use crate::proofs::real::field::{integer_power, square_root};
use crate::proofs::real::number::{Number, fraction, longest, of_ball, quotient, ratio, whole};
use crate::proofs::real::outcome::Outcome;
use crate::runtime::{BigInt, nat, z};

/// `x^k`. It is exact if it will not be too long.
///
/// ```coq
/// Definition whole_power (p : nat) (v : Number) (k : Z) : Number :=
///   match v with
///   | Exact n d =>
///       let j := Z.abs k in
///       if (Z.of_nat (Nat.max (bits n) (bits d) - 1) * j <=? Z.of_nat (longest p))%Z then
///         if (k <? 0)%Z then quotient p (whole (d ^ j)) (whole (n ^ j)) else fraction p (n ^ j) (d ^ j)
///       else of_ball p (integer_power p (ratio (p + bits k) n d) k)
///   | Near a => of_ball p (integer_power p a k)
///   end.
/// ```
pub fn whole_power(p: usize, v: &Number, k: BigInt) -> Number {
    match v {
        Number::Exact(n, d) => {
            let j = z::abs(&k);
            if z::mul(&z::of_nat(nat::sub(usize::max(z::bits(n), z::bits(d)), 1)), &j)
                <= z::of_nat(longest(p))
            {
                if k < BigInt::ZERO {
                    quotient(p, &whole(z::pow(d, &j)), &whole(z::pow(n, &j)))
                } else {
                    fraction(p, z::pow(n, &j), z::pow(d, &j))
                }
            } else {
                of_ball(
                    p,
                    integer_power(p, &ratio(nat::add(p, z::bits(&k)), n.clone(), d.clone()), k),
                )
            }
        }
        Number::Near(a) => of_ball(p, integer_power(p, a, k)),
    }
}

/// The square root of a fraction is exact if both of its parts are squares.
///
/// ```coq
/// Definition root_of_square (p : nat) (v : Number) : Number :=
///   match v with
///   | Exact n d =>
///       let (a, b) := (Z.sqrt n, Z.sqrt d) in
///       if (a * a =? n)%Z && (b * b =? d)%Z then Exact a b else of_ball p (square_root p (ratio p n d))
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
                of_ball(p, square_root(p, &ratio(p, n.clone(), d.clone())))
            }
        }
        Number::Near(a) => of_ball(p, square_root(p, a)),
    }
}

/// ```coq
/// Definition power (p : nat) (v w : Number) : Outcome :=
///   match w with
///   | Exact k d => if (d =? 1)%Z && (0 <=? k)%Z then Found (whole_power p v k) else Open
///   | Near _ => Open
///   end.
/// ```
pub fn power(p: usize, v: &Number, w: &Number) -> Outcome {
    match w {
        Number::Exact(k, d) => {
            if if *d == BigInt::from(1) { BigInt::ZERO <= *k } else { false } {
                Outcome::Found(whole_power(p, v, k.clone()))
            } else {
                Outcome::Open
            }
        }
        Number::Near(_) => Outcome::Open,
    }
}
