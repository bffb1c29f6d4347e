//! The property tests that `functions!` gives to every entry.

use proptest::collection::vec;
use proptest::prelude::*;

use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::ball::tests::{balls, config, extreme_balls, precisions};
use crate::budget::Budget;
use crate::decision;
use crate::error::Result;
use crate::graph::{At, Function, Value};

/// The precision of the reference values, which is far beyond those under test.
const SHARP: i64 = 1200;

/// Mostly moderate sizes, some extreme ones, and the neighbourhoods of 1 and -1.
fn arguments() -> impl Strategy<Value = Ball> {
    let near_one = (balls(-300..0i64), any::<bool>())
        .prop_map(|(x, negative)| x.add(&Ball::ONE, SHARP).negate_if(negative));
    let integer = (-40..40i32).prop_map(Ball::integer);
    let ends = extreme_balls().prop_filter_map("in range", |x| x.in_range().ok());
    prop_oneof![4 => balls(-3..5i64), 2 => balls(-300..70i64), 2 => near_one, 1 => integer, 1 => ends]
}

/// Whether the result on balls agrees with that at a *corner*, a choice of an end or the midpoint
/// of each ball. A corner's value must meet the result, and a final error allows no corner a value.
fn agrees(ball: &Result<Ball>, corner: Result<Ball>) -> bool {
    match (ball, corner.and_then(Ball::in_range)) {
        (Ok(ball), Ok(corner)) => ball.meets(&corner),
        (Err(error), Ok(_)) => error.is_open(),
        (_, Err(_)) => true,
    }
}

fn apply(function: &Function, index: u32, balls: &[Ball], precision: i64) -> Result<Ball> {
    let operands: &Vec<_> = &balls.iter().cloned().map(Real::from_ball).collect();
    let values: &Vec<_> = &balls.iter().cloned().map(Value::from).collect();
    let budget = &Budget::new();
    (function.ball)(
        &At { operands, values, index, precision, budget },
        &mut decision::evaluator(budget),
    )
}

/// Tests that the result on balls contains the values at their ends and midpoints. A function of
/// one operand must also have nearly full accuracy at moderate points.
pub(super) fn check(function: &Function) {
    for &(index, count) in function.tested {
        proptest!(config(600), |(balls in vec(arguments(), count), p in precisions())| {
            let ball = apply(function, index, &balls, p);
            for choice in 0..3usize.pow(count as u32) {
                let corner = |(x, i): (&Ball, u32)| x.corners()[choice / 3usize.pow(i) % 3].clone();
                let corner: Vec<_> = balls.iter().zip(0..).map(corner).collect();
                prop_assert!(agrees(&ball, apply(function, index, &corner, SHARP)), "{ball:?}");
            }
        });
        // Two functions end in a difference that cancels, and rely on the evaluator to raise the
        // precision.
        if count == 1 && !["LGAMMA", "ERFC"].contains(&function.name) {
            proptest!(config(100), |(sixty_fourths in 1..400i32, p in 30..2500i64)| {
                match apply(function, index, &[Ball::dyadic(sixty_fourths, -6)], p) {
                    Ok(value) => prop_assert!(value.accuracy() >= p - 10, "{value:?}"),
                    Err(error) => prop_assert!(!error.is_open()),
                }
            });
        }
    }
}
