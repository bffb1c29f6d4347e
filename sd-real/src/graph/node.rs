//! The nodes of the graph.

use std::mem;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use sd_cauchy::sd_core::stack::drop_in_turn;

use super::{Binary, Evaluator, Function, with_stack};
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

    /// Whether it only computes: it calls no closure, reads no stream and starts no pass.
    fn is_arithmetic(&self) -> bool {
        self.symbol().is_some()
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

/// The operands of a function. A single one needs no allocation.
pub(crate) enum Operands {
    One(Real),
    Many(Box<[Real]>),
}

impl Operands {
    pub(crate) fn as_slice(&self) -> &[Real] {
        match self {
            Operands::One(operand) => std::slice::from_ref(operand),
            Operands::Many(operands) => operands,
        }
    }
}

pub(crate) enum Shape {
    Exact(Box<Fraction>),
    Source(Box<dyn Source>),
    /// A copy of its operand, so that the number can take a tag.
    Same(Real),
    Neg(Real),
    Binary(Binary, [Real; 2]),
    /// A sum or a product of many operands, at 16 bytes for each.
    Chain(Binary, Box<[Real]>),
    /// A function, with its index.
    Call(&'static Function, u32, Operands),
}

// No shape is larger than that of a sum of two.
const _: () = assert!(size_of::<Shape>() <= size_of::<(Binary, [Real; 2])>());

impl Shape {
    fn operands(&self) -> &[Real] {
        match self {
            Shape::Exact(_) | Shape::Source(_) => &[],
            Shape::Same(operand) | Shape::Neg(operand) => std::slice::from_ref(operand),
            Shape::Binary(_, operands) => operands,
            Shape::Chain(_, operands) => operands,
            Shape::Call(.., operands) => operands.as_slice(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Nature {
    Arithmetic,
    RunsClosures,
    MayBeSlow,
}

pub(crate) struct Node {
    pub(crate) shape: Shape,
    pub(crate) tag: Option<u32>,
    /// The length of the longest path to a leaf.
    height: u32,
    /// The most demanding kind of source at or beneath this node.
    nature: Nature,
    /// Filled only for a node that someone may ask for again.
    pub(super) cache: Cache,
    /// Whether some pass has given it a ball without taking an argument to be in its domain.
    pub(super) has_value: AtomicBool,
}

impl Node {
    #[inline(always)]
    pub(crate) fn new(shape: Shape) -> Node {
        let nature = match &shape {
            Shape::Source(source) if source.may_be_slow() => Nature::MayBeSlow,
            Shape::Source(source) if !source.is_arithmetic() => Nature::RunsClosures,
            _ => Nature::Arithmetic,
        };
        let beneath = shape.operands().iter().filter_map(Real::node);
        let (height, nature) = beneath.fold((1, nature), |(height, nature), node| {
            (node.height.saturating_add(1).max(height), node.nature.max(nature))
        });
        Node { shape, tag: None, height, nature, cache: Cache::new(), has_value: false.into() }
    }

    pub(super) fn is_shallow_arithmetic(&self) -> bool {
        self.height <= SHALLOW && self.nature == Nature::Arithmetic
    }

    pub(crate) fn operands(&self) -> &[Real] {
        self.shape.operands()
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
            Shape::Source(source) if cfg!(target_family = "wasm") => drop_in_turn(source),
            Shape::Source(source) => with_stack(|| drop(source)),
            Shape::Same(x) | Shape::Neg(x) | Shape::Call(.., Operands::One(x)) => adopt(x),
            Shape::Binary(_, operands) => operands.into_iter().for_each(adopt),
            Shape::Chain(_, operands) | Shape::Call(.., Operands::Many(operands)) => {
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
        self.node().is_some_and(|node| node.nature == Nature::MayBeSlow)
    }
}

/// Drops a graph of any depth without deep recursion.
impl Drop for Node {
    fn drop(&mut self) {
        let holds_closure =
            matches!(self.shape, Shape::Source(_)) && self.nature > Nature::Arithmetic;
        if self.height <= SHALLOW && !holds_closure {
            return;
        }
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            orphan.release(&mut orphans);
        }
    }
}
