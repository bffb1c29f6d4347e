//! One pass over a graph: a ball for every node at one working precision, without recursion.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use rustc_hash::FxHashMap;

use super::clues::Clues;
use super::value::Value;
use super::{Binary, Evaluator, LINEAR, Node, Reading, Shape};
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{Error, Result};

/// The balls that one pass leaves behind in nodes have at most this many bits in all (16 MiB).
const KEPT_BITS: i64 = 1 << 27;

/// A node with more than one owner.
#[derive(Default)]
struct Shared {
    /// How many uses in this pass are still to come.
    uses: usize,
    value: Option<Value>,
}

/// A node that waits for its operands.
struct Frame<'g> {
    node: &'g Arc<Node>,
    /// How many operands have been started.
    started: usize,
}

pub(super) struct Pass<'g> {
    pub(super) precision: i64,
    /// Whether this pass covers only one [piece](super::pieces) of a chain.
    is_piece: bool,
    /// The shared nodes, by their addresses.
    shared: FxHashMap<usize, Shared>,
    waiting: Vec<Frame<'g>>,
    /// The values of operands whose nodes are waiting.
    values: Vec<Value>,
    /// The bits of the balls that the pass has left in the caches of nodes.
    pub(super) kept_bits: i64,
    pub(super) clues: Clues,
}

impl<'g> Pass<'g> {
    /// Counts the uses of each shared node, so that its ball can be dropped after the last. A piece
    /// is told the bits that the whole pass has kept.
    pub(super) fn new(roots: &'g [Real], precision: i64, kept_bits: Option<i64>) -> Pass<'g> {
        let (shared, waiting, values, clues) = Default::default();
        let (is_piece, kept_bits) = (kept_bits.is_some(), kept_bits.unwrap_or(0));
        let mut pass = Pass { precision, is_piece, shared, waiting, values, kept_bits, clues };
        let (mut roots, mut unseen) = (roots.iter().filter_map(Real::node), Vec::new());
        while let Some(node) = unseen.pop().or_else(|| roots.next()) {
            if matches!(node.shape, Shape::Exact(_)) {
                continue;
            } else if Arc::strong_count(node) > 1 {
                let entry = pass.shared.entry(Arc::as_ptr(node).addr()).or_default();
                entry.uses += 1;
                if entry.uses > 1 {
                    continue;
                }
            }
            if !node.cache.has(precision) {
                pass.clues.total += node.operands().len().saturating_sub(1).max(1) as u64;
                if pass.cut(node).is_none() {
                    unseen.extend(node.operands().iter().filter_map(Real::node));
                }
            }
        }
        pass
    }

    fn cut(&self, node: &Node) -> Option<Binary> {
        node.cut(self.precision).filter(|_| !self.is_piece)
    }

    pub(super) fn run(&mut self, root: &'g Real, evaluator: &mut Evaluator<'_>) -> Result<Value> {
        self.start(root, self.precision, evaluator)?;
        while let Some(frame) = self.waiting.last_mut() {
            let (node, mut started) = (frame.node, frame.started);
            frame.started += 1;
            let operands = node.operands();
            if let Some(op) = self.cut(node) {
                let value = self.in_pieces(op, operands, evaluator)?;
                self.values.push(value);
                started = operands.len();
            } else if started == operands.len()
                || (started >= 2 && matches!(node.shape, Shape::Chain(..)))
            {
                let value = self.apply(node, evaluator)?;
                self.observe(&value);
                self.values.push(value);
                evaluator.tick(&self.clues)?;
            }
            if started == operands.len() {
                self.waiting.pop();
                self.finish(node, evaluator.deciding);
            } else {
                let operand = &operands[if node.is_reversed() { 1 - started } else { started }];
                self.start(operand, self.operand_precision(node, operand), evaluator)?;
            }
        }
        Ok(self.pop())
    }

    pub(super) fn observe(&mut self, value: &Value) {
        self.clues.observe(&value.ball);
        if value.is_ray && self.clues.overflow.is_none() {
            self.clues.overflow = Some(self.nearest_tag());
        }
    }

    /// An exact angle or exponent gets its bits before the point on top of the working precision.
    fn operand_precision(&self, node: &Node, operand: &Real) -> i64 {
        let whole = matches!(node.shape, Shape::Call(f, ..) if f.reading != Reading::Plain);
        self.precision + whole.then(|| operand.exact()).flatten().map_or(0, |exact| exact.top())
    }

    /// Pushes the ball of `x` if it is at hand, and otherwise its frame.
    fn start(&mut self, x: &'g Real, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<()> {
        if let Some(word) = x.word().filter(|_| precision >= 64) {
            evaluator.charge(0.0, 0);
            self.values.push(Ball::integer(word).into());
        } else if let Some(exact) = x.exact() {
            // A closure has just made this number, probably by multiplying.
            let (weight, bits) = if evaluator.depth() > 0 { (1.0, exact.bits()) } else { (0.0, 0) };
            evaluator.charge(weight, bits);
            self.clues.note_spread(exact.bits());
            self.clues.note_length(exact.bits());
            self.values.push(exact.ball(precision)?.into());
        } else if let Some(node) = x.node() {
            match self.reuse(node).or_else(|| self.cached(node)) {
                Some(value) => {
                    self.clues.at_edge |= !node.has_value.load(Relaxed);
                    self.values.push(value);
                }
                None => self.waiting.push(Frame { node, started: 0 }),
            }
        }
        Ok(())
    }

    /// The value of a node that this pass has evaluated before.
    fn reuse(&mut self, node: &Arc<Node>) -> Option<Value> {
        let entry = self.shared.get_mut(&Arc::as_ptr(node).addr())?;
        entry.value.as_ref()?;
        entry.uses -= 1;
        if entry.uses == 0 { entry.value.take() } else { entry.value.clone() }
    }

    /// The value of a node that an earlier pass has evaluated with at least this precision.
    fn cached(&mut self, node: &Node) -> Option<Value> {
        let ball = node.cache.get(self.precision)?;
        let (precision, _) = node.cache.loss()?;
        self.clues.cached = self.clues.cached.max(precision);
        Some(ball.into())
    }

    /// Saves the value on top of the stack for the other users of its node.
    fn finish(&mut self, node: &Arc<Node>, deciding: bool) {
        let Some(value @ Value { ball, is_ray }) = self.values.last() else { return };
        if !self.clues.at_edge {
            node.has_value.store(true, Relaxed);
        }
        let mut held_outside = false;
        if let Some(entry) = self.shared.get_mut(&Arc::as_ptr(node).addr()) {
            held_outside = Arc::strong_count(node) > entry.uses;
            entry.uses = entry.uses.saturating_sub(1);
            entry.value = (entry.uses > 0).then(|| value.clone());
        }
        // The root, and a node held by a variable or a closure, may be asked for again.
        let is_root = self.waiting.is_empty() && !self.is_piece;
        let wanted = is_root || (held_outside && self.kept_bits < KEPT_BITS);
        // A pass inside the decision procedure cannot ask it whether an argument is in its domain.
        // A ball that assumes so is not kept, or a later pass would use it without asking.
        if wanted && !is_ray && !(deciding && self.clues.at_edge) {
            self.kept_bits += ball.bits() + 8 * size_of::<Ball>() as i64;
            node.cache.set(self.precision, ball);
        }
    }

    /// Replaces the operands on top of the stack by one result.
    fn apply(&mut self, node: &Arc<Node>, evaluator: &mut Evaluator<'_>) -> Result<Value> {
        let (operands, precision, budget) = (node.operands(), self.precision, evaluator.budget());
        let count = if matches!(node.shape, Shape::Chain(..)) { 2 } else { operands.len() };
        let first = self.values.len() - count;
        if node.is_reversed() {
            self.values.swap(first, first + 1);
        } else if matches!(node.shape, Shape::Call(f, ..) if f.reading == Reading::Angle)
            && !self.values[first].is_ray
        {
            let x = self.pop().ball;
            let angle = self.angle(x, self.operand_precision(node, &operands[0]));
            self.values.push(angle.into());
        }
        let values = &mut self.values[first..];
        let weight = match &node.shape {
            Shape::Same(_) | Shape::Neg(_) => Some(LINEAR),
            Shape::Binary(op, _) | Shape::Chain(op, _) => Some(op.weight(&values[1].ball)),
            _ => node.call(values, precision, budget).map(|(function, at)| (function.weight)(&at)),
        };
        if let Some(weight) = weight {
            evaluator.charge(weight, values.iter().fold(precision, |bits, x| x.ball.useful(bits)));
        }
        let doubtful = evaluator.doubtful_passes;
        let result = node.step(values, precision, evaluator);
        // A source rests on the passes that it has started.
        self.clues.at_edge |= count == 0 && evaluator.doubtful_passes > doubtful;
        let call = node.call(values, precision, budget);
        if let (Err(_), Some((function, at))) = (&result, &call) {
            self.clues.note_loss((function.loss)(at));
        }
        let value = result?;
        let doubt = call.and_then(|(function, at)| function.doubt(&at));
        self.values.truncate(first);
        match doubt {
            None => Ok(value),
            Some(doubt) => self.vet(node, value, doubt, evaluator).map(Value::from),
        }
    }

    fn pop(&mut self) -> Value {
        self.values.pop().expect("every finished operand has left its value on the stack")
    }

    /// An angle counts as known to `precision` bits even if it is exact. Otherwise a pass that is
    /// long enough for the bits before its point would find as many again after the point.
    fn angle(&mut self, x: Ball, precision: i64) -> Ball {
        let blur = if x.top() > 64 { Mag::pow2(x.top() - precision) } else { Mag::ZERO };
        let x = x.widen(blur);
        self.clues.note_loss(x.rad().top());
        self.clues.note_length(x.lower().top().bits());
        x
    }

    /// Gives the error that ended this pass the tag of the node at fault.
    pub(super) fn blame(&mut self, error: Error) -> Error {
        self.clues.mark_total_loss();
        let origin = self.clues.overflow.flatten().filter(|_| error.is_overflow());
        error.or_tag(origin.or_else(|| self.nearest_tag()))
    }

    fn nearest_tag(&self) -> Option<u32> {
        self.waiting.iter().rev().find_map(|frame| frame.node.tag)
    }
}
