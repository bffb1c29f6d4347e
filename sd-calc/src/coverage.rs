//! Under `--extracted`, a statement that needs what is not proved is refused before it starts.

use std::collections::{HashMap, HashSet};

use crate::error::Error;
use crate::eval::{BUILTINS, Number};
use crate::interpreter::Interpreter;
use crate::syntax::{Name, Parsed, Span, Statement};

/// The names that each of the script's functions looks up.
#[derive(Default)]
pub(crate) struct Coverage(HashMap<Name, Vec<(Name, Span)>>);

impl Coverage {
    /// Looks through the names of a statement, and of the functions that those lead to.
    pub(crate) fn check<N: Number>(
        &mut self,
        parsed: &Parsed,
        interpreter: &Interpreter<N>,
    ) -> Result<(), Error> {
        if BUILTINS.iter().all(|row| row.is_covered::<N>()) {
            return Ok(());
        } else if let Statement::Define(name, _) = &parsed.statement {
            self.0.insert(name.clone(), parsed.free.clone());
            return Ok(());
        }
        let globals = &interpreter.globals;
        let (mut unseen, mut seen) = (Vec::from_iter(parsed.free.iter().rev()), HashSet::new());
        while let Some((name, span)) = unseen.pop() {
            if let Some(fault) = globals.refusal(name) {
                let script = &interpreter.script;
                return Err(Error::of_fault(fault, Some(*span), script, Some(parsed.span)));
            } else if globals.defines_function(name) && seen.insert(name) {
                unseen.extend(self.0[name].iter().rev());
            }
        }
        Ok(())
    }
}
