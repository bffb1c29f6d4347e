//! The quick ways at everyday precisions, on arguments that are hard to round.

use proptest::prelude::*;
use proptest::sample::select;
use sd_real::{BigRational, Budget, Direction, Format, Real, Rounding, inspect};

use crate::config;

type Function = fn(&Real) -> Real;

const FUNCTIONS: [Function; 7] =
    [Real::exp, Real::ln, Real::sin, Real::cos, Real::atan, Real::gamma, Real::erf];

fn float(x: f64) -> Real {
    Real::try_from(x).unwrap()
}

/// The arguments are among the worst cases that Lefèvre and Muller found: each value is within
/// `2^-54` units in the last place of a double or of a tie. The results are from mpmath.
#[test]
fn the_hardest_doubles_are_rounded_correctly() {
    inspect::warm();
    let cases: [(Function, f64, f64); 9] = [
        (Real::ln, 1.7374296064433466e204, 470.2797657541442),
        (Real::ln, 4.492700575938173e220, 508.0711744442111),
        (Real::ln, 428.31524716519823, 6.0598594832526835),
        (Real::exp, 7.541752774995959e-10, 1.0000000007541754),
        (Real::exp, 0.837522455340574, 2.3106351774748006),
        (Real::exp, -1.4353822566968892e-8, 0.9999999856461775),
        (Real::sin, 0.49849878588087543, 0.47810755953933304),
        (Real::cos, 1.4200803311175678, 0.1501460499260668),
        (Real::atan, 2.7702853127535985, 1.2243790718060141),
    ];
    for (f, x, value) in cases {
        assert_eq!(f(&float(x)).to_f64().unwrap(), value, "at {x}");
    }
}

/// `target`, but for `2^-4500`, as a sum with a function's value. No table has so many places.
fn disguised(target: &Real, f: Function, x: f64) -> Real {
    inspect::warm();
    let value = f(&float(x)).to_decimal(1400).unwrap().parse::<Real>().unwrap();
    f(&float(x)) + (target - value)
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn values_beside_a_tie_of_doubles_go_to_their_side(
        f in select(&FUNCTIONS[..]),
        x in 0.01..3.9f64,
        below in prop_oneof![-4.0..4.0f64, Just(1f64.next_down()), Just(-1.0)],
        (up, zeros) in (any::<bool>(), 1..70i32),
    ) {
        let (low, high) = (float(below), float(below.next_up()));
        let offset = (&high - &low) / Real::from(2).pow(zeros + 1) * if up { 1 } else { -1 };
        let value = disguised(&((low + high) / 2 + offset), f, x).to_f64().unwrap();
        prop_assert_eq!(value, if up { below.next_up() } else { below });
    }

    #[test]
    fn values_beside_a_decimal_tie_or_result_round_as_rationals_do(
        f in select(&FUNCTIONS[..]),
        x in 0.01..3.9f64,
        count in prop_oneof![1..45u64, 95..120u64, 990..1010u64],
        // Nines provoke carries.
        (whole, halves) in (-11..11, -3..4),
        (up, zeros) in (any::<bool>(), 1..70i32),
        significant in any::<bool>(),
        direction in select(&[Direction::Nearest, Direction::Down, Direction::Up, Direction::Zero][..]),
    ) {
        let offset = Real::from(2).pow(-zeros) * if up { 1 } else { -1 } / 3;
        let target = whole + (Real::from(halves) / 2 + offset) / Real::from(10).pow(count);
        let format = if significant && whole != 0 { Format::significant(count + 1) } else { Format::places(count) };
        let digits = |x: &Real| x.digits(format.rounded(direction), &Budget::new()).unwrap();
        prop_assert_eq!(digits(&disguised(&target, f, x)), digits(&target));
    }

    #[test]
    fn arithmetic_on_floats_is_that_of_rationals(
        [a, b, c] in prop::array::uniform3(prop_oneof![-2.0..2.0f64, -1e-4..1e-4, -1e30..1e30, Just(0.0)]),
    ) {
        let exact = |x| BigRational::from_float(x).unwrap();
        let value = (float(a) - float(b)) * float(c) + float(a);
        let expected = (exact(a) - exact(b)) * exact(c) + exact(a);
        prop_assert_eq!(value.to_rational().map(|x| x.into_raw()), Some(expected.into_raw()));
    }
}

/// Long decimals come straight from the fraction, unless the number is too large for that.
#[test]
fn long_decimals_are_those_of_the_scaled_integer() {
    for places in [3600i64, 3620, 20_000] {
        let x = Real::ONE - Real::from(2).sqrt() - Real::from(10).pow(-places / 2);
        let digits = x.digits(Format::places(places as u64), &Budget::new()).unwrap();
        let scaled = (x * Real::from(10).pow(places)).round(&Budget::new()).unwrap();
        assert_eq!(format!("-{}", digits.digits()), scaled.to_string());
        assert_eq!((digits.is_negative(), digits.rounding()), (true, Rounding::Nearest));
    }
}
