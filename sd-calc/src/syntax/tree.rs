//! Statements and expressions.

use std::any::Any;
use std::cmp::Ordering;
use std::mem;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use sd_real::BigInt;

pub(crate) type Name = Arc<str>;

/// A stretch of a [`Script`](super::Script), in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// A script is far shorter than `u32::MAX`.
    pub(crate) fn new(range: Range<usize>) -> Span {
        Span { start: range.start as u32, end: range.end as u32 }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of `last`.
    pub(super) fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    /// From the start of this span to the start of `next`.
    pub(super) fn until(self, next: Span) -> Span {
        Span { start: self.start, end: next.start }
    }

    pub(super) fn touches(self, next: Span) -> bool {
        self.end == next.start
    }
}

/// The number under which a script keeps a span. It is small enough to [tag](Real::tagged) with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Site(pub(crate) u32);

impl Site {
    pub(crate) const NOWHERE: Site = Site(u32::MAX);
}

#[derive(Debug)]
pub(crate) enum Statement {
    Print(Expr),
    Let(Name, Expr),
    Define(Name, Arc<Function>),
}

impl Statement {
    /// That of its expression.
    pub(crate) fn site(&self) -> Site {
        match self {
            Statement::Print(expr) | Statement::Let(_, expr) => expr.site,
            Statement::Define(_, function) => function.body.site,
        }
    }
}

/// A statement with its place, and the names that it may look up.
#[derive(Debug)]
pub(crate) struct Parsed {
    pub(crate) statement: Statement,
    pub(crate) span: Span,
    pub(crate) names: Vec<Name>,
    /// Those that stand where they are no parameter, each at its first such place, in order.
    pub(crate) free: Vec<(Name, Span)>,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) parameters: Vec<Name>,
    pub(crate) body: Expr,
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub(crate) kind: Kind,
    pub(crate) site: Site,
}

/// Room for a number of whichever kind the script is run with.
pub(crate) type Known = OnceLock<Box<dyn Any + Send + Sync>>;

#[derive(Debug)]
pub(crate) enum Kind {
    /// A decimal or a fraction, and its value once that is needed: `1e30000` takes work.
    Number(Box<str>, Known),
    /// The first times 2 to the power of the second.
    Dyadic(Box<[BigInt; 2]>),
    Name(Name),
    Negate(Box<Expr>),
    Factorial(Box<Expr>),
    Degrees(Box<Expr>),
    Root(u32, Box<Expr>),
    Power(Box<[Expr; 2]>),
    /// Operations from left to right. However many there are, they add one level to the tree.
    Chain(Box<Expr>, Vec<Link<Operator>>),
    /// Each operand is compared with the one before it.
    Comparison(Box<Expr>, Vec<Link<Relation>>),
    /// The conditions of an `or` if this is true, and of an `and` if not. The first that has this
    /// value decides.
    Logic(bool, Vec<Expr>),
    /// A condition after any number of `not`, and whether that number is odd.
    Not(bool, Box<Expr>),
    Either(Box<Readings>),
    Call(Box<Call>),
    Lambda(Arc<Function>),
}

#[derive(Debug)]
pub(crate) struct Link<O> {
    pub(crate) operator: O,
    pub(crate) operand: Expr,
    /// The chain up to here.
    pub(crate) site: Site,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// `%`, which is always the remainder.
    Remainder,
    /// `mod`, which is the script's own function if it has one of that name.
    Mod,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Is(Ordering),
    IsNot(Ordering),
}

/// An expression in which `mod`, or `and`, `or` and `not`, may be operators or names.
#[derive(Debug)]
pub(crate) struct Readings {
    /// If the script defines one of these, they are names; but `mod` may be a function of two numbers.
    pub(crate) spellings: Vec<Name>,
    pub(crate) with_operator: Expr,
    pub(crate) with_name: Expr,
}

#[derive(Debug)]
pub(crate) struct Call {
    pub(crate) name: Name,
    pub(crate) name_site: Site,
    pub(crate) arguments: Vec<Expr>,
    /// For each `;`, the number of arguments before it.
    pub(crate) semicolons: Vec<usize>,
    /// Arguments such as `3,14`, which are two only if the function has room for no other reading.
    pub(crate) tight_comma: Option<TightComma>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct TightComma {
    pub(crate) site: Site,
    /// Whether it looks like part of a number even in a list of any length.
    pub(crate) suspect: bool,
}

/// Runs one level of a recursion over a tree, on a new piece of stack if this one is nearly full.
pub(crate) fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}

impl Drop for Expr {
    fn drop(&mut self) {
        let leaf = Kind::Number(Box::default(), OnceLock::new());
        with_stack(|| drop(mem::replace(&mut self.kind, leaf)));
    }
}
