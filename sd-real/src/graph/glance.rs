//! A *glance* is a quick first evaluation of a small formula, at a low precision.
//!
//! It takes the same [step](super::step) at each node as a [pass](super::pass), but walks the graph by
//! recursion and counts no work. It gives up at an error, a value above the range, a huge angle or
//! exponent, or an argument at the edge of its domain. The caller then starts a [search](super::search).

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::{Evaluator, Node, Reading, Shape, Value};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::budget::Progress;

/// No glance has more bits, or visits more nodes.
const MAX_BITS: i64 = 4096;
const MAX_VISITS: u32 = 64;

/// The guard bits added to a request. If half of them survive, all but one rounding in a thousand
/// can be decided.
const SPARE_BITS: i64 = 24;

/// A request above this starts with a glance at [`PROBE`] bits, which shows how many bits get lost.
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

struct Glance<'e, 'b> {
    evaluator: &'e mut Evaluator<'b>,
    precision: i64,
    visits: u32,
    /// Whether the root, and nodes that may be asked for again, keep their balls.
    keeps: bool,
}

impl Real {
    /// A ball with a few more than the `bits` asked for, if one or two glances find it.
    #[inline]
    pub(crate) fn glance(&self, bits: Bits, evaluator: &mut Evaluator<'_>) -> Option<Ball> {
        let budget = evaluator.budget();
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
            let mut glance = Glance { evaluator, precision, visits: 0, keeps };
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

impl Glance<'_, '_> {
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
        let value = match node.operands() {
            _ if matches!(node.shape, Shape::Chain(..)) => return None,
            [] => self.step(node, &mut [])?,
            [x] => {
                let values = &mut [self.value(x)?];
                self.step(node, values)?
            }
            [x, y] => {
                let values = &mut [self.value(x)?, self.value(y)?];
                self.step(node, values)?
            }
            _ => return None,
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
    fn step(&mut self, node: &Node, values: &mut [Value]) -> Option<Value> {
        if let Some((function, at)) = node.call(values, self.precision, self.evaluator.budget()) {
            let is_huge =
                function.reading != Reading::Plain && values.iter().any(|x| x.ball.top() > 64);
            if is_huge || function.doubt(&at).is_some() {
                return None;
            }
        }
        node.step(values, self.precision, self.evaluator).ok()
    }
}
