// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The functions of a formula
//!
//! Each checks its domain by the sign of a number, and then calls the function on balls.

use crate::proofs::coq::z::lcm;
use crate::proofs::real::angle::point_angle;
use crate::proofs::real::atan::{arccosine, arcsine, arctangent};
use crate::proofs::real::ball::Ball;
use crate::proofs::real::erf::{erf_ball, erfc_ball};
use crate::proofs::real::exp::exponential;
use crate::proofs::real::formula::{Binary, Unary};
use crate::proofs::real::hyperbolic::{
    area_cosine, area_sine, area_tangent, hyperbolic_cosine, hyperbolic_sine, hyperbolic_tangent,
};
use crate::proofs::real::integers::{
    binomial_coefficient, of_integers, power_remainder, remainder, rounded, to_float, with_integer,
};
use crate::proofs::real::ln::logarithm;
use crate::proofs::real::near_zero::{exp_minus_one, ln_of_one_plus};
use crate::proofs::real::number::{
    Number, difference, enclose, larger, magnitude, opposite, product, quotient, sign_of, smaller,
    sum, whole,
};
use crate::proofs::real::outcome::{Outcome, found_ball};
use crate::proofs::real::pi::radians;
use crate::proofs::real::power::{log_to_base, power};
use crate::proofs::real::radical::{root, root_of_square};
use crate::proofs::real::sin::{cosine, sine, tangent};
use crate::runtime::{BigInt, Fun, Ordering, z};

/// The outcome of `f` at `v`, with about `p` bits.
///
/// ```coq
/// Definition apply_unary (p : nat) (f : Unary) (v : Number) : Outcome :=
///   match f with
///   | Neg => Found (opposite v)
///   | Abs => Found (magnitude v)
///   | Sqrt =>
///       match sign_of v with
///       | Some Lt => Outside | Some _ => Found (root_of_square p v) | None => Open
///       end
///   | Root n => root p n v
///
///   | Exp => found_ball p (exponential p (enclose p v))
///   | Ln =>
///       match sign_of v with
///       | Some Gt => found_ball p (logarithm p (enclose p v)) | Some _ => Outside | None => Open
///       end
///   | Sinh => found_ball p (hyperbolic_sine p (enclose p v))
///   | Cosh => found_ball p (hyperbolic_cosine p (enclose p v))
///   | Tanh => found_ball p (hyperbolic_tangent p (enclose p v))
///   | Asinh => found_ball p (area_sine p (enclose p v))
///   | Acosh =>
///       match sign_of (difference p v (whole 1)) with
///       | Some Lt => Outside | Some _ => found_ball p (area_cosine p (enclose p v)) | None => Open
///       end
///   | Atanh =>
///       match sign_of (difference p (whole 1) (magnitude v)) with
///       | Some Gt => found_ball p (area_tangent p (enclose p v)) | Some _ => Outside | None => Open
///       end
///
///   | Degrees => found_ball p (radians p (enclose p v))
///   | Sin => found_ball p (sine p (enclose p v))
///   | Cos => found_ball p (cosine p (enclose p v))
///   | Tan => match tangent p (enclose p v) with Whole => Open | a => found_ball p a end
///   | Asin =>
///       match sign_of (difference p (whole 1) (magnitude v)) with
///       | Some Lt => Outside | Some _ => found_ball p (arcsine p (enclose p v)) | None => Open
///       end
///   | Acos =>
///       match sign_of (difference p (whole 1) (magnitude v)) with
///       | Some Lt => Outside | Some _ => found_ball p (arccosine p (enclose p v)) | None => Open
///       end
///   | Atan => found_ball p (arctangent p (enclose p v))
///
///   | Expm1 => found_ball p (exp_minus_one p v)
///   | Log1p =>
///       match sign_of (sum p (whole 1) v) with
///       | Some Gt => found_ball p (ln_of_one_plus p v) | Some _ => Outside | None => Open
///       end
///   | Erf => found_ball p (erf_ball p v)
///   | Erfc => found_ball p (erfc_ball p v)
///   | ToInteger direction => rounded p direction v None
///   | ToFloat digits least top => to_float p digits least top v
///   end.
/// ```
pub fn apply_unary(p: usize, f: &Unary, v: Number) -> Outcome {
    match f {
        Unary::Neg => Outcome::Found(opposite(&v)),
        Unary::Abs => Outcome::Found(magnitude(&v)),
        Unary::Sqrt => match sign_of(&v) {
            Some(c) => match c {
                Ordering::Less => Outcome::Outside,
                _ => Outcome::Found(root_of_square(p, &v)),
            },
            None => Outcome::Open,
        },
        Unary::Root(n) => root(p, n.clone(), v),
        Unary::Exp => found_ball(p, exponential(p, &enclose(p, &v))),
        Unary::Ln => match sign_of(&v) {
            Some(c) => match c {
                Ordering::Greater => found_ball(p, logarithm(p, enclose(p, &v))),
                _ => Outcome::Outside,
            },
            None => Outcome::Open,
        },
        Unary::Sinh => found_ball(p, hyperbolic_sine(p, enclose(p, &v))),
        Unary::Cosh => found_ball(p, hyperbolic_cosine(p, &enclose(p, &v))),
        Unary::Tanh => found_ball(p, hyperbolic_tangent(p, enclose(p, &v))),
        Unary::Asinh => found_ball(p, area_sine(p, enclose(p, &v))),
        Unary::Acosh => match sign_of(&difference(p, &v, &whole(BigInt::from(1)))) {
            Some(c) => match c {
                Ordering::Less => Outcome::Outside,
                _ => found_ball(p, area_cosine(p, &enclose(p, &v))),
            },
            None => Outcome::Open,
        },
        Unary::Atanh => match sign_of(&difference(p, &whole(BigInt::from(1)), &magnitude(&v))) {
            Some(c) => match c {
                Ordering::Greater => found_ball(p, area_tangent(p, enclose(p, &v))),
                _ => Outcome::Outside,
            },
            None => Outcome::Open,
        },
        Unary::Degrees => found_ball(p, radians(p, &enclose(p, &v))),
        Unary::Sin => found_ball(p, sine(p, enclose(p, &v))),
        Unary::Cos => found_ball(p, cosine(p, enclose(p, &v))),
        Unary::Tan => match tangent(p, enclose(p, &v)) {
            Ball::Whole => Outcome::Open,
            Ball::Around(mid, rad, unit) => found_ball(p, Ball::Around(mid, rad, unit)),
        },
        Unary::Asin => match sign_of(&difference(p, &whole(BigInt::from(1)), &magnitude(&v))) {
            Some(c) => match c {
                Ordering::Less => Outcome::Outside,
                _ => found_ball(p, arcsine(p, &enclose(p, &v))),
            },
            None => Outcome::Open,
        },
        Unary::Acos => match sign_of(&difference(p, &whole(BigInt::from(1)), &magnitude(&v))) {
            Some(c) => match c {
                Ordering::Less => Outcome::Outside,
                _ => found_ball(p, arccosine(p, &enclose(p, &v))),
            },
            None => Outcome::Open,
        },
        Unary::Atan => found_ball(p, arctangent(p, &enclose(p, &v))),
        Unary::Expm1 => found_ball(p, exp_minus_one(p, v)),
        Unary::Log1p => match sign_of(&sum(p, &whole(BigInt::from(1)), &v)) {
            Some(c) => match c {
                Ordering::Greater => found_ball(p, ln_of_one_plus(p, v)),
                _ => Outcome::Outside,
            },
            None => Outcome::Open,
        },
        Unary::Erf => found_ball(p, erf_ball(p, v)),
        Unary::Erfc => found_ball(p, erfc_ball(p, v)),
        Unary::ToInteger(direction) => rounded(p, *direction, &v, &None),
        Unary::ToFloat(digits, least, top) => to_float(p, *digits, least.clone(), top.clone(), &v),
    }
}

/// The outcome of `f` at `v` and `w`, with about `p` bits.
///
/// ```coq
/// Definition apply_binary (p : nat) (f : Binary) (v w : Number) : Outcome :=
///   match f with
///   | Plus => Found (sum p v w)
///   | Minus => Found (difference p v w)
///   | Times => Found (product p v w)
///   | Divide =>
///       match sign_of w with
///       | Some Eq => Outside | Some _ => Found (quotient p v w) | None => Open
///       end
///   | Min => Found (smaller p v w)
///   | Max => Found (larger p v w)
///   | Power => power p v w
///   | Log => log_to_base p v w
///   | Atan2 => point_angle p v w
///   | Modulo => remainder p v w
///   | PowerModulo m => power_remainder p m v w
///   | Gcd => of_integers p Z.gcd v w
///   | Lcm => of_integers p Z.lcm v w
///   | Binomial => with_integer p w (binomial_coefficient p v)
///   end.
/// ```
pub fn apply_binary(p: usize, f: &Binary, v: Number, w: Number) -> Outcome {
    match f {
        Binary::Plus => Outcome::Found(sum(p, &v, &w)),
        Binary::Minus => Outcome::Found(difference(p, &v, &w)),
        Binary::Times => Outcome::Found(product(p, &v, &w)),
        Binary::Divide => match sign_of(&w) {
            Some(c) => match c {
                Ordering::Equal => Outcome::Outside,
                _ => Outcome::Found(quotient(p, &v, &w)),
            },
            None => Outcome::Open,
        },
        Binary::Min => Outcome::Found(smaller(p, &v, &w)),
        Binary::Max => Outcome::Found(larger(p, v, w)),
        Binary::Power => power(p, v, w),
        Binary::Log => log_to_base(p, &v, &w),
        Binary::Atan2 => point_angle(p, v, w),
        Binary::Modulo => remainder(p, &v, &w),
        Binary::PowerModulo(m) => power_remainder(p, m.clone(), v, w),
        Binary::Gcd => of_integers(
            p,
            Fun::new(move |argument: BigInt| {
                Fun::new(move |argument1: BigInt| z::gcd(&argument, &argument1))
            }),
            &v,
            w,
        ),
        Binary::Lcm => {
            of_integers(p, Fun::new(move |a: BigInt| Fun::new(move |b: BigInt| lcm(&a, &b))), &v, w)
        }
        Binary::Binomial => {
            with_integer(p, &w, Fun::new(move |k: BigInt| binomial_coefficient(p, v.clone(), k)))
        }
    }
}
