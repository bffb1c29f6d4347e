//! From expressions to values.
//!
//! Evaluating an expression only builds the graph of a [`Number`]. Digits, and most errors of
//! mathematics, come when that is printed, and each node carries its site as a tag for them.

mod builtins;
mod calls;
mod conditions;
mod defined;
mod error;
mod evaluator;
mod foreign;
mod functionals;
mod integers;
mod limits;
mod memory;
mod names;
mod number;
#[cfg(feature = "_shared")]
mod proved;
mod real;
mod value;
mod watch;

use std::sync::Arc;

pub(crate) use self::builtins::BUILTINS;
pub(crate) use self::error::{Error, Fault};
use self::evaluator::Evaluator;
pub(crate) use self::names::Globals;
use self::names::Locals;
pub(crate) use self::number::Number;
#[cfg(feature = "_shared")]
pub(crate) use self::proved::Judge;
pub(crate) use self::value::Value;
pub(crate) use self::watch::Watch;
use crate::syntax::Expr;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The value of `expr` under the definitions as they are now.
pub(crate) fn evaluate<N: Number>(
    expr: &Expr,
    globals: Globals<N>,
    watch: &Arc<Watch<N>>,
) -> Result<Value<N>> {
    Evaluator::new(globals, watch.clone()).value(expr, &Locals::default())
}
