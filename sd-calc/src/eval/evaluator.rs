//! The walk over an expression.

use std::sync::Arc;

use rpds::RedBlackTreeSetSync;

use super::limits::MAX_DEPTH;
use super::memory::Address;
use super::names::{Globals, Locals, Meaning};
use super::{Fault, Number, Result, Value, Watch};
use crate::syntax::{Expr, Kind, Known, Link, Operator, Readings, Site, excerpt, with_stack};

/// A clone carries on from the same place, which lets a limit evaluate its terms later.
#[derive(Clone)]
pub(crate) struct Evaluator<N: Number> {
    pub(super) globals: Arc<Globals<N>>,
    pub(super) watch: Arc<Watch<N>>,
    depth: u32,
    pub(super) call_depth: u32,
    /// How many of the functions of limits, series and roots are under way.
    pub(super) nesting: usize,
    /// The script's functions that are under way.
    pub(super) under_way: RedBlackTreeSetSync<Address>,
    /// The fingerprint of the last call among them whose result will be remembered.
    pub(super) innermost: u64,
    /// The calls since the outermost one began, apart from those in loops and recursion.
    pub(super) calls: u32,
    /// The product of the lengths of the loops under way.
    pub(super) repeats: u64,
}

impl<N: Number> Evaluator<N> {
    pub(super) fn new(globals: Globals<N>, watch: Arc<Watch<N>>) -> Evaluator<N> {
        let (depth, call_depth, nesting, under_way, innermost, calls) = Default::default();
        let (globals, repeats) = (Arc::new(globals), 1);
        Evaluator {
            globals,
            watch,
            depth,
            call_depth,
            nesting,
            under_way,
            innermost,
            calls,
            repeats,
        }
    }

    pub(super) fn value(&mut self, expr: &Expr, locals: &Locals<N>) -> Result<Value<N>> {
        self.watch.step(expr.site)?;
        if self.depth == MAX_DEPTH {
            return Err(Fault::TooDeep.at(expr.site));
        }
        self.depth += 1;
        let value = with_stack(|| self.operation(expr, locals));
        self.depth -= 1;
        value
    }

    pub(super) fn number(&mut self, expr: &Expr, locals: &Locals<N>) -> Result<N> {
        self.value(expr, locals)?.number(expr.site)
    }

    fn operation(&mut self, expr: &Expr, locals: &Locals<N>) -> Result<Value<N>> {
        let number = match &expr.kind {
            Kind::Name(name) => return self.named(name, locals, expr.site),
            Kind::Call(call) => return self.call(call, locals, expr.site),
            Kind::Comparison(first, links) => return self.comparison(first, links, locals),
            Kind::Logic(decisive, conditions) => return self.logic(*decisive, conditions, locals),
            Kind::Not(is_odd, x) => return Ok(Value::Truth(self.truth(x, locals)? != *is_odd)),
            Kind::Either(readings) => return self.value(self.reading(readings), locals),
            Kind::Lambda(_) => Err(Fault::StrayLambda.at(expr.site)),
            Kind::Number(text, value) => literal(text, value, expr.site),
            Kind::Dyadic(parts) => {
                let [mantissa, exponent] = (**parts).clone().map(N::from);
                Ok(mantissa * N::from(2.into()).power(&exponent))
            }
            Kind::Negate(x) => self.number(x, locals).map(|x| -x),
            Kind::Degrees(x) => self.number(x, locals).map(|x| x.radians()),
            Kind::Root(degree, x) => self.number(x, locals).map(|x| x.root(*degree)),
            Kind::Factorial(n) => {
                self.number(n, locals).and_then(|x| self.watch.factorial(&x, n.site))
            }
            Kind::Power(operands) => self.power(operands, locals, expr.site),
            Kind::Chain(first, links) => self.chain(first, links, locals),
        };
        Ok(number?.tagged(expr.site.0).into())
    }

    fn power(&mut self, [base, exponent]: &[Expr; 2], locals: &Locals<N>, site: Site) -> Result<N> {
        let base = self.number(base, locals).map_err(|error| match &*error.fault {
            Fault::NotANumber { name, .. } if error.site == base.site => {
                Fault::PowerOfFunction(name.clone()).at(site)
            }
            _ => error,
        })?;
        Ok(base.power(&self.number(exponent, locals)?))
    }

    fn chain(&mut self, first: &Expr, links: &[Link<Operator>], locals: &Locals<N>) -> Result<N> {
        let mut left = self.number(first, locals)?;
        for link in links {
            let right = self.number(&link.operand, locals)?;
            left = self.combine(left, link.operator, right, link.site)?.tagged(link.site.0);
        }
        Ok(left)
    }

    /// This is kept out of the frames that a deep recursion piles up.
    #[inline(never)]
    fn combine(&mut self, x: N, operator: Operator, y: N, site: Site) -> Result<N> {
        match operator {
            Operator::Add => Ok(x + y),
            Operator::Subtract => Ok(x - y),
            Operator::Multiply => Ok(x * y),
            Operator::Divide => Ok(x / y),
            Operator::Mod if let Some(own) = self.globals.binary("mod") => {
                self.apply(&own, &[x, y].map(|x| (x.into(), site)), site)?.number(site)
            }
            Operator::Mod | Operator::Remainder => x.modulo(&y, &self.watch, site),
        }
    }

    fn reading<'e>(&self, readings: &'e Readings) -> &'e Expr {
        let is_name = |word: &str| {
            let is_own_mod =
                word.eq_ignore_ascii_case("mod") && self.globals.binary(word).is_some();
            self.globals.defines(word) && !is_own_mod
        };
        if readings.spellings.iter().any(|word| is_name(word)) {
            &readings.with_name
        } else {
            &readings.with_operator
        }
    }

    fn named(&self, name: &str, locals: &Locals<N>, site: Site) -> Result<Value<N>> {
        match self.globals.resolve(name, locals, site)? {
            Meaning::Value(value) => Ok(value),
            Meaning::Function(callee) => {
                Err(Fault::NotANumber { name: excerpt(name), usage: callee.usage(name) }.at(site))
            }
        }
    }
}

/// A literal in a loop is read once, and is the same number in every round.
fn literal<N: Number>(text: &str, known: &Known, site: Site) -> Result<N> {
    if let Some(value) = known.get().and_then(|value| value.downcast_ref::<N>()) {
        return Ok(value.clone());
    }
    let value = N::literal(text).map_err(|fault| fault.at(site))?.tagged(site.0);
    known.get_or_init(|| Box::new(value.clone()));
    Ok(value)
}
