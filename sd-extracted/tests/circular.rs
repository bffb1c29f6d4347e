//! The proofs say that the balls of pi and the circular functions hold their values. These tests
//! say that the balls are narrow, on both sides of each change of method.

use sd_extracted::proofs::real::atan::{arccosine, arcsine, arctangent};
use sd_extracted::proofs::real::ball::{Ball, is_negative, is_positive, is_within, is_zero};
use sd_extracted::proofs::real::field::{div, mul, sub};
use sd_extracted::proofs::real::pi::pi;
use sd_extracted::proofs::real::sin::{cosine, sine, tangent};

const PRECISIONS: [usize; 8] = [16, 53, 130, 400, 1100, 3400, 9000, 20_000];

/// `m 2^e`.
fn exact(m: i64, e: i64) -> Ball {
    Ball::Around(m.into(), 0.into(), e.into())
}

fn fraction(p: usize, n: i64, d: i64) -> Ball {
    div(p, &exact(n, 0), &exact(d, 0))
}

/// The balls overlap, and are within `2^(size + 6 - p)` of each other.
#[track_caller]
fn agree(p: usize, size: i64, a: &Ball, b: &Ball) {
    let gap = sub(p + 8, a, b);
    assert!(!is_positive(&gap) && !is_negative(&gap), "apart at {p} bits");
    assert!(is_within(&gap, &(size + 6 - p as i64).into()), "wide at {p} bits");
}

#[test]
fn pi_agrees_with_machins_formula() {
    for p in (8..300).chain(PRECISIONS) {
        let part = |times, d| mul(p, &exact(times, 0), &arctangent(p, &fraction(p, 1, d)));
        agree(p, 2, &pi(p), &sub(p, &part(16, 5), &part(4, 239)));
    }
}

#[test]
fn known_angles_keep_their_places_after_many_turns() {
    for p in PRECISIONS {
        for turns in [0, 1, -50, 1 << 21, 1 << 22, -1 << 50] {
            let w = p + 64;
            let part = |d| mul(w, &pi(w), &fraction(w, 2 * d * turns + 1, d));
            agree(p, 0, &sine(p, part(6)), &exact(1, -1));
            agree(p, 0, &cosine(p, part(3)), &exact(1, -1));
            agree(p, 0, &tangent(p, part(4)), &exact(1, 0));
        }
    }
}

#[test]
fn inverses_are_narrow_at_the_ends_of_their_domains() {
    for p in PRECISIONS {
        let part = |n, d| mul(p + 8, &pi(p + 8), &fraction(p + 8, n, d));
        agree(p, 0, &arcsine(p, &exact(1, 0)), &part(1, 2));
        agree(p, 0, &arcsine(p, &exact(-1, -1)), &part(-1, 6));
        agree(p, 1, &arccosine(p, &exact(-1, 0)), &part(1, 1));
        agree(p, 0, &arccosine(p, &exact(1, -1)), &part(1, 3));
        agree(p, 0, &arctangent(p, &exact(-1, 1 << 60)), &part(-1, 2));
    }
}

#[test]
fn small_arguments_keep_their_significant_bits() {
    for p in PRECISIONS {
        for size in [-3, -40, -700, -1 << 60] {
            let x = exact(-5, size - 3);
            agree(p, size, &arcsine(p, &sine(p, x.clone())), &x);
            agree(p, size, &tangent(p, arctangent(p, &x)), &x);
        }
    }
}

#[test]
fn zeros_are_exact() {
    let zero = exact(0, 0);
    assert!(is_zero(&sine(100, zero.clone())) && is_zero(&tangent(100, zero.clone())));
    assert!(is_zero(&arcsine(100, &zero)) && is_zero(&arctangent(100, &zero)));
    assert!(is_zero(&arccosine(100, &cosine(100, zero))));
}

#[test]
fn poles_and_hopeless_angles_have_no_bound() {
    let (vague, vast) = (Ball::Around(7.into(), 2.into(), 0.into()), exact(1, 1 << 28));
    assert!(matches!(sine(100, vague), Ball::Whole));
    assert!(matches!(cosine(100, vast), Ball::Whole));
    assert!(matches!(tangent(100, mul(100, &pi(100), &exact(1, -1))), Ball::Whole));
}
