//! The functions from tables, against the general methods at a higher precision.

use proptest::prelude::*;
use proptest::sample::select;

use super::ball::tests::config;
use super::ball::{Ball, Mag};
use super::inspect::{self, Raw};
use super::special::{self, Argument};
use crate::budget::Budget;

const NAMES: [&str; 7] = ["exp", "ln", "sin", "cos", "atan", "gamma", "erf"];

/// Precisions near which the fixed-point code changes its number of words.
fn precisions() -> impl Strategy<Value = i64> {
    let words = prop_oneof![12 => 1..=9i64, 2 => select(vec![12, 16, 17, 32, 33, 53, 63])];
    (words, prop_oneof![0..24i64, 0..63i64]).prop_map(|(words, spare)| 64 * words - spare)
}

fn general(name: &str, x: &Ball, precision: i64) -> Ball {
    let (argument, budget) = (&Argument::Near(x.clone()), &Budget::new());
    match name {
        "gamma" => special::gamma_in_balls(argument, precision, budget).unwrap(),
        "erf" => special::erf_at(argument, precision, budget).unwrap(),
        _ => inspect::apply(name, &[Raw::new(x)], precision).unwrap().ball(),
    }
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn tables_contain_the_values_at_the_corners(
        name in select(&NAMES[..]),
        (count, top) in (1..4096i32, prop_oneof![4 => -1..3i64, 1 => -33..33i64, 1 => -2000..2000i64]),
        // A count of 12 bits is often a step of the tables, and the offset falls on either side.
        offset in prop_oneof![Just(0i64), 13..200i64],
        (negative, blur) in (any::<bool>(), prop_oneof![Just(None), (0..200i64).prop_map(Some)]),
        p in precisions(),
    ) {
        let third = Ball::integer(count % 2 * 2 - 1).div(&Ball::integer(3), p).unwrap().mid();
        let x = if offset == 0 { Ball::ZERO } else { third.scale(12 - offset) };
        let x = x.add(&Ball::integer(count), 2 * p + 200);
        let x = x.clone().scale(-x.top() + top).negate_if(negative);
        let x = x.widen(blur.map_or(Mag::ZERO, |bits| Mag::pow2(top - p + 20 - bits % 60 + bits / 2)));
        if let Some(value) = inspect::tabled(name, &Raw::new(&x), p) {
            let value = value.ball();
            for corner in &x.corners()[..if x.is_exact() { 1 } else { 2 }] {
                prop_assert!(value.meets(&general(name, corner, p + 150)));
            }
        }
    }
}

#[test]
fn the_tables_serve_ordinary_arguments_at_every_length() {
    for (name, words) in NAMES.iter().flat_map(|name| (1..=63).map(move |words| (name, words))) {
        for numerator in [3, 8, 13, 27, 39] {
            let (p, x) = (64 * words, Ball::integer(numerator));
            let x = x.div(&Ball::integer(10), p).unwrap().mid();
            let is_served = cfg!(target_pointer_width = "64") && (*name != "erf" || words < 8);
            let value = inspect::tabled(name, &Raw::new(&x), p);
            assert!(value.is_some() || !is_served, "{name} of {numerator}/10 to {p} bits");
        }
    }
}
