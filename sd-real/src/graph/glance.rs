//! A first look at a small formula, for an everyday precision.
//!
//! It does what a [pass](super::pass) does, but by recursion on the stack, with no bookkeeping. At
//! the first thing that is out of the ordinary it gives up, and leaves that to the search: an
//! error, a value above the range, or an argument at the edge of its domain.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::{At, Evaluator, Function, Node, Reading, Shape, Value};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::budget::{Budget, Progress};

/// No glance has more bits, or visits more nodes.
const MAX_BITS: i64 = 4096;
const MAX_VISITS: u32 = 64;

/// The bits on top of a request. With half of them left, one rounding in a thousand stays open.
const SPARE_BITS: i64 = 24;

/// A request above the first starts with the second, which shows how many bits get lost.
const PROBE_ABOVE: i64 = 1024;
const PROBE: i64 = 96;

/// Up to this precision, one or two functions in a row are too quick to be worth keeping their balls.
const FORGOTTEN_BITS: i64 = 512;

/// Which bits are asked for.
#[derive(Clone, Copy)]
pub(crate) enum Bits {
    Places(i64),
    Significant(i64),
}

struct Glance<'a> {
    evaluator: Evaluator<'a>,
    precision: i64,
    visits: u32,
    /// Whether the root, and nodes that may be asked for again, keep their balls.
    keeps: bool,
}

impl Real {
    /// A ball with some bits more than these, if one or two quick passes find it.
    #[inline]
    pub(crate) fn glance(&self, bits: Bits, budget: &Budget) -> Option<Ball> {
        let root =
            self.node().filter(|root| root.is_shallow_arithmetic() && self.exact().is_none())?;
        let (Bits::Places(request) | Bits::Significant(request)) = bits;
        let most = budget.max_bits().map_or(MAX_BITS, |bits| bits.min(MAX_BITS));
        let mut precision =
            if request > PROBE_ABOVE { PROBE } else { request.max(40) + SPARE_BITS };
        for _ in 0..2 {
            if precision.max(request + SPARE_BITS) > most {
                break;
            }
            budget.report(Progress { bits: precision as u64, done: 0, total: 1 });
            budget.check().ok()?;
            let keeps =
                precision > FORGOTTEN_BITS || self.height() > 2 || root.operands().len() > 1;
            let mut glance =
                Glance { evaluator: Evaluator::new(budget), precision, visits: 0, keeps };
            let ball = glance.node(root, true)?.ball;
            let known =
                if let Bits::Places(_) = bits { -ball.rad().top() } else { ball.accuracy() };
            match (-known + request + SPARE_BITS).within(0, MAX_BITS) {
                lacking if 2 * lacking <= SPARE_BITS => return Some(ball),
                lacking => precision += lacking,
            }
        }
        None
    }
}

impl Glance<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(&mut self, x: &Real) -> Option<Value> {
        if let Some(ball) = x.short_dyadic() {
            return Some(ball.into());
        }
        match x.exact() {
            Some(exact) => exact.ball(self.precision).ok().map(Value::from),
            None => self.node(x.node()?, false),
        }
    }

    fn node(&mut self, node: &Arc<Node>, is_root: bool) -> Option<Value> {
        let precision = self.precision;
        if let Some(ball) = node.cache.get(precision) {
            return node.has_value.load(Relaxed).then(|| ball.into());
        }
        self.visits = Some(self.visits + 1).filter(|&visits| visits <= MAX_VISITS)?;
        let value = match &node.shape {
            Shape::Exact(exact) => exact.ball(precision).ok()?.into(),
            Shape::Source(source) => finite(source.ball(precision, &mut self.evaluator).ok()?)?,
            Shape::Same(x) => self.value(x)?,
            Shape::Neg(x) => Value::from(-self.value(x)?.ball),
            Shape::Binary(op, [x, y]) => {
                op.apply([&self.value(x)?, &self.value(y)?], precision).ok()?
            }
            Shape::Chain(..) => return None,
            Shape::Call(function, index, operands) => match operands.as_slice() {
                all @ [x] => {
                    let values = [self.value(x)?];
                    self.call(function, *index, all, &values)?
                }
                all @ [x, y] => {
                    let values = [self.value(x)?, self.value(y)?];
                    self.call(function, *index, all, &values)?
                }
                _ => return None,
            },
        };
        if value.is_ray {
            return None;
        }
        node.has_value.store(true, Relaxed);
        if self.keeps && (is_root || Arc::strong_count(node) > 1) {
            node.cache.set(precision, &value.ball);
        }
        Some(value)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn call(
        &mut self,
        function: &Function,
        index: u32,
        operands: &[Real],
        values: &[Value],
    ) -> Option<Value> {
        let (precision, budget) = (self.precision, self.evaluator.budget());
        let at = At { operands, values, index, precision, budget };
        let is_huge =
            function.reading != Reading::Plain && values.iter().any(|x| x.ball.top() > 64);
        if is_huge
            || (function.edge)(&at).is_some_and(|edge| edge.doubt(at.x(), precision).is_some())
        {
            return None;
        }
        finite((function.ball)(&at, &mut self.evaluator).ok()?)
    }
}

#[inline]
fn finite(ball: Ball) -> Option<Value> {
    ball.in_range().ok().map(Value::from)
}
