//! One pass over a graph: a ball for every node at one working precision, without recursion.

use std::cell::Cell;
use std::collections::HashMap;
use std::sync::Arc;

use super::operation::Weight;
use super::{Binary, Node, Shape, Unary, with_stack};
use crate::Real;
use crate::ball::{Ball, Mag};
use crate::big::log2_ceil;
use crate::budget::{Budget, Progress};
use crate::error::{Error, Result};
use crate::size::MAX_NESTING;

/// The balls that one pass leaves behind in nodes have at most this many bits in all (16 MiB).
const KEPT_BITS: i64 = 1 << 27;

/// The budget is checked, and progress reported, after about this much work (a millisecond).
const REPORT_INTERVAL: f64 = 1e6;

/// Evaluates graphs under one budget, and counts the work.
pub(crate) struct Evaluator<'a> {
    budget: &'a Budget,
    /// The work so far, in nanoseconds of a notional machine.
    work: f64,
    reported: f64,
    /// How many sources are waiting for the present pass.
    depth: usize,
    /// The progress of the outermost pass.
    progress: Progress,
}

/// What a pass has learnt about the precision that would have been enough.
#[derive(Clone, Copy, Default)]
pub(super) struct Clues {
    /// The share of the operations that were done before one lost all its accuracy.
    pub(super) horizon: Option<f64>,
    /// The bits that the argument of a periodic function lacked. Its result does not show them.
    pub(super) hidden_loss: i64,
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(budget: &'a Budget) -> Evaluator<'a> {
        Evaluator { budget, work: 0.0, reported: 0.0, depth: 0, progress: Progress::default() }
    }

    pub(crate) fn budget(&self) -> &'a Budget {
        self.budget
    }

    pub(crate) fn depth(&self) -> usize {
        self.depth
    }

    pub(super) fn work(&self) -> f64 {
        self.work
    }

    /// Counts `weight` multiplications, at `6 words^1.5` nanoseconds each, and the visit to a node.
    pub(super) fn charge(&mut self, weight: Weight, bits: i64) {
        let words = bits as f64 / 64.0;
        self.work += 200.0 + weight * (50.0 + 6.0 * words * words.sqrt());
    }

    /// Counts short steps, at 20 nanoseconds each.
    pub(crate) fn charge_steps(&mut self, steps: u64) {
        self.work += 20.0 * steps as f64;
    }

    /// A ball that contains `x`. An [open](Error::is_open) error asks for a higher precision.
    pub(crate) fn pass(&mut self, x: &Real, precision: i64) -> Result<Ball> {
        self.pass_with_clues(x, precision).0
    }

    pub(super) fn pass_with_clues(&mut self, x: &Real, precision: i64) -> (Result<Ball>, Clues) {
        let mut pass = Pass::new(x, precision);
        if self.depth == 0 {
            self.progress = Progress { bits: precision as u64, done: 0, total: pass.total };
            self.budget.report(self.progress);
        }
        let result = self.budget.check().and_then(|()| pass.run(x, self));
        if result.is_err() {
            pass.mark_horizon();
        }
        let tag = || pass.waiting.iter().rev().find_map(|frame| frame.node.tag);
        (result.map_err(|error| error.or_tag(tag())), pass.clues)
    }

    fn tick(&mut self, done: u64) -> Result<()> {
        if self.depth == 0 {
            self.progress.done = done;
        }
        if self.work - self.reported < REPORT_INTERVAL {
            return Ok(());
        }
        self.reported = self.work;
        self.budget.report(self.progress);
        self.budget.check()
    }

    /// Runs a source, which may call closures that start passes, or evaluations, of their own.
    fn nested(&mut self, source: impl FnOnce(&mut Self) -> Result<Ball>) -> Result<Ball> {
        thread_local!(static NESTING: Cell<usize> = const { Cell::new(0) });
        /// Restores the count even if a closure panics.
        struct Restore(usize);
        impl Drop for Restore {
            fn drop(&mut self) {
                NESTING.set(self.0);
            }
        }
        let outer = Restore(NESTING.replace(NESTING.get() + 1));
        if outer.0 > MAX_NESTING {
            return Err(Error::too_large("limits, series and roots are nested over 10,000 deep"));
        }
        self.depth += 1;
        let result = with_stack(|| source(self));
        self.depth -= 1;
        result
    }
}

/// A node with more than one owner.
#[derive(Default)]
struct Shared {
    /// How many uses in this pass are still to come.
    uses: usize,
    ball: Option<Ball>,
}

/// A node that waits for its operands.
struct Frame<'g> {
    node: &'g Arc<Node>,
    /// How many of them have been started.
    started: usize,
}

struct Pass<'g> {
    precision: i64,
    shared: HashMap<*const Node, Shared>,
    waiting: Vec<Frame<'g>>,
    /// The balls of operands whose nodes are waiting.
    balls: Vec<Ball>,
    done: u64,
    total: u64,
    kept_bits: i64,
    clues: Clues,
}

impl<'g> Pass<'g> {
    /// Counts the uses of each shared node, so that its ball can be dropped after the last.
    fn new(root: &'g Real, precision: i64) -> Pass<'g> {
        let (mut shared, mut total) = (HashMap::<_, Shared>::new(), 0);
        let mut unseen: Vec<_> = root.node().into_iter().collect();
        while let Some(node) = unseen.pop() {
            if Arc::strong_count(node) > 1 {
                let entry = shared.entry(Arc::as_ptr(node)).or_default();
                entry.uses += 1;
                if entry.uses > 1 {
                    continue;
                }
            }
            if !node.cache.has(precision) {
                total += node.operands().len().saturating_sub(1).max(1) as u64;
                unseen.extend(node.operands().iter().filter_map(Real::node));
            }
        }
        let (waiting, balls, clues) = Default::default();
        Pass { precision, shared, waiting, balls, done: 0, total, kept_bits: 0, clues }
    }

    fn run(&mut self, root: &'g Real, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        self.start(root, self.precision, evaluator)?;
        while let Some(&Frame { node, started }) = self.waiting.last() {
            let operands = node.operands();
            if started >= 2 || started == operands.len() {
                let ball = self.apply(node, evaluator)?.in_range()?;
                if ball.rad() >= Mag::pow2(-2) && ball.accuracy() <= 0 {
                    self.mark_horizon();
                }
                self.balls.push(ball);
                self.done += 1;
                evaluator.tick(self.done.min(self.total))?;
            }
            self.waiting.pop();
            if started == operands.len() {
                self.finish(node);
            } else {
                self.waiting.push(Frame { node, started: started + 1 });
                let operand = &operands[if node.is_reversed() { 1 - started } else { started }];
                self.start(operand, self.operand_precision(node, operand), evaluator)?;
            }
        }
        Ok(self.pop())
    }

    /// An exact angle or exponent gets its bits before the point on top of the working precision.
    fn operand_precision(&self, node: &Node, operand: &Real) -> i64 {
        let whole = match node.shape {
            Shape::Unary(op, _) => op.is_periodic(),
            Shape::Binary(op, _) => op == Binary::Pow,
            _ => false,
        };
        self.precision + whole.then(|| operand.exact()).flatten().map_or(0, |exact| exact.top())
    }

    /// Pushes the ball of `x` if it is at hand, and otherwise its frame.
    fn start(&mut self, x: &'g Real, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<()> {
        if let Some(exact) = x.exact() {
            // A closure has just made this number, probably by multiplying.
            evaluator.charge(if evaluator.depth > 0 { 1.0 } else { 0.0 }, exact.bits());
            self.balls.push(exact.ball(precision)?);
        } else if let Some(node) = x.node() {
            match self.reuse(node).or_else(|| node.cache.get(self.precision)) {
                Some(ball) => self.balls.push(ball),
                None => self.waiting.push(Frame { node, started: 0 }),
            }
        }
        Ok(())
    }

    /// The ball of a node that this pass has evaluated before.
    fn reuse(&mut self, node: &Arc<Node>) -> Option<Ball> {
        let entry = self.shared.get_mut(&Arc::as_ptr(node))?;
        entry.ball.as_ref()?;
        entry.uses -= 1;
        if entry.uses == 0 { entry.ball.take() } else { entry.ball.clone() }
    }

    /// Saves the ball on top of the stack for the other users of its node.
    fn finish(&mut self, node: &Arc<Node>) {
        let Some(ball) = self.balls.last() else { return };
        let mut held_outside = false;
        if let Some(entry) = self.shared.get_mut(&Arc::as_ptr(node)) {
            held_outside = Arc::strong_count(node) > entry.uses;
            entry.uses = entry.uses.saturating_sub(1);
            entry.ball = (entry.uses > 0).then(|| ball.clone());
        }
        // The root, and a node held by a variable or a closure, may be asked for again.
        if self.waiting.is_empty() || (held_outside && self.kept_bits < KEPT_BITS) {
            self.kept_bits += ball.bits() + 8 * size_of::<Ball>() as i64;
            node.cache.set(self.precision, ball);
        }
    }

    /// Replaces the operands on top of the stack by one result.
    fn apply(&mut self, node: &Node, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let (precision, budget) = (self.precision, evaluator.budget);
        match &node.shape {
            Shape::Exact(exact) => exact.ball(precision),
            Shape::Source(source) => evaluator.nested(|inner| source.ball(precision, inner)),
            Shape::Unary(op, _) => {
                let x = self.pop();
                self.note_loss(*op, &x);
                evaluator.charge(op.weight(), x.useful(precision));
                op.apply(x, precision, budget)
            }
            Shape::Binary(op, _) | Shape::Chain(op, _) => {
                let (last, first) = (self.pop(), self.pop());
                let (x, y) = if node.is_reversed() { (last, first) } else { (first, last) };
                evaluator.charge(op.weight(&y), x.useful(y.useful(precision)));
                // A chain of n operands rounds n times.
                op.apply(&x, &y, precision + log2_ceil(node.operands().len() as u64 - 2), budget)
            }
        }
    }

    fn pop(&mut self) -> Ball {
        self.balls.pop().expect("every finished operand has left its ball on the stack")
    }

    fn note_loss(&mut self, op: Unary, x: &Ball) {
        if op.is_periodic() {
            self.clues.hidden_loss = self.clues.hidden_loss.max(x.rad().top());
        }
    }

    fn mark_horizon(&mut self) {
        self.clues.horizon.get_or_insert(self.done as f64 / self.total.max(1) as f64);
    }
}
