//! Every operation on a ball contains that operation on the ball's corners.

use proptest::prelude::*;
use proptest::sample::select;

use super::{Binary, Evaluator, Unary};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::ball::tests::{balls, config, extreme_balls, precisions};
use crate::budget::Budget;
use crate::error::Result;

/// Far beyond the precisions under test, so that a corner's value is as good as a point.
const SHARP: i64 = 1200;

fn unary_operations() -> Vec<Unary> {
    use Unary::*;
    let roots = [2, 3, 4, 7, 1001, u32::MAX].map(Root);
    let circular = [Sin, Cos, Tan, Asin, Acos, Atan];
    let hyperbolic = [Sinh, Cosh, Tanh, Asinh, Acosh, Atanh];
    [&[Exp, Ln, Log2, Log10][..], &roots, &circular, &hyperbolic].concat()
}

/// Mostly moderate sizes, some extreme ones, and the neighbourhoods of 1 and -1.
fn arguments() -> impl Strategy<Value = Ball> {
    let near_one = (balls(-300..0i64), any::<bool>())
        .prop_map(|(x, negative)| x.add(&Ball::ONE, SHARP).negate_if(negative));
    let integer = (-40..40i32).prop_map(Ball::integer);
    let ends = extreme_balls().prop_filter_map("in range", |x| x.in_range().ok());
    prop_oneof![4 => balls(-3..5i64), 2 => balls(-300..70i64), 2 => near_one, 1 => integer, 1 => ends]
}

/// A corner that has a value lies in the ball. If the ball has a final error, no corner has one.
fn agrees(ball: &Result<Ball>, corner: Result<Ball>) -> bool {
    match (ball, corner.and_then(Ball::in_range)) {
        (Ok(ball), Ok(corner)) => ball.meets(&corner),
        (Err(error), Ok(_)) => error.is_open(),
        (_, Err(_)) => true,
    }
}

proptest! {
    #![proptest_config(config(12_000))]

    #[test]
    fn functions_contain_their_corners(op in select(unary_operations()), x in arguments(), p in precisions()) {
        let budget = Budget::new();
        let apply = |x, p| op.apply(x, p, &mut Evaluator::new(&budget));
        let ball = apply(x.clone(), p);
        for corner in x.corners() {
            prop_assert!(agrees(&ball, apply(corner, SHARP)), "{ball:?}");
        }
    }
}

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn binary_functions_contain_their_corners(
        op in select(vec![Binary::Pow, Binary::OddPow, Binary::Atan2]),
        x in arguments(),
        y in arguments(),
        p in precisions(),
    ) {
        let budget = Budget::new();
        let ball = op.apply(&x, &y, p, &budget);
        for a in x.corners() {
            for b in y.corners() {
                prop_assert!(agrees(&ball, op.apply(&a, &b, SHARP, &budget)), "{ball:?}");
            }
        }
    }

    #[test]
    fn moderate_arguments_give_nearly_full_accuracy(
        op in select(unary_operations()),
        sixty_fourths in 1..400i32,
        p in 30..2500i64,
    ) {
        let x = Ball::dyadic(sixty_fourths, -6);
        match op.apply(x, p, &mut Evaluator::new(&Budget::new())) {
            Ok(value) => prop_assert!(value.accuracy() >= p - 10, "{value:?}"),
            Err(error) => prop_assert!(!error.is_open()),
        }
    }
}
