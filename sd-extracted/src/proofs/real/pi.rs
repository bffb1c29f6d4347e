// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Pi
//!
//! By the arithmetic-geometric mean, as Salamin and Brent found. A step costs one product and one
//! square root, and doubles the number of correct bits.

use crate::proofs::real::ball::{Ball, integer, scale};
use crate::proofs::real::field::{add, div, mul, square, square_root, sub, widen};
use crate::runtime::{BigInt, nat, stack};

/// Balls for the `H` and `P` of an ellipse. After `n` steps it is nearly a circle, and both of its
/// means lie between its half-axes.
///
/// ```coq
/// Fixpoint ellipse_means (p n : nat) (a b : Ball) : Ball * Ball :=
///   match n with
///   | O => let between := widen p a (sub p a b) in (between, square p between)
///   | S less =>
///       let ab := mul p a b in
///       let (h, q) := ellipse_means p less (scale (add p a b) (-1)) (square_root p ab) in
///       (h, sub p (scale q 1) ab)
///   end.
/// ```
pub fn ellipse_means(p: usize, n: usize, a: &Ball, b: &Ball) -> (Ball, Ball) {
    stack::deep(move || match nat::view(n) {
        None => {
            let between = widen(p, a, &sub(p, a, b));
            (between.clone(), square(p, &between))
        }
        Some(less) => {
            let ab = mul(p, a, b);
            let (h, q) = ellipse_means(
                p,
                less,
                &scale(&add(p, a, b), &BigInt::from(-1)),
                &square_root(p, &ab),
            );
            (h, sub(p, &scale(&q, &BigInt::from(1)), &ab))
        }
    })
}

/// After `n` steps the half-axes agree to over `4.5 * 2^n - 4` bits. On the way back each step
/// doubles the error.
///
/// ```coq
/// Definition pi (p : nat) : Ball :=
///   let w := (p + Nat.log2 p + 12)%nat in
///   let n := S (Nat.log2 (2 * w / 9)) in
///   let (h, q) := ellipse_means w n (integer 1) (square_root w (integer 2)) in
///   div p (square w h) (sub w q (integer 1)).
/// ```
pub fn pi(p: usize) -> Ball {
    let w = nat::add(nat::add(p, nat::log2(p)), 12);
    let n = nat::add(nat::log2(nat::div(nat::mul(2, w), 9)), 1);
    let (h, q) =
        ellipse_means(w, n, &integer(BigInt::from(1)), &square_root(w, &integer(BigInt::from(2))));
    div(p, &square(w, &h), &sub(w, &q, &integer(BigInt::from(1))))
}

/// The angle of `a` degrees.
///
/// ```coq
/// Definition radians (p : nat) (a : Ball) : Ball := div p (mul (p + 4) a (pi (p + 4))) (integer 180).
/// ```
pub fn radians(p: usize, a: &Ball) -> Ball {
    div(p, &mul(nat::add(p, 4), a, &pi(nat::add(p, 4))), &integer(BigInt::from(180)))
}
