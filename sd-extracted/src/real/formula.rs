//! The graph of a formula.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use super::equal;
use crate::proofs::real::formula::{Binary, Step, Unary};

/// A real number, as the operations that make it.
///
/// Building one computes nothing and cannot fail. Clones are cheap, and a term that is used twice
/// is evaluated once. The operators take formulas, references to them, and integers.
///
/// ```
/// use sd_extracted::real::Formula;
///
/// let mut x: Formula = "0.1".parse()?;
/// for _ in 0..100 {
///     x = 4 * &x * (1 - &x);
/// }
/// assert_eq!(format!("{x:.10}"), "0.9301089742");
/// # Ok::<(), sd_extracted::real::ParseFormulaError>(())
/// ```
#[derive(Clone)]
pub struct Formula {
    pub(super) node: Arc<Node>,
    pub(super) tag: Option<u32>,
}

pub(super) struct Node {
    pub(super) operation: Operation,
    pub(super) operands: [Option<Formula>; 2],
    /// The length of the longest path to a leaf.
    pub(super) height: u32,
    /// Whether the quick pass of `Evaluator::fraction` is known to stop short of this node.
    pub(super) is_stuck: AtomicBool,
    /// See [`equal`].
    pub(super) hash: u32,
    pub(super) class: AtomicU64,
}

pub(super) enum Operation {
    /// A step without operands.
    Leaf(Step),
    Apply(Unary),
    Combine(Binary),
    /// A factorial above the limit.
    Refused,
}

/// Frees the operands in a loop, since a chain may be longer than the stack is deep.
impl Drop for Node {
    fn drop(&mut self) {
        let orphans = |node: &mut Node| {
            let operands = std::mem::take(&mut node.operands);
            operands.into_iter().flatten().filter_map(|x| Arc::into_inner(x.node))
        };
        let mut pending: Vec<Node> = orphans(self).collect();
        while let Some(mut node) = pending.pop() {
            pending.extend(orphans(&mut node));
        }
    }
}

impl Formula {
    pub(super) fn new(operation: Operation, operands: [Option<Formula>; 2]) -> Formula {
        let below = || operands.iter().flatten().map(|x| &x.node);
        let height = below().map(|node| node.height.saturating_add(1)).max().unwrap_or(0);
        let is_stuck = below().any(|node| node.is_stuck.load(Relaxed)).into();
        let (hash, class) = (equal::hash(&operation, &operands), 0.into());
        let node = Node { operation, operands, height, is_stuck, hash, class };
        Formula { node: Arc::new(node), tag: None }
    }

    /// Identifies a formula and its clones among all formulas that are alive.
    pub(super) fn address(&self) -> usize {
        Arc::as_ptr(&self.node).addr()
    }

    pub(super) fn leaf(step: Step) -> Formula {
        Formula::new(Operation::Leaf(step), [None, None])
    }

    pub(super) fn apply(self, function: Unary) -> Formula {
        Formula::new(Operation::Apply(function), [Some(self), None])
    }

    pub(super) fn combine(self, function: Binary, other: impl Into<Formula>) -> Formula {
        let mut other = other.into();
        if matches!(function, Binary::Minus) && equal::are_equal(&self, &other) {
            other = self.clone();
        }
        Formula::new(Operation::Combine(function), [Some(self), Some(other)])
    }

    /// Marks the operation that made this number, so that an [`Error`](super::Error) in it, or in
    /// an unmarked operation beneath it, reports `tag`. A formula keeps its first tag.
    #[must_use]
    pub fn tagged(self, tag: u32) -> Formula {
        Formula { tag: self.tag.or(Some(tag)), ..self }
    }
}
