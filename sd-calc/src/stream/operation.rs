//! The operations, and the program that each one runs.

use std::fmt;

use heck::ToKebabCase;
use sd_apps::rules::{Product, sqrt_by_cases};
use sd_core::Stream;
use sd_core::rules::{Carry, Quotient, minus_one_step, plus_one_step};
use sd_limit::{Method, Sequence};

use super::modulus::Rate;
use super::trace::Tracer;

/// What `sdcalc stream` computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Operation {
    /// X itself
    Show,
    /// (X + Y)/2
    Average,
    /// X * Y
    Mul,
    /// X / Y, for |X| <= Y and 1/4 <= Y
    Div,
    /// 2X, for |X| <= 1/2
    Double,
    /// X + 1, for X <= 0
    PlusOne,
    /// X - 1, for 0 <= X
    MinusOne,
    /// The square root of 0 <= X, as the limit of Heron's sequence
    Sqrt,
    /// X * Y, as the limit of X times ever more digits of Y
    MulLimit,
    /// The limit of the powers of X, for |X| <= 1/2
    Geometric,
    /// The sine of X, as the limit of its Taylor series
    Sin,
    /// The cosine of X, as the limit of its Taylor series
    Cos,
    /// The limit of X0 X1 ... Xk, where Xk repeats for ever
    Limit,
}

impl Operation {
    /// The number of arguments, if it is fixed.
    pub(super) fn arity(self) -> Option<usize> {
        match self {
            Self::Average | Self::Mul | Self::Div | Self::MulLimit => Some(2),
            Self::Limit => None,
            _ => Some(1),
        }
    }

    /// The modulus with which its theorem takes the limit.
    pub(super) fn own_rate(self) -> Rate {
        match self {
            // No method asks for less than precision 3, where this is Heron's modulus.
            Self::Sqrt => Rate::Log,
            Self::Sin | Self::Cos => Rate::Taylor,
            _ => Rate::Power(1),
        }
    }

    pub(super) fn takes_a_limit(self) -> bool {
        use Operation::{Cos, Geometric, Limit, MulLimit, Sin, Sqrt};
        matches!(self, Sqrt | MulLimit | Geometric | Sin | Cos | Limit)
    }

    pub(super) fn has_a_block_path(self) -> bool {
        self.takes_a_limit() || matches!(self, Self::Average | Self::Mul | Self::Div)
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_kebab_case())
    }
}

/// How an operation is run. Extracted programs are never traced.
pub(super) struct Run {
    pub(super) method: Method,
    pub(super) rate: Rate,
    pub(super) extracted: bool,
    pub(super) tracer: Option<Tracer>,
}

/// Calls a function of a written layer, or its twin in `sd_extracted` if the run asks for that.
macro_rules! call {
    ($run:ident, $layer:ident $(:: $name:ident)+ ($($argument:expr),*)) => {
        match $run.extracted {
            true => sd_extracted$(::$name)+($($argument),*),
            false => $layer$(::$name)+($($argument),*),
        }
    };
}

/// The limit of the sequence that such a function returns.
macro_rules! limit_of {
    ($run:ident, $layer:ident :: $name:ident $arguments:tt) => {
        match $run.extracted {
            true => $run.limit(sd_extracted::$name $arguments),
            false => $run.limit($layer::$name $arguments),
        }
    };
}

impl Run {
    /// The result of `operation` on at least one input.
    ///
    /// Each operation calls its theorem. A theorem has no hooks, so a trace runs the rule or the
    /// sequence that the theorem is made of. Only that of the square root takes a modulus; for
    /// another modulus the other sequences go to the limit theorem.
    pub(super) fn result(self, operation: Operation, inputs: Vec<Stream>) -> Stream {
        use Operation::*;
        let (x, y) = (&inputs[0], &inputs[inputs.len() - 1]);
        let (method, by_blocks) = (self.method, self.method == Method::Block);
        let own_rate = self.rate == operation.own_rate();
        match (operation, self.tracer.clone()) {
            (Show, _) => x.clone(),
            (Double, None) => call!(self, sd_core::double(x)),
            (Double, Some(tracer)) => tracer.double(x),
            (PlusOne, None) => call!(self, sd_core::plus_one(x)),
            (PlusOne, Some(tracer)) => tracer.corecursion(x, plus_one_step),
            (MinusOne, None) => call!(self, sd_core::minus_one(x)),
            (MinusOne, Some(tracer)) => tracer.corecursion(x, minus_one_step),
            (Average, _) if by_blocks => call!(self, sd_core::block::average(x, y)),
            (Average, None) => call!(self, sd_core::average(x, y)),
            (Average, Some(tracer)) => tracer.rule::<Carry>(x, y),
            (Mul, _) if by_blocks => call!(self, sd_apps::block::mul(x, y)),
            (Mul, None) => call!(self, sd_apps::mul(x, y)),
            (Mul, Some(tracer)) => tracer.rule::<Product>(x, y),
            (Div, _) if by_blocks => call!(self, sd_core::block::div(x, y)),
            (Div, None) => call!(self, sd_core::div(x, y)),
            (Div, Some(tracer)) => tracer.rule::<Quotient>(x, y),
            (Sqrt, None) if own_rate => call!(self, sd_apps::sqrt(x, method)),
            (Sqrt, None) => call!(self, sd_apps::sqrt_with(x, &self.rate.modulus(), method)),
            (Sqrt, _) if by_blocks => {
                sqrt_by_cases(x, move |x| self.limit(sd_apps::trimmed_heron(x)))
            }
            (Sqrt, _) => sqrt_by_cases(x, move |x| self.limit(sd_apps::heron(x, method))),
            (MulLimit, None) if own_rate => call!(self, sd_apps::mul_limit(x, y, method)),
            (MulLimit, _) => limit_of!(self, sd_apps::partial_products(x, y, method)),
            (Geometric, None) if own_rate => call!(self, sd_apps::geometric(x, method)),
            (Geometric, _) => limit_of!(self, sd_apps::powers(x, method)),
            (Sin, None) if own_rate => call!(self, sd_apps::sin(x, method)),
            (Sin, _) => limit_of!(self, sd_apps::sin_series(x, method)),
            (Cos, None) if own_rate => call!(self, sd_apps::cos(x, method)),
            (Cos, _) => limit_of!(self, sd_apps::cos_series(x, method)),
            (Limit, _) => self.limit(move |n: usize| inputs[n.min(inputs.len() - 1)].clone()),
        }
    }

    fn limit(&self, sequence: impl Sequence) -> Stream {
        let tracer = self.tracer.clone();
        let terms = move |n| match &tracer {
            Some(tracer) => tracer.watch_term(n, &sequence(n)),
            None => sequence(n),
        };
        call!(self, sd_limit::limit(self.method, &self.rate.modulus(), terms))
    }
}
