// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Forms: what is known of a value besides its ball
//!
//! No ball shows that `360°` is `2 pi`, or that `tanh 100000` is below 1. So each step may have a
//! form, which is found from the forms of its operands by the few rules of this file.

use crate::proofs::coq::datatypes::{comp_opp, negb};
use crate::proofs::real::field::mul;
use crate::proofs::real::formula::{Binary, Unary};
use crate::proofs::real::integers::remainder;
use crate::proofs::real::ln::logarithm;
use crate::proofs::real::multiples::{
    angle_multiple, arcsine_multiple, arctangent_multiple, complement, in_parts,
};
use crate::proofs::real::number::{
    Number, difference, enclose, magnitude, opposite, product, quotient, sign_of, sum, whole,
};
use crate::proofs::real::outcome::Outcome;
use crate::runtime::{BigInt, Fun, Ordering, nat, z};

/// A rational multiple of pi, the exponential of a rational, or the side of an integer on which the
/// value lies.
///
/// ```coq
/// Inductive Form : Type :=
/// | Unnamed | TimesPi (n d : Z) | ExpOf (n d : Z) | Beside (side : comparison) (edge : Z).
/// ```
#[derive(Clone)]
pub enum Form {
    Unnamed,
    TimesPi(BigInt, BigInt),
    ExpOf(BigInt, BigInt),
    Beside(Ordering, BigInt),
}

/// ```coq
/// Definition bound_of (form : Form) : Bound :=
///   match form with
///   | Beside side edge => Some (side, whole edge)
///   | ExpOf _ _ => Some (Gt, whole 0)
///   | _ => None
///   end.
/// ```
pub fn bound_of(form: &Form) -> Option<(Ordering, Number)> {
    match form {
        Form::ExpOf(_, _) => Some((Ordering::Greater, whole(BigInt::ZERO))),
        Form::Beside(side, edge) => Some((*side, whole(edge.clone()))),
        _ => None,
    }
}

/// ** Multiples of pi
///
/// ```coq
/// Definition times_pi (q : option Number) : Form :=
///   match q with Some (Exact n d) => TimesPi n d | _ => Unnamed end.
/// ```
pub fn times_pi(q: &Option<Number>) -> Form {
    match q {
        Some(n0) => match n0 {
            Number::Exact(n, d) => Form::TimesPi(n.clone(), d.clone()),
            Number::Near(_) => Form::Unnamed,
        },
        None => Form::Unnamed,
    }
}

/// Zero is such a multiple too.
///
/// ```coq
/// Definition multiple_of (v : Number) (form : Form) : option Number :=
///   match form, v with
///   | TimesPi n d, _ => Some (Exact n d)
///   | _, Exact n _ => if (n =? 0)%Z then Some v else None
///   | _, _ => None
///   end.
/// ```
pub fn multiple_of(v: Number, form: &Form) -> Option<Number> {
    match form {
        Form::TimesPi(n, d) => Some(Number::Exact(n.clone(), d.clone())),
        _ => match &v {
            Number::Exact(n, _) => {
                if *n == BigInt::ZERO {
                    Some(v)
                } else {
                    None
                }
            }
            Number::Near(_) => None,
        },
    }
}

/// `exp x` is near the end of the evaluator's range, or beyond it, if `x` is above this.
///
/// ```coq
/// Definition is_vast (v : Number) : bool :=
///   match sign_of (difference 64 v (whole 3196000000000000000)) with Some Gt => true | _ => false end.
/// ```
pub fn is_vast(v: &Number) -> bool {
    match sign_of(&difference(64, v, &whole(BigInt::from(3196000000000000000i128)))) {
        Some(c) => match c {
            Ordering::Greater => true,
            _ => false,
        },
        None => false,
    }
}

/// The form of a value that is beyond every double.
///
/// ```coq
/// Definition huge (negative : bool) : Form :=
///   if negative then Beside Lt (- shl 1 1024) else Beside Gt (shl 1 1024).
/// ```
pub fn huge(negative: bool) -> Form {
    if negative {
        Form::Beside(Ordering::Less, -z::shl(BigInt::from(1), 1024))
    } else {
        Form::Beside(Ordering::Greater, z::shl(BigInt::from(1), 1024))
    }
}

/// ```coq
/// Definition is_huge (form : Form) : bool :=
///   match form with Beside _ edge => (1024 <? bits edge)%nat | _ => false end.
/// ```
pub fn is_huge(form: &Form) -> bool {
    match form {
        Form::Beside(_, edge) => nat::ltb(1024, z::bits(edge)),
        _ => false,
    }
}

/// For a function with two horizontal asymptotes: the bound on the side of 0 where `v` lies.
///
/// ```coq
/// Definition between (v : Number) (on_left on_right : Form) : Form :=
///   match sign_of v with Some Lt => on_left | _ => on_right end.
/// ```
pub fn between(v: &Number, on_left: Form, on_right: Form) -> Form {
    match sign_of(v) {
        Some(c) => match c {
            Ordering::Less => on_left,
            _ => on_right,
        },
        None => on_right,
    }
}

/// ```coq
/// Definition unary_form (f : Unary) (v : Number) (form : Form) : Form :=
///   match f with
///   | Neg =>
///       match form with
///       | TimesPi n d => TimesPi (- n) d
///       | Beside side edge => Beside (CompOpp side) (- edge)
///       | ExpOf _ _ => Beside Lt 0
///       | Unnamed => Unnamed
///       end
///   | Abs => match form with TimesPi n d => TimesPi (Z.abs n) d | _ => Unnamed end
///   | Degrees => times_pi (Some (quotient 64 v (whole 180)))
///   | Asin => times_pi (arcsine_multiple v)
///   | Acos => times_pi (complement 1 (arcsine_multiple v))
///   | Atan => times_pi (arctangent_multiple v)
///   | Exp =>
///       if is_vast v then huge false else match v with Exact n d => ExpOf n d | _ => Beside Gt 0 end
///   | Expm1 => if is_vast v then huge false else Beside Gt (-1)
///   | Sinh => if is_vast v then huge false else if is_vast (opposite v) then huge true else Unnamed
///   | Cosh => if is_vast (magnitude v) then huge false else Unnamed
///   | Tanh | Erf => between v (Beside Gt (-1)) (Beside Lt 1)
///   | Erfc => between v (Beside Lt 2) (Beside Gt 0)
///   | _ => Unnamed
///   end.
/// ```
pub fn unary_form(f: &Unary, v: &Number, form: &Form) -> Form {
    match f {
        Unary::Neg => match form {
            Form::Unnamed => Form::Unnamed,
            Form::TimesPi(n, d) => Form::TimesPi(-n.clone(), d.clone()),
            Form::ExpOf(_, _) => Form::Beside(Ordering::Less, BigInt::ZERO),
            Form::Beside(side, edge) => Form::Beside(comp_opp(*side), -edge.clone()),
        },
        Unary::Abs => match form {
            Form::TimesPi(n, d) => Form::TimesPi(z::abs(n), d.clone()),
            _ => Form::Unnamed,
        },
        Unary::Exp => {
            if is_vast(v) {
                huge(false)
            } else {
                match v {
                    Number::Exact(n, d) => Form::ExpOf(n.clone(), d.clone()),
                    Number::Near(_) => Form::Beside(Ordering::Greater, BigInt::ZERO),
                }
            }
        }
        Unary::Sinh => {
            if is_vast(v) {
                huge(false)
            } else if is_vast(&opposite(v)) {
                huge(true)
            } else {
                Form::Unnamed
            }
        }
        Unary::Cosh => {
            if is_vast(&magnitude(v)) {
                huge(false)
            } else {
                Form::Unnamed
            }
        }
        Unary::Tanh => between(
            v,
            Form::Beside(Ordering::Greater, BigInt::from(-1)),
            Form::Beside(Ordering::Less, BigInt::from(1)),
        ),
        Unary::Degrees => times_pi(&Some(quotient(64, v, &whole(BigInt::from(180))))),
        Unary::Asin => times_pi(&arcsine_multiple(v)),
        Unary::Acos => times_pi(&complement(BigInt::from(1), &arcsine_multiple(v))),
        Unary::Atan => times_pi(&arctangent_multiple(v)),
        Unary::Expm1 => {
            if is_vast(v) {
                huge(false)
            } else {
                Form::Beside(Ordering::Greater, BigInt::from(-1))
            }
        }
        Unary::Erf => between(
            v,
            Form::Beside(Ordering::Greater, BigInt::from(-1)),
            Form::Beside(Ordering::Less, BigInt::from(1)),
        ),
        Unary::Erfc => between(
            v,
            Form::Beside(Ordering::Less, BigInt::from(2)),
            Form::Beside(Ordering::Greater, BigInt::ZERO),
        ),
        _ => Form::Unnamed,
    }
}

/// The form of `x + y`, where `x` has the form and `w` holds `y`.
///
/// ```coq
/// Definition moved (form : Form) (w : Number) : Form :=
///   match form with
///   | Beside side edge =>
///       match in_parts 1 w with
///       | Some k => if (bits k <=? 64)%nat then Beside side (edge + k) else Unnamed
///       | None => Unnamed
///       end
///   | _ => Unnamed
///   end.
/// ```
pub fn moved(form: &Form, w: &Number) -> Form {
    match form {
        Form::Beside(side, edge) => match in_parts(&BigInt::from(1), w) {
            Some(k) => {
                if nat::leb(z::bits(&k), 64) {
                    Form::Beside(*side, edge + k)
                } else {
                    Form::Unnamed
                }
            }
            None => Form::Unnamed,
        },
        _ => Form::Unnamed,
    }
}

/// ```coq
/// Definition sum_form (v w : Number) (first second : Form) : Form :=
///   match multiple_of v first, multiple_of w second, first with
///   | Some q, Some r, _ => times_pi (Some (sum 64 q r))
///   | _, _, Unnamed => moved second v
///   | _, _, _ => moved first w
///   end.
/// ```
pub fn sum_form(v: Number, w: Number, first: &Form, second: &Form) -> Form {
    match multiple_of(v.clone(), first) {
        Some(q) => match multiple_of(w.clone(), second) {
            Some(r) => times_pi(&Some(sum(64, &q, &r))),
            None => match first {
                Form::Unnamed => moved(second, &v),
                _ => moved(first, &w),
            },
        },
        None => match first {
            Form::Unnamed => moved(second, &v),
            _ => moved(first, &w),
        },
    }
}

/// Whether `x^y` is negative, if `x` is seen not to be zero.
///
/// ```coq
/// Definition is_negative_power (v w : Number) : option bool :=
///   match sign_of v, w with
///   | Some Gt, _ => Some false
///   | Some Lt, Exact k d => if Z.even d then None else Some (negb (Z.even k))
///   | _, _ => None
///   end.
/// ```
pub fn is_negative_power(v: &Number, w: &Number) -> Option<bool> {
    match sign_of(v) {
        Some(c) => match c {
            Ordering::Equal => None,
            Ordering::Less => match w {
                Number::Exact(k, d) => {
                    if !z::odd(d) {
                        None
                    } else {
                        Some(negb(!z::odd(k)))
                    }
                }
                Number::Near(_) => None,
            },
            Ordering::Greater => Some(false),
        },
        None => None,
    }
}

/// The sign of a power, or that it is huge. This costs a logarithm.
///
/// ```coq
/// Definition power_bound (v w : Number) : Form :=
///   match is_negative_power v w with
///   | Some negative =>
///       if is_vast (Near (mul 64 (enclose 64 w) (logarithm 64 (enclose 128 (magnitude v)))))
///       then huge negative else Beside (if negative then Lt else Gt) 0
///   | None => Unnamed
///   end.
/// ```
pub fn power_bound(v: &Number, w: &Number) -> Form {
    match is_negative_power(v, w) {
        Some(negative) => {
            if is_vast(&Number::Near(mul(
                64,
                &enclose(64, w),
                &logarithm(64, enclose(128, &magnitude(v))),
            ))) {
                huge(negative)
            } else {
                Form::Beside(
                    if negative { Ordering::Less } else { Ordering::Greater },
                    BigInt::ZERO,
                )
            }
        }
        None => Form::Unnamed,
    }
}

/// `q` pi, with `q` changed by `f`.
///
/// ```coq
/// Definition with_multiple (form : Form) (f : Number -> Number) : Form :=
///   match form with TimesPi n d => times_pi (Some (f (Exact n d))) | _ => Unnamed end.
/// ```
pub fn with_multiple(form: &Form, f: Fun<Number, Number>) -> Form {
    match form {
        Form::TimesPi(n, d) => times_pi(&Some(f(Number::Exact(n.clone(), d.clone())))),
        _ => Form::Unnamed,
    }
}

/// The remainder of two multiples of pi, as such a multiple.
///
/// ```coq
/// Definition remainder_multiple (v : Number) (first second : Form) : option Number :=
///   match multiple_of v first, second with
///   | Some q, TimesPi n d => match remainder 64 q (Exact n d) with Found r => Some r | _ => None end
///   | _, _ => None
///   end.
/// ```
pub fn remainder_multiple(v: Number, first: &Form, second: &Form) -> Option<Number> {
    match multiple_of(v, first) {
        Some(q) => match second {
            Form::TimesPi(n, d) => match remainder(64, &q, &Number::Exact(n.clone(), d.clone())) {
                Outcome::Found(r) => Some(r),
                _ => None,
            },
            _ => None,
        },
        None => None,
    }
}

/// A power needs a bound only if its ball `is_vague`: it has no sign, or is beyond the range.
///
/// ```coq
/// Definition binary_form (f : Binary) (v w : Number) (first second : Form) (is_vague : bool) : Form :=
///   match f with
///   | Plus => sum_form v w first second
///   | Minus =>
///       match first, second with
///       | Unnamed, Unnamed => Unnamed
///       | _, _ => sum_form v (opposite w) first (unary_form Neg w second)
///       end
///   | Times =>
///       match v, w with
///       | Exact _ _, _ => with_multiple second (fun q => product 64 v q)
///       | _, Exact _ _ => with_multiple first (fun q => product 64 q w)
///       | _, _ => Unnamed
///       end
///   | Divide =>
///       match w with Exact _ _ => with_multiple first (fun q => quotient 64 q w) | _ => Unnamed end
///   | Power =>
///       if is_vague then power_bound v w else
///       match first with
///       | ExpOf n d => match product 64 w (Exact n d) with Exact n d => ExpOf n d | _ => Unnamed end
///       | _ => Unnamed
///       end
///   | Atan2 => times_pi (angle_multiple v w)
///   | Modulo => times_pi (remainder_multiple v first second)
///   | _ => Unnamed
///   end.
/// ```
pub fn binary_form(
    f: &Binary,
    v: Number,
    w: Number,
    first: &Form,
    second: &Form,
    is_vague: bool,
) -> Form {
    match f {
        Binary::Plus => sum_form(v, w, first, second),
        Binary::Minus => match first {
            Form::Unnamed => match second {
                Form::Unnamed => Form::Unnamed,
                _ => sum_form(v, opposite(&w), first, &unary_form(&Unary::Neg, &w, second)),
            },
            _ => sum_form(v, opposite(&w), first, &unary_form(&Unary::Neg, &w, second)),
        },
        Binary::Times => match &v {
            Number::Exact(_, _) => {
                with_multiple(second, Fun::new(move |q: Number| product(64, &v, &q)))
            }
            Number::Near(_) => match &w {
                Number::Exact(_, _) => {
                    with_multiple(first, Fun::new(move |q: Number| product(64, &q, &w)))
                }
                Number::Near(_) => Form::Unnamed,
            },
        },
        Binary::Divide => match &w {
            Number::Exact(_, _) => {
                with_multiple(first, Fun::new(move |q: Number| quotient(64, &q, &w)))
            }
            Number::Near(_) => Form::Unnamed,
        },
        Binary::Power => {
            if is_vague {
                power_bound(&v, &w)
            } else {
                match first {
                    Form::ExpOf(n, d) => {
                        match product(64, &w, &Number::Exact(n.clone(), d.clone())) {
                            Number::Exact(n0, d0) => Form::ExpOf(n0, d0),
                            Number::Near(_) => Form::Unnamed,
                        }
                    }
                    _ => Form::Unnamed,
                }
            }
        }
        Binary::Atan2 => times_pi(&angle_multiple(&v, &w)),
        Binary::Modulo => times_pi(&remainder_multiple(v, first, second)),
        _ => Form::Unnamed,
    }
}
