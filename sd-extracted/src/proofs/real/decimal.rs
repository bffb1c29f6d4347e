// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Rounding to decimal places and to significant digits
//!
//! Both scale the number by a power of ten and take the nearest integer. Each function gives `None`
//! if the ball is too wide to tell.

use crate::proofs::real::ball::{Ball, integer, is_within, is_zero, rescale1, scale, size};
use crate::proofs::real::field::{integer_power, mul};
use crate::proofs::real::formula::Closeness;
use crate::proofs::real::number::{Number, enclose, sign_of};
use crate::runtime::{BigInt, Ordering, nat, z};

/// The nearest integer to a number that is within `r/u` of `k + f/u`. The caller makes `k` the
/// floor, so that the result is `k` or `k + 1`.
///
/// ```coq
/// Definition choose (k f r u : Z) : option (Z * Closeness) :=
///   let even := if Z.even k then k else (k + 1)%Z in
///   let from_tie := (Z.abs (f + f - u) + r + r)%Z in
///   (if (f =? 0) && (r =? 0) then Some (k, Exactly)
///    else if shl (Z.abs f + r) 1 <? u then Some (k, Nearest)
///    else if shl (Z.abs (u - f) + r) 1 <? u then Some (k + 1, Nearest)
///    else if from_tie =? 0 then Some (even, Nearest)
///    else if 50 * from_tie <=? u then Some (even, NearTie)
///    else None)%Z.
/// ```
pub fn choose(k: BigInt, f: &BigInt, r: &BigInt, u: &BigInt) -> Option<(BigInt, Closeness)> {
    let even0 = if !z::odd(&k) { k.clone() } else { &k + BigInt::from(1) };
    let from_tie = z::abs(&(f + f - u)) + r + r;
    if if *f == BigInt::ZERO { *r == BigInt::ZERO } else { false } {
        Some((k, Closeness::Exactly))
    } else if z::shl(z::abs(f) + r, 1) < *u {
        Some((k, Closeness::Nearest))
    } else if z::shl(z::abs(&(u - f)) + r, 1) < *u {
        Some((k + BigInt::from(1), Closeness::Nearest))
    } else if from_tie == BigInt::ZERO {
        Some((even0, Closeness::Nearest))
    } else if z::mul(&BigInt::from(50), &from_tie) <= *u {
        Some((even0, Closeness::NearTie))
    } else {
        None
    }
}

/// The nearest integer to `n/d`, from the quotient and the remainder.
///
/// ```coq
/// Definition round_fraction (n d : Z) : option (Z * Closeness) :=
///   let k := (n / d)%Z in choose k (n - k * d) 0 d.
/// ```
pub fn round_fraction(n: &BigInt, d: &BigInt) -> Option<(BigInt, Closeness)> {
    let k = z::div(n, d);
    choose(k.clone(), &(n - z::mul(&k, d)), &BigInt::ZERO, d)
}

/// The nearest integer to the reals of a ball. A ball that is tiny, or has more than `p` bits
/// before the point, is dealt with first, since its shift could be very long.
///
/// ```coq
/// Definition round_ball (p : nat) (a : Ball) : option (Z * Closeness) :=
///   match a with
///   | Whole => None
///   | Around m r e =>
///       if is_zero a then Some (0%Z, Exactly) else if is_within a (-2) then Some (0%Z, Nearest)
///       else if (Z.of_nat p <? size a)%Z then None
///       else
///         let g := Z.to_nat (- e) in
///         let (m', r') := rescale m r (e - - Z.of_nat g) in
///         let k := shr m' g in choose k (m' - shl k g) r' (shl 1 g)
///   end.
/// ```
pub fn round_ball(p: usize, a: &Ball) -> Option<(BigInt, Closeness)> {
    match a {
        Ball::Whole => None,
        Ball::Around(m, r, e) => {
            if is_zero(a) {
                Some((BigInt::ZERO, Closeness::Exactly))
            } else if is_within(a, &BigInt::from(-2)) {
                Some((BigInt::ZERO, Closeness::Nearest))
            } else if z::of_nat(p) < size(a) {
                None
            } else {
                let g = z::to_nat(&-e.clone());
                let (m_prime, r_prime) = rescale1(m, r.clone(), &(e - -z::of_nat(g)));
                let k = z::shr(&m_prime, g);
                choose(k.clone(), &(m_prime - z::shl(k, g)), &r_prime, &z::shl(BigInt::from(1), g))
            }
        }
    }
}

/// The nearest integer to `x 10^places`.
///
/// ```coq
/// Definition round_at (p : nat) (v : Number) (places : Z) : option (Z * Closeness) :=
///   match v with
///   | Exact n d =>
///       if (places <? 0)%Z then round_fraction n (d * 10 ^ (- places))
///       else round_fraction (n * 10 ^ places) d
///   | Near a => round_ball p (scale (mul p a (integer_power p (integer 5) places)) places)
///   end.
/// ```
pub fn round_at(p: usize, v: &Number, places: BigInt) -> Option<(BigInt, Closeness)> {
    match v {
        Number::Exact(n, d) => {
            if places < BigInt::ZERO {
                round_fraction(n, &z::mul(d, &z::pow(&BigInt::from(10), &-places)))
            } else {
                round_fraction(&z::mul(n, &z::pow(&BigInt::from(10), &places)), d)
            }
        }
        Number::Near(a) => round_ball(
            p,
            &scale(
                &mul(p, a, &integer_power(p, &integer(BigInt::from(5)), places.clone())),
                &places,
            ),
        ),
    }
}

/// Whether `x 10^places`, which has rounded to `top` in size, may count as below it. That matters
/// only near a tie, and there one more digit shows the side.
///
/// ```coq
/// Definition side (p : nat) (v : Number) (top places : Z) (closeness : Closeness) : comparison :=
///   match closeness with
///   | NearTie =>
///       match round_at p v (places + 1) with Some (k, _) => (Z.abs k ?= 10 * top)%Z | None => Eq end
///   | _ => Lt
///   end.
/// ```
pub fn side(p: usize, v: &Number, top: &BigInt, places: &BigInt, closeness: Closeness) -> Ordering {
    match closeness {
        Closeness::NearTie => match round_at(p, v, places + BigInt::from(1)) {
            Some(p0) => {
                let (k, _) = p0;
                z::compare(&z::abs(&k), &z::mul(&BigInt::from(10), top))
            }
            None => Ordering::Equal,
        },
        _ => Ordering::Less,
    }
}

/// Rounds at fewer and fewer places until `n` digits are left, where `top` is `10^n`.
///
/// A result of `top` itself is a carry, as from 9.96 to 10. A tie just above `top` is none at the
/// next place, so it is not reported. A result of `top/10` might have been rounded up from a number
/// that has room for one more digit. It is accepted only if the try before it had too many, which
/// `was_long` says.
///
/// ```coq
/// Fixpoint shorten (tries p : nat) (v : Number) (top places : Z) (was_long : bool)
///     : option (Z * Z * Closeness) :=
///   match tries with
///   | O => None
///   | S tries =>
///       match round_at p v places with
///       | None => None
///       | Some (k, closeness) =>
///           match (Z.abs k ?= top)%Z with
///           | Gt => shorten tries p v top (places - 1) true
///           | Eq =>
///               match side p v top places closeness with
///               | Lt => Some (Z.quot k 10, places - 1, closeness)%Z
///               | Gt => shorten tries p v top (places - 1) true
///               | Eq => None
///               end
///           | Lt =>
///               if (top + (if was_long then 0 else 10) <=? 10 * Z.abs k)%Z
///               then Some (k, places, closeness) else None
///           end
///       end
///   end.
/// ```
pub fn shorten(
    mut tries: usize,
    p: usize,
    v: &Number,
    top: &BigInt,
    mut places: BigInt,
    mut was_long: bool,
) -> Option<((BigInt, BigInt), Closeness)> {
    loop {
        match nat::view(tries) {
            None => return None,
            Some(tries0) => match round_at(p, v, places.clone()) {
                Some(p0) => {
                    let (k, closeness) = p0;
                    match z::compare(&z::abs(&k), top) {
                        Ordering::Equal => match side(p, v, top, &places, closeness) {
                            Ordering::Equal => return None,
                            Ordering::Less => {
                                return Some((
                                    (z::quot(&k, &BigInt::from(10)), places - BigInt::from(1)),
                                    closeness,
                                ));
                            }
                            Ordering::Greater => {
                                (tries, places, was_long) =
                                    (tries0, places - BigInt::from(1), true);
                            }
                        },
                        Ordering::Less => {
                            if top + if was_long { BigInt::ZERO } else { BigInt::from(10) }
                                <= z::mul(&BigInt::from(10), &z::abs(&k))
                            {
                                return Some(((k, places), closeness));
                            } else {
                                return None;
                            }
                        }
                        Ordering::Greater => {
                            (tries, places, was_long) = (tries0, places - BigInt::from(1), true);
                        }
                    }
                }
                None => return None,
            },
        }
    }
}

/// A first guess, which no proof needs: `2^(size - 2)` is below a narrow ball, and the constant is
/// `2^80 log10 2`. So the guess gives `n` digits, or one more.
///
/// ```coq
/// Definition enough_places (n : nat) (a : Ball) : Z :=
///   Z.of_nat n - 1 - shr ((size a - 2) * 363922934236666733021124) 80.
/// ```
pub fn enough_places(n: usize, a: &Ball) -> BigInt {
    z::of_nat(n)
        - BigInt::from(1)
        - z::shr(
            z::mul(&(size(a) - BigInt::from(2)), &BigInt::from(363922934236666733021124i128)),
            80,
        )
}

/// `v` to `n` significant digits, as an integer, its number of places, and how close it is.
///
/// ```coq
/// Definition significant (p : nat) (v : Number) (n : nat) : option (Z * Z * Closeness) :=
///   match sign_of v, n with
///   | None, _ | _, O => None
///   | Some Eq, _ => Some (0%Z, (Z.of_nat n - 1)%Z, Exactly)
///   | Some _, _ => shorten 3 p v (10 ^ Z.of_nat n) (enough_places n (enclose 32 v)) false
///   end.
/// ```
pub fn significant(p: usize, v: &Number, n: usize) -> Option<((BigInt, BigInt), Closeness)> {
    match sign_of(v) {
        Some(c) => match c {
            Ordering::Equal => match nat::view(n) {
                None => None,
                Some(_) => {
                    Some(((BigInt::ZERO, z::of_nat(n) - BigInt::from(1)), Closeness::Exactly))
                }
            },
            _ => match nat::view(n) {
                None => None,
                Some(_) => shorten(
                    3,
                    p,
                    v,
                    &z::pow(&BigInt::from(10), &z::of_nat(n)),
                    enough_places(n, &enclose(32, v)),
                    false,
                ),
            },
        },
        None => None,
    }
}
