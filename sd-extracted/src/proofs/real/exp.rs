// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The exponential function
//!
//! The argument is halved until it is small, and the result squared as often. The small argument
//! goes to the bit-burst algorithm. That cuts its bits into runs of about doubling length, called
//! bursts, sums the series of each by binary splitting, and multiplies the results. An early burst
//! needs many terms but is short, and a late one is long but needs few.

use crate::proofs::real::ball::{
    Ball, blur, dyadic1, integer, is_nonpositive, is_within, is_zero, midpoint, round, scale, size,
    spread,
};
use crate::proofs::real::field::{add, div, mul, square, sub, widen};
use crate::proofs::real::series::{Series, gain, height, series_fraction, terms, zeros};
use crate::runtime::{BigInt, Fun, nat, stack, z};

/// The series of `exp (c / 2^s)`, in the form that binary splitting takes.
///
/// ```coq
/// Definition exp_series (c : Z) (s : nat) : Series :=
///   {| factor := c; shift := s; num := fun _ => 1%Z; den := fun k => Z.of_nat (S k) |}.
/// ```
pub fn exp_series(c: BigInt, s: usize) -> Series {
    Series(
        c,
        s,
        Fun::new(move |_: usize| BigInt::from(1)),
        Fun::new(move |k: usize| z::of_nat(nat::add(k, 1))),
    )
}

/// A ball for `Q exp (c / 2^s)`, and `Q`.
///
/// ```coq
/// Definition exp_burst (p : nat) (c : Z) (s : nat) : Ball * Z :=
///   let f := exp_series c s in
///   if (height c <=? s)%nat then series_fraction p f (terms p (gain f) 1) else (Whole, 1%Z).
/// ```
pub fn exp_burst(p: usize, c: BigInt, s: usize) -> (Ball, BigInt) {
    let f = exp_series(c.clone(), s);
    if nat::leb(height(&c), s) {
        series_fraction(p, &f, terms(p, gain(&f), 1))
    } else {
        (Ball::Whole, BigInt::from(1))
    }
}

/// `1 + x`, to within `x^2`. What is left after the bursts includes the argument's radius.
///
/// ```coq
/// Definition exp_tiny (p : nat) (a : Ball) : Ball :=
///   if is_within a 0 then widen p (add p (integer 1) a) (square 30 a) else Whole.
/// ```
pub fn exp_tiny(p: usize, a: &Ball) -> Ball {
    if is_within(a, &BigInt::ZERO) {
        widen(p, &add(p, &integer(BigInt::from(1)), a), &square(30, a))
    } else {
        Ball::Whole
    }
}

/// The leading bits of `a`, as `c / 2^s`. They are a few more than its zeros.
///
/// ```coq
/// Definition next_burst (p : nat) (a : Ball) : Z * nat :=
///   match round (zeros p a + 24) (midpoint a) with
///   | Whole => (0%Z, O)
///   | Around c _ e => (c, Z.to_nat (- e))
///   end.
/// ```
pub fn next_burst(p: usize, a: &Ball) -> (BigInt, usize) {
    match round(nat::add(zeros(p, a), 24), &midpoint(a)) {
        Ball::Whole => (BigInt::ZERO, 0),
        Ball::Around(c, _, e) => (c, z::to_nat(&-e)),
    }
}

/// A ball for `Q exp x`, and `Q`.
///
/// ```coq
/// Fixpoint exp_bursts (fuel p : nat) (a : Ball) : Ball * Z :=
///   match fuel with
///   | O => (Whole, 1%Z)
///   | S less =>
///       if is_zero (midpoint a) || (p <=? 2 * zeros p a)%nat then (exp_tiny p a, 1%Z) else
///       let (c, s) := next_burst p a in
///       let (first, Q) := exp_burst p c s in
///       let (rest, Q') := exp_bursts less p (sub p a (dyadic c (- Z.of_nat s))) in
///       (mul p first rest, (Q * Q')%Z)
///   end.
/// ```
pub fn exp_bursts(fuel: usize, p: usize, a: &Ball) -> (Ball, BigInt) {
    stack::deep(move || match nat::view(fuel) {
        None => (Ball::Whole, BigInt::from(1)),
        Some(less) => {
            if if is_zero(&midpoint(a)) { true } else { nat::leb(p, nat::mul(2, zeros(p, a))) } {
                (exp_tiny(p, a), BigInt::from(1))
            } else {
                let (c, s) = next_burst(p, a);
                let (first, q) = exp_burst(p, c.clone(), s);
                let (rest, q_prime) = exp_bursts(less, p, &sub(p, a, &dyadic1(c, -z::of_nat(s))));
                (mul(p, &first, &rest), z::mul(&q, &q_prime))
            }
        }
    })
}

/// `exp x`, as `exp (x / 2^k)` squared `k` times.
///
/// ```coq
/// Fixpoint exp_halved (k p : nat) (a : Ball) : Ball :=
///   match k with
///   | O => let (b, Q) := exp_bursts (Nat.log2 p + 2) p a in div p b (integer Q)
///   | S less => square p (exp_halved less p (scale a (-1)))
///   end.
/// ```
pub fn exp_halved(k: usize, p: usize, a: &Ball) -> Ball {
    stack::deep(move || match nat::view(k) {
        None => {
            let (b, q) = exp_bursts(nat::add(nat::log2(p), 2), p, a);
            div(p, &b, &integer(q))
        }
        Some(less) => square(p, &exp_halved(less, p, &scale(a, &BigInt::from(-1)))),
    })
}

/// How often to halve. An argument that one burst can take is only brought below 1.
///
/// ```coq
/// Definition halvings (p : nat) (a : Ball) : nat :=
///   match round p a with
///   | Whole => 0
///   | Around m r e =>
///       if (r =? 0)%Z && (bits m <=? 16)%nat then Z.to_nat (e + Z.of_nat (height m))
///       else Z.to_nat (size a + Z.of_nat (Nat.log2 p))
///   end.
/// ```
pub fn halvings(p: usize, a: &Ball) -> usize {
    match round(p, a) {
        Ball::Whole => 0,
        Ball::Around(m, r, e) => {
            if if r == BigInt::ZERO { nat::leb(z::bits(&m), 16) } else { false } {
                z::to_nat(&(e + z::of_nat(height(&m))))
            } else {
                z::to_nat(&(size(a) + z::of_nat(nat::log2(p))))
            }
        }
    }
}

/// A ball around zero, if the argument is seen to be below a negative power of two.
///
/// ```coq
/// Definition exp_vanishing (a : Ball) : Ball :=
///   let k := (- Z.abs (Z.shiftl 1 (Z.min 64 (size a - 2))))%Z in
///   if is_nonpositive (sub 64 a (integer k)) then spread (dyadic 1 k) else Whole.
/// ```
pub fn exp_vanishing(a: &Ball) -> Ball {
    let k = -z::abs(&z::shiftl(
        &BigInt::from(1),
        &z::min(&BigInt::from(64), &(size(a) - BigInt::from(2))),
    ));
    if is_nonpositive(&sub(64, a, &integer(k.clone()))) {
        spread(&dyadic1(BigInt::from(1), k))
    } else {
        Ball::Whole
    }
}

/// ** The function
///
/// The result has as many correct bits as the argument has after its point. Each squaring loses
/// one, and the bound on the tail of a series up to `log2 p`.
///
/// ```coq
/// Definition exponential (p : nat) (a : Ball) : Ball :=
///   if is_zero a then integer 1
///   else if is_within a 64 && is_within (blur a) (-1) then
///     let p := if is_zero (blur a) then p else Nat.min p (zeros p (blur a) + 32) in
///     let k := halvings p a in
///     round p (exp_halved k (p + k + Nat.log2 p + 8) a)
///   else exp_vanishing a.
/// ```
pub fn exponential(p: usize, a: &Ball) -> Ball {
    if is_zero(a) {
        integer(BigInt::from(1))
    } else if if is_within(a, &BigInt::from(64)) {
        is_within(&blur(a), &BigInt::from(-1))
    } else {
        false
    } {
        let p0 =
            if is_zero(&blur(a)) { p } else { usize::min(p, nat::add(zeros(p, &blur(a)), 32)) };
        let k = halvings(p0, a);
        round(p0, &exp_halved(k, nat::add(nat::add(nat::add(p0, k), nat::log2(p0)), 8), a))
    } else {
        exp_vanishing(a)
    }
}
