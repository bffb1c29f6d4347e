// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Sine, cosine and tangent
//!
//! A large angle loses a multiple of `2 pi`. It is then halved until it is small, and goes to the
//! bit-burst algorithm. That writes it as a sum of bursts: runs of its bits that end four times as
//! far from the binary point as they start. A longer burst is a smaller number, so its series needs
//! fewer terms. The addition and double-angle formulas put it all together.

use crate::proofs::real::ball::{
    Ball, blur, dyadic1, integer, is_within, is_zero, midpoint, round, scale, size,
};
use crate::proofs::real::field::{add, div, mul, square, square_root, sub, widen};
use crate::proofs::real::pi::pi;
use crate::proofs::real::series::{Series, gain, series, terms, zeros};
use crate::proofs::real::taylor::{horner, sine_bottom, sine_top};
use crate::runtime::{BigInt, Fun, nat, stack, z};

/// Completes a ball `s` for the sine of an angle in `a` to a pair. If the angle is at most 1 in
/// absolute value, the cosine is positive, and so is `sqrt (1 - s^2)`.
///
/// ```coq
/// Definition with_cosine (p : nat) (a s : Ball) : Ball * Ball :=
///   if is_within a 0 then let c := square_root p (sub p (integer 1) (square p s)) in (s, c)
///   else (Whole, Whole).
/// ```
pub fn with_cosine(p: usize, a: &Ball, s: Ball) -> (Ball, Ball) {
    if is_within(a, &BigInt::ZERO) {
        let c = square_root(p, &sub(p, &integer(BigInt::from(1)), &square(p, &s)));
        (s, c)
    } else {
        (Ball::Whole, Ball::Whole)
    }
}

/// The sine and cosine of one burst `m / 2^s`. The sine's Taylor series is summed by binary
/// splitting.
///
/// ```coq
/// Definition burst (p : nat) (m : Z) (s : nat) : Ball * Ball :=
///   let a := dyadic m (- Z.of_nat s) in
///   let f := {| factor := m * m; shift := s + s; num := sine_top; den := sine_bottom |} in
///   with_cosine p a (mul p a (series p f (terms p (gain f) 2))).
/// ```
pub fn burst(p: usize, m: BigInt, s: usize) -> (Ball, Ball) {
    let a = dyadic1(m.clone(), -z::of_nat(s));
    let f = Series(
        z::mul(&m, &m),
        nat::add(s, s),
        Fun::new(move |x: usize| sine_top(x)),
        Fun::new(move |k: usize| sine_bottom(k)),
    );
    with_cosine(p, &a, mul(p, &a, &series(p, &f, terms(p, gain(&f), 2))))
}

/// The addition formulas.
///
/// ```coq
/// Definition add_angles (p : nat) (first second : Ball * Ball) : Ball * Ball :=
///   let (s, c) := first in
///   let (s', c') := second in
///   (add p (mul p s c') (mul p c s'), sub p (mul p c c') (mul p s s')).
/// ```
pub fn add_angles(p: usize, first: &(Ball, Ball), second: &(Ball, Ball)) -> (Ball, Ball) {
    let (s, c) = first;
    let (s_prime, c_prime) = second;
    (
        add(p, &mul(p, s, c_prime), &mul(p, c, s_prime)),
        sub(p, &mul(p, c, c_prime), &mul(p, s, s_prime)),
    )
}

/// The floor of `2^s` times the midpoint.
///
/// ```coq
/// Definition leading (a : Ball) (s : nat) : Z :=
///   match a with Whole => 0 | Around m _ e => Z.shiftl m (e + Z.of_nat s) end.
/// ```
pub fn leading(a: &Ball, s: usize) -> BigInt {
    match a {
        Ball::Whole => BigInt::ZERO,
        Ball::Around(m, _, e) => z::shiftl(m, &(e + z::of_nat(s))),
    }
}

/// How many places after the point the midpoint has, up to `p`.
///
/// ```coq
/// Definition places (p : nat) (a : Ball) : nat :=
///   match a with Whole => 0 | Around _ _ e => Z.to_nat (Z.min (Z.of_nat p) (- e)) end.
/// ```
pub fn places(p: usize, a: &Ball) -> usize {
    match a {
        Ball::Whole => 0,
        Ball::Around(_, _, e) => z::to_nat(&z::min(&z::of_nat(p), &-e.clone())),
    }
}

/// The bit-burst algorithm. Bursts are taken off the angle until the rest is so small that its
/// series needs few terms, which Horner's rule then sums.
///
/// ```coq
/// Fixpoint by_bursts (fuel p : nat) (a : Ball) : Ball * Ball :=
///   match fuel with
///   | O => (Whole, Whole)
///   | S less =>
///       if is_zero a then (integer 0, integer 1) else
///       let n := terms p (2 * zeros p a) 2 in
///       if (n <=? 32)%nat then with_cosine p a (horner sine_top sine_bottom p a n) else
///       let s := places (4 * zeros p a) a in
///       let m := leading a s in
///       add_angles p (burst p m s) (by_bursts less p (sub p a (dyadic m (- Z.of_nat s))))
///   end.
/// ```
pub fn by_bursts(fuel: usize, p: usize, a: &Ball) -> (Ball, Ball) {
    stack::deep(move || match nat::view(fuel) {
        None => (Ball::Whole, Ball::Whole),
        Some(less) => {
            if is_zero(a) {
                (integer(BigInt::ZERO), integer(BigInt::from(1)))
            } else {
                let n = terms(p, nat::mul(2, zeros(p, a)), 2);
                if nat::leb(n, 32) {
                    with_cosine(
                        p,
                        a,
                        horner(
                            Fun::new(move |x: usize| sine_top(x)),
                            Fun::new(move |k: usize| sine_bottom(k)),
                            p,
                            a,
                            n,
                        ),
                    )
                } else {
                    let s = places(nat::mul(4, zeros(p, a)), a);
                    let m = leading(a, s);
                    add_angles(
                        p,
                        &burst(p, m.clone(), s),
                        &by_bursts(less, p, &sub(p, a, &dyadic1(m, -z::of_nat(s)))),
                    )
                }
            }
        }
    })
}

/// From an angle to `2^n` times that angle.
///
/// ```coq
/// Fixpoint double_angle (p n : nat) (both : Ball * Ball) : Ball * Ball :=
///   match n with
///   | O => both
///   | S less =>
///       let (s, c) := both in
///       double_angle p less (scale (mul p s c) 1, sub p (integer 1) (scale (square p s) 1))
///   end.
/// ```
pub fn double_angle(p: usize, mut n: usize, mut both: (Ball, Ball)) -> (Ball, Ball) {
    loop {
        match nat::view(n) {
            None => return both,
            Some(less) => {
                let (s, c) = both;
                (n, both) = (
                    less,
                    (
                        scale(&mul(p, &s, &c), &BigInt::from(1)),
                        sub(p, &integer(BigInt::from(1)), &scale(&square(p, &s), &BigInt::from(1))),
                    ),
                );
            }
        }
    }
}

/// The angle is halved until it is about `2^-small`, and the result is doubled back. A doubling can
/// lose two bits.
///
/// ```coq
/// Definition by_halving (p : nat) (a : Ball) : Ball * Ball :=
///   let small := Nat.min 10 (Nat.sqrt p / 3 + 2) in
///   let n := if is_zero a then O else Z.to_nat (size a + Z.of_nat small) in
///   let w := (p + 2 * n + 12)%nat in
///   double_angle w n (by_bursts 64 w (round w (scale a (- Z.of_nat n)))).
/// ```
pub fn by_halving(p: usize, a: &Ball) -> (Ball, Ball) {
    let small = usize::min(10, nat::add(nat::div(nat::sqrt(p), 3), 2));
    let n = if is_zero(a) { 0 } else { z::to_nat(&(size(a) + z::of_nat(small))) };
    let w = nat::add(nat::add(p, nat::mul(2, n)), 12);
    double_angle(w, n, by_bursts(64, w, &round(w, &scale(a, &-z::of_nat(n)))))
}

/// Argument reduction: an angle beyond `2^24` loses a multiple of `2 pi`. What is left has `p`
/// places after the point.
///
/// ```coq
/// Definition reduce (p : nat) (a : Ball) : Ball :=
///   if is_within a 24 then a else
///   let length := (Z.to_nat (size a) + 8)%nat in
///   let turn := scale (pi (length + p)) 1 in
///   sub (length + p) a (mul (length + p) (integer (leading (div length a turn) 0)) turn).
/// ```
pub fn reduce(p: usize, a: Ball) -> Ball {
    if is_within(&a, &BigInt::from(24)) {
        a
    } else {
        let length = nat::add(z::to_nat(&size(&a)), 8);
        let turn = scale(&pi(nat::add(length, p)), &BigInt::from(1));
        sub(
            nat::add(length, p),
            &a,
            &mul(nat::add(length, p), &integer(leading(&div(length, &a, &turn), 0)), &turn),
        )
    }
}

/// Both are `Whole` if the radius is over 1, or the angle has over `2^28` bits before the point.
/// Otherwise they are computed at the midpoint, to as many places as the angle has.
///
/// ```coq
/// Definition sine_cosine (p : nat) (a : Ball) : Ball * Ball :=
///   if is_within (blur a) 0 && is_within a 268435456 then
///     let w := if is_zero (blur a) then p else Nat.min p (zeros p (blur a) + 32) in
///     let a := reduce w a in
///     let (s, c) := by_halving w (midpoint a) in
///     (widen p s (blur a), widen p c (blur a))
///   else (Whole, Whole).
/// ```
pub fn sine_cosine(p: usize, a: Ball) -> (Ball, Ball) {
    if if is_within(&blur(&a), &BigInt::ZERO) {
        is_within(&a, &BigInt::from(268435456))
    } else {
        false
    } {
        let w =
            if is_zero(&blur(&a)) { p } else { usize::min(p, nat::add(zeros(p, &blur(&a)), 32)) };
        let a0 = reduce(w, a);
        let (s, c) = by_halving(w, &midpoint(&a0));
        (widen(p, &s, &blur(&a0)), widen(p, &c, &blur(&a0)))
    } else {
        (Ball::Whole, Ball::Whole)
    }
}

/// ```coq
/// Definition sine (p : nat) (a : Ball) : Ball := fst (sine_cosine p a).
/// ```
pub fn sine(p: usize, a: Ball) -> Ball {
    let (field, _) = sine_cosine(p, a);
    field
}

/// ```coq
/// Definition cosine (p : nat) (a : Ball) : Ball := snd (sine_cosine p a).
/// ```
pub fn cosine(p: usize, a: Ball) -> Ball {
    let (_, field1) = sine_cosine(p, a);
    field1
}

/// ```coq
/// Definition tangent (p : nat) (a : Ball) : Ball := let (s, c) := sine_cosine p a in div p s c.
/// ```
pub fn tangent(p: usize, a: Ball) -> Ball {
    let (s, c) = sine_cosine(p, a);
    div(p, &s, &c)
}
