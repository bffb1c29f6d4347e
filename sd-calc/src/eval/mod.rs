//! From expressions to values.
//!
//! Evaluating an expression only builds the graph of a [`Number`]. Digits, and most errors of
//! mathematics, come when that is printed, and each node carries its site as a tag for them.
//!
//! Each of these groups of files imports only from those before it:
//!
//! 1. `limits`, `error`, `value` and `watch`;
//! 2. `arithmetic` and `arguments`, which say what a kind of number must do and is given;
//! 3. the two kinds, `real` and `proved`;
//! 4. the table of `builtins`, and the `names` and `memory` of a script;
//! 5. the `evaluator`, with its parts `calls`, `conditions`, `defined` and `functionals`.

mod arguments;
mod arithmetic;
mod builtins;
mod calls;
mod conditions;
mod defined;
mod error;
mod evaluator;
mod foreign;
mod functionals;
mod limits;
mod memory;
mod names;
mod proved;
mod real;
mod value;
mod watch;

use std::sync::Arc;

use sd_extracted::real::Formula;
use sd_real::{Budget, Real};

pub(crate) use self::builtins::{BUILTINS, Number};
pub(crate) use self::error::{Error, Fault, Result};
use self::evaluator::Evaluator;
pub(crate) use self::names::Globals;
use self::names::Locals;
pub(crate) use self::proved::ProvedContext;
pub(crate) use self::value::Value;
pub(crate) use self::watch::Watch;
use crate::syntax::Expr;

/// An expression, with the definitions as they are at its statement.
pub(crate) struct Job<N: Number> {
    pub(crate) expr: Expr,
    pub(crate) globals: Globals<N>,
}

impl<N: Number> Job<N> {
    pub(crate) fn evaluate(&self, watch: &Arc<Watch<N>>) -> Result<Value<N>> {
        Evaluator::new(self.globals.clone(), watch.clone()).value(&self.expr, &Locals::default())
    }
}

impl Job<Real> {
    /// The expression as a formula, with a watch to ask about it under this budget. A variable that
    /// is not an exact fraction has no value there.
    pub(crate) fn as_formula(&self, budget: Budget) -> Result<(Formula, Arc<Watch<Formula>>)> {
        let exact = |x: &Real| x.to_rational().map_or_else(|| Formula::from(1) / 0, Formula::from);
        let watch = Arc::new(Watch::new(Arc::new(|_| ()), ProvedContext::new(None, false, |_| ())));
        watch.set_budget(budget);
        let mut evaluator = Evaluator::new(self.globals.convert(exact), watch.clone());
        Ok((evaluator.number(&self.expr, &Locals::default())?, watch))
    }
}
