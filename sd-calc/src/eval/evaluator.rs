//! The walk over an expression.

use std::sync::{Arc, OnceLock};

use sd_real::Real;

use super::names::{Globals, Locals, Meaning};
use super::{Fault, Result, Watch};
use crate::syntax::{Expr, Kind, Operator, Site, excerpt, with_stack};

/// How many operations may wait on each other, through all the calls under way.
pub(super) const MAX_DEPTH: u32 = 200_000;

/// A clone carries on from the same place, which lets a limit evaluate its terms later.
#[derive(Clone)]
pub(super) struct Evaluator {
    pub(super) globals: Globals,
    pub(super) watch: Arc<Watch>,
    depth: u32,
    pub(super) call_depth: u32,
    /// The calls since the outermost one began, apart from those in the terms of loops.
    pub(super) calls: u32,
    /// The product of the lengths of the loops under way.
    pub(super) repeats: u64,
}

impl Evaluator {
    pub(super) fn new(globals: Globals, watch: Arc<Watch>) -> Evaluator {
        Evaluator { globals, watch, depth: 0, call_depth: 0, calls: 0, repeats: 1 }
    }

    pub(super) fn value(&mut self, expr: &Expr, locals: &Locals) -> Result<Real> {
        self.watch.step(expr.site)?;
        if self.depth == MAX_DEPTH {
            return Err(Fault::TooDeep.at(expr.site));
        }
        self.depth += 1;
        let value = with_stack(|| self.operation(expr, locals));
        self.depth -= 1;
        value
    }

    fn operation(&mut self, expr: &Expr, locals: &Locals) -> Result<Real> {
        let value = match &expr.kind {
            Kind::Number(text, value) => return literal(text, value, expr.site),
            Kind::Name(name) => return self.named(name, locals, expr.site),
            Kind::Call(call) => return self.call(call, locals, expr.site),
            Kind::Lambda(_) => return Err(Fault::StrayLambda.at(expr.site)),
            Kind::Negate(operand) => -self.value(operand, locals)?,
            Kind::Root(degree, operand) => self.value(operand, locals)?.nth_root(*degree),
            Kind::Factorial(operand) => {
                let n = self.value(operand, locals)?;
                self.factorial(&n, operand.site)?
            }
            Kind::Power(operands) => {
                let [base, exponent] = &**operands;
                let base = self.value(base, locals).map_err(|error| match &*error.fault {
                    Fault::NotANumber { name, .. } if error.site == base.site => {
                        Fault::PowerOfFunction(name.clone()).at(expr.site)
                    }
                    _ => error,
                })?;
                base.pow(self.value(exponent, locals)?)
            }
            Kind::Chain(first, links) => {
                let mut left = self.value(first, locals)?;
                for link in links {
                    let right = self.value(&link.operand, locals)?;
                    let result = match link.operator {
                        Operator::Add => left + right,
                        Operator::Subtract => left - right,
                        Operator::Multiply => left * right,
                        Operator::Divide => left / right,
                    };
                    left = result.tagged(link.site.0);
                }
                left
            }
        };
        Ok(value.tagged(expr.site.0))
    }

    fn named(&self, name: &str, locals: &Locals, site: Site) -> Result<Real> {
        match self.globals.resolve(name, locals, site)? {
            Meaning::Number(value) => Ok(value),
            Meaning::Function(callee) => {
                Err(Fault::NotANumber { name: excerpt(name), usage: callee.usage(name) }.at(site))
            }
        }
    }
}

fn literal(text: &str, known: &OnceLock<Real>, site: Site) -> Result<Real> {
    if let Some(value) = known.get() {
        return Ok(value.clone());
    }
    let value: Real = text.parse().map_err(|error| Fault::Literal(error).at(site))?;
    Ok(known.get_or_init(|| value.tagged(site.0)).clone())
}
