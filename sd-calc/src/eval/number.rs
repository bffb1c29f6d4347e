//! What the language needs of a kind of number.
//!
//! There are two kinds: a [`Real`], and under `--extracted` a formula for the proved evaluator.

use std::cmp::Ordering;
use std::hash::Hash;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::{Arc, OnceLock};

use sd_real::{BigInt, Real};

use super::builtins::{Functional, Special};
use super::evaluator::Evaluator;
use super::functionals::{Mapping, Search};
use super::{Result, Value, Watch};
use crate::syntax::Site;

/// Operations only build a graph. Comparisons, jumps and the like ask a question at once, and blame
/// `site` if it has no answer.
pub(crate) trait Number:
    Clone
    + Send
    + Sync
    + 'static
    + From<BigInt>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// What is kept from one question to the next.
    type Judge: Send + Sync;
    /// An argument under which the result of a call is remembered.
    type Key: Hash + Eq + Send;

    /// Whether it has every built-in name. If not, each [`Special`] and [`Search`] is refused when
    /// its name is looked up, and so is never asked of it.
    const COMPLETE: bool;
    /// Terms of a loop, times those of the loops around it.
    const MAX_TERMS: u64;

    fn constant(constant: Constant) -> Self;
    fn unary(&self, f: Unary) -> Self;
    fn binary(&self, f: Binary, y: &Self) -> Self;
    fn root(&self, degree: u32) -> Self;
    fn factorial(n: u64, watch: &Watch<Self>) -> Self;
    fn tagged(self, tag: u32) -> Self;

    /// `known` is the room that the tree has for the value.
    fn literal(text: &str, known: &OnceLock<Real>, watch: &Watch<Self>, site: Site)
    -> Result<Self>;

    fn dyadic(parts: &[BigInt; 2]) -> Self {
        let [mantissa, exponent] = parts.clone().map(Self::from);
        mantissa * Self::from(2.into()).binary(Binary::Power, &exponent)
    }

    /// The sum or the product of `term` over `count` integers from `start` on.
    fn accumulate(
        which: Functional,
        start: BigInt,
        count: u64,
        term: impl Fn(Self) -> Result<Self> + Send + Sync + 'static,
    ) -> Result<Self>;

    fn compare(&self, other: &Self, watch: &Watch<Self>, site: Site) -> Result<Ordering>;
    /// `None` if it is certainly no integer.
    fn integer(&self, watch: &Watch<Self>, site: Site) -> Result<Option<BigInt>>;
    fn jump(&self, f: Jump, watch: &Watch<Self>, site: Site) -> Result<Self>;
    fn modulo(&self, divisor: &Self, watch: &Watch<Self>, site: Site) -> Result<Self>;
    fn key(value: &Value<Self>, watch: &Watch<Self>, site: Site) -> Result<Self::Key>;

    /// Runs the work of one statement.
    fn run<T: Send + 'static>(
        watch: &mut Arc<Watch<Self>>,
        site: Site,
        work: impl FnOnce(&Arc<Watch<Self>>) -> Result<T> + Send + 'static,
    ) -> Result<T>;

    fn special(f: Special, _: &[Self], _: &[usize], _: &Watch<Self>, _: Site) -> Result<Self> {
        unreachable!("{f:?} was not refused")
    }

    fn search(_: &Evaluator<Self>, _: Mapping<Self>, _: Search<Self>) -> Self {
        unreachable!("a search was not refused")
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Constant {
    Pi,
    E,
}

#[derive(Clone, Copy, Debug)]
#[rustfmt::skip]
pub(crate) enum Unary {
    Abs, Sqrt, Cbrt, Exp, Expm1, Ln, Log1p, Log2, Log10, Degrees,
    Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh, Asinh, Acosh, Atanh,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Binary {
    Power,
    Log,
    Min,
    Max,
    Hypot,
}

/// A function that jumps, so that it must be decided at once.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Jump {
    Floor,
    Ceil,
    Round,
    Trunc,
    Sign,
}

/// The methods of [`Number`] that both kinds have under the same names.
macro_rules! common_methods {
    () => {
        fn constant(constant: Constant) -> Self {
            match constant {
                Constant::Pi => Self::pi(),
                Constant::E => Self::e(),
            }
        }

        fn unary(&self, f: Unary) -> Self {
            match f {
                Unary::Abs => self.abs(),
                Unary::Sqrt => self.sqrt(),
                Unary::Cbrt => self.cbrt(),
                Unary::Exp => self.exp(),
                Unary::Expm1 => self.exp_m1(),
                Unary::Ln => self.ln(),
                Unary::Log1p => self.ln_1p(),
                Unary::Log2 => self.log2(),
                Unary::Log10 => self.log10(),
                Unary::Degrees => self.to_radians(),
                Unary::Sin => self.sin(),
                Unary::Cos => self.cos(),
                Unary::Tan => self.tan(),
                Unary::Asin => self.asin(),
                Unary::Acos => self.acos(),
                Unary::Atan => self.atan(),
                Unary::Sinh => self.sinh(),
                Unary::Cosh => self.cosh(),
                Unary::Tanh => self.tanh(),
                Unary::Asinh => self.asinh(),
                Unary::Acosh => self.acosh(),
                Unary::Atanh => self.atanh(),
            }
        }

        fn binary(&self, f: Binary, y: &Self) -> Self {
            match f {
                Binary::Power => self.pow(y),
                Binary::Log => self.log(y),
                Binary::Min => self.min(y),
                Binary::Max => self.max(y),
                Binary::Hypot => self.hypot(y),
            }
        }

        fn root(&self, degree: u32) -> Self {
            self.nth_root(degree)
        }

        fn tagged(self, tag: u32) -> Self {
            Self::tagged(self, tag)
        }
    };
}

pub(super) use common_methods;
