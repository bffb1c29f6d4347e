//! Whether two formulas are one term that was built twice.
//!
//! A difference of such formulas is listed as a step less itself, which the proved evaluator knows
//! to be 0. Like the listing of steps, this is trusted.

use std::hash::{BuildHasher, Hash, Hasher};
use std::mem::discriminant;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::formula::{Formula, Node, Operation};
use crate::proofs::real::exact_steps::{same_binary, same_unary};
use crate::proofs::real::formula::Step;

/// Equal terms have the same hash, so most others are told apart at once.
pub(super) fn hash(operation: &Operation, operands: &[Option<Formula>; 2]) -> u32 {
    let mut hasher = FxBuildHasher.build_hasher();
    match operation {
        Operation::Leaf(Step::Integer(n)) => n.hash(&mut hasher),
        Operation::Leaf(Step::Literal(digits, exponent)) => (digits, exponent).hash(&mut hasher),
        Operation::Apply(function) => discriminant(function).hash(&mut hasher),
        Operation::Combine(function) => discriminant(function).hash(&mut hasher),
        _ => {}
    }
    operands.iter().flatten().for_each(|x| x.node.hash.hash(&mut hasher));
    hasher.finish() as u32
}

/// Two formulas that are found equal get the same class, so that no later walk goes below them.
pub(super) fn are_equal(x: &Formula, y: &Formula) -> bool {
    static CLASSES: AtomicU64 = AtomicU64::new(1);
    if x.node.hash != y.node.hash {
        return false;
    }
    let (mut pending, mut seen) = (vec![(x, y)], FxHashSet::default());
    while let Some((x, y)) = pending.pop() {
        let classes = [x, y].map(|x| x.node.class.load(Relaxed));
        if x.address() == y.address() || (classes[0] != 0 && classes[0] == classes[1]) {
            continue;
        } else if x.node.hash != y.node.hash || !have_one_operation(&x.node, &y.node) {
            return false;
        } else if seen.insert((x.address(), y.address())) {
            pending.extend(x.node.operands.iter().flatten().zip(y.node.operands.iter().flatten()));
        }
    }
    let class = CLASSES.fetch_add(1, Relaxed);
    [x, y].iter().for_each(|x| x.node.class.store(class, Relaxed));
    true
}

/// A stream, like pi, is equal only to its clones.
fn have_one_operation(x: &Node, y: &Node) -> bool {
    use Operation::{Apply, Combine, Leaf};
    match (&x.operation, &y.operation) {
        (Leaf(Step::Integer(m)), Leaf(Step::Integer(n))) => m == n,
        (Leaf(Step::Literal(m, e)), Leaf(Step::Literal(n, f))) => (m, e) == (n, f),
        (Apply(f), Apply(g)) => same_unary(f, g),
        (Combine(f), Combine(g)) => same_binary(f, g),
        _ => false,
    }
}
