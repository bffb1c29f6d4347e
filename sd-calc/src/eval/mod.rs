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

pub(crate) use self::builtins::{BUILTINS, Number};
pub(crate) use self::error::{Error, Fault, Result};
use self::evaluator::Evaluator;
pub(crate) use self::names::Globals;
use self::names::Locals;
pub(crate) use self::proved::ProvedContext;
pub(crate) use self::value::Value;
pub(crate) use self::watch::Watch;
use crate::syntax::Expr;

/// The value of `expr` under the definitions as they are now.
pub(crate) fn evaluate<N: Number>(
    expr: &Expr,
    globals: Globals<N>,
    watch: &Arc<Watch<N>>,
) -> Result<Value<N>> {
    Evaluator::new(globals, watch.clone()).value(expr, &Locals::default())
}
