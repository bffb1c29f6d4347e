//! The graph of a formula, and the functions that build it.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};

use super::MAX_FACTORIAL;
use crate::proofs::real::formula::{Binary, Step, Unary};

/// A real number, as the operations that make it.
///
/// Building one computes nothing and cannot fail. Clones are cheap, and a term that is used twice
/// is evaluated once. The operators take formulas, references to them, and integers.
///
/// ```
/// use sd_extracted::real::Formula;
///
/// let mut x: Formula = "0.1".parse()?;
/// for _ in 0..100 {
///     x = 4 * &x * (1 - &x);
/// }
/// assert_eq!(format!("{x:.10}"), "0.9301089742");
/// # Ok::<(), sd_extracted::real::ParseFormulaError>(())
/// ```
#[derive(Clone)]
pub struct Formula {
    pub(super) node: Arc<Node>,
    pub(super) tag: Option<u32>,
}

pub(super) struct Node {
    pub(super) operation: Operation,
    pub(super) operands: [Option<Formula>; 2],
    /// The length of the longest path to a leaf.
    pub(super) height: u32,
    /// Whether the quick pass of `Evaluator::fraction` is known to stop short of this node.
    pub(super) is_stuck: AtomicBool,
}

pub(super) enum Operation {
    /// A step without operands.
    Leaf(Step),
    Apply(Unary),
    Combine(Binary),
    /// A factorial above the limit.
    Refused,
}

/// Frees the operands in a loop, since a chain may be longer than the stack is deep.
impl Drop for Node {
    fn drop(&mut self) {
        let orphans = |node: &mut Node| {
            let operands = std::mem::take(&mut node.operands);
            operands.into_iter().flatten().filter_map(|x| Arc::into_inner(x.node))
        };
        let mut pending: Vec<Node> = orphans(self).collect();
        while let Some(mut node) = pending.pop() {
            pending.extend(orphans(&mut node));
        }
    }
}

macro_rules! unary_functions {
    ($($(#[$doc:meta])* $name:ident => $function:ident,)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(&self) -> Formula {
            self.clone().apply(Unary::$function)
        }
    )*};
}

impl Formula {
    fn new(operation: Operation, operands: [Option<Formula>; 2]) -> Formula {
        let below = || operands.iter().flatten().map(|x| &x.node);
        let height = below().map(|node| node.height.saturating_add(1)).max().unwrap_or(0);
        let is_stuck = below().any(|node| node.is_stuck.load(Relaxed)).into();
        Formula { node: Arc::new(Node { operation, operands, height, is_stuck }), tag: None }
    }

    /// The same for all clones, and different from that of every other formula that is alive.
    pub(super) fn address(&self) -> usize {
        Arc::as_ptr(&self.node).addr()
    }

    pub(super) fn leaf(step: Step) -> Formula {
        Formula::new(Operation::Leaf(step), [None, None])
    }

    pub(super) fn apply(self, function: Unary) -> Formula {
        Formula::new(Operation::Apply(function), [Some(self), None])
    }

    pub(super) fn combine(self, function: Binary, other: impl Into<Formula>) -> Formula {
        Formula::new(Operation::Combine(function), [Some(self), Some(other.into())])
    }

    /// The number pi. It is one step, however often it is built.
    pub fn pi() -> Formula {
        static PI: LazyLock<Formula> = LazyLock::new(|| Formula::leaf(Step::Pi));
        PI.clone()
    }

    /// The number `exp(1)`.
    pub fn e() -> Formula {
        static E: LazyLock<Formula> = LazyLock::new(|| Formula::from(1).exp());
        E.clone()
    }

    /// The product of 1 to `n`. Above [`MAX_FACTORIAL`], every question about it is refused.
    pub fn factorial(n: u64) -> Formula {
        if n > MAX_FACTORIAL {
            return Formula::new(Operation::Refused, [None, None]);
        }
        (1..=n).map(Formula::from).product()
    }

    /// Marks the operation that made this number, so that an [`Error`](super::Error) in it, or in
    /// an unmarked operation beneath it, reports `tag`. A formula keeps its first tag.
    #[must_use]
    pub fn tagged(self, tag: u32) -> Formula {
        Formula { tag: self.tag.or(Some(tag)), ..self }
    }

    unary_functions! {
        /// The absolute value.
        abs => Abs,
        /// The square root, of a number that is not negative.
        sqrt => Sqrt,
        /// The exponential function.
        exp => Exp,
        /// The natural logarithm, of a positive number.
        ln => Ln,
        /// An angle in degrees, as radians.
        to_radians => Degrees,
        /// The sine, of radians.
        sin => Sin,
        /// The cosine, of radians.
        cos => Cos,
        /// The tangent, of radians whose cosine is not zero.
        tan => Tan,
        /// The inverse sine, of a number from -1 to 1.
        asin => Asin,
        /// The inverse cosine, of a number from -1 to 1.
        acos => Acos,
        /// The inverse tangent.
        atan => Atan,
        /// The hyperbolic sine.
        sinh => Sinh,
        /// The hyperbolic cosine.
        cosh => Cosh,
        /// The hyperbolic tangent.
        tanh => Tanh,
        /// The inverse hyperbolic sine.
        asinh => Asinh,
        /// The inverse hyperbolic cosine, of a number that is at least 1.
        acosh => Acosh,
        /// The inverse hyperbolic tangent, of a number strictly between -1 and 1.
        atanh => Atanh,
    }

    /// The cube root, which has the sign of the number.
    #[must_use]
    pub fn cbrt(&self) -> Formula {
        self.nth_root(3)
    }

    /// The root of degree `n`. An even degree needs a number that is not negative, and the degree
    /// 0 is a division by zero.
    #[must_use]
    pub fn nth_root(&self, n: u32) -> Formula {
        match n {
            0 => self.pow(Formula::from(1) / 0),
            _ => self.clone().apply(Unary::Root(n.into())),
        }
    }

    /// The power. `0^0` is 1, and a negative base needs a fraction with an odd denominator.
    #[must_use]
    pub fn pow(&self, exponent: impl Into<Formula>) -> Formula {
        self.clone().combine(Binary::Power, exponent)
    }

    /// The logarithm of a positive number, to a positive base other than 1.
    #[must_use]
    pub fn log(&self, base: impl Into<Formula>) -> Formula {
        self.clone().combine(Binary::Log, base)
    }

    /// The logarithm to base 2.
    #[must_use]
    pub fn log2(&self) -> Formula {
        self.log(2)
    }

    /// The logarithm to base 10.
    #[must_use]
    pub fn log10(&self) -> Formula {
        self.log(10)
    }

    /// The smaller of two numbers, which need not be told apart.
    #[must_use]
    pub fn min(&self, other: impl Into<Formula>) -> Formula {
        self.clone().combine(Binary::Min, other)
    }

    /// The larger of two numbers, which need not be told apart.
    #[must_use]
    pub fn max(&self, other: impl Into<Formula>) -> Formula {
        self.clone().combine(Binary::Max, other)
    }
}
