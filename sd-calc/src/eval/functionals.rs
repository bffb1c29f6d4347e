//! The built-in functions that take functions: loops, roots and limits.

use std::sync::Arc;

use num_traits::Signed;
use sd_real::BigInt;

use super::builtins::{Functional, Rule, Special};
use super::evaluator::Evaluator;
use super::names::{Callee, Locals, Meaning};
use super::{Fault, Number, Result};
use crate::syntax::{Expr, Function, Kind, Site};

/// A function of one number, as an argument.
pub(crate) struct Mapping<N: Number> {
    body: Body<N>,
    pub(super) site: Site,
}

enum Body<N: Number> {
    Lambda(Arc<Function>, Locals<N>),
    Named(Callee),
}

/// What is sought of a function that is called for as long as more digits are wanted.
pub(crate) enum Search<N: Number> {
    /// With the ends of the interval.
    Solve(N, N),
    /// With the modulus.
    Limit(Mapping<N>),
    /// With the bound on the tail.
    Series(Mapping<N>),
}

impl<N: Number> Evaluator<N> {
    /// Takes as many arguments as `usage` shows.
    #[inline(never)]
    pub(super) fn functional(
        &mut self,
        which: Functional,
        arguments: &[Expr],
        usage: &dyn Fn() -> String,
        locals: &Locals<N>,
    ) -> Result<N> {
        let f = self.mapping(&arguments[0], usage, locals)?;
        let (second, last) = (&arguments[1], &arguments[arguments.len() - 1]);
        match which {
            Functional::Sum | Functional::Product => {
                let (start, count) = self.range(second, last, locals)?;
                let inner = self.in_loop(count, last.site)?;
                N::accumulate(which, start, count, move |k| inner.clone().map(&f, k))
            }
            Functional::Iterate => {
                let (start, steps) = (self.number(second, locals)?, self.number(last, locals)?);
                let steps = self.natural(&steps, last.site)?;
                let mut inner = self.in_loop(steps, last.site)?;
                (0..steps).try_fold(start, |x, _| inner.map(&f, x))
            }
            Functional::Solve => {
                let (a, b) = (self.number(second, locals)?, self.number(last, locals)?);
                Ok(N::search(self, f, Search::Solve(a, b)))
            }
            Functional::Limit => {
                Ok(N::search(self, f, Search::Limit(self.mapping(last, usage, locals)?)))
            }
            Functional::Series => {
                Ok(N::search(self, f, Search::Series(self.mapping(last, usage, locals)?)))
            }
        }
    }

    /// The first of the integers from `first` to `last`, and how many there are.
    fn range(&mut self, first: &Expr, last: &Expr, locals: &Locals<N>) -> Result<(BigInt, u64)> {
        let mut bound = |expr: &Expr| {
            let value = self.number(expr, locals)?;
            self.integer(&value, expr.site, "an integer")
        };
        let (start, end) = (bound(first)?, bound(last)?);
        let count: BigInt = end - &start + 1;
        Ok((start, if count.is_negative() { 0 } else { count.try_into().unwrap_or(u64::MAX) }))
    }

    /// The evaluator for the terms of a loop.
    fn in_loop(&self, count: u64, site: Site) -> Result<Evaluator<N>> {
        let mut inner = self.clone();
        inner.repeats = self.repeats.saturating_mul(count);
        if inner.repeats > N::MAX_TERMS {
            return Err(
                Fault::TooManyTerms { limit: N::MAX_TERMS, nested: count <= N::MAX_TERMS }.at(site)
            );
        }
        Ok(inner)
    }

    fn mapping(
        &self,
        expr: &Expr,
        usage: &dyn Fn() -> String,
        locals: &Locals<N>,
    ) -> Result<Mapping<N>> {
        let body = match &expr.kind {
            Kind::Lambda(function) => Some(Body::Lambda(function.clone(), locals.clone())),
            Kind::Name(name) => match self.globals.resolve(name, locals, expr.site)? {
                Meaning::Function(Callee::Builtin(builtin))
                    if matches!(builtin.rule, Rule::Special(Special::Hyper)) =>
                {
                    None
                }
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

    pub(super) fn map(&mut self, f: &Mapping<N>, x: N) -> Result<N> {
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
}
