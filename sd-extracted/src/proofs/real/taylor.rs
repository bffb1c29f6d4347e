// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The Taylor series of the sine and the arctangent
//!
//! Both are `x (1 + r(0) x^2 + r(0) r(1) x^4 + ...)`, with rational ratios `r(k)`. Their signs
//! alternate, so what follows a term is smaller than the next term. A short `x` is summed by binary
//! splitting, and a long but small one by Horner's rule.

use crate::proofs::real::ball::{Ball, integer};
use crate::proofs::real::field::{add, div, full_product, mul, square};
use crate::runtime::{BigInt, Fun, nat, stack, z};

/// `n` brackets of Horner's rule from bracket `k` on, as a fraction, where `xx` holds `x^2`. The
/// innermost is only known to be in `[-1, 1]`, so the products start short and grow.
///
/// ```coq
/// Fixpoint brackets (p : nat) (xx : Ball) (k n : nat) : Ball * Z :=
///   match n with
///   | O => (Around 0 1 0, 1%Z)
///   | S m =>
///       let (inner, Q) := brackets p xx (S k) m in
///       let Q := (bottom k * Q)%Z in
///       (add p (integer Q) (mul p xx (full_product (integer (top k)) inner)), Q)
///   end.
/// ```
pub fn brackets(
    top: Fun<usize, BigInt>,
    bottom: Fun<usize, BigInt>,
    p: usize,
    xx: &Ball,
    k: usize,
    n: usize,
) -> (Ball, BigInt) {
    stack::deep(move || match nat::view(n) {
        None => (Ball::Around(BigInt::ZERO, BigInt::from(1), BigInt::ZERO), BigInt::from(1)),
        Some(m) => {
            let (inner, q) = brackets(top.clone(), bottom.clone(), p, xx, nat::add(k, 1), m);
            let q0 = z::mul(&bottom(k), &q);
            (add(p, &integer(q0.clone()), &mul(p, xx, &full_product(&integer(top(k)), &inner))), q0)
        }
    })
}

/// The sum by Horner's rule, from terms 0 to `n` and a bound on the rest.
///
/// ```coq
/// Definition horner (p : nat) (a : Ball) (n : nat) : Ball :=
///   let (sum, Q) := brackets p (square p a) 0 (S n) in mul p a (div p sum (integer Q)).
/// ```
pub fn horner(
    top: Fun<usize, BigInt>,
    bottom: Fun<usize, BigInt>,
    p: usize,
    a: &Ball,
    n: usize,
) -> Ball {
    let (sum, q) = brackets(top, bottom, p, &square(p, a), 0, nat::add(n, 1));
    mul(p, a, &div(p, &sum, &integer(q)))
}

/// For the sine, `r(k) = -1 / ((2k + 2) (2k + 3))`.
///
/// ```coq
/// Definition sine_top (k : nat) : Z := -1.
/// ```
pub fn sine_top(_: usize) -> BigInt {
    BigInt::from(-1)
}

/// ```coq
/// Definition sine_bottom (k : nat) : Z := Z.of_nat (2 * k + 2) * Z.of_nat (2 * k + 3).
/// ```
pub fn sine_bottom(k: usize) -> BigInt {
    z::mul(&z::of_nat(nat::add(nat::mul(2, k), 2)), &z::of_nat(nat::add(nat::mul(2, k), 3)))
}

/// For the arctangent, `r(k) = -(2k + 1) / (2k + 3)`.
///
/// ```coq
/// Definition atan_top (k : nat) : Z := - Z.of_nat (2 * k + 1).
/// ```
pub fn atan_top(k: usize) -> BigInt {
    -z::of_nat(nat::add(nat::mul(2, k), 1))
}

/// ```coq
/// Definition atan_bottom (k : nat) : Z := Z.of_nat (2 * k + 3).
/// ```
pub fn atan_bottom(k: usize) -> BigInt {
    z::of_nat(nat::add(nat::mul(2, k), 3))
}
