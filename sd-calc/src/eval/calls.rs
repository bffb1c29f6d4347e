//! Calls of defined and built-in functions.

use sd_real::Real;

use super::builtins::{Builtin, Rule};
use super::evaluator::Evaluator;
use super::names::{Callee, Locals, Meaning};
use super::{Error, Fault, Result};
use crate::syntax::{Call, Function, Site, excerpt};

pub(super) const MAX_CALL_DEPTH: u32 = 10_000;

/// Outside loops, only functions that each call the next several times come near this.
pub(super) const MAX_CALLS: u32 = 1_000_000;

/// A value, and the expression to blame for it.
pub(super) type Argument = (Real, Site);

impl Evaluator {
    pub(super) fn call(&mut self, call: &Call, locals: &Locals, site: Site) -> Result<Real> {
        let Meaning::Function(callee) = self.globals.resolve(&call.name, locals, call.name_site)?
        else {
            return Err(Fault::NotAFunction(excerpt(&call.name)).at(site));
        };
        check_arity(call, &callee, site)?;
        if let Callee::Builtin(builtin @ Builtin { rule: Rule::Functional(which), .. }) = callee {
            let usage = || builtin.usage(&call.name);
            return Ok(self.functional(*which, &call.arguments, &usage, locals)?.tagged(site.0));
        }
        let arguments = call.arguments.iter().map(|x| Ok((self.value(x, locals)?, x.site)));
        let arguments = arguments.collect::<Result<Vec<_>>>()?;
        self.apply(&callee, &arguments, site)
    }

    /// Applies a function to as many numbers as it takes.
    pub(super) fn apply(&mut self, f: &Callee, arguments: &[Argument], site: Site) -> Result<Real> {
        let rule = match f {
            Callee::Defined(function) => return self.apply_defined(function, arguments, site),
            Callee::Builtin(builtin) => builtin.rule,
        };
        let value = match (rule, arguments) {
            (Rule::Unary(f), [(x, _)]) => f(x),
            (Rule::Binary(_, f) | Rule::Fold(f), [(first, _), rest @ ..]) => {
                rest.iter().fold(first.clone(), |x, (y, _)| f(&x, y.clone()))
            }
            (Rule::Decision(f), [(x, _)]) => {
                f(x, &self.watch.budget()).map_err(|error| Error::from_real(error, site))?.into()
            }
            (Rule::Factorial, [(n, site)]) => self.factorial(n, *site)?,
            (Rule::Root, [(x, _), (n, site)]) => x.nth_root(self.degree(n, *site)?),
            _ => unreachable!("{rule:?} is applied to {} numbers", arguments.len()),
        };
        Ok(value.tagged(site.0))
    }

    fn apply_defined(&mut self, f: &Function, arguments: &[Argument], site: Site) -> Result<Real> {
        self.calls = if self.call_depth == 0 { 0 } else { self.calls + 1 };
        if self.call_depth >= MAX_CALL_DEPTH {
            return Err(Fault::CallsTooDeep.at(site));
        } else if self.calls > MAX_CALLS {
            return Err(Fault::TooManyCalls.at(site));
        }
        let mut locals = Locals::default();
        for (name, (value, _)) in f.parameters.iter().zip(arguments) {
            locals.push_front_mut((name.clone(), value.clone()));
        }
        self.call_depth += 1;
        let value = self.value(&f.body, &locals);
        self.call_depth -= 1;
        value
    }
}

impl Callee {
    pub(super) fn arity(&self) -> usize {
        match self {
            Callee::Defined(function) => function.parameters.len(),
            Callee::Builtin(builtin) => builtin.arity(),
        }
    }
}

/// A comma between digits separates arguments only if fewer of them would not do as well.
fn check_arity(call: &Call, callee: &Callee, site: Site) -> Result<()> {
    let (given, arity) = (call.arguments.len(), callee.arity());
    let open_ended = matches!(callee, Callee::Builtin(Builtin { rule: Rule::Fold(_), .. }));
    match call.tight_comma {
        Some(comma) if given > arity && (comma.suspect || !open_ended) => {
            Err(Fault::Comma.at(comma.site))
        }
        _ if given == arity || (open_ended && given > arity) => Ok(()),
        _ => {
            let (more, plural) =
                (if open_ended { " or more" } else { "" }, if arity == 1 { "" } else { "s" });
            let expected = format!("{arity}{more} argument{plural}");
            let (name, usage) = (excerpt(&call.name), callee.usage(&call.name));
            Err(Fault::Arity { name, expected, given, usage }.at(site))
        }
    }
}
