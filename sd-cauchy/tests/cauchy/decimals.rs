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
fn an_end_that_is_a_tie_goes_to_even() {
    // The intervals are [3/4, 49/64] and [1/4, 17/64].
    let decimal = |digits| determined_decimal(&stream(digits).prefix(7)).unwrap();
    assert_eq!(["0.++0000+", "0.0+0000+"].map(decimal), ["0.8", "0"]);
}

#[test]
fn a_five_is_a_tie_only_if_nothing_follows() {
    // 1/4 and 3/4 are ties at one place; 1/4 + 2^-17 lies just above one.
    let digits = ["0.0+", "0.++", "0.0+00000000000000+", "0.0-00000000000000-"];
    assert_eq!(digits.map(|x| to_decimal(&stream(x), 1)), ["0.2", "0.8", "0.3", "-0.3"]);
    assert_eq!(to_decimal(&stream("0.000+"), 3), "0.062");
    assert_eq!(to_decimal(&stream("0.0+000+"), 1), "0.3");
    assert_eq!(to_decimal(&stream("0.0+00000+"), 1), "0.3");
    // 9/16 = 0.5625 ends three places after its first 5.
    assert_eq!(to_decimal(&stream("0.+00+"), 0), "1");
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
