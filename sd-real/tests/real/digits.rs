//! Rounding, against exact rationals and against the standard library's floats.

use num_traits::Signed;
use proptest::prelude::*;
use sd_real::{BigInt, BigRational, Budget, Digits, ErrorKind, Format, Real, Rounding};

use crate::formula::real;
use crate::{config, small};

/// The same number, but no longer known to be rational.
fn hidden(x: &Real) -> Real {
    x * (Real::pi() / Real::pi())
}

/// The value of the digits, and of their last place.
fn value(digits: &Digits, base: u32) -> (BigRational, BigRational) {
    let unit = BigRational::from_integer(base.into()).pow(digits.exponent() as i32);
    let size = &unit * BigInt::parse_bytes(digits.digits().as_bytes(), base).unwrap();
    (if digits.is_negative() { -size } else { size }, unit)
}

proptest! {
    #![proptest_config(config(3000))]

    /// Small bases, counts and denominators make ties and carries common.
    #[test]
    fn digits_are_the_nearest(
        num in (-2000..2000i64).prop_filter("zero has no significant digits", |num| *num != 0),
        den in prop_oneof![Just(2i64), 1..200i64],
        shift in prop_oneof![-2..2i32, -40..40i32],
        base in prop_oneof![2..5u32, Just(10), 2..=36u32],
        count in prop_oneof![1..4u64, 1..40u64],
        significant: bool,
    ) {
        let exact = BigRational::new(num.into(), den.into()) * BigRational::from_integer(base.into()).pow(shift);
        let format = if significant { Format::significant(count) } else { Format::places(count - 1) };
        let round = |x: &Real| x.digits(format.in_base(base), &small()).unwrap();
        let x = Real::from(&exact);
        let (direct, by_balls) = (round(&x), round(&hidden(&x)));
        for digits in [&direct, &by_balls] {
            let length = if significant { digits.digits().len() as i64 } else { 1 - digits.exponent() };
            prop_assert_eq!(length, count as i64);
            let (rounded, unit) = value(digits, base);
            prop_assert!((rounded - &exact).abs() * BigInt::from(2) <= unit);
        }
        let (rounded, unit) = value(&direct, base);
        prop_assert_eq!(direct.rounding() == Rounding::Exact, rounded == exact);
        if (&rounded - &exact).abs() * BigInt::from(2) == unit {
            prop_assert!(!(rounded / unit).to_integer().bit(0));
            prop_assert_eq!(by_balls.rounding(), Rounding::UndecidedTie);
        } else if by_balls.rounding() != Rounding::UndecidedTie {
            prop_assert_eq!(direct.to_string(), by_balls.to_string());
        }
    }

    #[test]
    fn floats_match_the_standard_parser(digits in -99_999_999_999_999_999i64..1 << 60, exponent in -350..320) {
        let text = format!("{digits}e{exponent}");
        let (x, expected) = (text.parse::<Real>().unwrap(), text.parse::<f64>().unwrap());
        prop_assert_eq!(x.to_f64().unwrap(), expected);
        prop_assert_eq!(hidden(&x).nearest_f64(&small()).unwrap().0, expected);
    }

    #[test]
    fn floats_come_back_and_print_as_the_standard_library_does(float in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL) {
        let x = Real::try_from(float).unwrap();
        prop_assert_eq!(x.nearest_f64(&small()).unwrap(), (float, Rounding::Exact));
        prop_assert_eq!(format!("{:.3}", x.abs()), format!("{:.3}", float.abs()));
    }
}

#[test]
fn floats_at_the_ends_of_their_range() {
    for (formula, expected) in [
        ("2^-1075", 0.0),
        ("-3*2^-1075", -1e-323),
        ("2^-1022 - 2^-1076", f64::MIN_POSITIVE),
        ("2^1024 - 2^970 - 1", f64::MAX),
        ("2^1024 - 2^970", f64::INFINITY),
        ("-exp(10^9)", f64::NEG_INFINITY),
        ("-exp(-10^9)", 0.0),
        ("sin(pi)", 0.0),
        ("1 + 2^-53", 1.0),
    ] {
        assert_eq!(real(formula).to_f64().unwrap().to_bits(), f64::to_bits(expected), "{formula}");
    }
}

#[test]
fn an_infinity_is_in_doubt_only_beside_the_largest_float() {
    for (formula, rounding) in [
        ("(2^1024 - 2^970 - 1e-1000)*pi/pi", Rounding::UndecidedTie),
        ("(2^1025 - 2^971)*pi/pi", Rounding::Nearest),
        ("2^1024", Rounding::Nearest),
    ] {
        let rounded = real(formula).nearest_f64(&small()).unwrap();
        assert_eq!(rounded, (f64::INFINITY, rounding), "{formula}");
    }
}

#[test]
fn flags_say_how_far_to_trust_the_last_digit() {
    for (formula, count, text, rounding) in [
        ("1/4", 3, "0.250", Rounding::Exact),
        ("0*pi", 3, "0", Rounding::Exact),
        ("0*pi + 1250", 2, "1.2e3", Rounding::Nearest),
        ("999.5", 3, "1.00e3", Rounding::Nearest),
        ("999.5*pi/pi", 3, "1.00e3", Rounding::UndecidedTie),
        ("999.5*pi/pi - 1e-200", 3, "999", Rounding::Nearest),
        ("1000*pi/pi", 4, "1000", Rounding::Nearest),
        ("-1.5e-6", 2, "-0.0000015", Rounding::Exact),
        ("1.5e-7", 2, "1.5e-7", Rounding::Exact),
    ] {
        let digits = real(formula).digits(Format::significant(count), &small()).unwrap();
        assert_eq!((digits.to_string().as_str(), digits.rounding()), (text, rounding), "{formula}");
    }
    let zero = real("sin(pi)").digits(Format::significant(5), &small()).unwrap();
    assert_eq!(zero.to_string(), "0");
    assert!(matches!(zero.rounding(), Rounding::NearZero { within: -2010..-1990, .. }));
}

#[test]
fn a_wide_ball_is_neither_a_zero_nor_a_tie() {
    for format in [Format::places(5), Format::significant(5)] {
        let error = real("exp(5000) - exp(5000)").digits(format, &small()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Undecided { .. }));
    }
}

#[test]
fn long_numbers_keep_their_inner_zeros_in_every_base() {
    for base in [3, 10, 16, 36] {
        let x = Real::from(base).pow(230_000) + Real::from(base).pow(115_000) - 1;
        let top = char::from_digit(base - 1, base).unwrap().to_string();
        let expected = format!("1{}{}", "0".repeat(115_000), top.repeat(115_000));
        let digits = x.digits(Format::places(0).in_base(base), &Budget::new()).unwrap();
        assert!(digits.digits() == expected && digits.rounding() == Rounding::Exact, "{base}");
    }
}

#[test]
fn formats_are_checked() {
    for format in
        [Format::significant(0), Format::places(1).in_base(1), Format::places(1).in_base(37)]
    {
        let error = Real::ONE.digits(format, &small()).unwrap_err();
        assert!(matches!(error.kind(), ErrorKind::Domain { .. }));
    }
    for x in [Real::ONE, Real::pi()] {
        assert!(matches!(x.to_decimal(u64::MAX).unwrap_err().kind(), ErrorKind::TooLarge { .. }));
    }
}

#[test]
fn display_takes_the_usual_options() {
    assert_eq!(format!("{:+08.2}|{:<6}|", Real::pi(), real("1/4")), "+0003.14|0.25  |");
    assert_eq!(format!("{} {:.2}", real("1e-40"), real("-1e-40")), "1e-40 0.00");
    assert_eq!(real("1/0").to_string(), "<division by zero>");
    let hex = real("2^-40").digits(Format::significant(3).in_base(16), &small()).unwrap();
    assert_eq!(hex.trimmed().to_string(), "1@-10");
}
