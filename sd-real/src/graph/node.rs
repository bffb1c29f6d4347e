//! The nodes of the graph.

use std::mem;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::{Binary, Evaluator, Unary, with_stack};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::cache::Cache;
use crate::arithmetic::fraction::Fraction;
use crate::error::Result;

/// A leaf that makes its own balls: a constant, a stream, a limit, a series or a root.
pub(crate) trait Source: Send + Sync {
    /// A ball that contains the number, and that shrinks to it as the precision grows.
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball>;

    /// Whether its cost may grow exponentially with the precision, as that of a series may.
    fn may_be_slow(&self) -> bool {
        false
    }

    /// Which number it is, if the decision procedure knows it.
    fn symbol(&self) -> Option<Symbol> {
        None
    }
}

/// A source with a name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    Pi,
    E,
    Factorial(u64),
}

/// A function of any number of operands that is not built into the graph, such as gamma.
pub(crate) trait Function: Send + Sync {
    /// Two functions with the same name are the same. The number tells the members of a family apart.
    fn name(&self) -> (&'static str, usize);

    /// The result, where the operands show it at once: `gamma(5)` is 24.
    fn fold(&self, _operands: &[Real]) -> Option<Real> {
        None
    }

    /// A ball that contains the value at all members of `balls`, which enclose the `operands`. It
    /// must fail, with an [open](crate::Error::is_open) error, if some member has no value.
    fn apply(
        &self,
        operands: &[Real],
        balls: &[Ball],
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Ball>;
}

pub(crate) enum Shape {
    Exact(Box<Fraction>),
    Source(Box<dyn Source>),
    Unary(Unary, Real),
    Binary(Binary, [Real; 2]),
    /// A sum or a product of many operands, at 16 bytes for each.
    Chain(Binary, Box<[Real]>),
    Call(Arc<dyn Function>, Box<[Real]>),
}

pub(crate) struct Node {
    pub(crate) shape: Shape,
    pub(crate) tag: Option<u32>,
    /// The length of the longest path to a leaf.
    height: u32,
    /// Whether a source at or beneath it [may be slow](Source::may_be_slow).
    may_be_slow: bool,
    /// Filled only for a node that someone may ask for again.
    pub(super) cache: Cache,
    /// Whether that ball may rest on an argument that was taken to be in its domain.
    pub(super) at_edge: AtomicBool,
}

impl Node {
    pub(crate) fn new(shape: Shape) -> Node {
        let (cache, at_edge) = (Cache::new(), AtomicBool::new(false));
        let mut node = Node { shape, tag: None, height: 0, may_be_slow: false, cache, at_edge };
        node.may_be_slow = match &node.shape {
            Shape::Source(source) => source.may_be_slow(),
            _ => node.operands().iter().any(Real::may_be_slow),
        };
        node.height = node.operands().iter().map(Real::height).max().unwrap_or(0).saturating_add(1);
        node
    }

    pub(crate) fn operands(&self) -> &[Real] {
        match &self.shape {
            Shape::Exact(_) | Shape::Source(_) => &[],
            Shape::Unary(_, operand) => std::slice::from_ref(operand),
            Shape::Binary(_, operands) => operands,
            Shape::Chain(_, operands) | Shape::Call(_, operands) => operands,
        }
    }

    /// Whether to evaluate the second of two operands first. Starting with the deeper one keeps
    /// a long recurrence from holding a waiting ball for each of its steps.
    pub(super) fn is_reversed(&self) -> bool {
        matches!(self.operands(), [first, second] if second.height() > first.height())
    }

    /// Lets go of the operands, and moves those that nobody else holds to `orphans`.
    fn release(&mut self, orphans: &mut Vec<Node>) {
        let mut adopt =
            |operand: Real| orphans.extend(operand.into_node().and_then(Arc::into_inner));
        match mem::replace(&mut self.shape, Shape::Chain(Binary::Add, Box::new([]))) {
            Shape::Exact(_) => {}
            Shape::Source(source) => with_stack(|| drop(source)),
            Shape::Unary(_, operand) => adopt(operand),
            Shape::Binary(_, operands) => operands.into_iter().for_each(adopt),
            Shape::Chain(_, operands) | Shape::Call(_, operands) => {
                // Shallow operands are safe to drop in place, and there may be millions.
                operands.into_iter().filter(|operand| operand.height() > SHALLOW).for_each(adopt);
            }
        }
    }
}

/// Up to this height a graph is dropped by plain recursion.
const SHALLOW: u32 = 16;

impl Real {
    pub(crate) fn height(&self) -> u32 {
        self.node().map_or(0, |node| node.height)
    }

    pub(crate) fn may_be_slow(&self) -> bool {
        self.node().is_some_and(|node| node.may_be_slow)
    }
}

/// Drops a graph of any depth without deep recursion.
impl Drop for Node {
    fn drop(&mut self) {
        if self.height <= SHALLOW && !matches!(self.shape, Shape::Source(_)) {
            return;
        }
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            orphan.release(&mut orphans);
        }
    }
}
