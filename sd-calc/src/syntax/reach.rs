//! The operators on whose reach people disagree.

use super::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reacher {
    Division,
    Remainder,
    Power,
    /// The name may be that of a function, as in `sin^2(x)`.
    PowerOfName,
    Root,
}

/// An operator with its operands, each given by its first token.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub(super) reacher: Reacher,
    pub(super) start: Span,
    pub(super) operator: Span,
    pub(super) operand: Span,
}
