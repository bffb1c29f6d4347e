// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Rational multiples of pi
//!
//! By Niven's theorem, the sine of such an angle is rational only if it is 0, 1/2 or 1 in size, and
//! the tangent only if it is 0 or 1. This file has those values, and the inverse functions at them.
//! That there are no others is not needed.

use crate::proofs::real::number::{Number, difference, opposite, quotient, sign_of, whole};
use crate::proofs::real::outcome::Outcome;
use crate::runtime::{BigInt, Fun, Ordering, z};

/// `factor` times the number, if that is seen to be an integer.
///
/// ```coq
/// Definition in_parts (factor : Z) (v : Number) : option Z :=
///   match v with
///   | Exact n d => let (k, rest) := Z.quotrem (factor * n) d in if (rest =? 0)%Z then Some k else None
///   | Near _ => None
///   end.
/// ```
pub fn in_parts(factor: &BigInt, v: &Number) -> Option<BigInt> {
    match v {
        Number::Exact(n, d) => {
            let (k, rest) = z::quotrem(&z::mul(factor, n), d);
            if rest == BigInt::ZERO { Some(k) } else { None }
        }
        Number::Near(_) => None,
    }
}

/// The sine of `k` sixths of pi.
///
/// ```coq
/// Definition sine_of_sixths (k : Z) : option Number :=
///   let signed (v : Number) := Some (if Z.even (k / 6) then v else opposite v) in
///   let rest := (k mod 6)%Z in
///   if (rest =? 0)%Z then signed (whole 0) else if (rest =? 3)%Z then signed (whole 1)
///   else if ((rest =? 1) || (rest =? 5))%Z then signed (Exact 1 2) else None.
/// ```
pub fn sine_of_sixths(k: BigInt) -> Option<Number> {
    let signed = {
        let k = k.clone();
        Fun::new(move |v: Number| {
            Some(if !z::odd(&z::div(&k, &BigInt::from(6))) { v } else { opposite(&v) })
        })
    };
    let rest = z::div_eucl(&k, &BigInt::from(6)).1;
    if rest == BigInt::ZERO {
        signed(whole(BigInt::ZERO))
    } else if rest == BigInt::from(3) {
        signed(whole(BigInt::from(1)))
    } else if if rest == BigInt::from(1) { true } else { rest == BigInt::from(5) } {
        signed(Number::Exact(BigInt::from(1), BigInt::from(2)))
    } else {
        None
    }
}

/// The tangent of `k` quarters of pi.
///
/// ```coq
/// Definition tangent_of_quarters (k : Z) : Outcome :=
///   let rest := ((k + 1) mod 4 - 1)%Z in if (rest =? 2)%Z then Outside else Found (whole rest).
/// ```
pub fn tangent_of_quarters(k: &BigInt) -> Outcome {
    let rest = z::div_eucl(&(k + BigInt::from(1)), &BigInt::from(4)).1 - BigInt::from(1);
    if rest == BigInt::from(2) { Outcome::Outside } else { Outcome::Found(whole(rest)) }
}

/// ** Their inverses
///
/// ```coq
/// Definition arcsine_multiple (v : Number) : option Number :=
///   match in_parts 2 v with
///   | Some k =>
///       if (Z.abs k <=? 1)%Z then Some (Exact k 6) else if (Z.abs k =? 2)%Z then Some (Exact k 4)
///       else None
///   | None => None
///   end.
/// ```
pub fn arcsine_multiple(v: &Number) -> Option<Number> {
    match in_parts(&BigInt::from(2), v) {
        Some(k) => {
            if z::abs(&k) <= BigInt::from(1) {
                Some(Number::Exact(k, BigInt::from(6)))
            } else if z::abs(&k) == BigInt::from(2) {
                Some(Number::Exact(k, BigInt::from(4)))
            } else {
                None
            }
        }
        None => None,
    }
}

/// ```coq
/// Definition arctangent_multiple (v : Number) : option Number :=
///   match in_parts 1 v with
///   | Some k => if (Z.abs k <=? 1)%Z then Some (Exact k 4) else None
///   | None => None
///   end.
/// ```
pub fn arctangent_multiple(v: &Number) -> Option<Number> {
    match in_parts(&BigInt::from(1), v) {
        Some(k) => {
            if z::abs(&k) <= BigInt::from(1) {
                Some(Number::Exact(k, BigInt::from(4)))
            } else {
                None
            }
        }
        None => None,
    }
}

/// `halves` right angles, less the angle `q`.
///
/// ```coq
/// Definition complement (halves : Z) (q : option Number) : option Number :=
///   match q with Some q => Some (difference 64 (Exact halves 2) q) | None => None end.
/// ```
pub fn complement(halves: BigInt, q: &Option<Number>) -> Option<Number> {
    match q {
        Some(q0) => Some(difference(64, &Number::Exact(halves, BigInt::from(2)), q0)),
        None => None,
    }
}

/// ```coq
/// Definition angle_multiple (v w : Number) : option Number :=
///   match sign_of w, sign_of v with
///   | Some Gt, _ => arctangent_multiple (quotient 64 v w)
///   | _, Some Gt => complement 1 (arctangent_multiple (quotient 64 w v))
///   | _, Some Lt => complement (-1) (arctangent_multiple (quotient 64 w v))
///   | Some Lt, Some Eq => Some (whole 1)
///   | _, _ => None
///   end.
/// ```
pub fn angle_multiple(v: &Number, w: &Number) -> Option<Number> {
    match sign_of(w) {
        Some(c) => match c {
            Ordering::Equal => match sign_of(v) {
                Some(c0) => match c0 {
                    Ordering::Equal => None,
                    Ordering::Less => {
                        complement(BigInt::from(-1), &arctangent_multiple(&quotient(64, w, v)))
                    }
                    Ordering::Greater => {
                        complement(BigInt::from(1), &arctangent_multiple(&quotient(64, w, v)))
                    }
                },
                None => None,
            },
            Ordering::Less => match sign_of(v) {
                Some(c0) => match c0 {
                    Ordering::Equal => Some(whole(BigInt::from(1))),
                    Ordering::Less => {
                        complement(BigInt::from(-1), &arctangent_multiple(&quotient(64, w, v)))
                    }
                    Ordering::Greater => {
                        complement(BigInt::from(1), &arctangent_multiple(&quotient(64, w, v)))
                    }
                },
                None => None,
            },
            Ordering::Greater => arctangent_multiple(&quotient(64, v, w)),
        },
        None => match sign_of(v) {
            Some(c) => match c {
                Ordering::Equal => None,
                Ordering::Less => {
                    complement(BigInt::from(-1), &arctangent_multiple(&quotient(64, w, v)))
                }
                Ordering::Greater => {
                    complement(BigInt::from(1), &arctangent_multiple(&quotient(64, w, v)))
                }
            },
            None => None,
        },
    }
}
