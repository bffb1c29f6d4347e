//! Both sides of each switch-over, against plain series and against each other.

use dashu_int::IBig;

use super::arc::{NEWTON_ORDER, SEED_BITS};
use super::burst::SHORT_BURST_BITS;
use super::power::SQUARING_BITS;
use super::root::ROOT_SEED_BITS;
use super::taylor::{Kind, Taylor};
use super::*;
use crate::arithmetic::ball::{Ball, Mag};
use crate::budget::Budget;

/// `(e^x, sin x, cos x)` term by term in fixed point, for `|x| <= 4`. It shares no code with the
/// functions under test. Each term is off by less than `2^6` units, and there are fewer than
/// `2^14`.
pub(super) fn plain_series(x: &Ball, places: i64) -> [Ball; 3] {
    let scale = places + 20;
    let x = x.floor_scaled(scale);
    let (mut term, mut sums) = (IBig::ONE << scale as usize, [const { IBig::ZERO }; 4]);
    for k in 1.. {
        sums[(k - 1) % 4] += &term;
        term = ((term * &x) >> scale as usize) / k;
        if term.is_zero() {
            break;
        }
    }
    let [a, b, c, d] = sums;
    [&a + &b + &c + &d, b - d, a - c].map(|sum| Ball::dyadic(sum, -scale).widen(Mag::pow2(-places)))
}

/// An exact dyadic with `bits` bits, near `num / den`.
fn dyadic(num: i32, den: i32, bits: i64) -> Ball {
    Ball::integer(num).div(&Ball::integer(den), bits).unwrap().mid()
}

#[track_caller]
pub(super) fn assert_same(a: &Ball, b: &Ball, places: i64) {
    assert!(a.meets(b), "they differ at {places} places");
    assert!(a.rad().max(b.rad()).top() <= 12 - places, "too wide at {places} places");
}

/// Precisions around a switch-over, wide enough to cross it whatever guard bits are added.
fn around(threshold: i64) -> impl Iterator<Item = i64> {
    [-70, -33, -17, -16, -1, 0, 1].into_iter().map(move |offset| threshold + offset)
}

#[test]
fn forward_functions_match_their_plain_series() {
    let budget = Budget::new();
    for p in (1..70).chain(around(SHORT_BURST_BITS)).chain([2000]) {
        let short = [(1, 1), (-7, 2), (3, 1024), (-15, 8)].map(|(n, d)| dyadic(n, d, 20));
        let edge = [31, 32, 33].map(|bits| dyadic(-5, 3, bits));
        let long = [(1, 3), (-27, 7), (1, 999_999), (199, 100)].map(|(n, d)| dyadic(n, d, p + 40));
        for x in short.iter().chain(&edge).chain(&long) {
            let [plain_exp, plain_sin, plain_cos] = plain_series(x, p + 30);
            let (sin, cos) = sin_cos(x, p, &budget).unwrap();
            assert_same(&exp(x, p, &budget).unwrap(), &plain_exp, p);
            assert_same(&sin, &plain_sin, p);
            assert_same(&cos, &plain_cos, p);
        }
    }
}

#[test]
fn inverses_undo_the_forward_functions() {
    let budget = Budget::new();
    for p in (20..40).chain(around(SEED_BITS)).chain(around(NEWTON_ORDER * SEED_BITS).step_by(3)) {
        // The last two are on both sides of where the series needs no first guess.
        let tiny = |zeros: i64| dyadic(2, 3, p).scale(-zeros);
        for x in
            [dyadic(3, 2, p), dyadic(-1, 7, p), tiny(p / NEWTON_ORDER), tiny(p / NEWTON_ORDER + 2)]
        {
            let (sin, cos) = sin_cos(&x, p + 20, &budget).unwrap();
            assert_same(&atan(&sin.div(&cos, p + 20).unwrap(), p, &budget).unwrap(), &x, p);
            assert_same(&ln(&exp(&x, p + 20, &budget).unwrap(), p, &budget).unwrap(), &x, p);
        }
    }
}

#[test]
fn long_arguments_match_their_plain_series() {
    let x = dyadic(-13, 7, trig::BURST_BITS);
    let [plain_exp, plain_sin, plain_cos] = plain_series(&x, trig::BURST_BITS + 30);
    for p in around(exp::BURST_BITS).chain(around(trig::BURST_BITS)) {
        let (sin, cos) = sin_cos(&x, p, &Budget::new()).unwrap();
        assert_same(&exp(&x, p, &Budget::new()).unwrap(), &plain_exp, p);
        assert_same(&sin, &plain_sin, p);
        assert_same(&cos, &plain_cos, p);
    }
}

#[test]
fn many_bursts_keep_the_addition_formulas() {
    let (budget, p) = (Budget::new(), 300_000);
    let x = dyadic(5, 7, p);
    let twice = x.clone().scale(1);
    let (sin, cos) = sin_cos(&x, p, &budget).unwrap();
    let shifted = sin_cos(&twice.sub(&Ball::ONE, p), p, &budget).unwrap();
    let one = sin_cos(&Ball::ONE, p, &budget).unwrap();
    let sum = shifted.0.mul(&one.1, p).add(&shifted.1.mul(&one.0, p), p);
    assert_same(&sum, &sin.mul(&cos, p).scale(1), p);
    let product =
        exp(&x, p, &budget).unwrap().mul(&exp(&Ball::ONE.sub(&x, p), p, &budget).unwrap(), p);
    assert_same(&product, &Constant::E.ball(p, &budget).unwrap(), p);
}

#[test]
fn pi_is_four_times_the_arctangent_of_one() {
    let budget = Budget::new();
    for p in [1, 2, 46, 47, 48, 100, 1000, 30_000] {
        let quarter = atan(&Ball::ONE, p, &budget).unwrap();
        assert_same(&Constant::Pi.ball(p, &budget).unwrap(), &quarter.scale(2), p);
    }
}

/// In use, guard bits hide these errors. Here the method stops early and the arithmetic is sharp.
#[test]
fn truncation_errors_are_covered_without_help_from_rounding() {
    let (budget, sharp) = (Budget::new(), 2000);
    let x = Ball::dyadic(7, -1);
    let [plain_exp, ..] = plain_series(&x, sharp);
    for p in 1..200 {
        let plan = Taylor { x: x.clone(), kind: Kind::Exp }.plan(p);
        let (count, tail) = (plan.count, plan.tail());
        let horner = |sum: Ball, k| {
            sum.mul(&x, sharp).div(&Ball::integer(k), sharp).unwrap().add(&Ball::ONE, sharp)
        };
        assert_same(&(1..count).rev().fold(Ball::ONE, horner).widen(tail), &plain_exp, p);
    }
    let pi = atan(&Ball::ONE, sharp, &budget).unwrap().scale(2);
    for count in 1..30 {
        assert_same(&pi::pi(count, sharp, &budget).unwrap(), &pi, 47 * count - 10);
    }
    for bits in 8..100 {
        let guess = Ball::integer(3).add(&Ball::dyadic(1 - bits % 2 * 2, -bits), sharp);
        let root = root::improve_root(&Ball::integer(243), 5, &guess, sharp, &budget).unwrap();
        assert_same(&root, &Ball::integer(3), 2 * bits);
    }
}

#[test]
fn powers_undo_roots() {
    let budget = Budget::new();
    for p in (20..2 * ROOT_SEED_BITS + 10).chain([200, 5000]) {
        for n in [3, 5, 64, 1_000_001, u32::MAX] {
            let x = dyadic(22, 7, p);
            let root = root(&x, n, p + 32, &budget).unwrap();
            assert_same(&integer_power(&root, &n.into(), p, &budget).unwrap(), &x, p);
        }
    }
}

#[test]
fn long_exponents_agree_with_squaring() {
    let budget = Budget::new();
    for bits in SQUARING_BITS - 1..=SQUARING_BITS + 1 {
        let x = -Ball::dyadic((IBig::ONE << bits as usize) + 1, -bits);
        let n = (IBig::ONE << bits as usize) - 3;
        let squared = integer_power(&x, &n, 300, &budget).unwrap();
        assert_same(&power(&x, &Ball::integer(n), 300, &budget).unwrap(), &squared, 300);
    }
}

#[test]
fn factorials_contain_the_plain_product() {
    let mut product = IBig::ONE;
    for n in 0..300u64 {
        product *= n.max(1);
        let exact = Ball::integer(product.clone());
        assert_eq!(factorial_ratio(n, 0, 3000, &Budget::new()).unwrap(), exact);
        assert!(factorial_ratio(n, 0, 20, &Budget::new()).unwrap().meets(&exact));
    }
}
