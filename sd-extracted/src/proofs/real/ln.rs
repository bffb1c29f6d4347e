// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The natural logarithm
//!
//! For any guess `y`, `ln x = y + 2 atanh ((x - exp y) / (x + exp y))`. The guess is the logarithm
//! at a fraction of the precision, so a few terms of the series of `atanh` are enough.

use crate::proofs::coq::datatypes::negb;
use crate::proofs::real::ball::{
    Ball, dyadic1, integer, is_positive, is_within, is_zero, midpoint, scale, size, spread, useful,
};
use crate::proofs::real::exp::exponential;
use crate::proofs::real::field::{add, div, mul, square, sub};
use crate::proofs::real::series::zeros;
use crate::runtime::{BigInt, Fun, nat, stack, z};

/// `n` terms from term `k` on, where `power` holds `z^(2k + 1)` and `step` holds `z^2`. Each term
/// needs `drop` bits fewer than the one before.
///
/// ```coq
/// Fixpoint atanh_terms (n p drop k : nat) (power step : Ball) : Ball :=
///   match n with
///   | O => spread (scale power 1)
///   | S less =>
///       let lower := (p - drop)%nat in
///       add p (div p power (integer (Z.of_nat (S (2 * k)))))
///         (atanh_terms less lower drop (S k) (mul (lower + 8) power step) step)
///   end.
/// ```
pub fn atanh_terms(n: usize, p: usize, drop: usize, k: usize, power: &Ball, step: &Ball) -> Ball {
    stack::deep(move || match nat::view(n) {
        None => spread(&scale(power, &BigInt::from(1))),
        Some(less) => {
            let lower = nat::sub(p, drop);
            add(
                p,
                &div(p, power, &integer(z::of_nat(nat::add(nat::mul(2, k), 1)))),
                &atanh_terms(
                    less,
                    lower,
                    drop,
                    nat::add(k, 1),
                    &mul(nat::add(lower, 8), power, step),
                    step,
                ),
            )
        }
    })
}

/// `atanh z` for a small `z`, to `p` bits of its own.
///
/// ```coq
/// Definition atanh_small (p : nat) (a : Ball) : Ball :=
///   if is_zero a then integer 0 else if is_within a (-1) then
///     let p := useful p a in
///     let drop := (2 * Nat.max 1 (zeros p a))%nat in
///     atanh_terms (S (p / drop)) p drop 0 a (square (p - drop + 8) a)
///   else Whole.
/// ```
pub fn atanh_small(p: usize, a: &Ball) -> Ball {
    if is_zero(a) {
        integer(BigInt::ZERO)
    } else if is_within(a, &BigInt::from(-1)) {
        let p0 = useful(p, a);
        let drop = nat::mul(2, usize::max(1, zeros(p0, a)));
        atanh_terms(
            nat::add(nat::div(p0, drop), 1),
            p0,
            drop,
            0,
            a,
            &square(nat::add(nat::sub(p0, drop), 8), a),
        )
    } else {
        Ball::Whole
    }
}

/// The correction is right to about `places` bits after the point.
///
/// ```coq
/// Definition ln_corrected (p places : nat) (a guess : Ball) : Ball :=
///   let y := midpoint guess in
///   let power := exponential places y in
///   let z := div places (sub places a power) (add places a power) in
///   add p y (scale (atanh_small (places - zeros places z + 8) z) 1).
/// ```
pub fn ln_corrected(p: usize, places: usize, a: &Ball, guess: &Ball) -> Ball {
    let y = midpoint(guess);
    let power = exponential(places, &y);
    let z = div(places, &sub(places, a, &power), &add(places, a, &power));
    add(
        p,
        &y,
        &scale(
            &atanh_small(nat::add(nat::sub(places, zeros(places, &z)), 8), &z),
            &BigInt::from(1),
        ),
    )
}

/// A first guess, to about ten places if `x = t 2^k` with `1/2 <= t < 1` and `|k| < 2^20`. It is
/// `k ln 2` plus the Padé approximation `3 (t^2 - 1) / (t^2 + 4t + 1)`, in fixed point. The long
/// constant is `2^32 ln 2`.
///
/// ```coq
/// Definition rough_ln (a : Ball) : Ball :=
///   match a with
///   | Whole => Whole
///   | Around m _ _ =>
///       let t := Z.shiftl m (14 - Z.of_nat (bits m)) in
///       let pade := Z.quot (shl (3 * (t * t - shl 1 28)) 12) (t * t + shl t 16 + shl 1 28) in
///       dyadic (shr (size a * 2977044472) 20 + pade) (-12)
///   end%Z.
/// ```
pub fn rough_ln(a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, _, _) => {
            let t = z::shiftl(m, &(BigInt::from(14) - z::of_nat(z::bits(m))));
            let pade = z::quot(
                &z::shl(
                    z::mul(&BigInt::from(3), &(z::mul(&t, &t) - z::shl(BigInt::from(1), 28))),
                    12,
                ),
                &(z::mul(&t, &t) + z::shl(t, 16) + z::shl(BigInt::from(1), 28)),
            );
            dyadic1(
                z::shr(z::mul(&size(a), &BigInt::from(2977044472i128)), 20) + pade,
                BigInt::from(-12),
            )
        }
    }
}

/// Near 1 the logarithm is small, and needs more places. Very near, 0 is a good enough guess.
///
/// ```coq
/// Fixpoint ln_moderate (fuel p : nat) (a : Ball) : Ball :=
///   match fuel with
///   | O => Whole
///   | S less =>
///       let gap := sub (16 * p) a (integer 1) in
///       if is_zero gap then integer 0 else
///       let lost := zeros (16 * p) gap in
///       let places := useful (p + lost + 8) a in
///       let coarse := (places / 16)%nat in
///       ln_corrected p places a
///         (if (coarse + 4 <=? lost)%nat then integer 0
///          else if (coarse <=? 24)%nat then rough_ln a
///          else ln_moderate less (coarse + bits (size a)) (midpoint a))
///   end.
/// ```
pub fn ln_moderate(fuel: usize, p: usize, a: &Ball) -> Ball {
    stack::deep(move || match nat::view(fuel) {
        None => Ball::Whole,
        Some(less) => {
            let gap = sub(nat::mul(16, p), a, &integer(BigInt::from(1)));
            if is_zero(&gap) {
                integer(BigInt::ZERO)
            } else {
                let lost = zeros(nat::mul(16, p), &gap);
                let places = useful(nat::add(nat::add(p, lost), 8), a);
                let coarse = nat::div(places, 16);
                ln_corrected(
                    p,
                    places,
                    a,
                    &if nat::leb(nat::add(coarse, 4), lost) {
                        integer(BigInt::ZERO)
                    } else if nat::leb(coarse, 24) {
                        rough_ln(a)
                    } else {
                        ln_moderate(less, nat::add(coarse, z::bits(&size(a))), &midpoint(a))
                    },
                )
            }
        }
    })
}

/// ** The function
///
/// A huge exponent is taken out first, at the cost of a second logarithm.
///
/// ```coq
/// Definition logarithm (p : nat) (a : Ball) : Ball :=
///   let moderate := ln_moderate (S (Nat.log2 p)) p in
///   let k := size a in
///   if negb (is_positive a) then Whole
///   else if (bits k <=? 20)%nat then moderate a
///   else add p (moderate (scale a (- k))) (mul p (integer k) (moderate (integer 2))).
/// ```
pub fn logarithm(p: usize, a: Ball) -> Ball {
    let moderate = {
        let fuel = nat::add(nat::log2(p), 1);
        Fun::new(move |a1: Ball| ln_moderate(fuel, p, &a1))
    };
    let k = size(&a);
    if negb(is_positive(&a)) {
        Ball::Whole
    } else if nat::leb(z::bits(&k), 20) {
        moderate(a)
    } else {
        add(
            p,
            &moderate(scale(&a, &-k.clone())),
            &mul(p, &integer(k), &moderate(integer(BigInt::from(2)))),
        )
    }
}
