//! Calls, and the built-in functions of numbers.

use super::builtins::{Builtin, Rule, Special};
use super::evaluator::Evaluator;
use super::names::{Callee, Locals, Meaning};
use super::number::{Binary, Unary};
use super::value::Argument;
use super::{Fault, Number, Result, Value};
use crate::syntax::{Call, Site, excerpt};

impl<N: Number> Evaluator<N> {
    pub(super) fn call(&mut self, call: &Call, locals: &Locals<N>, site: Site) -> Result<Value<N>> {
        let callee = self.callee(call, locals, site)?;
        match callee.rule() {
            Some(Rule::If) => return self.choice(&call.arguments, locals),
            Some(Rule::Functional(which)) => {
                let usage = || callee.usage(&call.name);
                let value = self.functional(which, &call.arguments, &usage, locals)?;
                return Ok(value.tagged(site.0).into());
            }
            _ => {}
        }
        let mut arguments = Vec::with_capacity(call.arguments.len());
        for argument in &call.arguments {
            arguments.push((self.value(argument, locals)?, argument.site));
        }
        match callee {
            Callee::Defined(function) => self.apply_defined(&function, &arguments, site),
            Callee::Builtin(builtin) => {
                self.apply_builtin(builtin, &arguments, &call.semicolons, site)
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
            Callee::Builtin(builtin) => self.apply_builtin(builtin, arguments, &[], site),
        }
    }

    /// This and the next are kept out of the frames that a deep recursion piles up.
    #[inline(never)]
    fn apply_builtin(
        &self,
        builtin: &Builtin,
        arguments: &[Argument<N>],
        semicolons: &[usize],
        site: Site,
    ) -> Result<Value<N>> {
        let numbers = arguments.iter().map(|(value, site)| value.clone().number(*site));
        let numbers = numbers.collect::<Result<Vec<_>>>()?;
        let value = match (builtin.rule, &numbers[..]) {
            (Rule::Unary(f), [x]) => x.unary(f),
            (Rule::Log, [x]) => x.unary(Unary::Ln),
            (Rule::Log, [x, base]) => x.binary(Binary::Log, base),
            (Rule::Power, [x, y]) => x.binary(Binary::Power, y),
            (Rule::Fold(f), [first, rest @ ..]) => {
                let next = |x: N, y| self.watch.step(site).map(|()| x.binary(f, y));
                rest.iter().try_fold(first.clone(), next)?
            }
            (Rule::Jump(f), [x]) => x.jump(f, &self.watch, site)?,
            (Rule::Mod, [x, y]) => x.modulo(y, &self.watch, site)?,
            (Rule::Factorial, [n]) => self.factorial(n, arguments[0].1)?,
            (Rule::Root, [x, n]) => x.root(self.degree(n, arguments[1].1)?),
            (Rule::Special(f), all) => N::special(f, all, semicolons, &self.watch, site)?,
            (rule, _) => unreachable!("{rule:?} is applied to {} numbers", numbers.len()),
        };
        Ok(value.tagged(site.0).into())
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
    match (callee.rule(), &call.semicolons[..]) {
        (Some(Rule::Special(Special::Hyper)), &[_, last]) if last + 1 == call.arguments.len() => {
            Ok(())
        }
        (Some(Rule::Special(Special::Hyper)), _) | (_, [_, ..]) => {
            Err(Fault::Lists { name: excerpt(&call.name), usage: callee.usage(&call.name) }
                .at(site))
        }
        _ => Ok(()),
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
