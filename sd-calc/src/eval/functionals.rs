//! The built-in functions that take functions: loops, roots and limits.

use std::sync::Arc;

use num_traits::Signed;
use sd_real::{BigInt, Real};

use super::builtins::Functional;
use super::evaluator::Evaluator;
use super::names::{Callee, Locals, Meaning};
use super::{Fault, Result};
use crate::syntax::{Expr, Function, Kind, Site};

/// The most terms of a loop, times those of the loops around it.
pub(super) const MAX_TERMS: u64 = 20_000_000;

/// A function of one number, as an argument.
struct Mapping {
    body: Body,
    site: Site,
}

enum Body {
    Lambda(Arc<Function>, Locals),
    Named(Callee),
}

impl Evaluator {
    /// Takes as many arguments as `usage` shows.
    pub(super) fn functional(
        &mut self,
        which: Functional,
        arguments: &[Expr],
        usage: &dyn Fn() -> String,
        locals: &Locals,
    ) -> Result<Real> {
        let f = self.mapping(&arguments[0], usage, locals)?;
        let (second, last) = (&arguments[1], &arguments[arguments.len() - 1]);
        match which {
            Functional::Sum => self.over_range(&f, second, last, locals, |terms| terms.sum()),
            Functional::Product => self.over_range(&f, second, last, locals, |all| all.product()),
            Functional::Iterate => {
                let (start, steps) = (self.value(second, locals)?, self.value(last, locals)?);
                let steps = self.natural(&steps, last.site)?;
                let mut inner = self.in_loop(steps, last.site)?;
                (0..steps).try_fold(start, |x, _| inner.map(&f, x))
            }
            Functional::Solve => {
                let (a, b) = (self.value(second, locals)?, self.value(last, locals)?);
                Ok(Real::try_solve(self.later(f), a, b))
            }
            Functional::Limit => {
                let (modulus, site) = (self.later(self.mapping(last, usage, locals)?), last.site);
                let (evaluator, term) = (self.clone(), self.later(f));
                Ok(Real::try_limit(
                    move |p| evaluator.index_from(&modulus(p.into())?, site),
                    move |n: BigInt| term(n.into()),
                ))
            }
            Functional::Series => {
                let (term, tail) = (self.later(f), self.later(self.mapping(last, usage, locals)?));
                Ok(Real::try_series(move |k| term(k.into()), move |n| tail(n.into())))
            }
        }
    }

    /// Combines the values of `f` at the integers from `first` to `last`.
    fn over_range(
        &mut self,
        f: &Mapping,
        first: &Expr,
        last: &Expr,
        locals: &Locals,
        combine: fn(&mut dyn Iterator<Item = Result<Real>>) -> Result<Real>,
    ) -> Result<Real> {
        let mut bound = |expr: &Expr| {
            let value = self.value(expr, locals)?;
            self.integer(&value, expr.site, "an integer")
        };
        let (start, end) = (bound(first)?, bound(last)?);
        let count: BigInt = end - &start + 1;
        let count = if count.is_negative() { 0 } else { count.try_into().unwrap_or(u64::MAX) };
        let (mut inner, start) = (self.in_loop(count, last.site)?, Real::from(start));
        combine(&mut (0..count).map(|offset| inner.map(f, &start + offset)))
    }

    /// The evaluator for the terms of a loop.
    fn in_loop(&self, count: u64, site: Site) -> Result<Evaluator> {
        let mut inner = self.clone();
        inner.repeats = self.repeats.saturating_mul(count);
        if inner.repeats > MAX_TERMS {
            return Err(Fault::TooManyTerms { nested: count <= MAX_TERMS }.at(site));
        }
        Ok(inner)
    }

    fn mapping(&self, expr: &Expr, usage: &dyn Fn() -> String, locals: &Locals) -> Result<Mapping> {
        let body = match &expr.kind {
            Kind::Lambda(function) => Some(Body::Lambda(function.clone(), locals.clone())),
            Kind::Name(name) => match self.globals.resolve(name, locals, expr.site)? {
                Meaning::Function(callee) if callee.arity() == 1 => Some(Body::Named(callee)),
                _ => None,
            },
            _ => None,
        };
        let body = body.ok_or_else(|| Fault::NeedsFunction { usage: usage() }.at(expr.site))?;
        Ok(Mapping { body, site: expr.site })
    }

    fn map(&mut self, f: &Mapping, x: Real) -> Result<Real> {
        self.calls = 0;
        match &f.body {
            Body::Lambda(function, locals) => {
                self.value(&function.body, &locals.push_front((function.parameters[0].clone(), x)))
            }
            Body::Named(callee) => {
                self.watch.step(f.site)?;
                self.apply(callee, &[(x, f.site)], f.site)
            }
        }
    }

    /// `f` as a closure that runs when digits are asked for, under the definitions of now.
    fn later(&self, f: Mapping) -> impl Fn(Real) -> Result<Real> + Send + Sync + use<> {
        // Counting it as a call lets our limit on recursion be met before that of `sd-real`.
        let mut evaluator = self.clone();
        evaluator.call_depth += 1;
        move |x| evaluator.clone().map(&f, x)
    }
}
