//! The built-in functions that take functions: loops, roots and limits.

use std::sync::Arc;

use num_traits::Signed;
use sd_real::BigInt;
use sd_real::size::MAX_NESTING;

use super::arguments::Closure;
use super::builtins::Loop;
use super::evaluator::Evaluator;
use super::names::{Callee, Locals, Meaning};
use super::{Fault, Number, Result};
use crate::syntax::{Expr, Function, Kind, Site};

/// A function of one number, as an argument.
struct Mapping<N: Number> {
    body: Body<N>,
    site: Site,
}

enum Body<N: Number> {
    Lambda(Arc<Function>, Locals<N>),
    Named(Callee),
}

impl<N: Number> Evaluator<N> {
    /// Takes as many arguments as `usage` shows.
    #[inline(never)]
    pub(super) fn unfold(
        &mut self,
        which: Loop,
        arguments: &[Expr],
        usage: &dyn Fn() -> String,
        locals: &Locals<N>,
    ) -> Result<N> {
        let f = self.mapping(&arguments[0], usage, locals)?;
        let (second, last) = (&arguments[1], &arguments[2]);
        if which == Loop::Iterate {
            let (start, steps) = (self.number(second, locals)?, self.number(last, locals)?);
            let steps = self.watch.natural(&steps, last.site)?;
            let mut inner = self.in_loop(steps, last.site)?;
            return (0..steps).try_fold(start, |x, _| inner.map(&f, x));
        }
        let (start, count) = self.range(second, last, locals)?;
        let inner = self.in_loop(count, last.site)?;
        N::accumulate(which == Loop::Sum, start, count, move |k| inner.clone().map(&f, k))
    }

    /// These arguments as closures that run when digits are asked for, under the definitions of now.
    #[inline(never)]
    pub(super) fn closures(
        &self,
        arguments: &[Expr],
        usage: &dyn Fn() -> String,
        locals: &Locals<N>,
    ) -> Result<Vec<Closure<N>>> {
        let closure = |expr: &Expr| {
            let (f, mut later) = (self.mapping(expr, usage, locals)?, self.clone());
            later.nesting += 1;
            // This limit is met just before that of `sd-real`, and can name the cause.
            let call = move |x| match later.nesting {
                ..MAX_NESTING => later.clone().map(&f, x),
                _ => Err(Fault::NestedTooDeep.at(f.site)),
            };
            Ok(Closure { call: Arc::new(call), site: expr.site })
        };
        arguments.iter().map(closure).collect()
    }

    /// The first of the integers from `first` to `last`, and how many there are.
    fn range(&mut self, first: &Expr, last: &Expr, locals: &Locals<N>) -> Result<(BigInt, u64)> {
        let mut bound = |expr: &Expr| {
            let value = self.number(expr, locals)?;
            self.watch.integer(&value, expr.site, "an integer")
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
                Meaning::Function(callee)
                    if callee.counts().contains(&1) && !callee.takes_lists() =>
                {
                    Some(Body::Named(callee))
                }
                _ => None,
            },
            _ => None,
        };
        let body = body.ok_or_else(|| Fault::NeedsFunction { usage: usage() }.at(expr.site))?;
        Ok(Mapping { body, site: expr.site })
    }

    fn map(&mut self, f: &Mapping<N>, x: N) -> Result<N> {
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
