//! The built-in functions that take functions: loops, roots and limits.

use std::sync::Arc;

use num_traits::Signed;
use sd_real::size::MAX_NESTING;
use sd_real::{BigInt, Real};

use super::builtins::{Functional, Rule};
use super::evaluator::Evaluator;
use super::limits::MAX_TERMS;
use super::names::{Callee, Locals, Meaning};
use super::{Fault, Result};
use crate::syntax::{Expr, Function, Kind, Site};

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
    #[inline(never)]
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
            Functional::Sum | Functional::Product => {
                let (count, term) = self.over_range(f, second, last, locals)?;
                match which {
                    Functional::Sum => Real::try_sum_of(count, term),
                    _ => Real::try_product_of(count, term),
                }
            }
            Functional::Iterate => {
                let (start, steps) = (self.number(second, locals)?, self.number(last, locals)?);
                let steps = self.natural(&steps, last.site)?;
                let mut inner = self.in_loop(steps, last.site)?;
                (0..steps).try_fold(start, |x, _| inner.map(&f, x))
            }
            Functional::Solve => {
                let (a, b) = (self.number(second, locals)?, self.number(last, locals)?);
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

    /// How many integers there are from `first` to `last`, and `f` at each by its position.
    fn over_range(
        &mut self,
        f: Mapping,
        first: &Expr,
        last: &Expr,
        locals: &Locals,
    ) -> Result<(u64, impl Fn(u64) -> Result<Real> + Send + Sync + use<>)> {
        let mut bound = |expr: &Expr| {
            let value = self.number(expr, locals)?;
            self.integer(&value, expr.site, "an integer")
        };
        let (start, end) = (bound(first)?, bound(last)?);
        let count: BigInt = end - &start + 1;
        let count = if count.is_negative() { 0 } else { count.try_into().unwrap_or(u64::MAX) };
        let (inner, start) = (self.in_loop(count, last.site)?, Real::from(start));
        Ok((count, move |offset| inner.clone().map(&f, &start + offset)))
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
                Meaning::Function(callee) if matches!(callee.rule(), Some(Rule::Hyper)) => None,
                Meaning::Function(callee) if callee.counts().contains(&1) => {
                    Some(Body::Named(callee))
                }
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
            Body::Lambda(function, locals) => self.number(
                &function.body,
                &locals.push_front((function.parameters[0].clone(), x.into())),
            ),
            Body::Named(callee) => {
                self.watch.step(f.site)?;
                self.apply(callee, &[(x.into(), f.site)], f.site)?.number(f.site)
            }
        }
    }

    /// `f` as a closure that runs when digits are asked for, under the definitions of now.
    fn later(&self, f: Mapping) -> impl Fn(Real) -> Result<Real> + Send + Sync + use<> {
        let mut evaluator = self.clone();
        evaluator.nesting += 1;
        // This limit is met just before that of `sd-real`, and can name the cause.
        move |x| match evaluator.nesting {
            ..MAX_NESTING => evaluator.clone().map(&f, x),
            _ => Err(Fault::NestedTooDeep.at(f.site)),
        }
    }
}
