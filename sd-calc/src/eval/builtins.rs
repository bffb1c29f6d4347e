//! The built-in names. A new function is one row of [`BUILTINS`].

use std::ops::RangeInclusive;

use sd_real::{Budget, Real};

use super::number::{Binary, Constant, Jump, Unary};

#[derive(Debug)]
pub(crate) struct Builtin {
    /// The usual name first. Case does not matter.
    pub(crate) names: &'static [&'static str],
    pub(super) rule: Rule,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Rule {
    Constant(Constant),
    Truth(bool),
    Answer,
    Unary(Unary),
    Power,
    /// Combines two or more arguments.
    Fold(Binary),
    Jump(Jump),
    Mod,
    Factorial,
    Root,
    Log,
    If,
    Special(Special),
    Functional(Functional),
}

/// A function that only a [`Real`] has.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Special {
    Unary(fn(&Real) -> Real),
    /// With the names of its parameters.
    Binary(&'static str, Decide),
    /// Combines any number of whole numbers. With its unit.
    WholeFold(u8, Decide),
    Hyper,
}

type Decide = fn(&Real, Real, &Budget) -> sd_real::Result<Real>;

/// Takes a function as an argument.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Functional {
    Sum,
    Product,
    Iterate,
    Solve,
    Limit,
    Series,
}

const fn row(names: &'static [&'static str], rule: Rule) -> Builtin {
    Builtin { names, rule }
}

pub(crate) static BUILTINS: &[Builtin] = &[
    row(&["pi"], Rule::Constant(Constant::Pi)),
    row(&["e"], Rule::Constant(Constant::E)),
    row(&["true"], Rule::Truth(true)),
    row(&["false"], Rule::Truth(false)),
    row(&["ans"], Rule::Answer),
    row(&["sqrt"], Rule::Unary(Unary::Sqrt)),
    row(&["cbrt"], Rule::Unary(Unary::Cbrt)),
    row(&["exp"], Rule::Unary(Unary::Exp)),
    row(&["expm1"], Rule::Unary(Unary::Expm1)),
    row(&["ln"], Rule::Unary(Unary::Ln)),
    row(&["log1p"], Rule::Unary(Unary::Log1p)),
    row(&["log2"], Rule::Unary(Unary::Log2)),
    row(&["log10"], Rule::Unary(Unary::Log10)),
    row(&["sin"], Rule::Unary(Unary::Sin)),
    row(&["cos"], Rule::Unary(Unary::Cos)),
    row(&["tan"], Rule::Unary(Unary::Tan)),
    row(&["asin", "arcsin"], Rule::Unary(Unary::Asin)),
    row(&["acos", "arccos"], Rule::Unary(Unary::Acos)),
    row(&["atan", "arctan"], Rule::Unary(Unary::Atan)),
    row(&["sinh"], Rule::Unary(Unary::Sinh)),
    row(&["cosh"], Rule::Unary(Unary::Cosh)),
    row(&["tanh"], Rule::Unary(Unary::Tanh)),
    row(&["asinh", "arsinh", "arcsinh"], Rule::Unary(Unary::Asinh)),
    row(&["acosh", "arcosh", "arccosh"], Rule::Unary(Unary::Acosh)),
    row(&["atanh", "artanh", "arctanh"], Rule::Unary(Unary::Atanh)),
    row(&["gamma", "Γ"], Rule::Special(Special::Unary(Real::gamma))),
    row(&["lgamma"], Rule::Special(Special::Unary(Real::lgamma))),
    row(&["erf"], Rule::Special(Special::Unary(Real::erf))),
    row(&["erfc"], Rule::Special(Special::Unary(Real::erfc))),
    row(&["abs"], Rule::Unary(Unary::Abs)),
    row(&["floor"], Rule::Jump(Jump::Floor)),
    row(&["ceil", "ceiling"], Rule::Jump(Jump::Ceil)),
    row(&["round"], Rule::Jump(Jump::Round)),
    row(&["trunc"], Rule::Jump(Jump::Trunc)),
    row(&["sign", "sgn"], Rule::Jump(Jump::Sign)),
    row(&["factorial"], Rule::Factorial),
    row(&["root"], Rule::Root),
    row(&["log"], Rule::Log),
    row(&["pow"], Rule::Power),
    row(&["atan2", "arctan2"], Rule::Special(Special::Binary("y, x", |y, x, _| Ok(y.atan2(x))))),
    row(&["min"], Rule::Fold(Binary::Min)),
    row(&["max"], Rule::Fold(Binary::Max)),
    row(&["hypot"], Rule::Fold(Binary::Hypot)),
    row(&["mod"], Rule::Mod),
    row(&["gcd"], Rule::Special(Special::WholeFold(0, |a, b, budget| a.gcd(b, budget)))),
    row(&["lcm"], Rule::Special(Special::WholeFold(1, |a, b, budget| a.lcm(b, budget)))),
    row(&["binomial"], Rule::Special(Special::Binary("n, k", |n, k, b| n.binomial(k, b)))),
    row(&["hyper"], Rule::Special(Special::Hyper)),
    row(&["if"], Rule::If),
    row(&["sum"], Rule::Functional(Functional::Sum)),
    row(&["product", "prod"], Rule::Functional(Functional::Product)),
    row(&["iterate"], Rule::Functional(Functional::Iterate)),
    row(&["solve"], Rule::Functional(Functional::Solve)),
    row(&["limit"], Rule::Functional(Functional::Limit)),
    row(&["series"], Rule::Functional(Functional::Series)),
];

impl Builtin {
    /// Placeholders for the arguments. A constant has none.
    fn parameters(&self) -> Option<&'static str> {
        Some(match self.rule {
            Rule::Constant(_) | Rule::Truth(_) | Rule::Answer => return None,
            Rule::Unary(_) | Rule::Jump(_) | Rule::Factorial => "x",
            Rule::Special(Special::Unary(_)) => "x",
            Rule::Special(Special::Binary(parameters, _)) => parameters,
            Rule::Power | Rule::Fold(_) => "x, y",
            Rule::Mod | Rule::Special(Special::WholeFold(..)) => "a, b",
            Rule::Root => "x, n",
            Rule::Log => "x, base",
            Rule::Special(Special::Hyper) => "a1, a2, ...; b1, ...; z",
            Rule::If => "condition, then, otherwise",
            Rule::Functional(Functional::Sum) => "k -> term, first, last",
            Rule::Functional(Functional::Product) => "k -> factor, first, last",
            Rule::Functional(Functional::Iterate) => "x -> next, start, steps",
            Rule::Functional(Functional::Solve) => "x -> value, a, b",
            Rule::Functional(Functional::Limit) => "n -> term, p -> index",
            Rule::Functional(Functional::Series) => "k -> term, n -> bound",
        })
    }

    /// Whether it unfolds into the steps that the proved evaluator has.
    pub(crate) fn is_covered(&self) -> bool {
        use Functional::{Limit, Series, Solve};
        !matches!(self.rule, Rule::Special(_) | Rule::Functional(Solve | Limit | Series))
    }

    /// The number of placeholders.
    pub(crate) fn arity(&self) -> usize {
        self.parameters().map_or(0, |list| 1 + list.bytes().filter(|&c| c == b',').count())
    }

    /// How many arguments it takes.
    pub(super) fn counts(&self) -> RangeInclusive<usize> {
        match self.rule {
            Rule::Fold(_) => 2..=usize::MAX,
            Rule::Special(Special::WholeFold(..) | Special::Hyper) => 0..=usize::MAX,
            Rule::Log => 1..=2,
            _ => self.arity()..=self.arity(),
        }
    }

    pub(crate) fn usage(&self, name: &str) -> String {
        self.parameters().map_or(name.to_owned(), |list| format!("{name}({list})"))
    }
}

pub(super) fn find(name: &str) -> Option<&'static Builtin> {
    BUILTINS.iter().find(|row| row.names.iter().any(|known| known.eq_ignore_ascii_case(name)))
}

/// Every name, and whether it is that of a function.
pub(super) fn names() -> impl Iterator<Item = (&'static str, bool)> {
    BUILTINS.iter().flat_map(|row| row.names.iter().map(|&name| (name, row.arity() > 0)))
}
