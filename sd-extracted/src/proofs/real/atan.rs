// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The inverse circular functions
//!
//! For any guess `y` that is near `atan x`, the rest `atan x - y` has the tangent
//! `(x cos y - sin y) / (cos y + x sin y)`. That is small, so its series needs few terms.

use crate::proofs::real::ball::{
    Ball, integer, is_positive, is_within, midpoint, round, scale, useful,
};
use crate::proofs::real::field::{add, div, mul, square, square_root, sub};
use crate::proofs::real::series::zeros;
use crate::proofs::real::sin::sine_cosine;
use crate::proofs::real::taylor::{atan_bottom, atan_top, horner};
use crate::runtime::{BigInt, Fun, nat, stack};

/// The arctangent from a guess, or `[-2, 2]` if the ball is too wide for that.
///
/// ```coq
/// Definition improve (p : nat) (a guess : Ball) : Ball :=
///   let y := midpoint guess in
///   let (s, c) := sine_cosine p y in
///   let below := add p c (mul p a s) in
///   let z := div p (sub p (mul p a c) s) below in
///   if is_within y 1 && is_positive below && is_within z (-1) then
///     add p y (horner atan_top atan_bottom p z (p / (2 * Nat.max 1 (zeros p z))))
///   else Around 0 2 0.
/// ```
pub fn improve(p: usize, a: &Ball, guess0: &Ball) -> Ball {
    let y = midpoint(guess0);
    let (s, c) = sine_cosine(p, y.clone());
    let below = add(p, &c, &mul(p, a, &s));
    let z = div(p, &sub(p, &mul(p, a, &c), &s), &below);
    if if if is_within(&y, &BigInt::from(1)) { is_positive(&below) } else { false } {
        is_within(&z, &BigInt::from(-1))
    } else {
        false
    } {
        add(
            p,
            &y,
            &horner(
                Fun::new(move |k: usize| atan_top(k)),
                Fun::new(move |k1: usize| atan_bottom(k1)),
                p,
                &z,
                nat::div(p, nat::mul(2, usize::max(1, zeros(p, &z)))),
            ),
        )
    } else {
        Ball::Around(BigInt::ZERO, BigInt::from(2), BigInt::ZERO)
    }
}

/// `8x / (3 + sqrt (25 + 26 x^2))` is within about 0.01 of `atan x`.
///
/// ```coq
/// Definition first_guess (a : Ball) : Ball :=
///   let x := round 16 (midpoint a) in
///   let root := square_root 16 (add 16 (integer 25) (mul 16 (integer 26) (square 16 x))) in
///   div 16 (scale x 3) (add 16 (integer 3) root).
/// ```
pub fn first_guess(a: &Ball) -> Ball {
    let x = round(16, &midpoint(a));
    let root = square_root(
        16,
        &add(16, &integer(BigInt::from(25)), &mul(16, &integer(BigInt::from(26)), &square(16, &x))),
    );
    div(16, &scale(&x, &BigInt::from(3)), &add(16, &integer(BigInt::from(3)), &root))
}

/// Each guess has a sixteenth of the bits of the next.
///
/// ```coq
/// Fixpoint guess (fuel p : nat) (a : Ball) : Ball :=
///   match fuel with
///   | O => first_guess a
///   | S less =>
///       if (p <=? 20)%nat then first_guess a
///       else improve p (round p a) (guess less (p / 16) a)
///   end.
/// ```
pub fn guess(fuel: usize, p: usize, a: &Ball) -> Ball {
    stack::deep(move || match nat::view(fuel) {
        None => first_guess(a),
        Some(less) => {
            if nat::leb(p, 20) {
                first_guess(a)
            } else {
                improve(p, &round(p, a), &guess(less, nat::div(p, 16), a))
            }
        }
    })
}

/// ```coq
/// Definition arctangent (p : nat) (a : Ball) : Ball :=
///   let w := (useful p a + 8)%nat in round p (improve w a (guess 16 (w / 16) a)).
/// ```
pub fn arctangent(p: usize, a: &Ball) -> Ball {
    let w = nat::add(useful(p, a), 8);
    round(p, &improve(w, a, &guess(16, nat::div(w, 16), a)))
}

/// An angle in `[-pi/2, pi/2]` from its sine and cosine. Half of it has the tangent
/// `sin / (1 + cos)`, which has no pole there.
///
/// ```coq
/// Definition angle (p : nat) (s c : Ball) : Ball :=
///   scale (arctangent p (div (p + 8) s (add (p + 8) (integer 1) c))) 1.
/// ```
pub fn angle(p: usize, s: &Ball, c: &Ball) -> Ball {
    scale(
        &arctangent(p, &div(nat::add(p, 8), s, &add(nat::add(p, 8), &integer(BigInt::from(1)), c))),
        &BigInt::from(1),
    )
}

/// The angle with the sine `x` and the cosine `sqrt ((1 - x)(1 + x))`.
///
/// ```coq
/// Definition arcsine (p : nat) (a : Ball) : Ball :=
///   let w := (p + 8)%nat in
///   angle p a (square_root w (mul w (sub w (integer 1) a) (add w (integer 1) a))).
/// ```
pub fn arcsine(p: usize, a: &Ball) -> Ball {
    let w = nat::add(p, 8);
    angle(
        p,
        a,
        &square_root(
            w,
            &mul(w, &sub(w, &integer(BigInt::from(1)), a), &add(w, &integer(BigInt::from(1)), a)),
        ),
    )
}

/// From the sine and cosine of half the angle. Unlike `pi/2 - asin x`, that is accurate near 1.
///
/// ```coq
/// Definition arccosine (p : nat) (a : Ball) : Ball :=
///   let w := (p + 8)%nat in
///   let s := square_root w (scale (sub w (integer 1) a) (-1)) in
///   let c := square_root w (scale (add w (integer 1) a) (-1)) in
///   scale (angle p s c) 1.
/// ```
pub fn arccosine(p: usize, a: &Ball) -> Ball {
    let w = nat::add(p, 8);
    let s = square_root(w, &scale(&sub(w, &integer(BigInt::from(1)), a), &BigInt::from(-1)));
    let c = square_root(w, &scale(&add(w, &integer(BigInt::from(1)), a), &BigInt::from(-1)));
    scale(&angle(p, &s, &c), &BigInt::from(1))
}
