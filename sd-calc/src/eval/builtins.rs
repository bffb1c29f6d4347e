//! The built-in names. A new function is one row of [`BUILTINS`].

use std::ops::RangeInclusive;

use sd_real::{BigInt, Budget, Real};

#[derive(Debug)]
pub(crate) struct Builtin {
    /// The usual name first. Case does not matter.
    pub(crate) names: &'static [&'static str],
    pub(super) rule: Rule,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Rule {
    Constant(fn() -> Real),
    Truth(bool),
    Answer,
    Unary(fn(&Real) -> Real),
    /// With the names of its parameters.
    Binary(&'static str, fn(&Real, Real) -> Real),
    /// Combines two or more arguments.
    Fold(fn(&Real, Real) -> Real),
    /// Jumps, so that it must be decided at once.
    Decision(fn(&Real, &Budget) -> sd_real::Result<BigInt>),
    /// The same, with the names of its parameters.
    BinaryDecision(&'static str, Decide),
    /// Combines any number of whole numbers. With its unit.
    WholeFold(u8, Decide),
    Factorial,
    Root,
    Log,
    Hyper,
    If,
    Functional(Functional),
}

type Decide = fn(&Real, Real, &Budget) -> sd_real::Result<Real>;

/// Takes a function as an argument.
#[derive(Clone, Copy, Debug)]
pub(super) enum Functional {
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
    row(&["pi"], Rule::Constant(Real::pi)),
    row(&["e"], Rule::Constant(Real::e)),
    row(&["true"], Rule::Truth(true)),
    row(&["false"], Rule::Truth(false)),
    row(&["ans"], Rule::Answer),
    row(&["sqrt"], Rule::Unary(Real::sqrt)),
    row(&["cbrt"], Rule::Unary(Real::cbrt)),
    row(&["exp"], Rule::Unary(Real::exp)),
    row(&["ln"], Rule::Unary(Real::ln)),
    row(&["log2"], Rule::Unary(Real::log2)),
    row(&["log10"], Rule::Unary(Real::log10)),
    row(&["sin"], Rule::Unary(Real::sin)),
    row(&["cos"], Rule::Unary(Real::cos)),
    row(&["tan"], Rule::Unary(Real::tan)),
    row(&["asin", "arcsin"], Rule::Unary(Real::asin)),
    row(&["acos", "arccos"], Rule::Unary(Real::acos)),
    row(&["atan", "arctan"], Rule::Unary(Real::atan)),
    row(&["sinh"], Rule::Unary(Real::sinh)),
    row(&["cosh"], Rule::Unary(Real::cosh)),
    row(&["tanh"], Rule::Unary(Real::tanh)),
    row(&["asinh", "arsinh", "arcsinh"], Rule::Unary(Real::asinh)),
    row(&["acosh", "arcosh", "arccosh"], Rule::Unary(Real::acosh)),
    row(&["atanh", "artanh", "arctanh"], Rule::Unary(Real::atanh)),
    row(&["gamma", "Γ"], Rule::Unary(Real::gamma)),
    row(&["lgamma"], Rule::Unary(Real::lgamma)),
    row(&["erf"], Rule::Unary(Real::erf)),
    row(&["erfc"], Rule::Unary(Real::erfc)),
    row(&["abs"], Rule::Unary(Real::abs)),
    row(&["floor"], Rule::Decision(Real::floor)),
    row(&["ceil", "ceiling"], Rule::Decision(Real::ceil)),
    row(&["round"], Rule::Decision(Real::round)),
    row(&["sign", "sgn"], Rule::Decision(|x, budget| Ok((x.sign(budget)? as i8).into()))),
    row(&["factorial"], Rule::Factorial),
    row(&["root"], Rule::Root),
    row(&["log"], Rule::Log),
    row(&["pow"], Rule::Binary("x, y", |x, y| x.pow(y))),
    row(&["atan2", "arctan2"], Rule::Binary("y, x", |y, x| y.atan2(x))),
    row(&["min"], Rule::Fold(|x, y| x.min(y))),
    row(&["max"], Rule::Fold(|x, y| x.max(y))),
    row(&["mod"], Rule::BinaryDecision("a, b", |a, b, budget| a.modulo(b, budget))),
    row(&["gcd"], Rule::WholeFold(0, |a, b, budget| a.gcd(b, budget))),
    row(&["lcm"], Rule::WholeFold(1, |a, b, budget| a.lcm(b, budget))),
    row(&["binomial"], Rule::BinaryDecision("n, k", |n, k, budget| n.binomial(k, budget))),
    row(&["hyper"], Rule::Hyper),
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
            Rule::Unary(_) | Rule::Decision(_) | Rule::Factorial => "x",
            Rule::Binary(parameters, _) | Rule::BinaryDecision(parameters, _) => parameters,
            Rule::Fold(_) => "x, y",
            Rule::WholeFold(..) => "a, b",
            Rule::Root => "x, n",
            Rule::Log => "x, base",
            Rule::Hyper => "a1, a2, ...; b1, ...; z",
            Rule::If => "condition, then, otherwise",
            Rule::Functional(Functional::Sum) => "k -> term, first, last",
            Rule::Functional(Functional::Product) => "k -> factor, first, last",
            Rule::Functional(Functional::Iterate) => "x -> next, start, steps",
            Rule::Functional(Functional::Solve) => "x -> value, a, b",
            Rule::Functional(Functional::Limit) => "n -> term, p -> index",
            Rule::Functional(Functional::Series) => "k -> term, n -> bound",
        })
    }

    /// The number of placeholders.
    pub(crate) fn arity(&self) -> usize {
        self.parameters().map_or(0, |list| 1 + list.bytes().filter(|&c| c == b',').count())
    }

    /// How many arguments it takes.
    pub(super) fn counts(&self) -> RangeInclusive<usize> {
        match self.rule {
            Rule::Fold(_) => 2..=usize::MAX,
            Rule::WholeFold(..) | Rule::Hyper => 0..=usize::MAX,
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
