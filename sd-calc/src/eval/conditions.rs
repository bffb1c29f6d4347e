//! Comparisons, and the choice that `if` makes.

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

    /// Takes the three arguments of `if`, and leaves one of the last two unevaluated.
    pub(super) fn choice(&mut self, arguments: &[Expr], locals: &Locals<N>) -> Result<Value<N>> {
        let holds = self.value(&arguments[0], locals)?.truth(arguments[0].site)?;
        self.value(&arguments[if holds { 1 } else { 2 }], locals)
    }
}
