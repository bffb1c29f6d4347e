//! Domains that include their edge, as that of the square root includes zero.
//!
//! No precision can show that a hidden zero is inside. So the functions of balls answer for those
//! members that are. A pass accepts that answer only for a ball that is close to the edge, and only
//! after it has asked the decision procedure. Otherwise `0 * sqrt(x)` would have digits for an `x` of
//! -5 that had lost its accuracy, or for one of `-1e-100`.
//!
//! If the procedure cannot tell either, the pass is *doubtful*. Its ball gives digits, but is never
//! exact, so it shows no equality. Nor does it show that a function has a value around a root.

use std::cmp::Ordering;
use std::sync::Arc;

use super::pass::Pass;
use super::value::Value;
use super::{Binary, Evaluator, Node, Shape, Unary};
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
                self.clues.at_edge |= !is_plainly_inside(node);
                Ok(ball)
            }
        }
    }
}

/// So many operations of an argument are looked at, to see that it cannot be negative.
const GLANCE: usize = 64;

/// Whether it is a root or a power of what is never negative, as in `sqrt(abs(x))` and
/// `sqrt(x^2 + y^2)`. A ball cannot show that, since its radius is rounded up.
fn is_plainly_inside(node: &Node) -> bool {
    let (Shape::Unary(Unary::Root(_), base) | Shape::Binary(Binary::Pow, [base, _])) = &node.shape
    else {
        return false;
    };
    let is_not_negative = |x: &Real| x.exact().is_some_and(|x| x.sign().is_ge());
    // The base is not negative if none of these is.
    let mut parts = vec![base];
    for _ in 0..GLANCE {
        let Some(part) = parts.pop() else { return true };
        let Some(node) = part.node().filter(|_| part.exact().is_none()) else {
            if is_not_negative(part) {
                continue;
            }
            return false;
        };
        match &node.shape {
            Shape::Source(source) if source.symbol().is_some() => {}
            Shape::Unary(Unary::Abs | Unary::Exp | Unary::Cosh, _) => {}
            Shape::Unary(Unary::Root(n), _) if n.is_multiple_of(2) => {}
            Shape::Binary(Binary::Pow, [_, n]) if n.word().is_some_and(|n| n % 2 == 0) => {}
            Shape::Binary(Binary::Max, pair) if pair.iter().any(is_not_negative) => {}
            Shape::Binary(Binary::Mul, [x, y])
                if x.node().zip(y.node()).is_some_and(|(x, y)| Arc::ptr_eq(x, y)) => {}
            Shape::Unary(Unary::Identity | Unary::Root(_), x)
            | Shape::Binary(Binary::Pow, [x, _]) => parts.push(x),
            Shape::Binary(Binary::Add | Binary::Mul | Binary::Div | Binary::Min, _)
            | Shape::Chain(..) => parts.extend(node.operands()),
            _ => return false,
        }
    }
    false
}

fn doubt(distance: &Ball) -> Option<Mag> {
    let inside = distance.sign().is_some_and(Ordering::is_ge);
    (!inside).then(|| distance.upper())
}
