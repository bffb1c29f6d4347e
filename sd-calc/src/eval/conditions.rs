//! Comparisons, connectives, and the choice that `if` makes.

use super::evaluator::Evaluator;
use super::names::Locals;
use super::{Number, Result, Value};
use crate::syntax::{Expr, Link, Relation};

impl<N: Number> Evaluator<N> {
    /// `a < b < c` is `a < b` and then `b < c`. It stops at the first that is false.
    pub(super) fn comparison(
        &mut self,
        first: &Expr,
        links: &[Link<Relation>],
        locals: &Locals<N>,
    ) -> Result<Value<N>> {
        let mut left = self.number(first, locals)?;
        for link in links {
            let right = self.number(&link.operand, locals)?;
            let order = left.compare(&right, &self.watch, link.site)?;
            match link.operator {
                Relation::Is(wanted) if order == wanted => left = right,
                Relation::IsNot(unwanted) if order != unwanted => left = right,
                _ => return Ok(Value::Truth(false)),
            }
        }
        Ok(Value::Truth(true))
    }

    pub(super) fn truth(&mut self, expr: &Expr, locals: &Locals<N>) -> Result<bool> {
        self.value(expr, locals)?.truth(expr.site)
    }

    /// Stops at the first condition that has the `decisive` value.
    pub(super) fn logic(
        &mut self,
        decisive: bool,
        conditions: &[Expr],
        locals: &Locals<N>,
    ) -> Result<Value<N>> {
        for condition in conditions {
            if self.truth(condition, locals)? == decisive {
                return Ok(Value::Truth(decisive));
            }
        }
        Ok(Value::Truth(!decisive))
    }

    /// Takes the three arguments of `if`, and leaves one of the last two unevaluated.
    pub(super) fn choice(&mut self, arguments: &[Expr], locals: &Locals<N>) -> Result<Value<N>> {
        let holds = self.truth(&arguments[0], locals)?;
        self.value(&arguments[if holds { 1 } else { 2 }], locals)
    }
}
