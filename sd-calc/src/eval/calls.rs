//! Calls, and the built-in functions of numbers.

use super::arguments::{Arguments, Closure};
use super::builtins::{Builtin, Rule};
use super::evaluator::Evaluator;
use super::names::{Callee, Locals, Meaning};
use super::value::Argument;
use super::{Fault, Number, Result, Value};
use crate::syntax::{Call, Site, excerpt};

impl<N: Number> Evaluator<N> {
    pub(super) fn call(&mut self, call: &Call, locals: &Locals<N>, site: Site) -> Result<Value<N>> {
        let callee = self.callee(call, locals, site)?;
        let usage = || callee.usage(&call.name);
        let functions = match &callee {
            Callee::Defined(_) => Vec::new(),
            Callee::Builtin(builtin) => match builtin.rule {
                Rule::If => return self.choice(&call.arguments, locals),
                Rule::Loop(which) => {
                    let value = self.unfold(which, &call.arguments, &usage, locals)?;
                    return Ok(value.tagged(site.0).into());
                }
                _ => self.closures(&call.arguments[..builtin.functions()], &usage, locals)?,
            },
        };
        let mut arguments = Vec::with_capacity(call.arguments.len());
        for argument in &call.arguments[functions.len()..] {
            arguments.push((self.value(argument, locals)?, argument.site));
        }
        match callee {
            Callee::Defined(function) => self.apply_defined(&function, &arguments, site),
            Callee::Builtin(builtin) => {
                self.apply_builtin(builtin, &functions, &arguments, &call.semicolons, site)
            }
        }
    }

    /// Applies a function to as many values as it takes.
    pub(super) fn apply(
        &mut self,
        f: &Callee,
        arguments: &[Argument<N>],
        site: Site,
    ) -> Result<Value<N>> {
        match f {
            Callee::Defined(function) => self.apply_defined(function, arguments, site),
            Callee::Builtin(builtin) => self.apply_builtin(builtin, &[], arguments, &[], site),
        }
    }

    /// This and the next are kept out of the frames that a deep recursion piles up.
    #[inline(never)]
    fn apply_builtin(
        &self,
        builtin: &Builtin,
        functions: &[Closure<N>],
        given: &[Argument<N>],
        semicolons: &[usize],
        site: Site,
    ) -> Result<Value<N>> {
        let numbers = given.iter().map(|(value, site)| value.clone().number(*site));
        let (numbers, watch) = (&numbers.collect::<Result<Vec<_>>>()?, &self.watch);
        let function = builtin.function().ok_or(Fault::NotCovered(builtin.names[0]));
        let arguments = Arguments { functions, numbers, given, semicolons, watch, site };
        Ok(function.map_err(|fault| fault.at(site))?(&arguments)?.tagged(site.0).into())
    }

    /// The function that is called, if it takes these arguments.
    #[inline(never)]
    fn callee(&self, call: &Call, locals: &Locals<N>, site: Site) -> Result<Callee> {
        let Meaning::Function(callee) = self.globals.resolve(&call.name, locals, call.name_site)?
        else {
            return Err(Fault::NotAFunction(excerpt(&call.name)).at(site));
        };
        check_lists(call, &callee, site)?;
        check_arity(call, &callee, site)?;
        Ok(callee)
    }
}

/// `hyper` takes two lists and one number. Every other function takes one list.
fn check_lists(call: &Call, callee: &Callee, site: Site) -> Result<()> {
    match (callee.takes_lists(), &call.semicolons[..]) {
        (true, &[_, last]) if last + 1 == call.arguments.len() => Ok(()),
        (false, []) => Ok(()),
        _ => {
            let (name, usage) = (excerpt(&call.name), callee.usage(&call.name));
            Err(Fault::Lists { name, usage }.at(site))
        }
    }
}

/// A comma between digits separates arguments only if fewer of them would not do as well.
fn check_arity(call: &Call, callee: &Callee, site: Site) -> Result<()> {
    let (given, counts) = (call.arguments.len(), callee.counts());
    let (least, open_ended) = (*counts.start(), *counts.end() == usize::MAX);
    let is_ambiguous = |suspect| if open_ended { suspect && given > 2 } else { given > least };
    match call.tight_comma {
        Some(comma) if is_ambiguous(comma.suspect) => Err(Fault::Comma.at(comma.site)),
        _ if counts.contains(&given) => Ok(()),
        _ => {
            let expected = match *counts.end() {
                usize::MAX => format!("{least} or more arguments"),
                1 => "1 argument".to_owned(),
                most if most == least => format!("{most} arguments"),
                most => format!("{least} or {most} arguments"),
            };
            let (name, usage) = (excerpt(&call.name), callee.usage(&call.name));
            Err(Fault::Arity { name, expected, given, usage }.at(site))
        }
    }
}
