//! Rounding, against exact rationals and against the standard library's floats.

use num_traits::Signed;
use proptest::prelude::*;
use sd_real::{BigInt, BigRational, Budget, Digits, Direction, ErrorKind, Format, Real, Rounding};

use crate::formula::real;
use crate::{config, small};

/// A number equal to the given one, but no longer known to be rational.
fn hidden(x: &Real) -> Real {
    x * real("1 + nil")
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
            prop_assert!((&rounded - &exact).abs() * BigInt::from(2) <= unit);
            let step = if digits.rounding() == Rounding::Exact { BigRational::default() } else { unit };
            let bounds = digits.bounds().unwrap();
            prop_assert_eq!(bounds.each_ref().map(|bound| value(bound, base).0), [&rounded - &step, rounded + step]);
            for bound in bounds {
                prop_assert_eq!(bound.to_string(), round(&value(&bound, base).0.into()).to_string());
            }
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
    fn directed_digits_are_the_next_on_their_side(
        num in (-1100..1100i64).prop_filter("zero has no significant digits", |num| *num != 0),
        den in prop_oneof![Just(1i64), Just(1000), 1..200i64],
        base in prop_oneof![2..5u32, Just(10)],
        count in 1..4u64,
        significant: bool,
        direction in prop::sample::select(vec![Direction::Down, Direction::Up, Direction::Zero]),
    ) {
        let exact = BigRational::new(num.into(), den.into());
        let format = if significant { Format::significant(count) } else { Format::places(count - 1) };
        let round = |x: &Real| x.digits(format.in_base(base).rounded(direction), &small()).unwrap();
        let digits = round(&Real::from(&exact));
        prop_assert_eq!(&digits, &round(&(Real::from(&exact) * real("sqrt(2)^2/2"))));
        let length = if significant { digits.digits().len() as i64 } else { 1 - digits.exponent() };
        prop_assert_eq!(length, count as i64);
        let (rounded, unit) = value(&digits, base);
        let up = direction == Direction::Up || (direction == Direction::Zero && num < 0);
        let gap = if up { &rounded - &exact } else { &exact - &rounded };
        prop_assert!(!gap.is_negative() && gap < unit);
        prop_assert_eq!(digits.rounding(), if rounded == exact { Rounding::Exact } else { Rounding::Directed });
    }

    #[test]
    fn floats_match_the_standard_parser(digits in -99_999_999_999_999_999i64..1 << 60, exponent in -350..320) {
        let text = format!("{digits}e{exponent}");
        let (x, expected) = (text.parse::<Real>().unwrap(), text.parse::<f64>().unwrap());
        prop_assert_eq!(x.to_f64().unwrap().to_bits(), expected.to_bits());
        prop_assert_eq!(hidden(&x).nearest_f64(&small()).unwrap().0.to_bits(), expected.to_bits());
    }

    #[test]
    fn singles_match_the_standard_parser(digits in -999_999_999i64..1 << 30, exponent in -58..40) {
        let text = format!("{digits}e{exponent}");
        let (x, expected) = (text.parse::<Real>().unwrap(), text.parse::<f32>().unwrap());
        prop_assert_eq!(x.to_f32().unwrap().to_bits(), expected.to_bits());
        prop_assert_eq!(hidden(&x).nearest_f32(&small()).unwrap().0.to_bits(), expected.to_bits());
    }

    #[test]
    fn singles_are_rounded_once_beside_a_tie(bits in 0..f32::MAX.to_bits()) {
        let [below, above, even] = [bits, bits + 1, bits + bits % 2].map(f32::from_bits);
        let tie = Real::try_from((f64::from(below) + f64::from(above)) / 2.0).unwrap();
        let around = ["1 - 1e-30", "1", "1 + 1e-30"].map(|x| (&tie * real(x)).to_f32().unwrap());
        prop_assert_eq!(around, [below, even, above]);
    }

    #[test]
    fn floats_come_back_and_print_as_the_standard_library_does(float in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL) {
        let x = Real::try_from(float).unwrap();
        prop_assert_eq!(x.nearest_f64(&small()).unwrap(), (float, Rounding::Exact));
        prop_assert_eq!(format!("{:.3}", x.abs()), format!("{:.3}", float.abs()));
        prop_assert_eq!(format!("{x:.3e} {x:+012.0E}"), format!("{float:.3e} {float:+012.0E}"));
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
        ("-2^-1075", -0.0),
        ("-1e-400", -0.0),
        ("-exp(-746)", -0.0),
        ("-exp(-10^9)", -0.0),
        ("-exp(-10^100)", -0.0),
        ("exp(-10^100)", 0.0),
        ("-1/exp(10^100)", -0.0),
        ("cos(1e-300) - 1", -0.0),
        ("nil - 1e-1000", -0.0),
        ("-sin(pi)", 0.0),
        ("sin(pi)", 0.0),
        ("1 + 2^-53", 1.0),
    ] {
        assert_eq!(real(formula).to_f64().unwrap().to_bits(), f64::to_bits(expected), "{formula}");
    }
}

#[test]
fn singles_at_the_ends_of_their_range() {
    for (formula, expected) in [
        ("-2^-150", -0.0),
        ("-exp(-104)", -0.0),
        ("-2^-150 - 2^-300", -1e-45),
        ("2^-126 - 2^-150", f32::MIN_POSITIVE),
        ("2^128 - 2^103 - 1", f32::MAX),
        ("2^128 - 2^103", f32::INFINITY),
        ("-exp(10^100)", f32::NEG_INFINITY),
        ("-1e300", f32::NEG_INFINITY),
        ("sin(pi)", 0.0),
    ] {
        assert_eq!(real(formula).to_f32().unwrap().to_bits(), f32::to_bits(expected), "{formula}");
    }
}

#[test]
fn a_zero_says_whether_its_sign_is_in_doubt() {
    let zero = |formula| {
        let (float, rounding) = real(formula).nearest_f64(&small()).unwrap();
        assert_eq!(float.to_bits(), 0, "{formula}");
        rounding
    };
    assert_eq!(["sin(pi)", "exp(-746)"].map(zero), [Rounding::Exact, Rounding::Nearest]);
    for formula in ["nil", "-nil", "nil - 1e-1000", "nil*exp(-10^100)", "nil/exp(10^100)"] {
        assert!(matches!(zero(formula), Rounding::NearZero { within: ..=-1074, .. }), "{formula}");
    }
}

#[test]
fn an_infinity_is_in_doubt_only_beside_the_largest_float() {
    for (formula, rounding) in [
        ("(2^1024 - 2^970 - 1e-1000)*(1 + nil)", Rounding::UndecidedTie),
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
        ("999.5*(1 + nil)", 3, "1.00e3", Rounding::UndecidedTie),
        ("999.5*pi/pi", 3, "1.00e3", Rounding::Nearest),
        ("sqrt(1/8)^2", 2, "0.12", Rounding::Nearest),
        ("sqrt(1/8)^2 + exp(-10^100)", 2, "0.13", Rounding::Nearest),
        ("sin(pi)", 5, "0", Rounding::Exact),
        ("sqrt(sin(pi))", 5, "0", Rounding::Exact),
        ("exp(5000) - exp(5000)", 5, "0", Rounding::Exact),
        ("999.5*pi/pi - 1e-200", 3, "999", Rounding::Nearest),
        ("1000*pi/pi", 4, "1000", Rounding::Nearest),
        ("-1.5e-6", 2, "-0.0000015", Rounding::Exact),
        ("1.5e-7", 2, "1.5e-7", Rounding::Exact),
    ] {
        let digits = real(formula).digits(Format::significant(count), &small()).unwrap();
        assert_eq!((digits.to_string().as_str(), digits.rounding()), (text, rounding), "{formula}");
    }
    let zero = real("nil").digits(Format::significant(5), &small()).unwrap();
    assert_eq!(zero.to_string(), "0");
    assert!(matches!(zero.rounding(), Rounding::NearZero { within: -2010..-1990, .. }));
}

#[test]
fn directed_rounding_never_guesses() {
    let round = |formula, direction| {
        real(formula).digits(Format::places(2).rounded(direction), &small()).map(|x| x.to_string())
    };
    assert_eq!(round("exp(-10^100)", Direction::Up).unwrap(), "0.01");
    assert_eq!(round("sin(pi) - 1e-5000", Direction::Down).unwrap(), "-0.01");
    assert_eq!(round("nil", Direction::Zero).unwrap(), "0.00");
    let error = round("1 + nil", Direction::Down).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Undecided { .. }));
}

/// The sum is the Bessel function `I_60(1)`, up to terms that are far smaller.
#[test]
fn the_search_for_a_first_digit_reaches_as_far_as_the_formula_suggests() {
    for (formula, value) in [
        ("exp(10^-100000) - 1", "1.000000e-100000"),
        ("ln(1 + exp(-120000))", "4.593795e-52116"),
        ("sin(1e-30000) - 1e-30000", "-1.666667e-90001"),
        ("pi + 1e-100000000 - pi", "1.000000e-100000000"),
        ("sum(k -> exp(cos(2*pi*k/2000))*cos(2*pi*60*k/2000), 1, 2000)/2000", "1.046659e-100"),
    ] {
        let digits = real(formula).digits(Format::significant(7), &Budget::new());
        assert_eq!(digits.unwrap().to_string(), value);
    }
    let tie = real("sum(k -> sin(k)*nil, 1, 1000) + 1/8 + sin(1)^1300");
    assert_eq!(tie.to_decimal(2).unwrap(), "0.13");
}

#[test]
fn a_wide_ball_is_neither_a_zero_nor_a_tie() {
    for format in [Format::places(5), Format::significant(5)] {
        let error = real("exp(5000) * nil").digits(format, &small()).unwrap_err();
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
    assert_eq!(
        format!("{:*^22.3}|{:20e}", real("1/0"), real("1/0")),
        "**<division by zero>**|  <division by zero>"
    );
    assert_eq!(
        format!("{:e} {:.2e} {:e}", real("1200"), real("sin(pi)"), real("0")),
        "1.2e3 0.00e0 0e0"
    );
    let hex = real("2^-40").digits(Format::significant(3).in_base(16), &small()).unwrap();
    assert_eq!(hex.trimmed().to_string(), "1@-10");
}
