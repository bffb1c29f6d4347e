//! Gamma, the error functions and hypergeometric series: against identities.

use std::time::Duration;

use proptest::prelude::*;
use sd_real::{Budget, ErrorKind, Format, Real};

use crate::formula::{hyper, real};
use crate::{assert_near, config, failure};

#[test]
fn closed_forms_are_exact() {
    let exactly = |x: Real| x.to_rational().unwrap().to_string();
    let values = [
        real("6").gamma(),
        real("2").lgamma(),
        Real::ZERO.erf(),
        Real::ZERO.erfc(),
        hyper("-2,1;2;3"),
    ];
    assert_eq!(values.map(exactly), ["120", "0", "0", "1", "1"]);
    assert_near(&real("-3/2").gamma(), &real("4/3*sqrt(pi)"), 300);
}

#[test]
fn what_has_no_value_says_why() {
    let cases = [
        (real("0").gamma(), "poles"),
        (real("-1e30").lgamma(), "poles"),
        (real("sqrt(2)^2-3").gamma(), "poles"),
        (hyper("1;-2;1/2"), "poles"),
        (hyper("-3;-2;1/2"), "poles"),
        (hyper("1,1;;1e-9"), "diverges"),
        (hyper("1,1;2;pi/3"), "diverges"),
        (hyper("1,1,1;2,2;-pi/3"), "diverges"),
        (hyper("1/3,2/3;1;1"), "diverges"),
        (hyper("1;;-1"), "diverges"),
    ];
    for (value, cause) in cases {
        let error = failure(&value);
        assert!(
            matches!(error.kind(), ErrorKind::Domain { .. }) && error.to_string().contains(cause),
            "{error}"
        );
    }
    for value in [real("nil").gamma(), hyper("1;nil-3;1/2"), hyper("1;;1+nil")] {
        assert!(matches!(failure(&value).kind(), ErrorKind::Undecided { .. }));
    }
    for value in [
        real("1e17").gamma(),
        real("2^(2^50)").gamma(),
        hyper(";;1e18"),
        hyper(";-1000000000.5;1"),
        hyper("1,1,1;2,2;1-1e-12"),
        hyper("1e30;1;1"),
        hyper("1;1e7,1e7;1e30"),
    ] {
        assert!(matches!(failure(&value).kind(), ErrorKind::TooLarge { .. }));
    }
}

#[test]
fn parameters_may_be_at_either_end_of_the_range() {
    for a in ["10^(2e16)", "10^(-2e16)"] {
        let list = vec![real(a); 20];
        assert_near(&Real::hyper(&list, &list, 1), &real("e"), 1000);
    }
    assert_near(&hyper("2^(2^55);;1/2^(2^55)"), &real("e"), 20_000);
    assert_near(&(hyper("1,1;2;-10^(1e16)") * real("10^(1e16)")), &real("1e16*ln(10)"), 100);
}

#[test]
fn too_much_work_is_refused_unless_the_budget_allows_it() {
    for text in ["1;2,3;-1e14", "1,1,1;2,2;1-1e-6", "pi;2,3;-1e11", "-1e7,pi;3;5"] {
        let error = hyper(text).to_decimal(30).unwrap_err();
        assert!(error.to_string().contains("2^34 steps"), "{text}: {error}");
    }
    // This one then takes hours, unless it heeds the deadline.
    let budget = Budget::new().with_max_bits(1 << 29).with_timeout(Duration::from_millis(200));
    let error = hyper("pi;2,3;-1e12").digits(Format::places(10), &budget).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::TimedOut), "{error}");
}

#[test]
fn extreme_arguments_have_their_limits() {
    for x in ["1e10", "exp(1e9)"] {
        assert_near(&real(x).erf(), &Real::ONE, 1000);
        assert_near(&(-real(x)).erfc(), &2.into(), 1000);
    }
    assert_near(&real("-1e20-1/2").gamma(), &Real::ZERO, 1000);
    assert_near(&real("nil").erf(), &Real::ZERO, 1000);
}

#[test]
fn an_argument_may_lose_its_accuracy_at_first() {
    let pi = "1e60+pi-1e60";
    assert_near(&hyper(&format!(";;{pi}")), &real("exp(pi)"), 100);
    assert_near(&hyper(&format!("{pi};;1/2")), &real("2^pi"), 100);
    assert_near(&real(pi).gamma(), &Real::pi().gamma(), 100);
    assert_near(&real(pi).erfc(), &Real::pi().erfc(), 100);
}

#[test]
fn long_factorials_step_like_short_ones() {
    for n in [20_000, 1_000_000, 1_000_000_000_000] {
        assert_near(&(Real::factorial(n + 1) / Real::factorial(n)), &(n + 1).into(), 200);
    }
    let digits = |x: Real| x.digits(Format::significant(30), &Budget::new()).unwrap().to_string();
    assert_eq!(digits(Real::factorial(30_000)), digits((1..=30_000).product()));
    for n in [500, 10, 501, 12, 560, 499] {
        assert_eq!(Real::factorial(n).to_rational(), (1..=n).product::<Real>().to_rational());
    }
}

#[test]
fn long_sums_of_factorials_meet_their_closed_forms() {
    assert_near(&Real::sum_of(200_000, |k| 1 / Real::factorial(k)), &Real::e(), 200);
    // The binomial theorem, with one factorial that rises and one that falls.
    let n = 30_000;
    let sum = Real::sum_of(n + 1, move |k| 1 / (Real::factorial(k) * Real::factorial(n - k)));
    assert_near(&(sum * Real::factorial(n) / Real::from(2).pow(n)), &Real::ONE, 200);
}

/// On either side of the depth from which `1 - z` is used as a ball.
#[test]
fn the_logarithmic_cases_meet_their_closed_forms_at_every_depth() {
    for zeros in (5..400).step_by(9) {
        let y = real(&format!("pi*1e-{zeros}"));
        let (z, log) = (Real::ONE - &y, y.ln());
        let cases = [
            ([1, 1, 2], -&log / &z),
            ([1, 1, 3], 2 * (&z + &y * &log) / (&z * &z)),
            ([2, 2, 3], 2 * (&z / &y + &log) / (&z * &z)),
        ];
        for (parameters, value) in cases {
            let [a, b, c] = parameters.map(Real::from);
            assert_near(&(Real::hyper(&[a, b], &[c], &z) / value), &Real::ONE, 100 + zeros % 200);
        }
    }
}

/// A rational that is no multiple of 1/2, as itself or in disguise.
fn argument(size: i32) -> impl Strategy<Value = Real> {
    (-97 * size..97 * size, any::<bool>()).prop_map(|(n, disguised)| {
        let x = Real::from(3 * n + 1) / 291;
        if disguised { x.atan().tan() } else { x }
    })
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn gamma_meets_the_duplication_formula(x in argument(60), bits in 10..2500_u64) {
        let product = x.gamma() * (&x + real("1/2")).gamma() * Real::from(2).pow(2 * &x - 1);
        assert_near(&(product / (&x * 2).gamma()), &real("sqrt(pi)"), bits);
        assert_near(&((&x + 1).lgamma() - x.lgamma()), &x.abs().ln(), bits);
    }

    #[test]
    fn the_error_functions_meet_their_series(x in argument(30), bits in 10..1500_u64) {
        let erf = Real::hyper(&[real("1/2")], &[real("3/2")], -(&x * &x)) * &x / real("sqrt(pi)/2");
        assert_near(&x.erf(), &erf, bits);
        assert_near(&(x.erfc() / (1 - erf)), &Real::ONE, bits);
    }

    #[test]
    fn series_meet_elementary_functions(a in argument(20), z in argument(1), bits in 10..1000_u64) {
        let z = z * 9 / 10;
        assert_near(&Real::hyper(std::slice::from_ref(&a), &[], &z), &(Real::ONE - &z).pow(-&a), bits);
        assert_near(&Real::hyper(&[], &[real("1/2")], -(&a * &a)), &(a * 2).cos(), bits);
    }

    /// A parameter that stands in both lists changes nothing, but leaves only the plain series.
    #[test]
    fn shortcuts_meet_the_plain_series(
        a in argument(4), b in argument(4), c in argument(4), gap in -3..4, bits in 10..100_u64,
    ) {
        let cases = [
            (vec![a.clone()], c.clone(), "700"),
            (vec![a.clone()], c.clone(), "-700"),
            (vec![], c.clone(), "2e5"),
            (vec![], c.clone(), "-2e5"),
            (vec![a.clone(), b.clone()], c.clone(), "-0.9"),
            (vec![a.clone(), b.clone()], c, "0.99"),
        ];
        for (upper, c, z) in cases {
            let plain = Real::hyper(&[&upper[..], &[Real::ONE]].concat(), &[c.clone(), Real::ONE], real(z));
            assert_near(&(Real::hyper(&upper, &[c], real(z)) / plain), &Real::ONE, bits);
        }
        // A relation between neighbours (DLMF 15.5.11), where c - a - b is an integer.
        let (c, z) = (&a + &b + gap, real("1-1e-20"));
        let f = |step: i32| Real::hyper(&[&a + step, b.clone()], std::slice::from_ref(&c), &z);
        let sum = (&c - &a) * f(-1) + (2 * &a - &c + (&b - &a) * &z) * f(0);
        assert_near(&sum, &(&a * (1 - &z) * f(1)), bits);
    }

    #[test]
    fn series_on_the_boundary_meet_gauss_and_newton(a in argument(3), b in argument(3), bits in 10..200_u64) {
        let (s, c) = (real("1/5"), &a + &b + real("1/5"));
        let gauss = c.gamma() * s.gamma() / ((&a + &s).gamma() * (&b + &s).gamma());
        assert_near(&Real::hyper(&[a.clone(), b], &[c], 1), &gauss, bits);
        let a = Real::ONE - a.abs();
        assert_near(&Real::hyper(std::slice::from_ref(&a), &[], -1), &Real::from(2).pow(-a), bits);
    }
}
