//! The built-in names. A new function is one row of [`BUILTINS`].

use std::ops::RangeInclusive;

use sd_extracted::real::Formula;
use sd_real::Real;

use super::arguments::{Arguments, power_of};
use super::arithmetic::Arithmetic;
use super::error::Result;
use super::real;

pub(crate) struct Builtin {
    /// The usual name first. Case does not matter.
    pub(crate) names: &'static [&'static str],
    /// Placeholders for the arguments. One with `->` is a function, and `;` separates lists.
    parameters: &'static str,
    /// How many arguments it takes, unless that is the number of placeholders.
    counts: Option<(usize, usize)>,
    pub(super) rule: Rule,
}

#[derive(Clone, Copy)]
pub(super) enum Rule {
    /// What each kind of number does for it, if anything.
    Function(Kinds),
    Constant(Constant),
    Truth(bool),
    Answer,
    If,
    Loop(Loop),
}

/// Unfolds in the same way for every kind of number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Loop {
    Sum,
    Product,
    Iterate,
}

type Apply<N> = fn(&Arguments<N>) -> Result<N>;

#[derive(Clone, Copy)]
pub(crate) struct Kinds {
    real: Apply<Real>,
    formula: Option<Apply<Formula>>,
}

type Constant = (fn() -> Real, fn() -> Formula);

/// A kind of number that has a column in the table.
pub(crate) trait Number: Arithmetic {
    fn column(kinds: Kinds) -> Option<Apply<Self>>;
    fn constant(constant: Constant) -> Self;
}

impl Number for Real {
    fn column(kinds: Kinds) -> Option<Apply<Real>> {
        Some(kinds.real)
    }

    fn constant((real, _): Constant) -> Real {
        real()
    }
}

impl Number for Formula {
    fn column(kinds: Kinds) -> Option<Apply<Formula>> {
        kinds.formula
    }

    fn constant((_, formula): Constant) -> Formula {
        formula()
    }
}

/// A function of one number or two, or after `a =>` of all its [`Arguments`].
macro_rules! apply {
    (|$x:ident $(, $y:ident)?| $value:expr) => {|a| {
        let $x = &a.numbers[0];
        $(let $y = &a.numbers[1];)?
        Ok($value)
    }};
    ($a:ident => $result:expr) => { |$a| $result };
}

/// One text serves both kinds of number.
macro_rules! both {
    ($($function:tt)*) => { each(apply!($($function)*), apply!($($function)*)) };
}

/// The proved calculator refuses it.
macro_rules! unproved {
    ($($function:tt)*) => { Rule::Function(Kinds { real: apply!($($function)*), formula: None }) };
}

const fn each(real: Apply<Real>, formula: Apply<Formula>) -> Rule {
    Rule::Function(Kinds { real, formula: Some(formula) })
}

const fn row(names: &'static [&'static str], parameters: &'static str, rule: Rule) -> Builtin {
    Builtin { names, parameters, counts: None, rule }
}

const ANY: usize = usize::MAX;

#[rustfmt::skip]
pub(crate) static BUILTINS: &[Builtin] = &[
    row(&["pi"], "", Rule::Constant((Real::pi, Formula::pi))),
    row(&["e"], "", Rule::Constant((Real::e, Formula::e))),
    row(&["true"], "", Rule::Truth(true)),
    row(&["false"], "", Rule::Truth(false)),
    row(&["ans"], "", Rule::Answer),
    row(&["sqrt"], "x", both!(|x| x.sqrt())),
    row(&["cbrt"], "x", both!(|x| x.cbrt())),
    row(&["exp"], "x", both!(|x| x.exp())),
    row(&["expm1"], "x", both!(|x| x.exp_m1())),
    row(&["exp2"], "x", both!(|x| power_of(2, x))),
    row(&["exp10"], "x", both!(|x| power_of(10, x))),
    row(&["ln"], "x", both!(|x| x.ln())),
    row(&["log1p"], "x", both!(|x| x.ln_1p())),
    row(&["log2"], "x", both!(|x| x.log2())),
    row(&["log10"], "x", both!(|x| x.log10())),
    row(&["sin"], "x", both!(|x| x.sin())),
    row(&["cos"], "x", both!(|x| x.cos())),
    row(&["tan"], "x", both!(|x| x.tan())),
    row(&["cot"], "x", both!(|x| x.cos() / x.sin())),
    row(&["sec"], "x", both!(|x| 1 / x.cos())),
    row(&["csc"], "x", both!(|x| 1 / x.sin())),
    row(&["asin", "arcsin"], "x", both!(|x| x.asin())),
    row(&["acos", "arccos"], "x", both!(|x| x.acos())),
    row(&["atan", "arctan"], "x", both!(|x| x.atan())),
    row(&["sinh"], "x", both!(|x| x.sinh())),
    row(&["cosh"], "x", both!(|x| x.cosh())),
    row(&["tanh"], "x", both!(|x| x.tanh())),
    row(&["asinh", "arsinh", "arcsinh"], "x", both!(|x| x.asinh())),
    row(&["acosh", "arcosh", "arccosh"], "x", both!(|x| x.acosh())),
    row(&["atanh", "artanh", "arctanh"], "x", both!(|x| x.atanh())),
    row(&["gamma", "Γ"], "x", unproved!(|x| x.gamma())),
    row(&["lgamma"], "x", unproved!(|x| x.lgamma())),
    row(&["erf"], "x", both!(|x| x.erf())),
    row(&["erfc"], "x", both!(|x| x.erfc())),
    row(&["abs"], "x", both!(|x| x.abs())),
    row(&["floor"], "x", each(|a| a.decide(Real::floor), apply!(|x| x.floor()))),
    row(&["ceil", "ceiling"], "x", each(|a| a.decide(Real::ceil), apply!(|x| x.ceil()))),
    row(&["trunc"], "x", each(|a| a.decide(Real::trunc), apply!(|x| x.trunc()))),
    row(&["frac"], "x", each(|a| Ok(&a.numbers[0] - a.decide(Real::floor)?), apply!(|x| x - x.floor()))),
    row(&["f64"], "x", each(|a| a.nearest_float(Real::nearest_f64), apply!(|x| x.nearest_f64()))),
    row(&["f32"], "x", each(|a| a.nearest_float(Real::nearest_f32), apply!(|x| x.nearest_f32()))),
    row(&["sign", "sgn"], "x", both!(a => a.sign())),
    row(&["factorial"], "x", both!(a => a.factorial())),
    row(&["round"], "x, places", each(
        |a| a.at_places(|x| a.decide(|_, budget| x.round(budget))),
        |a| a.at_places(|x| Ok(x.round())),
    )).taking(1, 2),
    row(&["root"], "x, n", both!(a => a.root())),
    row(&["log"], "x, base", both!(a => match a.numbers {
        [x, base] => Ok(x.log(base)),
        one => Ok(one[0].ln()),
    })).taking(1, 2),
    row(&["pow"], "x, y", both!(|x, y| x.pow(y))),
    row(&["atan2", "arctan2"], "y, x", both!(|y, x| y.atan2(x))),
    row(&["min"], "x, y", both!(a => a.fold(|x, y| Ok(x.min(y))))).taking(2, ANY),
    row(&["max"], "x, y", both!(a => a.fold(|x, y| Ok(x.max(y))))).taking(2, ANY),
    row(&["hypot"], "x, y", both!(a => a.fold(|x, y| Ok(x.hypot(y))))).taking(2, ANY),
    row(&["mod"], "a, b", both!(a => a.modulo())),
    row(&["gcd"], "a, b", each(
        |a| a.fold_whole(0, Real::gcd),
        |a| Ok(a.numbers.iter().fold(0.into(), |x, y| x.gcd(y))),
    )).taking(0, ANY),
    row(&["lcm"], "a, b", each(
        |a| a.fold_whole(1, Real::lcm),
        |a| Ok(a.numbers.iter().fold(1.into(), |x, y| x.lcm(y))),
    )).taking(0, ANY),
    row(&["binomial"], "n, k", each(
        |a| a.decide(|n, budget| n.binomial(&a.numbers[1], budget)),
        apply!(|n, k| n.binomial(k)),
    )),
    row(&["hyper"], "a1, a2, ...; b1, ...; z", unproved!(a => real::hyper(a))).taking(0, ANY),
    row(&["if"], "condition, then, otherwise", Rule::If),
    row(&["sum"], "k -> term, first, last", Rule::Loop(Loop::Sum)),
    row(&["product", "prod"], "k -> factor, first, last", Rule::Loop(Loop::Product)),
    row(&["iterate"], "x -> next, start, steps", Rule::Loop(Loop::Iterate)),
    row(&["solve"], "x -> value, a, b", unproved!(a => real::solve(a))),
    row(&["limit"], "n -> term, p -> index", unproved!(a => real::limit(a))),
    row(&["series"], "k -> term, n -> bound", unproved!(a => real::series(a))),
];

impl Builtin {
    const fn taking(self, least: usize, most: usize) -> Builtin {
        Builtin { counts: Some((least, most)), ..self }
    }

    /// What this kind of number does for it, if it is a function of numbers.
    pub(super) fn function<N: Number>(&self) -> Option<Apply<N>> {
        if let Rule::Function(kinds) = self.rule { N::column(kinds) } else { None }
    }

    /// Whether this kind of number has it.
    pub(crate) fn is_covered<N: Number>(&self) -> bool {
        !matches!(self.rule, Rule::Function(kinds) if N::column(kinds).is_none())
    }

    /// Whether its value rests on a modulus or a bound that the user promises.
    pub(crate) fn takes_a_promise(&self) -> bool {
        self.functions() == 2
    }

    /// The number of placeholders.
    pub(crate) fn arity(&self) -> usize {
        self.parameters.split_terminator(',').count()
    }

    /// How many of its first arguments are functions.
    pub(super) fn functions(&self) -> usize {
        self.parameters.bytes().filter(|&c| c == b'>').count()
    }

    pub(super) fn takes_lists(&self) -> bool {
        self.parameters.contains(';')
    }

    /// How many arguments it takes.
    pub(super) fn counts(&self) -> RangeInclusive<usize> {
        let (least, most) = self.counts.unwrap_or_else(|| (self.arity(), self.arity()));
        least..=most
    }

    pub(crate) fn usage(&self, name: &str) -> String {
        if self.arity() == 0 { name.to_owned() } else { format!("{name}({})", self.parameters) }
    }
}

pub(super) fn find(name: &str) -> Option<&'static Builtin> {
    BUILTINS.iter().find(|row| row.names.iter().any(|known| known.eq_ignore_ascii_case(name)))
}

/// Every name, and whether it is that of a function.
pub(super) fn names() -> impl Iterator<Item = (&'static str, bool)> {
    BUILTINS.iter().flat_map(|row| row.names.iter().map(|&name| (name, row.arity() > 0)))
}
