// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The hyperbolic functions and their inverses
//!
//! Each costs one exponential or one logarithm.

use crate::proofs::real::ball::{
    Ball, integer, is_negative, is_within, is_zero, neg, round, scale,
};
use crate::proofs::real::exp::exponential;
use crate::proofs::real::field::{add, div, square, square_root, sub, widen};
use crate::proofs::real::ln::logarithm;
use crate::proofs::real::series::zeros;
use crate::runtime::{BigInt, Fun, nat, z};

/// ** Odd functions with the derivative 1 at 0
///
/// Their formulas suffer cancellation near 0, and some do for negative arguments. So a formula `f`
/// is applied to the opposite of a negative argument, and with as many more bits as will cancel.
/// For a tiny `x` the value is `x` itself, with the error term `4x^2`.
///
/// ```coq
/// Definition odd_function (p : nat) (a : Ball) (f : nat -> Ball -> Ball) : Ball :=
///   if is_within a (- Z.of_nat (p + 2)) then widen p a (scale (square 30 a) 2) else
///   let more := (p + zeros p a + 4)%nat in
///   round p (if is_negative a then neg (f more (neg a)) else f more a).
/// ```
pub fn odd_function(p: usize, a: Ball, f: Fun<usize, Fun<Ball, Ball>>) -> Ball {
    if is_within(&a, &-z::of_nat(nat::add(p, 2))) {
        widen(p, &a, &scale(&square(30, &a), &BigInt::from(2)))
    } else {
        let more = nat::add(nat::add(p, zeros(p, &a)), 4);
        round(p, &if is_negative(&a) { neg(&f(more)(neg(&a))) } else { f(more)(a) })
    }
}

/// ```coq
/// Definition hyperbolic_sine (p : nat) (a : Ball) : Ball :=
///   odd_function p a (fun p a =>
///     let b := exponential p a in scale (sub p b (div p (integer 1) b)) (-1)).
/// ```
pub fn hyperbolic_sine(p: usize, a: Ball) -> Ball {
    odd_function(
        p,
        a,
        Fun::new(move |p0: usize| {
            Fun::new(move |a0: Ball| {
                let b = exponential(p0, &a0);
                scale(&sub(p0, &b, &div(p0, &integer(BigInt::from(1)), &b)), &BigInt::from(-1))
            })
        }),
    )
}

/// ```coq
/// Definition hyperbolic_cosine (p : nat) (a : Ball) : Ball :=
///   if is_zero a then integer 1 else
///   let b := exponential p a in scale (add p b (div p (integer 1) b)) (-1).
/// ```
pub fn hyperbolic_cosine(p: usize, a: &Ball) -> Ball {
    if is_zero(a) {
        integer(BigInt::from(1))
    } else {
        let b = exponential(p, a);
        scale(&add(p, &b, &div(p, &integer(BigInt::from(1)), &b)), &BigInt::from(-1))
    }
}

/// ```coq
/// Definition hyperbolic_tangent (p : nat) (a : Ball) : Ball :=
///   odd_function p a (fun p a =>
///     let b := exponential p (scale (neg a) 1) in div p (sub p (integer 1) b) (add p (integer 1) b)).
/// ```
pub fn hyperbolic_tangent(p: usize, a: Ball) -> Ball {
    odd_function(
        p,
        a,
        Fun::new(move |p0: usize| {
            Fun::new(move |a0: Ball| {
                let b = exponential(p0, &scale(&neg(&a0), &BigInt::from(1)));
                div(
                    p0,
                    &sub(p0, &integer(BigInt::from(1)), &b),
                    &add(p0, &integer(BigInt::from(1)), &b),
                )
            })
        }),
    )
}

/// The inverse of `sinh`, as `ln (x + sqrt (x^2 + 1))`.
///
/// ```coq
/// Definition area_sine (p : nat) (a : Ball) : Ball :=
///   odd_function p a (fun p a =>
///     logarithm p (add p a (square_root p (add p (square p a) (integer 1))))).
/// ```
pub fn area_sine(p: usize, a: Ball) -> Ball {
    odd_function(
        p,
        a,
        Fun::new(move |p0: usize| {
            Fun::new(move |a0: Ball| {
                logarithm(
                    p0,
                    add(
                        p0,
                        &a0,
                        &square_root(p0, &add(p0, &square(p0, &a0), &integer(BigInt::from(1)))),
                    ),
                )
            })
        }),
    )
}

/// The inverse of `cosh`, as `2 arcsinh (sqrt ((x - 1)/2))`.
///
/// ```coq
/// Definition area_cosine (p : nat) (a : Ball) : Ball :=
///   scale (area_sine p (square_root p (scale (sub p a (integer 1)) (-1)))) 1.
/// ```
pub fn area_cosine(p: usize, a: &Ball) -> Ball {
    scale(
        &area_sine(
            p,
            square_root(p, &scale(&sub(p, a, &integer(BigInt::from(1))), &BigInt::from(-1))),
        ),
        &BigInt::from(1),
    )
}

/// The inverse of `tanh`, as `ln ((1 + x)/(1 - x)) / 2`.
///
/// ```coq
/// Definition area_tangent (p : nat) (a : Ball) : Ball :=
///   odd_function p a (fun p a =>
///     scale (logarithm p (div p (add p (integer 1) a) (sub p (integer 1) a))) (-1)).
/// ```
pub fn area_tangent(p: usize, a: Ball) -> Ball {
    odd_function(
        p,
        a,
        Fun::new(move |p0: usize| {
            Fun::new(move |a0: Ball| {
                scale(
                    &logarithm(
                        p0,
                        div(
                            p0,
                            &add(p0, &integer(BigInt::from(1)), &a0),
                            &sub(p0, &integer(BigInt::from(1)), &a0),
                        ),
                    ),
                    &BigInt::from(-1),
                )
            })
        }),
    )
}
