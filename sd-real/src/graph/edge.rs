//! Domains that include their edge, as that of the square root includes zero.
//!
//! No precision can show that a hidden zero is inside. So the functions of balls answer for those
//! members that are. A pass accepts that answer only for a ball that is close to the edge, and only
//! after it has asked the decision procedure. Otherwise `0 * sqrt(x)` would have digits for an `x` of
//! -5 that had lost its accuracy, or for one of `-1e-100`.

use std::cmp::Ordering;
use std::sync::Arc;

use super::pass::Pass;
use super::value::Value;
use super::{Binary, Evaluator, Node, Unary};
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::decision::Finding;
use crate::error::{Error, Question, Result};

/// An argument that is outside by `2^-EDGE_BITS` or more is never taken to be inside.
const EDGE_BITS: i64 = 64;

impl Unary {
    /// A bound on the distance from `x` to the edge, if `x` may be outside.
    pub(super) fn doubt(self, x: &Ball, precision: i64) -> Option<Mag> {
        match self {
            Unary::Root(n) if n.is_multiple_of(2) => doubt(x),
            Unary::Asin | Unary::Acos => doubt(&Ball::ONE.sub(&x.abs(), precision)),
            Unary::Acosh => doubt(&x.sub(&Ball::ONE, precision)),
            _ => None,
        }
    }
}

impl Binary {
    /// The same for the base of a power, unless the exponent is an integer.
    pub(super) fn doubt(self, x: &Ball, y: &Ball) -> Option<Mag> {
        let has_edge = self == Binary::Pow && !y.is_integer() && y.sign()?.is_gt();
        has_edge.then(|| doubt(x))?
    }
}

impl Pass<'_> {
    /// The `value` of a node, unless there is a `doubt` about its argument that it does not survive.
    #[inline]
    pub(super) fn vet(
        &mut self,
        node: &Arc<Node>,
        value: Value,
        doubt: Option<Mag>,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Value> {
        match doubt {
            None => Ok(value),
            Some(reach) if reach.top() <= -EDGE_BITS => {
                self.ask_about(node, value.into_ball()?, evaluator).map(Value::from)
            }
            Some(reach) => {
                self.clues.note_loss(reach.top() + EDGE_BITS);
                Err(Error::undecided(Question::Edge, Some(reach.top())))
            }
        }
    }

    #[cold]
    fn ask_about(
        &mut self,
        node: &Arc<Node>,
        ball: Ball,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Ball> {
        match evaluator.consult(&Real::from_node(node), self.precision)? {
            Finding::Simplified { value, .. } => {
                Ok(evaluator.narrower(&value, Some(&ball), self.precision).unwrap_or(ball))
            }
            Finding::Unknown | Finding::Spent => {
                self.clues.at_edge = true;
                evaluator.unasked_edges += u64::from(evaluator.deciding);
                Ok(ball)
            }
        }
    }
}

fn doubt(distance: &Ball) -> Option<Mag> {
    let inside = distance.sign().is_some_and(Ordering::is_ge);
    (!inside).then(|| distance.upper())
}
