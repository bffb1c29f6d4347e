//! Where on the tape the number of a formula stands, and which numbers are worth their memory.
//!
//! A number that is forgotten too early is evaluated again, which only costs time. Old numbers
//! are forgotten first, unless one of these holds:
//!
//! - The pass under way will read it.
//! - Its formula is *held*: the program has a clone of it, or of a formula built on it that is not
//!   yet on the tape. So the end of every chain that a loop works on is kept.
//! - It is a *checkpoint*: the last step that read it had a lower precision. A later pass at the
//!   higher precision can go on from there.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cost;
use super::formula::{Formula, Node};
use crate::proofs::real::number::Number;

/// The latest numbers are kept up to this many bytes, whether or not they are wanted.
const RECENT_BYTES: usize = 16 << 20;

/// Past this many bytes, held numbers and checkpoints are forgotten too.
const MAX_BYTES: usize = 256 << 20;

/// A tape with fewer steps than this is not searched for formulas that were dropped.
const SHORT_TAPE: usize = 1 << 16;

/// The precision of an exact number, which serves every pass, and that of a forgotten one.
const EXACT: usize = usize::MAX;
const FORGOTTEN: usize = 0;

#[derive(Default)]
pub(super) struct Memo {
    /// One for each step of the tape.
    entries: Vec<Entry>,
    /// By their addresses, which stay theirs while they are here.
    nodes: FxHashMap<usize, Known>,
    /// The positions of the numbers that are not forgotten, oldest first, and their total size.
    kept: VecDeque<usize>,
    kept_bytes: usize,
    /// The address of the formula of the latest pass, and the position of that pass's first step.
    latest: (usize, usize),
    /// The length of the tape at which the formulas that were dropped are next counted.
    next_count: usize,
}

struct Entry {
    address: usize,
    bits: usize,
    bytes: u32,
    /// The position of the last step that reads this one.
    last_use: usize,
    is_checkpoint: bool,
}

struct Known {
    node: Arc<Node>,
    /// Where it was last listed.
    position: usize,
    /// How often it is an operand of the other known nodes.
    uses: usize,
}

impl Known {
    fn is_held(&self) -> bool {
        Arc::strong_count(&self.node) > self.uses + 1
    }
}

impl Memo {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// The position of `x`, if its number is there, or is listed, with at least this precision.
    pub(super) fn find(&self, x: &Formula, bits: usize) -> Option<usize> {
        let position = self.nodes.get(&x.address())?.position;
        let entry = self.entries.get(position)?;
        (entry.address == x.address() && entry.bits >= bits).then_some(position)
    }

    pub(super) fn is_exact(&self, position: usize) -> bool {
        self.entries[position].bits == EXACT
    }

    /// Gives `x` the next position.
    pub(super) fn push(&mut self, x: &Formula, operands: [Option<usize>; 2], bits: usize) {
        let (address, position) = (x.address(), self.len());
        let count = self.nodes.len();
        let new = || Known { node: x.node.clone(), position, uses: 0 };
        self.nodes.entry(address).or_insert_with(new).position = position;
        let is_new = self.nodes.len() > count;
        for i in operands.into_iter().flatten() {
            let operand = &mut self.entries[i];
            operand.last_use = position;
            if is_new {
                self.nodes.entry(operand.address).and_modify(|known| known.uses += 1);
            }
        }
        let last_use = position;
        self.entries.push(Entry { address, bits, bytes: 0, last_use, is_checkpoint: false });
    }

    /// Notes that the steps from `first` on were listed for `x`.
    pub(super) fn begin_pass(&mut self, x: &Formula, first: usize) {
        self.latest = (x.address(), first);
        self.next_count = self.next_count.max(2 * (self.len() - first));
    }

    /// Drops the steps that were listed and not taken.
    pub(super) fn truncate(&mut self, len: usize) {
        self.entries.truncate(len);
    }

    /// Notes the number of the step at `position`, and returns the positions to forget.
    ///
    /// It looks at old numbers of twice the new one's size. So its time is in proportion to that of
    /// the step, and the numbers that are kept take at most about twice the room of those wanted.
    pub(super) fn record(
        &mut self,
        position: usize,
        operands: [Option<usize>; 2],
        number: &Number,
    ) -> Vec<usize> {
        let (bits, bytes) = (self.entries[position].bits, cost::bytes(number));
        for i in operands.into_iter().flatten() {
            self.entries[i].is_checkpoint = (bits + 1..EXACT).contains(&self.entries[i].bits);
        }
        self.entries[position].bytes = bytes;
        if let Number::Exact(..) = number {
            self.entries[position].bits = EXACT;
        }
        self.kept.push_back(position);
        self.kept_bytes += bytes as usize;

        let (mut unwanted, mut allowance) = (Vec::new(), bytes.saturating_mul(2));
        while self.kept_bytes > RECENT_BYTES
            && allowance > 0
            && let Some(old) = self.kept.pop_front()
        {
            allowance = allowance.saturating_sub(self.entries[old].bytes);
            if self.is_wanted(old, position) {
                self.kept.push_back(old);
            } else {
                self.entries[old].bits = FORGOTTEN;
                self.kept_bytes -= self.entries[old].bytes as usize;
                unwanted.push(old);
            }
        }
        unwanted
    }

    fn is_wanted(&self, position: usize, now: usize) -> bool {
        let entry = &self.entries[position];
        let may_be_asked_for = || {
            let known = &self.nodes[&entry.address];
            known.position == position && (entry.is_checkpoint || known.is_held())
        };
        entry.last_use >= now || (self.kept_bytes <= MAX_BYTES && may_be_asked_for())
    }

    /// Whether a pass for `x` should start a new tape, because little of this one is still of use.
    ///
    /// That is so if the pass will repeat most of the tape at a higher precision, or if most of its
    /// formulas were dropped. Those are counted when the tape has doubled, so that neither the
    /// counting nor the new start takes longer than the steps so far did.
    pub(super) fn is_spent(&mut self, x: &Formula, bits: usize) -> bool {
        let (latest, first) = self.latest;
        if latest == x.address() && 4 * first <= self.len() && self.find(x, bits).is_none() {
            return true;
        } else if self.len() <= self.next_count.max(SHORT_TAPE) {
            return false;
        }
        self.next_count = 2 * self.len();
        // A formula has a step for each precision, and those double fewer than 32 times.
        2 * self.count_reachable() < self.nodes.len() || self.len() / 32 > self.nodes.len()
    }

    /// The number of nodes that are held, or lie beneath one that is.
    fn count_reachable(&self) -> usize {
        let held = self.nodes.values().filter(|known| known.is_held());
        let mut pending: Vec<&Arc<Node>> = held.map(|known| &known.node).collect();
        let mut reached = FxHashSet::default();
        while let Some(node) = pending.pop() {
            if reached.insert(Arc::as_ptr(node)) {
                pending.extend(node.operands.iter().flatten().map(|operand| &operand.node));
            }
        }
        reached.len()
    }
}
