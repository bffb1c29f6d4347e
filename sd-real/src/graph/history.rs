//! What the earlier steps of a recurrence say about the precision that the next will need.
//!
//! A question at each step finds the ball that the last one left, and has only one step to add. If it
//! started from a low precision it would round that ball, use up what is left within a few steps, and
//! have to evaluate the whole history again. So it goes on at the precision of that ball, and doubles
//! it once it is used up. Then `n` steps take about `log n` passes over the history.

use std::iter;

use super::Node;
use crate::Real;

/// A formula up to this high is cheap to evaluate again.
const SHALLOW: u32 = 16;

/// A loss of more bits than this for each level of the graph is no steady one, but a cancellation.
const LOSS_PER_LEVEL: i64 = 256;

impl Real {
    /// The precision of the latest ball of at least `least` bits in the history of this number, if
    /// the history has used up a good part of it. One that was only asked for many digits has not.
    pub(super) fn inherited_precision(&self, least: i64) -> Option<i64> {
        fn earlier(node: &Node) -> Option<&Node> {
            node.operands().iter().max_by_key(|x| x.height())?.node().map(|node| &**node)
        }
        let latest = self.node().filter(|_| self.height() > SHALLOW && !self.may_be_slow())?;
        let (precision, lost) = iter::successors(Some(&**latest), |node| earlier(node))
            .find_map(|node| node.cache.loss().filter(|&(precision, _)| precision >= least))?;
        let steady = precision <= LOSS_PER_LEVEL * i64::from(self.height());
        (steady && lost >= precision / 4).then_some(precision)
    }
}
