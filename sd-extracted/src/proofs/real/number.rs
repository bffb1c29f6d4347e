// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Numbers: exact fractions while they are short, and balls after that
//!
//! Exact values give exact ties, signs of zero, whole exponents and the bounds of loops. No proof
//! needs a fraction to be in lowest terms.

use crate::proofs::real::ball::{
    Ball, absolute, dyadic1, integer, is_negative, is_positive, is_zero, neg, round,
};
use crate::proofs::real::field::{add, div, maximum, mul};
use crate::runtime::{BigInt, Ordering, nat, z};

/// ```coq
/// Inductive Number : Type := Exact (numerator denominator : Z) | Near (enclosure : Ball).
/// ```
#[derive(Clone)]
pub enum Number {
    Exact(BigInt, BigInt),
    Near(Ball),
}

/// ```coq
/// Definition whole (n : Z) : Number := Exact n 1.
/// ```
pub fn whole(n: BigInt) -> Number {
    Number::Exact(n, BigInt::from(1))
}

/// A ball for `n/d`. It is exact if `d` is a power of two.
///
/// ```coq
/// Definition fraction_ball (p : nat) (n d : Z) : Ball :=
///   let twos := trailing_zeros d in
///   if (d =? shl 1 twos)%Z then dyadic n (- Z.of_nat twos) else div p (integer n) (integer d).
/// ```
pub fn fraction_ball(p: usize, n: BigInt, d: BigInt) -> Ball {
    let twos = z::trailing_zeros(&d);
    if d == z::shl(BigInt::from(1), twos) {
        dyadic1(n, -z::of_nat(twos))
    } else {
        div(p, &integer(n), &integer(d))
    }
}

/// A number as a ball.
///
/// ```coq
/// Definition enclose (p : nat) (v : Number) : Ball :=
///   match v with Exact n d => fraction_ball p n d | Near a => a end.
/// ```
pub fn enclose(p: usize, v: &Number) -> Ball {
    match v {
        Number::Exact(n, d) => fraction_ball(p, n.clone(), d.clone()),
        Number::Near(a) => a.clone(),
    }
}

/// An exact integer has at most this many bits, which is more than 10,000! has.
///
/// ```coq
/// Definition longest (p : nat) : nat := p + 2 ^ 17.
/// ```
pub fn longest(p: usize) -> usize {
    nat::add(p, nat::pow(2, 17))
}

/// `n/d` for a positive `d`. A greatest common divisor takes time quadratic in the shorter length,
/// so it is only sought up to 2^12 bits. Beyond that, a fraction is kept if it is whole, or if it
/// is no longer than a ball would be.
///
/// ```coq
/// Definition fraction (p : nat) (n d : Z) : Number :=
///   let shorter := Nat.min (bits n) (bits d) in
///   if (longest p <? Nat.max (bits n) (bits d))%nat then Near (round p (fraction_ball p n d))
///   else if (d =? 1)%Z then whole n
///   else if (shorter <=? 2 ^ 12)%nat then let g := Z.gcd n d in Exact (Z.quot n g) (Z.quot d g)
///   else let (q, r) := Z.quotrem n d in
///     if (r =? 0)%Z then whole q
///     else if (shorter <=? p)%nat then Exact n d else Near (fraction_ball p n d).
/// ```
pub fn fraction(p: usize, n: BigInt, d: BigInt) -> Number {
    let shorter = usize::min(z::bits(&n), z::bits(&d));
    if nat::ltb(longest(p), usize::max(z::bits(&n), z::bits(&d))) {
        Number::Near(round(p, &fraction_ball(p, n, d)))
    } else if d == BigInt::from(1) {
        whole(n)
    } else if nat::leb(shorter, nat::pow(2, 12)) {
        let g = z::gcd(&n, &d);
        Number::Exact(z::quot(&n, &g), z::quot(&d, &g))
    } else {
        let (q, r) = z::quotrem(&n, &d);
        if r == BigInt::ZERO {
            whole(q)
        } else if nat::leb(shorter, p) {
            Number::Exact(n, d)
        } else {
            Number::Near(fraction_ball(p, n, d))
        }
    }
}

/// A ball as a number. One of radius 0, such as that of `exp 0`, becomes a fraction if it is
/// short.
///
/// ```coq
/// Definition of_ball (p : nat) (a : Ball) : Number :=
///   match a with
///   | Around m r e =>
///       if is_zero a then whole 0
///       else if (r =? 0)%Z && (Z.abs e <? 2 ^ 12)%Z && (bits m <? 2 ^ 12)%nat
///       then fraction p (Z.shiftl m (Z.max e 0)) (Z.shiftl 1 (Z.max e 0 - e)) else Near a
///   | Whole => Near a
///   end.
/// ```
pub fn of_ball(p: usize, a: Ball) -> Number {
    match &a {
        Ball::Whole => Number::Near(a),
        Ball::Around(m, r, e) => {
            if is_zero(&a) {
                whole(BigInt::ZERO)
            } else if if if *r == BigInt::ZERO {
                z::abs(e) < z::pow(&BigInt::from(2), &BigInt::from(12))
            } else {
                false
            } {
                nat::ltb(z::bits(m), nat::pow(2, 12))
            } else {
                false
            } {
                fraction(
                    p,
                    z::shiftl(m, &z::max(e, &BigInt::ZERO)),
                    z::shiftl(&BigInt::from(1), &(z::max(e, &BigInt::ZERO) - e)),
                )
            } else {
                Number::Near(a)
            }
        }
    }
}

/// The sign, or `None` for a ball that contains zero and is not exactly zero.
///
/// ```coq
/// Definition sign_of (v : Number) : option comparison :=
///   match v with
///   | Exact n _ => Some (n ?= 0)%Z
///   | Near a =>
///       if is_positive a then Some Gt else if is_negative a then Some Lt
///       else if is_zero a then Some Eq else None
///   end.
/// ```
pub fn sign_of(v: &Number) -> Option<Ordering> {
    match v {
        Number::Exact(n, _) => Some(z::compare(n, &BigInt::ZERO)),
        Number::Near(a) => {
            if is_positive(a) {
                Some(Ordering::Greater)
            } else if is_negative(a) {
                Some(Ordering::Less)
            } else if is_zero(a) {
                Some(Ordering::Equal)
            } else {
                None
            }
        }
    }
}

/// ** Arithmetic
///
/// ```coq
/// Definition opposite (v : Number) : Number :=
///   match v with Exact n d => Exact (- n) d | Near a => Near (neg a) end.
/// ```
pub fn opposite(v: &Number) -> Number {
    match v {
        Number::Exact(n, d) => Number::Exact(-n.clone(), d.clone()),
        Number::Near(a) => Number::Near(neg(a)),
    }
}

/// ```coq
/// Definition magnitude (v : Number) : Number :=
///   match v with Exact n d => Exact (Z.abs n) d | Near a => Near (absolute a) end.
/// ```
pub fn magnitude(v: &Number) -> Number {
    match v {
        Number::Exact(n, d) => Number::Exact(z::abs(n), d.clone()),
        Number::Near(a) => Number::Near(absolute(a)),
    }
}

/// ```coq
/// Definition sum (p : nat) (v w : Number) : Number :=
///   match v, w with
///   | Exact n d, Exact m c => fraction p (n * c + m * d) (d * c)
///   | _, _ => of_ball p (add p (enclose p v) (enclose p w))
///   end.
/// ```
pub fn sum(p: usize, v: &Number, w: &Number) -> Number {
    match v {
        Number::Exact(n, d) => match w {
            Number::Exact(m, c) => fraction(p, z::mul(n, c) + z::mul(m, d), z::mul(d, c)),
            Number::Near(_) => of_ball(p, add(p, &enclose(p, v), &enclose(p, w))),
        },
        Number::Near(_) => of_ball(p, add(p, &enclose(p, v), &enclose(p, w))),
    }
}

/// ```coq
/// Definition difference (p : nat) (v w : Number) : Number := sum p v (opposite w).
/// ```
pub fn difference(p: usize, v: &Number, w: &Number) -> Number {
    sum(p, v, &opposite(w))
}

/// ```coq
/// Definition product (p : nat) (v w : Number) : Number :=
///   match v, w with
///   | Exact n d, Exact m c => fraction p (n * m) (d * c)
///   | _, _ => of_ball p (mul p (enclose p v) (enclose p w))
///   end.
/// ```
pub fn product(p: usize, v: &Number, w: &Number) -> Number {
    match v {
        Number::Exact(n, d) => match w {
            Number::Exact(m, c) => fraction(p, z::mul(n, m), z::mul(d, c)),
            Number::Near(_) => of_ball(p, mul(p, &enclose(p, v), &enclose(p, w))),
        },
        Number::Near(_) => of_ball(p, mul(p, &enclose(p, v), &enclose(p, w))),
    }
}

/// ```coq
/// Definition quotient (p : nat) (v w : Number) : Number :=
///   match v, w with
///   | Exact n d, Exact m c =>
///       if (m <? 0)%Z then fraction p (- n * c) (d * - m) else fraction p (n * c) (d * m)
///   | _, _ => of_ball p (div p (enclose p v) (enclose p w))
///   end.
/// ```
pub fn quotient(p: usize, v: &Number, w: &Number) -> Number {
    match v {
        Number::Exact(n, d) => match w {
            Number::Exact(m, c) => {
                if *m < BigInt::ZERO {
                    fraction(p, z::mul(&-n.clone(), c), z::mul(d, &-m.clone()))
                } else {
                    fraction(p, z::mul(n, c), z::mul(d, m))
                }
            }
            Number::Near(_) => of_ball(p, div(p, &enclose(p, v), &enclose(p, w))),
        },
        Number::Near(_) => of_ball(p, div(p, &enclose(p, v), &enclose(p, w))),
    }
}

/// The maximum. It is one of the operands, and so stays exact, if their difference has a known
/// sign.
///
/// ```coq
/// Definition larger (p : nat) (v w : Number) : Number :=
///   match sign_of (difference p v w) with
///   | Some Lt => w
///   | Some _ => v
///   | None => of_ball p (maximum p (enclose p v) (enclose p w))
///   end.
/// ```
pub fn larger(p: usize, v: Number, w: Number) -> Number {
    match sign_of(&difference(p, &v, &w)) {
        Some(c) => match c {
            Ordering::Less => w,
            _ => v,
        },
        None => of_ball(p, maximum(p, &enclose(p, &v), &enclose(p, &w))),
    }
}

/// ```coq
/// Definition smaller (p : nat) (v w : Number) : Number :=
///   opposite (larger p (opposite v) (opposite w)).
/// ```
pub fn smaller(p: usize, v: &Number, w: &Number) -> Number {
    opposite(&larger(p, opposite(v), opposite(w)))
}
