//! A graph as a list of terms, in which identical subgraphs are merged (hash consing).

use std::collections::HashMap;
use std::sync::Arc;

use super::{Prover, Step, Stop};
use crate::Real;
use crate::arithmetic::fraction::Fraction;
use crate::graph::{Binary, Function, Node, Shape, Symbol};

/// A graph with more terms is not examined. Each takes about 200 bytes.
const MAX_TERMS: usize = 1 << 21;

/// A term counts as large if it has more operations and leaves than this, when written out.
const LARGE: u32 = 32;

/// With this many small repeated terms, it is worth a try to treat them as atoms too. Bringing `n`
/// roots or logarithms of rationals into normal form costs `n^2` gcds.
const MANY: usize = 100;

/// What a term does with its operands.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Head {
    Exact(Fraction),
    Symbol(Symbol),
    /// A number of which only balls are known, such as a limit, by the address of its node.
    Opaque(*const Node),
    Same,
    Neg,
    /// Of two operands, or a sum or a product of more.
    Binary(Binary),
    Call(&'static str, u32),
}

/// A function with its integer parameter, such as the degree of a root.
#[derive(Clone, Copy)]
pub(crate) struct Call(pub(crate) &'static Function, pub(crate) u32);

pub(super) struct Term<'g> {
    pub(super) head: Head,
    /// The positions of its operands, which come earlier in the list.
    pub(super) operands: Box<[usize]>,
    /// Its first occurrence in the graph. `tag` is the nearest tag at or above that node.
    pub(super) real: &'g Real,
    pub(super) tag: Option<u32>,
    size: u32,
    uses: u32,
}

impl Term<'_> {
    /// Whether it occurs twice, and has more than `size` operations and leaves.
    pub(super) fn is_repeat_above(&self, size: u32) -> bool {
        self.uses > 1 && self.size > size
    }
}

/// The distinct subformulas of a formula. Each comes after its operands, so the whole is last.
pub(super) struct Terms<'g>(pub(super) Vec<Term<'g>>);

impl<'g> Terms<'g> {
    pub(super) fn of(root: &'g Real, prover: &mut Prover<'_, '_>) -> Step<Terms<'g>> {
        let (mut terms, mut finished) = (Terms(Vec::new()), Vec::new());
        let (mut by_address, mut by_shape) = (HashMap::new(), HashMap::new());
        // A number, the nearest tag above it, and how many of its operands have been started.
        let mut waiting = vec![(root, None, 0)];
        while let Some((real, above, started)) = waiting.pop() {
            prover.spend(10)?;
            let node = real.node();
            let address = node.filter(|node| Arc::strong_count(node) > 1).map(Arc::as_ptr);
            let tag = node.and_then(|node| node.tag).or(above);
            if let Some(&known) = address.and_then(|address| by_address.get(&address)) {
                finished.push(known);
            } else if let Some(next) = node.and_then(|node| node.operands().get(started)) {
                waiting.extend([(real, above, started + 1), (next, tag, 0)]);
            } else if terms.0.len() == MAX_TERMS {
                return Err(Stop::Spent);
            } else {
                let operands: Box<[usize]> = finished.split_off(finished.len() - started).into();
                let index = match Head::of(real) {
                    Head::Same => operands[0],
                    head => {
                        *by_shape.entry((head.clone(), operands.clone())).or_insert_with(|| {
                            terms.push(Term { head, operands, real, tag, size: 1, uses: 0 })
                        })
                    }
                };
                by_address.extend(address.map(|address| (address, index)));
                finished.push(index);
            }
        }
        Ok(terms)
    }

    fn push(&mut self, mut term: Term<'g>) -> usize {
        for &operand in &term.operands {
            self.0[operand].uses += 1;
            term.size = term.size.saturating_add(self.0[operand].size);
        }
        self.0.push(term);
        self.0.len() - 1
    }

    /// The sizes worth trying as a threshold, above which a repeated term is treated as an atom.
    pub(super) fn outlines(&self) -> impl Iterator<Item = u32> {
        let repeats = |size| self.0.iter().filter(|term| term.is_repeat_above(size)).count();
        let (all, large) = (repeats(1), repeats(LARGE));
        (all - large >= MANY).then_some(1).into_iter().chain((large > 0).then_some(LARGE))
    }

    /// How often each term is needed for the whole, if those that are `closed` are treated as
    /// atoms.
    pub(super) fn demand(&self, closed: impl Fn(&Term<'_>) -> bool) -> Vec<u32> {
        let mut demand = vec![0; self.0.len() - 1];
        demand.push(1);
        for (index, term) in self.0.iter().enumerate().rev() {
            if demand[index] > 0 && !closed(term) {
                term.operands.iter().for_each(|&operand| demand[operand] += 1);
            }
        }
        demand
    }
}

impl Head {
    pub(super) fn of(x: &Real) -> Head {
        let Some(node) = x.node() else {
            return Head::Exact(x.exact().expect("a number without a node is exact").into_owned());
        };
        match &node.shape {
            Shape::Exact(exact) => Head::Exact((**exact).clone()),
            Shape::Source(source) => {
                source.symbol().map_or(Head::Opaque(Arc::as_ptr(node)), Head::Symbol)
            }
            Shape::Same(_) => Head::Same,
            Shape::Neg(_) => Head::Neg,
            Shape::Binary(op, _) | Shape::Chain(op, _) => Head::Binary(*op),
            Shape::Call(function, index, _) => Head::Call(function.name, *index),
        }
    }
}
