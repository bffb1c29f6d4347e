//! What a Rust user tries without reading the manual.

use proptest::prelude::*;
use sd_core::exact::compare;
use sd_core::literal::ParseError;
use sd_core::*;

use crate::support::*;

#[test]
fn every_value_is_padded_and_none_is_cut() {
    let literal: Literal = "0.+0(-)".parse().unwrap();
    let x = literal.stream();
    assert_eq!(
        format!("{x:>8.3}|{x:8.3}|{x:*<7.2}|{x:^9.2}|{x:2.3}"),
        "   0.+0-|   0.+0-|0.+0***|  0.+0   |0.+0-"
    );
    assert_eq!(format!("{:<6.1}|{literal:>9.1}|{:>2}", x.prefix(3), Sd::L), "0.+0- |  0.+0(-)| -");
    assert_eq!(format!("{:>8.1}", x.interval(1)), "  [0, 1]");
}

#[test]
fn a_prefix_is_finite() {
    assert_eq!("0.+(-)".parse::<Prefix>(), Err(ParseError::Endless));
    assert_eq!("+-".parse::<Prefix>(), Err(ParseError::MissingStart));
    assert_eq!("0.".parse(), Ok(Prefix::default()));
}

#[test]
fn digits_come_from_integers() {
    assert_eq!([-1, 0, 1].map(Sd::try_from), Sd::ALL.map(Ok));
    assert_eq!(Sd::try_from(1_usize), Ok(Sd::R));
    let others =
        [Sd::try_from(2), Sd::try_from(-2_i8), Sd::try_from(u64::MAX), Sd::try_from(1_i64 << 32)];
    assert!(others.iter().all(Result::is_err));
}

#[test]
fn a_denominator_may_be_negative() {
    let raw = |n: i32, d: i32| BigRational::new_raw(n.into(), d.into());
    assert!(compare(&raw(1, -2), &q("0")).is_lt() && compare(&q("0"), &raw(-1, -2)).is_lt());
    assert!(compare(&raw(1, -2), &raw(1, -3)).is_lt());
    let interval = Interval::between(q("1/2"), q("1/4"));
    assert_eq!(interval.to_string(), "[1/4, 1/2]");
    assert_eq!(
        [raw(-1, -3), raw(1, -3), raw(0, 0)].map(|x| interval.contains(&x)),
        [true, false, false]
    );
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_prefix_is_its_text_and_its_digits(list in digits(0..300)) {
        let text = format!("0.{}", String::from_iter(list.iter().map(|&digit| char::from(digit))));
        let prefix: Prefix = text.parse().unwrap();
        prop_assert_eq!(prefix.to_string(), text);
        prop_assert_eq!(Vec::from_iter(&prefix), list.clone());
        prop_assert_eq!(prefix.clone().into_iter().len(), list.len());
        prop_assert!(prefix.into_iter().rev().eq(list.into_iter().rev()));
    }
}

#[test]
fn long_integers_have_their_decimals() {
    assert_eq!(integer::power(7, 20), BigInt::from(7_i64.pow(20)));
    // 3 + 5/16, whose whole part and sign are dropped.
    assert_eq!(integer::decimals(&BigInt::from(-53), 4, 6), "312500");
}
