//! Limits and series.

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
