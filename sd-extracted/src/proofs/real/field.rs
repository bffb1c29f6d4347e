// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Sums, products, quotients and square roots of balls
//!
//! In the comments the operands are `m + d` and `n + c`, in the units of their balls. The
//! midpoints are `m` and `n`, the radii are `r` and `s`, and the offsets satisfy `|d| <= r` and
//! `|c| <= s`.

use crate::proofs::real::ball::{
    Ball, absolute, integer, is_positive, is_zero, neg, rescale1, round, scale, size, spread,
    useful,
};
use crate::runtime::{BigInt, nat, stack, z};

/// The operands are brought to a common unit: the finer of their two, unless that is finer than a
/// sum of `p` bits could keep.
///
/// ```coq
/// Definition add (p : nat) (a b : Ball) : Ball :=
///   match a, b with
///   | Around m r e, Around n s f =>
///       if is_zero a then round p b else if is_zero b then round p a else
///       let g := Z.max (Z.min e f) (Z.max (size a) (size b) - Z.of_nat (p + 2)) in
///       let (m', r') := rescale m r (e - g) in
///       let (n', s') := rescale n s (f - g) in
///       round p (Around (m' + n') (r' + s') g)
///   | _, _ => Whole
///   end.
/// ```
pub fn add(p: usize, a: &Ball, b: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => match b {
            Ball::Whole => Ball::Whole,
            Ball::Around(n, s, f) => {
                if is_zero(a) {
                    round(p, b)
                } else if is_zero(b) {
                    round(p, a)
                } else {
                    let g = z::max(
                        &z::min(e, f),
                        &(z::max(&size(a), &size(b)) - z::of_nat(nat::add(p, 2))),
                    );
                    let (m_prime, r_prime) = rescale1(m, r.clone(), &(e - &g));
                    let (n_prime, s_prime) = rescale1(n, s.clone(), &(f - &g));
                    round(p, &Ball::Around(m_prime + n_prime, r_prime + s_prime, g))
                }
            }
        },
    }
}

/// ```coq
/// Definition sub (p : nat) (a b : Ball) : Ball := add p a (neg b).
/// ```
pub fn sub(p: usize, a: &Ball, b: &Ball) -> Ball {
    add(p, a, &neg(b))
}

/// Adds an error term: the radius of `a` grows by the largest absolute value in `error`.
///
/// ```coq
/// Definition widen (p : nat) (a error : Ball) : Ball := add p a (spread error).
/// ```
pub fn widen(p: usize, a: &Ball, error: &Ball) -> Ball {
    add(p, a, &spread(error))
}

/// The product, not rounded. Its radius comes from
/// `|(m + d)(n + c) - mn| <= (|m| + r) s + |n| r`.
///
/// ```coq
/// Definition full_product (a b : Ball) : Ball :=
///   match a, b with
///   | Around m r e, Around n s f =>
///       Around (m * n) (Z.abs (m * s) + Z.abs (n * r) + r * s) (e + f)
///   | _, _ => Whole
///   end.
/// ```
pub fn full_product(a: &Ball, b: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => match b {
            Ball::Whole => Ball::Whole,
            Ball::Around(n, s, f) => Ball::Around(
                z::mul(m, n),
                z::abs(&z::mul(m, s)) + z::abs(&z::mul(n, r)) + z::mul(r, s),
                e + f,
            ),
        },
    }
}

/// Whether the midpoint is much longer than `p` bits.
///
/// ```coq
/// Definition is_long (p : nat) (a : Ball) : bool :=
///   match a with Whole => false | Around m _ _ => (p + 128 <? bits m)%nat end.
/// ```
pub fn is_long(p: usize, a: &Ball) -> bool {
    match a {
        Ball::Whole => false,
        Ball::Around(m, _, _) => nat::ltb(nat::add(p, 128), z::bits(m)),
    }
}

/// An operand that is much longer than the product will be is cut down first.
///
/// ```coq
/// Definition mul (p : nat) (a b : Ball) : Ball :=
///   let p := useful (useful p a) b in
///   round p (if is_long p a || is_long p b then full_product (round (p + 32) a) (round (p + 32) b)
///            else full_product a b).
/// ```
pub fn mul(p: usize, a: &Ball, b: &Ball) -> Ball {
    let p0 = useful(useful(p, a), b);
    round(
        p0,
        &if if is_long(p0, a) { true } else { is_long(p0, b) } {
            full_product(&round(nat::add(p0, 32), a), &round(nat::add(p0, 32), b))
        } else {
            full_product(a, b)
        },
    )
}

/// ```coq
/// Definition square (p : nat) (a : Ball) : Ball := mul p a a.
/// ```
pub fn square(p: usize, a: &Ball) -> Ball {
    mul(p, a, a)
}

/// An integer that is at least `a/b`, for `a >= 0` and `b > 0`.
///
/// ```coq
/// Definition quotient_above (a b : Z) : Z := if (a =? 0)%Z then 0 else Z.quot a b + 1.
/// ```
pub fn quotient_above(a: &BigInt, b: &BigInt) -> BigInt {
    if *a == BigInt::ZERO { BigInt::ZERO } else { z::quot(a, b) + BigInt::from(1) }
}

/// For a positive divisor. The dividend is scaled so that the integer quotient `q` has `p` bits.
/// Then `|(m + d)/(n + c) - m/n| <= (r + (|q| + 1) s)/(n - s)`, and `q` is off by less than 1.
///
/// ```coq
/// Definition full_quotient (p : nat) (a b : Ball) : Ball :=
///   match a, b with
///   | Around m r e, Around n s f =>
///       let g := (e - Z.of_nat (p + 2 + bits n - Nat.max (bits m) (bits r)))%Z in
///       let (m', r') := rescale m r (e - g) in
///       let q := Z.quot m' n in
///       Around q (quotient_above (r' + Z.abs (q * s) + s) (n - s) + 1) (g - f)
///   | _, _ => Whole
///   end.
/// ```
pub fn full_quotient(p: usize, a: &Ball, b: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => match b {
            Ball::Whole => Ball::Whole,
            Ball::Around(n, s, f) => {
                let g = e - z::of_nat(nat::sub(
                    nat::add(nat::add(p, 2), z::bits(n)),
                    usize::max(z::bits(m), z::bits(r)),
                ));
                let (m_prime, r_prime) = rescale1(m, r.clone(), &(e - &g));
                let q = z::quot(&m_prime, n);
                Ball::Around(
                    q.clone(),
                    quotient_above(&(r_prime + z::abs(&z::mul(&q, s)) + s), &(n - s))
                        + BigInt::from(1),
                    g - f,
                )
            }
        },
    }
}

/// The quotient. It is `Whole` unless the ball `b` excludes zero.
///
/// ```coq
/// Definition div (p : nat) (a b : Ball) : Ball :=
///   let p := useful (useful p a) b in
///   let b := round (p + 32) b in
///   if is_positive b then if is_zero a then integer 0 else round p (full_quotient p a b)
///   else if is_positive (neg b) then
///     if is_zero a then integer 0 else round p (full_quotient p (neg a) (neg b))
///   else Whole.
/// ```
pub fn div(p: usize, a: &Ball, b: &Ball) -> Ball {
    let p0 = useful(useful(p, a), b);
    let b0 = round(nat::add(p0, 32), b);
    if is_positive(&b0) {
        if is_zero(a) { integer(BigInt::ZERO) } else { round(p0, &full_quotient(p0, a, &b0)) }
    } else if is_positive(&neg(&b0)) {
        if is_zero(a) {
            integer(BigInt::ZERO)
        } else {
            round(p0, &full_quotient(p0, &neg(a), &neg(&b0)))
        }
    } else {
        Ball::Whole
    }
}

/// The square roots of the members that are not negative. The midpoint is scaled to `2p` bits and
/// an even exponent. Then `|sqrt (m + d) - sqrt m| <= r / sqrt m`, and the integer root is off by
/// less than 1.
///
/// ```coq
/// Definition square_root (p : nat) (a : Ball) : Ball :=
///   match a with
///   | Whole => Whole
///   | Around m r e =>
///       if is_zero a then integer 0 else
///       let p := useful p a in
///       let h := (Z.div2 (size a) - Z.of_nat (p + 2))%Z in
///       let (m', r') := rescale m r (e - (h + h)) in
///       round p (if (r' <? m')%Z then let q := Z.sqrt m' in Around q (quotient_above r' q + 1) h
///                else Around 0 (Z.sqrt (r' + r') + 1) h)
///   end.
/// ```
pub fn square_root(p: usize, a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => {
            if is_zero(a) {
                integer(BigInt::ZERO)
            } else {
                let p0 = useful(p, a);
                let h = z::shr(size(a), 1) - z::of_nat(nat::add(p0, 2));
                let (m_prime, r_prime) = rescale1(m, r.clone(), &(e - (&h + &h)));
                round(
                    p0,
                    &if r_prime < m_prime {
                        let q = z::sqrt(&m_prime);
                        Ball::Around(q.clone(), quotient_above(&r_prime, &q) + BigInt::from(1), h)
                    } else {
                        Ball::Around(
                            BigInt::ZERO,
                            z::sqrt(&(&r_prime + &r_prime)) + BigInt::from(1),
                            h,
                        )
                    },
                )
            }
        }
    }
}

/// The maximum is `(x + y + |x - y|)/2`.
///
/// ```coq
/// Definition maximum (p : nat) (a b : Ball) : Ball :=
///   scale (add p (add p a b) (absolute (sub p a b))) (-1).
/// ```
pub fn maximum(p: usize, a: &Ball, b: &Ball) -> Ball {
    scale(&add(p, &add(p, a, b), &absolute(&sub(p, a, b))), &BigInt::from(-1))
}

/// `x^n`, by repeated squaring.
///
/// ```coq
/// Fixpoint positive_power (p : nat) (a : Ball) (n : positive) : Ball :=
///   match n with
///   | xH => round p a
///   | xO half => square p (positive_power p a half)
///   | xI half => mul p (square p (positive_power p a half)) a
///   end.
/// ```
pub fn positive_power(p: usize, a: &Ball, n: BigInt) -> Ball {
    stack::deep(move || match z::parity(n) {
        z::Parity::TwiceAndOne(half) => mul(p, &square(p, &positive_power(p, a, half)), a),
        z::Parity::Twice(half) => square(p, &positive_power(p, a, half)),
        z::Parity::One => round(p, a),
    })
}

/// `x^k` for any integer `k`. Each squaring doubles the relative error, and so costs a bit.
///
/// ```coq
/// Definition integer_power (p : nat) (a : Ball) (k : Z) : Ball :=
///   let q := (p + bits k + 2)%nat in
///   match k with
///   | Z0 => integer 1
///   | Zpos n => positive_power q a n
///   | Zneg n => div q (integer 1) (positive_power q a n)
///   end.
/// ```
pub fn integer_power(p: usize, a: &Ball, k: BigInt) -> Ball {
    let q = nat::add(nat::add(p, z::bits(&k)), 2);
    match z::sign(k) {
        z::Sign::Zero => integer(BigInt::from(1)),
        z::Sign::Plus(n) => positive_power(q, a, n),
        z::Sign::Minus(n) => div(q, &integer(BigInt::from(1)), &positive_power(q, a, n)),
    }
}
