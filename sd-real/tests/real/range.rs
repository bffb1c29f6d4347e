//! Values at the ends of the range of exponents. The digits are from Arb.

use sd_real::{Budget, ErrorKind, Format, Real};

use crate::formula::real;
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
