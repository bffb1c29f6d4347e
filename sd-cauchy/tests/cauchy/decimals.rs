use proptest::prelude::*;
use sd_cauchy::*;

use crate::support::*;

/// The value of a decimal, and one unit in its last place.
fn parse(decimal: &str) -> (BigRational, BigRational) {
    let places = decimal.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let unit = q("1/10").pow(places as i32);
    (q(&decimal.replace('.', "")) * &unit, unit)
}

#[test]
fn known_decimals() {
    for (literal, digits, expected) in [
        ("0.+", 20, "0.50000"),
        ("0.+(-)", 20, "0.00000"),
        ("0.-(+)", 20, "0.00000"),
        ("0.(-)", 20, "-1.00000"),
        ("0.(+)", 20, "1.00000"),
        // 1/8 is a tie at two places, and ten digits do not fix the third.
        ("0.00+", 10, "0.1"),
        ("0.0", 1, "0"),
    ] {
        let decimal = determined_decimal(&stream(literal).prefix(digits));
        assert_eq!(decimal.as_deref(), Some(expected), "{literal}");
    }
    assert_eq!(to_decimal(&stream("0.00+"), 2), "0.12");
    assert_eq!(to_decimal(&stream("0.0--"), 2), "-0.38");
    assert_eq!(to_decimal(&stream("0.0-"), 0), "0");
}

#[test]
fn more_places_than_a_format_width_allows() {
    assert_eq!(to_decimal(&stream("0.(+-)"), 70_000), format!("0.{}", "3".repeat(70_000)));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn determined_decimals_are_right_and_many(x in literal(), n in 6..150_usize) {
        let prefix = x.stream().prefix(n);
        let (value, unit) = parse(&determined_decimal(&prefix).unwrap());
        for end in [prefix.interval().lower(), prefix.interval().upper()] {
            prop_assert!(abs(end - &value) * q("2") <= unit);
        }
        prop_assert!(unit <= ulp(n) * q("400"));
    }

    #[test]
    fn decimals_by_places(x in literal(), places in 0..50_usize) {
        let (value, unit) = parse(&to_decimal(&x.stream(), places));
        prop_assert_eq!(&unit, &q("1/10").pow(places as i32));
        prop_assert!(abs(value - x.value()) <= unit * q("501/1000"));
    }
}
