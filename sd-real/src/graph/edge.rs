//! Domains that include their boundary, or *edge*, as that of the square root includes zero.
//!
//! No precision can show that an argument exactly on the edge is inside. So a function of a ball
//! answers for those members that are.
//!
//! A pass accepts that answer only for a ball that is close to the edge, and only after it has asked
//! the decision procedure. Otherwise `0 * sqrt(x)` would have digits for an `x` of -5 that had lost
//! its accuracy, or for one of `-1e-100`.
//!
//! If the procedure cannot tell either, the pass is *doubtful*. Its ball gives digits, but is never
//! exact, so it shows no equality. Nor does it show that a function has a value around a root.

use std::cmp::Ordering;
use std::sync::Arc;

use super::pass::Pass;
use super::{Binary, Edge, Evaluator, Finding, Node, Shape, Value};
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{Error, Question, Result};

/// An argument that is outside by `2^-EDGE_BITS` or more is never taken to be inside.
const EDGE_BITS: i64 = 64;

impl Edge {
    /// A bound on the distance from `x` to the edge, if `x` may be outside.
    pub(super) fn doubt(self, x: &Ball, precision: i64) -> Option<Mag> {
        let doubt = |distance: &Ball| {
            (!distance.sign().is_some_and(Ordering::is_ge)).then(|| distance.upper())
        };
        match self {
            Edge::AtLeastZero => doubt(x),
            Edge::AtLeastOne => doubt(&x.sub(&Ball::ONE, precision)),
            Edge::WithinOne => doubt(&Ball::ONE.sub(&x.abs(), precision)),
        }
    }
}

impl Pass<'_> {
    /// Accepts, narrows or refuses the `value` of a node whose argument may be beyond the `edge` of
    /// its domain by up to `reach`.
    #[cold]
    pub(super) fn vet(
        &mut self,
        node: &Arc<Node>,
        value: Value,
        (edge, reach): (Edge, Mag),
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Ball> {
        if reach.top() > -EDGE_BITS {
            self.clues.note_loss(reach.top() + EDGE_BITS);
            return Err(Error::within(Question::Edge, reach));
        }
        let ball = value.into_ball()?;
        match evaluator.consult(&Real::from_node(node), self.precision)? {
            Finding::Simplified { value, .. } => {
                Ok(evaluator.narrower(&value, Some(&ball), self.precision).unwrap_or(ball))
            }
            Finding::Unknown | Finding::Spent => {
                self.clues.at_edge |=
                    edge != Edge::AtLeastZero || !is_never_negative(&node.operands()[0]);
                Ok(ball)
            }
        }
    }
}

/// So many operations of an argument are looked at, to see that it cannot be negative.
const MAX_PARTS: usize = 64;

/// Whether the formula shows that `x >= 0`, as in `abs(x)` and `x^2 + y^2`. A ball cannot show it,
/// since its radius is rounded up.
fn is_never_negative(x: &Real) -> bool {
    // It is not negative if none of these is.
    let mut parts = vec![x];
    for _ in 0..MAX_PARTS {
        let Some(part) = parts.pop() else { return true };
        let Some(node) = part.node().filter(|_| part.exact().is_none()) else {
            if part.exact().is_some_and(|x| x.sign().is_ge()) {
                continue;
            }
            return false;
        };
        match &node.shape {
            Shape::Source(source) if source.symbol().is_some() => {}
            Shape::Binary(Binary::Mul, [x, y])
                if x.node().zip(y.node()).is_some_and(|(x, y)| Arc::ptr_eq(x, y)) => {}
            Shape::Same(_)
            | Shape::Binary(Binary::Add | Binary::Mul | Binary::Div, _)
            | Shape::Chain(..) => parts.extend(node.operands()),
            Shape::Call(function, index, _) => {
                match (function.not_negative_with)(node.operands(), *index) {
                    Some(operands) => parts.extend(operands),
                    None => return false,
                }
            }
            _ => return false,
        }
    }
    false
}
