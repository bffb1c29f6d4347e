//! Values at the ends of the range of exponents. The digits are from Arb.

use sd_real::{Budget, ErrorKind, Format, Real};

use crate::formula::{real, with};
use crate::small;

#[test]
fn huge_and_tiny_values_have_their_digits() {
    for (formula, digits) in [
        ("1.5^(1e10)", "3.604229366e1760912590"),
        ("0.1^(10^12)", "1.000000000e-1000000000000"),
        ("1e-20000000000000000", "1.000000000e-20000000000000000"),
        ("9.99999999996e20000000000000000", "1.000000000e20000000000000001"),
        ("9.9999999994e20000000000000000", "9.999999999e20000000000000000"),
        ("2^(2^56-1)", "3.140075578e21691497220794363"),
        ("2^(-2^56)", "1.592318362e-21691497220794364"),
        ("exp(4e16)", "1.276571536e17371779276130073"),
        ("exp(-4e16)", "7.833481881e-17371779276130074"),
        ("sinh(-4e16)", "-6.382857682e17371779276130072"),
        ("pi^(pi*1e16)", "4.618073133e15618423877889918"),
        ("cbrt(exp(4e16))", "5.035180600e5790593092043357"),
        ("atan(exp(-4e16))", "7.833481881e-17371779276130074"),
        ("sin(exp(-4e16))", "7.833481881e-17371779276130074"),
        ("tanh(exp(-4e16))", "7.833481881e-17371779276130074"),
        ("atan(exp(4e16))", "1.570796327"),
        ("cos(exp(-4e16))", "1.000000000"),
        ("exp(exp(-4e16))", "1.000000000"),
    ] {
        let found = real(formula).digits(Format::significant(10), &Budget::new()).unwrap();
        assert_eq!(found.to_string(), digits, "{formula}");
    }
}

#[test]
fn logarithms_of_huge_values_have_their_places() {
    for (formula, digits) in [
        ("ln(3^(4e16))", "43944491546724387.6558098095"),
        ("ln(3^(-4e16))", "-43944491546724387.6558098095"),
        ("asinh(3^(4e16))", "43944491546724388.3489569900"),
        ("acosh(3^(4e16))", "43944491546724388.3489569900"),
    ] {
        assert_eq!(real(formula).to_decimal(10).unwrap(), digits, "{formula}");
    }
}

#[test]
fn powers_of_every_base_get_their_exponent() {
    for (base, exponent) in (2..=36).flat_map(|base| [(base, 1i64 << 33), (base, -(1 << 53) - 1)]) {
        // A little below the power, and a little above.
        for (factor, shift) in [("0.9999", 0), ("1.0001", 1)] {
            let x = Real::from(base).pow(exponent) * real(factor);
            let digits = x.digits(Format::significant(20).in_base(base), &small()).unwrap();
            assert_eq!((digits.digits().len(), digits.exponent()), (20, exponent + shift - 20));
        }
    }
}

#[test]
fn a_value_above_the_range_is_known_to_be_that_large() {
    let huge =
        ["exp(1e17)", "exp(1e300)", "3^(1e17)", "exp(exp(exp(100)))", "(10^17)!", "cosh(-1e18)"];
    for x in huge.map(real) {
        for (formula, digits) in [
            ("1/(1 + x)", "0.00000"),
            ("atan(x)", "1.57080"),
            ("atan(5 - x*x/3)", "-1.57080"),
            ("atan(sinh(-x))", "-1.57080"),
            ("atan((-x)^3)", "-1.57080"),
            ("atan((-x)^4)", "1.57080"),
            ("tanh(-sqrt(x))", "-1.00000"),
            ("exp(-x) + (1/2)^x + x^(-pi) + 2^(-x)", "0.00000"),
            ("1^x + x^0 + 0*x + 0^x", "2.00000"),
            ("min(x, 3) + max(-x, 4) + min(max(x, -x), 5)", "12.00000"),
            ("atan2(-1, -x) + atan2(x, 1)", "-1.57080"),
            ("1/ln(x)", "0.00000"),
        ] {
            assert_eq!(with(formula, x.clone()).to_decimal(5).unwrap(), digits, "{formula}");
        }
        let budget = Budget::new();
        assert!(x.compare(1, &budget).unwrap().is_gt());
        assert!((-&x).compare_within(real("-1e1000000"), 10, &budget).unwrap().is_lt());
        assert!(x.ln().gamma().compare(real("1e100"), &budget).unwrap().is_gt());
        assert_eq!(Real::choose(&[-&x, x.clone()], &budget).unwrap(), 1);
        assert_eq!([x.to_f64().unwrap(), (-&x).to_f64().unwrap()], [f64::INFINITY, -f64::INFINITY]);
        assert_eq!((x.erf() + (-&x).erfc()).to_decimal(3).unwrap(), "3.000");
        let long: Real = (1..20_000).map(|k| &x * k).sum();
        assert_eq!(long.recip().to_decimal(3).unwrap(), "0.000");

        for formula in ["x", "ln(x)", "x - x/2", "x/(x + 1)", "sin(x)", "(-1)^x", "1e20/ln(1 + x)"]
        {
            let error = with(formula, x.clone()).to_decimal(5).unwrap_err();
            assert!(matches!(error.kind(), ErrorKind::TooLarge { .. }), "{formula}: {error}");
        }
        for formula in ["0*sqrt(-x)", "0*asin(x)", "0*(-x)^(1/2)"] {
            let error = with(formula, x.clone()).to_decimal(5).unwrap_err();
            assert!(matches!(error.kind(), ErrorKind::Domain { .. }), "{formula}: {error}");
        }
    }
}

/// Its logarithm, which is in range, says how a product or a power compares.
#[test]
fn no_comparison_across_the_end_of_the_range_is_wrong() {
    let logs = ["-1e17", "-4e16", "-1e16", "-3", "2", "1e16", "4e16", "4.99e16", "5e16", "1e17"];
    let (budget, mut answers) = (Budget::new().with_max_bits(300), 0);
    for [a, b, c] in (0..1000).map(|n| [n / 100, n / 10 % 10, n % 10].map(|at| real(logs[at]))) {
        let (x, y, z) = (a.exp(), b.exp(), (&c + Real::ONE / 7).exp());
        for (value, log) in [(&x * &y, &a + &b), (&x / &y, &a - &b), (x.pow(&b), &a * &b)] {
            if let Ok(order) = value.compare(&z, &budget) {
                assert_eq!(order, log.compare(&c + Real::ONE / 7, &budget).unwrap());
                answers += 1;
            }
        }
    }
    assert!(answers > 1500, "{answers}");
}

#[test]
fn a_continued_fraction_stops_before_a_term_that_is_too_long() {
    let terms = |formula, count| real(formula).continued_fraction(count, &Budget::new());
    assert_eq!(terms("1 - 1e-50000000", 2).unwrap(), [0, 1].map(Into::into));
    assert_eq!(terms("22/7 + 1e-50000000", 3).unwrap(), [3, 6, 1].map(Into::into));
    assert_eq!(terms("22/7 - exp(-1e17)", 2).unwrap(), [3, 7].map(Into::into));
    let error = terms("1 - 1e-50000000", 3).unwrap_err().to_string();
    assert!(error.contains("a term of the continued fraction"), "{error}");
}

#[test]
fn past_the_range_or_the_digits_there_is_a_refusal() {
    let refused = |formula, format| {
        let error = real(formula).digits(format, &Budget::new()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::TooLarge { .. }), "{formula}: {error}");
    };
    for formula in ["2^(2^56)", "exp(5e16)", "exp(1e17)", "pi^(1e17)", "sin(2^(2^55))"] {
        refused(formula, Format::significant(5));
    }
    refused("1.5^(1e10)", Format::places(0));
    refused("2^(2^55)", Format::places(0));
    let error = real("exp(-6e16)").digits(Format::significant(5), &small()).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::TooSmall));
    assert_eq!(real("exp(-4e16)").to_decimal(3).unwrap(), "0.000");
}
