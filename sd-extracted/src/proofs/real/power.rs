// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Powers of numbers, and logarithms to a base

use crate::proofs::real::exp::exponential;
use crate::proofs::real::field::{div, integer_power, mul};
use crate::proofs::real::ln::logarithm;
use crate::proofs::real::number::{
    Number, difference, enclose, fraction, fraction_ball, of_ball, opposite, quotient, sign_of,
    whole,
};
use crate::proofs::real::outcome::{Outcome, found_ball};
use crate::proofs::real::radical::positive_root;
use crate::runtime::{BigInt, Fun, Ordering, nat, z};

/// `x^k`. It is exact up to about 10,000 digits more than the precision. That is less than
/// `longest`, because a loop makes each of its powers anew.
///
/// ```coq
/// Definition whole_power (p : nat) (v : Number) (k : Z) : Number :=
///   match v with
///   | Exact n d =>
///       let j := Z.abs k in
///       if (Z.of_nat (Nat.max (bits n) (bits d) - 1) * j <=? Z.of_nat p + 33220)%Z then
///         if (k <? 0)%Z then quotient p (whole (d ^ j)) (whole (n ^ j))
///         else fraction p (n ^ j) (d ^ j)
///       else of_ball p (integer_power p (fraction_ball (p + bits k) n d) k)
///   | Near a => of_ball p (integer_power p a k)
///   end.
/// ```
pub fn whole_power(p: usize, v: &Number, k: BigInt) -> Number {
    match v {
        Number::Exact(n, d) => {
            let j = z::abs(&k);
            if z::mul(&z::of_nat(nat::sub(usize::max(z::bits(n), z::bits(d)), 1)), &j)
                <= z::of_nat(p) + BigInt::from(33220)
            {
                if k < BigInt::ZERO {
                    quotient(p, &whole(z::pow(d, &j)), &whole(z::pow(n, &j)))
                } else {
                    fraction(p, z::pow(n, &j), z::pow(d, &j))
                }
            } else {
                of_ball(
                    p,
                    integer_power(
                        p,
                        &fraction_ball(nat::add(p, z::bits(&k)), n.clone(), d.clone()),
                        k,
                    ),
                )
            }
        }
        Number::Near(a) => of_ball(p, integer_power(p, a, k)),
    }
}

/// Powers by repeated squaring are for exponents of up to 128 bits.
///
/// ```coq
/// Definition is_short (k : Z) : bool := (bits k <=? 128)%nat.
/// ```
pub fn is_short(k: &BigInt) -> bool {
    nat::leb(z::bits(k), 128)
}

/// `x^y` for a positive `x`: by a root if `y` is a fraction with a denominator of up to 16 bits,
/// and otherwise as `exp (y ln x)`. That product has at most 64 bits before its point.
///
/// ```coq
/// Definition positive_base (p : nat) (v w : Number) : Number :=
///   let by_logarithm (_ : unit) :=
///     let q := (p + 64)%nat in
///     of_ball p (exponential p (mul q (enclose q w) (logarithm q (enclose q v)))) in
///   match w with
///   | Exact k d =>
///       if is_short k && (bits d <=? 16)%nat
///       then whole_power p (positive_root (p + bits k) (Z.to_pos d) v) k else by_logarithm tt
///   | Near _ => by_logarithm tt
///   end.
/// ```
pub fn positive_base(p: usize, v: Number, w: Number) -> Number {
    let by_logarithm = {
        let v = v.clone();
        let w = w.clone();
        Fun::new(move |_: ()| {
            let q = nat::add(p, 64);
            of_ball(p, exponential(p, &mul(q, &enclose(q, &w), &logarithm(q, enclose(q, &v)))))
        })
    };
    match w {
        Number::Exact(k, d) => {
            if if is_short(&k) { nat::leb(z::bits(&d), 16) } else { false } {
                whole_power(p, &positive_root(nat::add(p, z::bits(&k)), z::to_pos(d), v), k)
            } else {
                by_logarithm(())
            }
        }
        Number::Near(_) => by_logarithm(()),
    }
}

/// A negative base needs an exact exponent.
///
/// ```coq
/// Definition negative_base (p : nat) (v w : Number) : Outcome :=
///   match w with
///   | Exact k d =>
///       if Z.even d then if Z.even k then Open else Outside
///       else let size := positive_base p (opposite v) w in
///            Found (if Z.even k then size else opposite size)
///   | Near _ => Open
///   end.
/// ```
pub fn negative_base(p: usize, v: &Number, w: Number) -> Outcome {
    match &w {
        Number::Exact(k, d) => {
            if !z::odd(d) {
                if !z::odd(k) { Outcome::Open } else { Outcome::Outside }
            } else {
                let size = positive_base(p, opposite(v), w.clone());
                Outcome::Found(if !z::odd(k) { size } else { opposite(&size) })
            }
        }
        Number::Near(_) => Outcome::Open,
    }
}

/// `x^y` by the three cases of `is_power`.
///
/// ```coq
/// Definition by_sign_of_base (p : nat) (v w : Number) : Outcome :=
///   match sign_of v with
///   | Some Gt => Found (positive_base p v w)
///   | Some Lt => negative_base p v w
///   | Some Eq =>
///       match sign_of w with
///       | Some Gt => Found (whole 0) | Some Eq => Found (whole 1) | Some Lt => Outside | None => Open
///       end
///   | None => Open
///   end.
/// ```
pub fn by_sign_of_base(p: usize, v: Number, w: Number) -> Outcome {
    match sign_of(&v) {
        Some(c) => match c {
            Ordering::Equal => match sign_of(&w) {
                Some(c0) => match c0 {
                    Ordering::Equal => Outcome::Found(whole(BigInt::from(1))),
                    Ordering::Less => Outcome::Outside,
                    Ordering::Greater => Outcome::Found(whole(BigInt::ZERO)),
                },
                None => Outcome::Open,
            },
            Ordering::Less => negative_base(p, &v, w),
            Ordering::Greater => Outcome::Found(positive_base(p, v, w)),
        },
        None => Outcome::Open,
    }
}

/// A whole exponent that is not negative takes any base, also one of unknown sign.
///
/// ```coq
/// Definition power (p : nat) (v w : Number) : Outcome :=
///   match w with
///   | Exact k d =>
///       if (d =? 1)%Z && (0 <=? k)%Z && is_short k then Found (whole_power p v k)
///       else by_sign_of_base p v w
///   | Near _ => by_sign_of_base p v w
///   end.
/// ```
pub fn power(p: usize, v: Number, w: Number) -> Outcome {
    match &w {
        Number::Exact(k, d) => {
            if if if *d == BigInt::from(1) { BigInt::ZERO <= *k } else { false } {
                is_short(k)
            } else {
                false
            } {
                Outcome::Found(whole_power(p, &v, k.clone()))
            } else {
                by_sign_of_base(p, v, w)
            }
        }
        Number::Near(_) => by_sign_of_base(p, v, w),
    }
}

/// The logarithm of `v` to the base `w`. Both must be positive, and the base must not be 1.
///
/// ```coq
/// Definition log_to_base (p : nat) (v w : Number) : Outcome :=
///   match sign_of v, sign_of w, sign_of (difference p w (whole 1)) with
///   | Some (Lt | Eq), _, _ | _, Some (Lt | Eq), _ | _, _, Some Eq => Outside
///   | Some Gt, Some Gt, Some _ =>
///       found_ball p (div p (logarithm p (enclose p v)) (logarithm p (enclose p w)))
///   | _, _, _ => Open
///   end.
/// ```
pub fn log_to_base(p: usize, v: &Number, w: &Number) -> Outcome {
    match sign_of(v) {
        Some(c) => match c {
            Ordering::Greater => match sign_of(w) {
                Some(c0) => match c0 {
                    Ordering::Greater => {
                        match sign_of(&difference(p, w, &whole(BigInt::from(1)))) {
                            Some(c1) => match c1 {
                                Ordering::Equal => Outcome::Outside,
                                _ => found_ball(
                                    p,
                                    div(
                                        p,
                                        &logarithm(p, enclose(p, v)),
                                        &logarithm(p, enclose(p, w)),
                                    ),
                                ),
                            },
                            None => Outcome::Open,
                        }
                    }
                    _ => Outcome::Outside,
                },
                None => match sign_of(&difference(p, w, &whole(BigInt::from(1)))) {
                    Some(c0) => match c0 {
                        Ordering::Equal => Outcome::Outside,
                        _ => Outcome::Open,
                    },
                    None => Outcome::Open,
                },
            },
            _ => Outcome::Outside,
        },
        None => match sign_of(w) {
            Some(c) => match c {
                Ordering::Greater => match sign_of(&difference(p, w, &whole(BigInt::from(1)))) {
                    Some(c0) => match c0 {
                        Ordering::Equal => Outcome::Outside,
                        _ => Outcome::Open,
                    },
                    None => Outcome::Open,
                },
                _ => Outcome::Outside,
            },
            None => match sign_of(&difference(p, w, &whole(BigInt::from(1)))) {
                Some(c) => match c {
                    Ordering::Equal => Outcome::Outside,
                    _ => Outcome::Open,
                },
                None => Outcome::Open,
            },
        },
    }
}
