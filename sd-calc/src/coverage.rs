//! What a statement depends on, through the script's functions: whether the proofs cover it, and
//! whether it rests on a promise.

use std::collections::{HashMap, HashSet};

use crate::error::Error;
use crate::eval::{BUILTINS, Globals, Number};
use crate::interpreter::Interpreter;
use crate::syntax::{Name, Parsed, Span, Statement};

#[derive(Default)]
pub(crate) struct Coverage {
    /// The names that each of the script's functions looks up.
    functions: HashMap<Name, Vec<(Name, Span)>>,
    /// The variables that rest on a promise. `None` stands for the last result.
    assumed: HashSet<Option<Name>>,
}

impl Coverage {
    /// Notes a definition, or refuses a statement that needs what this kind of number lacks.
    pub(crate) fn check<N: Number>(
        &mut self,
        parsed: &Parsed,
        interpreter: &Interpreter<N>,
    ) -> Result<(), Error> {
        if let Statement::Define(name, _) = &parsed.statement {
            self.functions.insert(name.clone(), parsed.free.clone());
            return Ok(());
        } else if BUILTINS.iter().all(|row| row.is_covered::<N>()) {
            return Ok(());
        }
        let Interpreter { script, globals, .. } = interpreter;
        self.names(parsed, globals).try_for_each(|(name, span)| match globals.refusal(name) {
            Some(fault) => Err(Error::of_fault(fault, Some(*span), script, Some(parsed.span))),
            None => Ok(()),
        })
    }

    /// Whether the statement can reach a `limit` or a `series`, or a value that came from one.
    pub(crate) fn is_assumed<N: Number>(&self, parsed: &Parsed, globals: &Globals<N>) -> bool {
        self.names(parsed, globals).any(|(name, _)| {
            let variable = (!globals.is_answer(name)).then(|| name.clone());
            globals.takes_a_promise(name) || self.assumed.contains(&variable)
        })
    }

    /// Notes whether a variable, or the last result, now rests on a promise.
    pub(crate) fn assign(&mut self, variable: Option<Name>, is_assumed: bool) {
        if is_assumed {
            self.assumed.insert(variable);
        } else {
            self.assumed.remove(&variable);
        }
    }

    /// The names of a statement, with each of the script's functions replaced by its own names.
    fn names<'a, N: Number>(
        &'a self,
        parsed: &'a Parsed,
        globals: &'a Globals<N>,
    ) -> impl Iterator<Item = &'a (Name, Span)> {
        let (mut unseen, mut seen) = (Vec::from_iter(parsed.free.iter().rev()), HashSet::new());
        std::iter::from_fn(move || {
            loop {
                let next @ (name, _) = unseen.pop()?;
                if !globals.defines_function(name) {
                    return Some(next);
                } else if seen.insert(name) {
                    unseen.extend(self.functions.get(name).into_iter().flatten().rev());
                }
            }
        })
    }
}
