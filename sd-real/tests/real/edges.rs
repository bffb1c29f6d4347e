//! Hidden zeros, edges of domains, extreme sizes and exact results.

use sd_real::{BigInt, BigRational, Budget, ErrorKind, Format, ParseRealError, Question, Real};

use crate::failure;
use crate::formula::{real, with};

#[test]
fn continuous_functions_pass_hidden_zeros() {
    for (formula, value) in [
        ("exp(pi-pi)", "1"),
        ("sqrt(pi-pi)", "0"),
        ("cbrt(pi-pi)", "0"),
        ("root(pi-pi, 101)", "0"),
        ("(pi-pi)^(2/3)", "0"),
        ("(pi-pi)^pi", "0"),
        ("(pi-pi)^0.123456789", "0"),
        ("(pi-pi)^(99/101)", "0"),
        ("(pi-pi)^0", "1"),
        ("(pi-pi)^(10^30)", "0"),
        ("sin(pi)", "0"),
        ("0*pi", "0"),
        ("abs(sqrt(2)^2-2)", "0"),
        ("max(pi, pi) - min(pi, pi)", "0"),
        ("2*asin(sin(pi/2))/pi", "1"),
        ("acos(cos(pi))/pi", "1"),
        ("acosh(pi/pi)", "0"),
        ("atan2(pi-pi, 1)", "0"),
        ("sqrt(nil) + cbrt(nil) + nil^pi + acosh(1 + nil) + acos(1 + nil)", "0"),
        ("2*atan2(-1, pi-pi)/pi", "-1"),
        ("atan2(0, -pi)/pi", "1"),
        ("(-pi)^(1/3) / cbrt(pi)", "-1"),
        ("(-2)^(1/(10^40+1))", "-1"),
        ("(-2)^(2/(10^40+1))", "1"),
    ] {
        assert_eq!(
            real(formula).to_decimal(30).unwrap(),
            format!("{value}.{:030}", 0),
            "{formula}"
        );
    }
}

/// The expected digits were confirmed with Arb.
#[test]
fn extreme_values_cost_what_their_answer_needs() {
    for (formula, value) in [
        ("exp(-10^6)", "3.296831478e-434295"),
        ("exp(10^9)", "8.002981771e434294481"),
        ("sin(10^1000)", "0.6533597982"),
        ("sin(6^(6^6))", "0.9539537435"),
        ("sin(10^(10^5))", "0.1722376742"),
        ("tanh(10^9)", "1.000000000"),
        ("tanh(-10^100)", "-1.000000000"),
        ("atan(exp(10^9))", "1.570796327"),
        ("sinh(exp(-10^6))", "3.296831478e-434295"),
        ("1/(exp(1e-5000)-1)", "1.000000000e5000"),
        ("(1+1e-100)^(10^100)", "2.718281828"),
        ("(-2)^(10^9+1)", "-9.225952002e301029995"),
        ("1000000!", "8.263931688e5565708"),
        ("1e-1000000000", "1.000000000e-1000000000"),
    ] {
        let digits = real(formula).digits(Format::significant(10), &Budget::new());
        assert_eq!(digits.unwrap().to_string(), value, "{formula}");
    }
    assert_eq!(real("exp(-10^100)").to_decimal(3).unwrap(), "0.000");
}

#[test]
fn errors_name_their_cause() {
    let check = |formulas: &str, expected: fn(&ErrorKind) -> bool| {
        for formula in formulas.split("; ") {
            let error = failure(&real(formula));
            assert!(expected(error.kind()), "{formula}: {error}");
        }
    };
    check(
        "1/0; pi/0; 0^-1; 0^-pi; 0^(-1/2); 1/(0*pi); 1/(pi-pi); 0/sin(pi); (pi-pi)^-1; (pi-pi)^-pi",
        |kind| matches!(kind, ErrorKind::DivisionByZero),
    );
    check(
        "sqrt(-1); root(-pi, 4); root(2, 0); ln(0); log2(-1); asin(1.001); acos(-pi); acosh(0.9); \
         acosh(-2); atanh(1); atanh(-2); atan2(0, 0); (-8)^(1/2); (-2)^pi; 0*ln(-1); sqrt(-1e-999)",
        |kind| matches!(kind, ErrorKind::Domain { .. }),
    );
    check(
        "10^10^10; exp(exp(100)); exp(10^9); 100000000000!; sin(exp(10^8)); 1e99999999999999999999; \
         cosh(-10^10); iterate(x -> x*x, 2, 100)",
        |kind| matches!(kind, ErrorKind::TooLarge { .. }),
    );
    check("1/exp(-10^100); ln(exp(-10^100)*sqrt(sin(1) + sin(2))*nil)", |kind| {
        matches!(kind, ErrorKind::TooSmall)
    });
    check("1/nil; 0/nil; nil^-1; nil^-pi", |kind| {
        matches!(
            kind,
            ErrorKind::Undecided { question: Question::Divisor, within: Some(..-1900), .. }
        )
    });
    check(
        "ln(nil); tan(pi/2 + nil); atanh(1 + nil); atan2(nil, -1); (-2)^(1 + nil); 0^nil",
        |kind| {
            matches!(kind, ErrorKind::Undecided { question: Question::Singularity, bits: 2000, .. })
        },
    );
}

#[test]
fn an_edge_is_crossed_only_when_that_can_be_seen() {
    let x = real("sqrt(nil - 1e-100)");
    assert_eq!(x.to_decimal(10).unwrap(), "0.0000000000");
    assert!(matches!(x.to_decimal(100).unwrap_err().kind(), ErrorKind::Domain { .. }));
}

#[test]
fn an_exact_argument_outside_its_domain_is_an_error_at_every_precision() {
    for function in ["asin(1+x)", "acos(-1-x)", "acosh(1-x)", "sqrt(1-(1+x))", "(1-(1+x))^pi"] {
        for excess in ["1e-50", "1e-100", "1e-20000", "3^-100000", "1e-1000000000", "1/20000!"] {
            let x = with(function, real(excess));
            let term = x.clone();
            let series = Real::series(
                move |k| &term / Real::from(2).pow(k),
                |n| Real::from(2).pow(3 - n as i64),
            );
            for (x, places) in [(Real::ZERO * &x, 0), (x.clone(), 0), (x, 30), (series, 5)] {
                let error = x.to_decimal(places).unwrap_err();
                assert!(matches!(error.kind(), ErrorKind::Domain { .. }), "{function}, {excess}");
            }
        }
    }
    assert_eq!(real("asin(1 - 1e-1000000000)").to_decimal(5).unwrap(), "1.57080");
}

#[test]
fn a_value_below_the_range_has_a_sign_and_no_digits() {
    let tiny = real("-sqrt(3*exp(-10^100))");
    assert!(tiny.sign(&Budget::new()).unwrap().is_lt());
    for tiny in [tiny, real("tanh(10^100) - 1")] {
        let error = tiny.digits(Format::significant(5), &Budget::new()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::TooSmall), "{error}");
    }
}

#[test]
fn the_error_of_a_closure_is_the_source() {
    let error = failure(&Real::try_solve(|_| "x".parse::<Real>(), 0, 1));
    let source = std::error::Error::source(&error).and_then(|source| source.downcast_ref());
    assert_eq!(source, Some(&ParseRealError::Unexpected('x')));
}

#[test]
fn an_argument_well_outside_its_domain_never_gives_digits() {
    for function in ["sqrt(-x)", "root(-x, 6)", "(-x)^e", "asin(1+x)", "acos(-1-x)", "acosh(1-x)"] {
        for excess in ["5", "2^-64"] {
            let blurred = format!("(pi + 1e40 - 1e40 - pi + {excess})");
            let formula = format!("0*{}", function.replace('x', &blurred));
            let error = failure(&real(&formula));
            assert!(matches!(error.kind(), ErrorKind::Domain { .. }), "{formula}: {error}");
        }
    }
    let error = failure(&real("0*sqrt(1e1000*nil)"));
    assert!(matches!(error.kind(), ErrorKind::Undecided { question: Question::Edge, .. }));
}

/// The sine of this angle is 0.1722376742, and its 332,193 bits are beyond a blind search.
#[test]
fn bits_that_an_argument_lacks_are_made_up_whatever_follows() {
    for (formula, value) in [
        ("abs(tan(10^(10^5)))", "0.17485"),
        ("1/sin(10^(10^5))", "5.80593"),
        ("exp(10^(10^5)*(pi-pi))", "1.00000"),
        ("(1+pi-pi)^(10^(10^5))", "1.00000"),
    ] {
        assert_eq!(real(formula).to_decimal(5).unwrap(), value, "{formula}");
    }
    assert!(real("sin(10^(10^5))/4").sign(&Budget::new()).unwrap().is_gt());
}

#[test]
fn small_rational_results_stay_exact() {
    for (formula, value) in [
        ("0.1+0.2", "3/10"),
        ("(-8)^(1/3)", "-2"),
        ("(-27/8)^(-2/3)", "4/9"),
        ("0^0", "1"),
        ("(-1)^(10^100+1)", "-1"),
        ("(-1)^(-10^100)", "1"),
        ("log10(1e-300) + log2(1024)", "-290"),
        ("exp(0) + ln(1) + cos(0) + atan2(0, 5)", "2"),
        ("max(1/3, 0.33) - abs(min(-1, 2))", "-2/3"),
        ("10000!/9999!", "10000"),
        ("root(7^30021, 10007)", "343"),
        ("sum(k -> 1/(k*(k+1)), 1, 9999)", "9999/10000"),
    ] {
        assert_eq!(real(formula).to_rational().expect(formula).to_string(), value, "{formula}");
    }
    let factorial: BigInt = (1..=1000).map(BigInt::from).product();
    assert_eq!(Real::factorial(1000).to_string(), factorial.to_string());
    assert_eq!((1..=1000).product::<Real>().to_string(), factorial.to_string());
    assert_eq!(real("2^10000").to_string(), (BigInt::from(1) << 10_000u32).to_string());
}

#[test]
fn short_fractions_are_exact_up_to_the_ends_of_a_word() {
    let parts = [0, 1, -1, 6, -4, 1 << 32, i64::MAX, i64::MIN].map(BigInt::from);
    let dens = [1, 9, 1 << 31, u64::MAX].map(BigInt::from);
    let fractions =
        parts.iter().flat_map(|n| dens.iter().map(|d| BigRational::new(n.clone(), d.clone())));
    for (a, b) in fractions.clone().flat_map(|a| fractions.clone().map(move |b| (a.clone(), b))) {
        let x = Real::from(&a);
        let found = [&x + &b, &x - &b, &x * &b, &x / &b].map(|x| x.to_rational());
        let quotient = (*b.numer() != BigInt::ZERO).then(|| &a / &b);
        // The texts show whether they are in lowest terms.
        let expected = [Some(&a + &b), Some(&a - &b), Some(&a * &b), quotient];
        assert_eq!(format!("{found:?}"), format!("{expected:?}"));
    }
}

#[test]
fn large_rationals_become_balls_and_keep_their_digits() {
    let power = real("3^100000");
    assert_eq!(power.to_rational(), None);
    assert_eq!(power.to_decimal(0).unwrap(), BigInt::from(3).pow(100_000).to_string());
    assert_eq!(real("sum(k -> 1/k^2, 1, 20000)").to_rational(), None);
}

#[test]
fn numbers_are_read_exactly() {
    for (text, value) in [
        ("-.5", "-1/2"),
        ("+5.", "5"),
        ("1_000.2_5", "4001/4"),
        ("12E-1", "6/5"),
        ("1.5/-2e+1", "-3/40"),
    ] {
        assert_eq!(text.parse::<Real>().unwrap().to_rational().unwrap().to_string(), value);
    }
    for text in ["", "-", ".", "e5", "1e", "1/"] {
        assert_eq!(text.parse::<Real>().unwrap_err(), ParseRealError::MissingDigits, "{text}");
    }
    for (text, stray) in [("1,5", ','), ("1.2.3", '.'), ("--1", '-'), ("1.-2", '-'), ("NaN", 'N')] {
        assert_eq!(text.parse::<Real>().unwrap_err(), ParseRealError::Unexpected(stray));
    }
    assert_eq!("1/0.0".parse::<Real>().unwrap_err(), ParseRealError::ZeroDenominator);
    assert_eq!(Real::try_from(0.1).unwrap().to_rational(), BigRational::from_float(0.1));
    assert!(Real::try_from(f64::NAN).is_err() && Real::try_from(f32::INFINITY).is_err());
}

#[test]
fn operators_take_owned_borrowed_and_integer_operands() {
    let (a, b) = (Real::from(6), Real::from(4u8));
    let mut x = (&a + &b) * a.clone() - 2 * &b / BigInt::from(4) + -&a;
    x += 1;
    x -= &b;
    x *= BigRational::new(3.into(), 7.into());
    x /= [a, b].iter().sum::<Real>();
    assert_eq!(format!("{x:?}"), "Real(21/10)");
}

#[test]
fn a_root_of_an_integer_is_exact_just_for_perfect_powers() {
    for degree in 1..=6 {
        for k in 0..=4096_u64 {
            let root = (0..=k).take_while(|r| r.pow(degree) <= k).find(|r| r.pow(degree) == k);
            let expected = root.map(|root| sd_real::BigRational::from_integer(root.into()));
            assert_eq!(Real::from(k).nth_root(degree).to_rational(), expected, "{k}, {degree}");
        }
    }
}
