//! The step for one node: its value, from the values of its operands.
//!
//! A [pass](super::pass) and a [glance](super::glance) both take this step. They differ in how they
//! walk the graph, and in what they record on the way.

use super::{At, Edge, Evaluator, Function, Node, Shape, Value};
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::big::count_len;
use crate::budget::Budget;
use crate::error::{Error, Result};

impl Node {
    /// `values` has one for each operand, or for a chain, the result so far and the next operand.
    /// A negation or a copy moves its ball out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn step(
        &self,
        values: &mut [Value],
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Value> {
        match &self.shape {
            Shape::Exact(exact) => exact.ball(precision).map(Value::from),
            Shape::Source(source) if source.is_arithmetic() => {
                // Of these only a factorial overflows.
                Value::of(source.ball(precision, evaluator), None, || Some(false))
            }
            Shape::Source(source) => {
                Value::of(evaluator.nested(|inner| source.ball(precision, inner)), None, || None)
            }
            Shape::Same(_) | Shape::Neg(_) => {
                let Value { ball, is_ray } = std::mem::replace(&mut values[0], Ball::ZERO.into());
                let ball = ball.negate_if(matches!(self.shape, Shape::Neg(_))).in_range()?;
                Ok(Value { ball, is_ray })
            }
            Shape::Binary(op, _) | Shape::Chain(op, _) => {
                // A chain of n operands rounds n times.
                let guard = count_len(self.operands().len() as u64 - 2);
                op.apply([&values[0], &values[1]], precision + guard)
            }
            Shape::Call(function, index, operands) => {
                let (operands, budget) = (operands.as_slice(), evaluator.budget());
                let at = At { operands, values, index: *index, precision, budget };
                let has_ray = at.values.iter().any(|x| x.is_ray);
                let trend = has_ray.then(|| (function.trend)(&at).ok_or_else(Error::overflow));
                let trend = trend.transpose()?;
                Value::of((function.ball)(&at, evaluator), trend, || (function.overflows_down)(&at))
            }
        }
    }

    /// The function that this node calls, if any, with its arguments.
    #[inline(always)]
    pub(super) fn call<'a>(
        &'a self,
        values: &'a [Value],
        precision: i64,
        budget: &'a Budget,
    ) -> Option<(&'a Function, At<'a>)> {
        let Shape::Call(function, index, operands) = &self.shape else { return None };
        Some((
            function,
            At { operands: operands.as_slice(), values, index: *index, precision, budget },
        ))
    }
}

impl Function {
    /// The edge of the domain that the argument may be beyond, and a bound on how far.
    #[inline(always)]
    pub(super) fn doubt(&self, at: &At<'_>) -> Option<(Edge, Mag)> {
        let edge = (self.edge)(at)?;
        Some((edge, edge.doubt(at.x(), at.precision)?))
    }
}
