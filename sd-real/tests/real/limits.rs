//! Limits, series and long sums.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use sd_real::{BigInt, ErrorKind, Real};

use crate::formula::real;
use crate::{assert_near, failure};

fn half_to(n: u64) -> Real {
    (Real::ONE / 2).pow(n)
}

#[test]
fn a_limit_at_the_very_edge_of_its_promise_is_enclosed() {
    for bits in 1..80 {
        let zero = Real::limit(|p| p, |n| half_to(n) * Real::from(-1).pow(n));
        let enclosure = (zero * Real::from(2).pow(40)).enclose(bits, &crate::small()).unwrap();
        assert!(
            *enclosure.lower() <= Default::default() && *enclosure.upper() >= Default::default()
        );
    }
}

#[test]
fn terms_may_lose_ever_more_bits() {
    let e = Real::limit(
        |p| BigInt::from(4) << p,
        |n| (Real::pi() / Real::pi() + Real::ONE / &n).pow(n),
    );
    assert_near(&e, &Real::e(), 300);
}

#[test]
fn a_loss_at_each_level_of_nesting_does_not_multiply_the_work() {
    fn nest(depth: u32) -> Real {
        if depth == 0 {
            Real::pi()
        } else {
            Real::limit(|_| 0, move |_| nest(depth - 1) * 1000 - 999 * Real::pi())
        }
    }
    assert_near(&nest(40), &Real::pi(), 100);
}

#[test]
fn herons_sequence_converges_to_the_root() {
    let heron = |n| (0..n).fold(Real::ONE, |x, _| (&x + 2 / &x) / 2);
    assert_near(&Real::limit(|p| p.ilog2() + 2, heron), &real("sqrt(2)"), 20_000);
}

#[test]
fn a_slow_series_gives_a_few_digits() {
    let basel = Real::series(|k| Real::from(k + 1).pow(-2), |n| Real::ONE / n);
    assert_eq!(basel.to_decimal(2).unwrap(), "1.64");
    assert!(matches!(basel.to_decimal(30).unwrap_err().kind(), ErrorKind::TooLarge { .. }));
}

#[test]
fn a_slow_series_adds_few_more_terms_than_it_needs() {
    for (places, digits) in [(2, "1.64"), (4, "1.6449"), (5, "1.64493")] {
        let calls = Arc::new(AtomicU64::new(0));
        let counter = Arc::clone(&calls);
        let term = move |k: u64| {
            counter.fetch_add(1, Ordering::Relaxed);
            Real::ONE / ((k + 1) * (k + 1))
        };
        assert_eq!(Real::series(term, |n| Real::ONE / n).to_decimal(places).unwrap(), digits);
        // Only from here on is the tail below half a unit in the last place.
        let needed = 2 * 10u64.pow(places as u32);
        assert!(calls.load(Ordering::Relaxed) <= 4 * needed, "{calls:?}");
    }
}

#[test]
fn a_long_chain_of_series_gets_the_precision_that_it_loses() {
    // Each step is 5x - 4x, which widens a ball 9 times.
    let step = |x: Real, _| {
        let weight = |k| [5, -4].get(k as usize).copied().unwrap_or(0i8);
        Real::series(move |k| &x * weight(k), |n| Real::from(if n < 2 { 20 } else { 0 }))
    };
    assert_near(&(0..3000).fold(Real::pi(), step), &Real::pi(), 100);
}

#[test]
fn series_and_limits_nest() {
    let exp =
        |x: Real| Real::series(move |k| x.pow(k) / Real::factorial(k), |n| 2 / Real::factorial(n));
    // exp is 3-Lipschitz on [0, 1].
    let e = Real::limit(|p| p + 2, move |n| exp(1 - half_to(n)));
    assert_near(&exp(1 / e), &real("exp(1/e)"), 300);
}

#[test]
fn a_refuted_modulus_comes_with_a_true_witness() {
    let sequences: [fn(u64) -> Real; 3] =
        [|n| Real::from(-1).pow(n), |n| Real::ONE / (n + 1), |n| Real::from(n).sqrt()];
    for sequence in sequences {
        let error = failure(&Real::limit(|p| p, sequence));
        let ErrorKind::RefutedModulus { precision, first, second, .. } = error.kind() else {
            panic!("{error}")
        };
        let [n, m] = [first, second].map(|index| u64::try_from(index).unwrap());
        let gap = (sequence(n) - sequence(m)).abs();
        assert!(n.min(m) >= *precision);
        assert!(gap.compare(2 * half_to(*precision), &crate::small()).unwrap().is_gt());
    }
}

#[test]
fn a_refuted_tail_bound_is_an_error() {
    for tail in [half_to, |_| Real::ZERO] {
        let error = failure(&Real::series(half_to, tail));
        assert!(matches!(error.kind(), ErrorKind::RefutedTail { from: 1, .. }), "{error}");
    }
    assert_near(&Real::series(half_to, |n| 2 * half_to(n)), &Real::from(2), 100);
}

#[test]
fn the_callers_own_errors_come_back() {
    #[derive(Debug, PartialEq, thiserror::Error)]
    #[error("mine")]
    struct Mine(u8);

    for (x, expected) in [
        (Real::try_limit(|_| Err(Mine(1)), |n: u64| Ok(n.into())), 1),
        (Real::try_limit(Ok, |_| Err(Mine(2))), 2),
        (Real::try_series(|_| Err(Mine(3)), |n| Ok(half_to(n))), 3),
        (Real::try_solve(|_| Err(Mine(4)), 0, 1), 4),
    ] {
        let error = failure(&x.tagged(9));
        let ErrorKind::Caller(inner) = error.kind() else { panic!("{error}") };
        assert_eq!((inner.downcast_ref(), error.tag()), (Some(&Mine(expected)), Some(9)));
    }
}

#[test]
fn the_last_index_of_its_type_may_be_used() {
    assert_eq!(Real::limit(|_| u8::MAX, |_| Real::ONE).to_decimal(2).unwrap(), "1.00");
}

#[test]
fn a_modulus_that_wraps_around_is_refuted() {
    let moduli: [fn(u64) -> u64; 4] = [
        |p| 1u64.wrapping_shl(p as u32),
        |p| 4u64.wrapping_shl(p as u32),
        |p| 1u32.wrapping_shl(p as u32).into(),
        |p| 2u64.wrapping_pow(p as u32),
    ];
    for (modulus, bits) in moduli.into_iter().flat_map(|m| (70..200).map(move |bits| (m, bits))) {
        let zero = Real::limit(modulus, |n| 1 / (Real::from(n) + 1u8));
        let error = zero.enclose(bits, &crate::small()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::RefutedModulus { .. }), "{error}");
    }
}

#[test]
fn a_true_modulus_may_fall() {
    let zero = Real::limit(|p| if p < 10 { 5000 } else { p }, half_to);
    assert_near(&zero, &Real::ZERO, 200);
}

#[test]
fn small_terms_get_the_bits_that_they_need() {
    // Every third term is far larger than the one before it, and some are zero.
    let term = |k: u64| Real::pi() * (k % 3).pow(2) * half_to(k + 300 * (k % 3 % 2));
    let sum = Real::series(term, |n| 32 * half_to(n));
    assert_near(&sum, &real("pi*(2^-301+1)*8/7"), 3000);
}

#[test]
fn terms_that_share_a_divisor_add_up_to_the_same() {
    let tail = |n| Real::from(8).pow(n) * 3000u32 / Real::factorial(n);
    type Term = fn(u64) -> Real;
    let cases: [(Term, &str); 4] = [
        (|k| 1 / Real::factorial(k), "e"),
        (|k| Real::pi().pow(k) / (Real::factorial(k) * Real::from(-1).pow(k)), "exp(-pi)"),
        (|k| Real::from(k % 2) / Real::factorial(k), "sinh(1)"),
        (|k| Real::e() / (Real::factorial(k) * (k + 2)), "e"),
    ];
    for (term, sum) in cases {
        assert_near(&Real::series(term, tail), &real(sum), 5000);
    }
    let pole = Real::series(|k| Real::pi() / (Real::factorial(k) * (300 - k.min(300))), tail);
    assert!(matches!(pole.to_decimal(1000).unwrap_err().kind(), ErrorKind::DivisionByZero));
}

#[test]
fn a_long_sum_keeps_only_its_first_terms() {
    let calls = Arc::new(AtomicU64::new(0));
    let counter = Arc::clone(&calls);
    let sum = Real::sum_of(30_000, move |k| {
        counter.fetch_add(1, Ordering::Relaxed);
        1 / Real::from(2).pow(k + 40_000)
    });
    assert!(calls.load(Ordering::Relaxed) < 4000);
    assert_near(&(sum * real("2^40000")), &real("2-2^-29999"), 31_000);

    let long = Real::from(3).pow(80_000);
    let expected = (&long * 4_498_500u32).to_rational();
    assert_eq!(Real::sum_of(3000, move |k| &long * k).to_rational(), expected);
    let product = Real::product_of(3000, |k| Real::pi() * (Real::from(2).pow(80_000) + k));
    assert_near(&(product / real("(pi*2^80000)^3000")), &Real::ONE, 100);
}
