// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Pi
//!
//! By the arithmetic-geometric mean, as Salamin and Brent found. A step costs one product and one
//! square root, and doubles the number of correct bits.

use crate::proofs::real::ball::{Ball, integer, scale};
use crate::proofs::real::field::{add, div, mul, square, square_root, sub, widen};
use crate::runtime::{BigInt, nat, z};

/// Balls for `H` and `(P - s) / 2^n`, where `H` and `P` are those of the ellipse with the
/// half-axes `a` and `b`. After `n` steps it is nearly a circle, and its means lie between them.
///
/// ```coq
/// Fixpoint ellipse_means (p n : nat) (a b s : Ball) : Ball * Ball :=
///   match n with
///   | O => let between := widen p a (sub p a b) in (between, sub p (square p between) s)
///   | S less =>
///       let ab := mul p a b in
///       ellipse_means p less (scale (add p a b) (-1)) (square_root p ab) (scale (add p s ab) (-1))
///   end.
/// ```
pub fn ellipse_means(
    p: usize,
    mut n: usize,
    mut a: Ball,
    mut b: Ball,
    mut s: Ball,
) -> (Ball, Ball) {
    loop {
        match nat::view(n) {
            None => {
                let between = widen(p, &a, &sub(p, &a, &b));
                return (between.clone(), sub(p, &square(p, &between), &s));
            }
            Some(less) => {
                let ab = mul(p, &a, &b);
                (n, a, b, s) = (
                    less,
                    scale(&add(p, &a, &b), &BigInt::from(-1)),
                    square_root(p, &ab),
                    scale(&add(p, &s, &ab), &BigInt::from(-1)),
                );
            }
        }
    }
}

/// After `n` steps the half-axes agree to over `4.5 * 2^n - 4` bits, and `n` bits are lost in the
/// last difference.
///
/// ```coq
/// Definition pi (p : nat) : Ball :=
///   let w := (p + Nat.log2 p + 12)%nat in
///   let n := S (Nat.log2 (2 * w / 9)) in
///   let (h, q) := ellipse_means w n (integer 1) (square_root w (integer 2)) (integer 1) in
///   div p (square w h) (scale q (Z.of_nat n)).
/// ```
pub fn pi(p: usize) -> Ball {
    let w = nat::add(nat::add(p, nat::log2(p)), 12);
    let n = nat::add(nat::log2(nat::div(nat::mul(2, w), 9)), 1);
    let (h, q) = ellipse_means(
        w,
        n,
        integer(BigInt::from(1)),
        square_root(w, &integer(BigInt::from(2))),
        integer(BigInt::from(1)),
    );
    div(p, &square(w, &h), &scale(&q, &z::of_nat(n)))
}

/// The angle of `a` degrees.
///
/// ```coq
/// Definition radians (p : nat) (a : Ball) : Ball := div p (mul (p + 4) a (pi (p + 4))) (integer 180).
/// ```
pub fn radians(p: usize, a: &Ball) -> Ball {
    div(p, &mul(nat::add(p, 4), a, &pi(nat::add(p, 4))), &integer(BigInt::from(180)))
}
