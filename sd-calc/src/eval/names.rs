//! What names mean: first parameters, then definitions, and last the built-in names.
//!
//! With that order, a new built-in name changes no script that ran before.

use std::sync::Arc;

use rpds::{ListSync, RedBlackTreeMapSync};
use sd_real::Real;

use super::builtins::{self, Builtin, Rule};
use super::{Fault, Result};
use crate::syntax::{Function, Name, Site, excerpt};

/// The parameters in scope, innermost first.
pub(super) type Locals = ListSync<(Name, Real)>;

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Number(Real),
    Function(Callee),
}

#[derive(Clone, Debug)]
pub(super) enum Callee {
    Defined(Arc<Function>),
    Builtin(&'static Builtin),
}

impl Callee {
    /// A call with placeholders, such as `root(x, n)`.
    pub(super) fn usage(&self, name: &str) -> String {
        match self {
            Callee::Defined(function) => {
                format!("{}({})", excerpt(name), excerpt(&function.parameters.join(", ")))
            }
            Callee::Builtin(builtin) => builtin.usage(name),
        }
    }
}

/// The definitions and the last result. A clone is cheap, and does not see later changes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Globals {
    definitions: RedBlackTreeMapSync<Name, Meaning>,
    answer: Option<Real>,
}

impl Globals {
    pub(crate) fn define_number(&mut self, name: Name, value: Real) {
        self.definitions.insert_mut(name, Meaning::Number(value));
    }

    pub(crate) fn define_function(&mut self, name: Name, function: Arc<Function>) {
        self.definitions.insert_mut(name, Meaning::Function(Callee::Defined(function)));
    }

    pub(crate) fn set_answer(&mut self, value: Real) {
        self.answer = Some(value);
    }

    pub(crate) fn knows(&self, name: &str) -> bool {
        self.definitions.contains_key(name) || builtins::find(name).is_some()
    }

    /// Every name, and whether it is that of a function. One that is shadowed comes twice.
    pub(crate) fn names(&self) -> impl Iterator<Item = (&str, bool)> {
        let defined = self.definitions.iter();
        let defined = defined.map(|(name, what)| (&**name, matches!(what, Meaning::Function(_))));
        defined.chain(builtins::names().map(|(name, function)| (name as &str, function)))
    }

    pub(super) fn resolve(&self, name: &str, locals: &Locals, site: Site) -> Result<Meaning> {
        if let Some((_, value)) = locals.iter().find(|(local, _)| **local == *name) {
            return Ok(Meaning::Number(value.clone()));
        } else if let Some(meaning) = self.definitions.get(name) {
            return Ok(meaning.clone());
        }
        let Some(builtin) = builtins::find(name) else {
            let advice = self.advice(name, locals);
            return Err(Fault::Unknown { name: excerpt(name), advice }.at(site));
        };
        Ok(match builtin.rule {
            Rule::Constant(value) => Meaning::Number(value()),
            Rule::Answer => {
                Meaning::Number(self.answer.clone().ok_or_else(|| Fault::NoAnswer.at(site))?)
            }
            _ => Meaning::Function(Callee::Builtin(builtin)),
        })
    }

    /// What may have been meant by an unknown name.
    fn advice(&self, name: &str, locals: &Locals) -> Option<String> {
        const LONGEST: usize = 40;
        if name.len() > LONGEST {
            return None;
        } else if let Some(advice) = builtins::substitute(name) {
            return Some(advice.to_owned());
        }
        let locals = locals.iter().map(|(local, _)| (&**local, false));
        let known: Vec<_> = locals.chain(self.names()).filter(|n| n.0.len() <= LONGEST).collect();
        let is_number = |name: &str| known.contains(&(name, false)) || name.parse::<u64>().is_ok();
        let run_together = known.iter().find_map(|&(first, function)| {
            let rest = name.strip_prefix(first).filter(|rest| is_number(rest))?;
            Some(if function { format!("{first}({rest})") } else { format!("{first}*{rest}") })
        });
        // A third of the letters may be wrong, which suggests nothing for a name of one letter.
        let lower = name.to_lowercase();
        let distance = |other: &str| strsim::osa_distance(&lower, &other.to_lowercase());
        let nearest = known.iter().map(|&(other, _)| other).min_by_key(|other| distance(other));
        let nearest = nearest.filter(|other| distance(other) <= (lower.chars().count() + 1) / 3);
        Some(match (run_together, nearest) {
            (Some(split), Some(near)) => format!("did you mean `{split}` or `{near}`?"),
            (split, near) => format!("did you mean `{}`?", split.as_deref().or(near)?),
        })
    }
}
