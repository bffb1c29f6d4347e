//! What names mean: first parameters, then definitions, and last the built-in names.
//!
//! With that order, a new built-in name changes no script that ran before.

use std::mem;
use std::ops::RangeInclusive;
use std::sync::Arc;

use rpds::{ListSync, RedBlackTreeMapSync, RedBlackTreeSetSync};

use super::builtins::{self, Builtin, Rule};
use super::memory::Memory;
use super::{Fault, Number, Result, Value, foreign};
use crate::syntax::{Function, Name, Site, excerpt};

/// The parameters in scope, innermost first.
pub(super) type Locals<N> = ListSync<(Name, Value<N>)>;

#[derive(Clone)]
pub(super) enum Meaning<N> {
    Value(Value<N>),
    Function(Callee),
}

#[derive(Clone)]
pub(super) enum Callee {
    Defined(Arc<Function>),
    Builtin(&'static Builtin),
}

impl Callee {
    pub(super) fn takes_lists(&self) -> bool {
        matches!(self, Callee::Builtin(builtin) if builtin.takes_lists())
    }

    /// How many arguments it takes.
    pub(super) fn counts(&self) -> RangeInclusive<usize> {
        match self {
            Callee::Defined(function) => function.parameters.len()..=function.parameters.len(),
            Callee::Builtin(builtin) => builtin.counts(),
        }
    }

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
#[derive(Clone)]
pub(crate) struct Globals<N: Number> {
    definitions: RedBlackTreeMapSync<Name, Meaning<N>>,
    answer: Option<Value<N>>,
    /// The names, in lower case, that some function may look up.
    mentioned: RedBlackTreeSetSync<String>,
    /// Shared with the clones for which those names mean the same.
    pub(super) memory: Arc<Memory<N>>,
}

impl<N: Number> Default for Globals<N> {
    fn default() -> Globals<N> {
        let (definitions, answer, mentioned, memory) = Default::default();
        Globals { definitions, answer, mentioned, memory }
    }
}

impl<N: Number> Globals<N> {
    pub(crate) fn define_value(&mut self, name: Name, value: Value<N>) {
        self.will_change(&name);
        self.definitions.insert_mut(name, Meaning::Value(value));
    }

    /// `names` are those that the function may look up.
    pub(crate) fn define_function(&mut self, name: Name, function: Arc<Function>, names: &[Name]) {
        self.forget();
        for name in names {
            self.mentioned.insert_mut(name.to_ascii_lowercase());
        }
        self.definitions.insert_mut(name, Meaning::Function(Callee::Defined(function)));
    }

    pub(crate) fn set_answer(&mut self, value: Value<N>) {
        self.will_change("ans");
        self.answer = Some(value);
    }

    fn will_change(&mut self, name: &str) {
        if self.defines_function(name) || self.mentioned.contains(&name.to_ascii_lowercase()) {
            self.forget();
        }
    }

    pub(crate) fn forget(&mut self) {
        mem::take(&mut self.memory).forget();
    }

    pub(super) fn defines(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
    }

    pub(crate) fn defines_function(&self, name: &str) -> bool {
        matches!(self.definitions.get(name), Some(Meaning::Function(_)))
    }

    /// The fault of a name that means a built-in function which the proofs do not cover.
    pub(crate) fn refusal(&self, name: &str) -> Option<Fault> {
        let builtin =
            builtins::find(name).filter(|row| !row.is_covered::<N>() && !self.defines(name))?;
        Some(Fault::NotCovered(builtin.names[0]))
    }

    /// Whether the name means `limit` or `series`, which rest on a promise.
    pub(crate) fn takes_a_promise(&self, name: &str) -> bool {
        !self.defines(name) && builtins::find(name).is_some_and(Builtin::takes_a_promise)
    }

    /// Whether the name means the last result.
    pub(crate) fn is_answer(&self, name: &str) -> bool {
        !self.defines(name) && name.eq_ignore_ascii_case("ans")
    }

    /// These definitions for another kind of number.
    pub(super) fn convert<M: Number>(&self, number: impl Fn(&N) -> M) -> Globals<M> {
        let value = |value: &Value<N>| match value {
            Value::Number(x, _) => number(x).into(),
            Value::Truth(truth) => Value::Truth(*truth),
        };
        let definitions = self.definitions.iter().map(|(name, meaning)| match meaning {
            Meaning::Value(own) => (name.clone(), Meaning::Value(value(own))),
            Meaning::Function(callee) => (name.clone(), Meaning::Function(callee.clone())),
        });
        let (definitions, answer) = (definitions.collect(), self.answer.as_ref().map(value));
        Globals { definitions, answer, ..Globals::default() }
    }

    /// The script's function of this name, if it takes two arguments.
    pub(super) fn binary(&self, name: &str) -> Option<Callee> {
        match self.definitions.get(name)? {
            Meaning::Function(callee) if callee.counts().contains(&2) => Some(callee.clone()),
            _ => None,
        }
    }

    pub(crate) fn knows(&self, name: &str) -> bool {
        self.defines(name) || builtins::find(name).is_some()
    }

    /// Every name, and whether it is that of a function. One that is shadowed comes twice.
    pub(crate) fn names(&self) -> impl Iterator<Item = (&str, bool)> {
        let defined = self.definitions.iter();
        let defined = defined.map(|(name, what)| (&**name, matches!(what, Meaning::Function(_))));
        defined.chain(builtins::names().map(|(name, function)| (name as &str, function)))
    }

    pub(super) fn resolve(&self, name: &str, locals: &Locals<N>, site: Site) -> Result<Meaning<N>> {
        if let Some((_, value)) = locals.iter().find(|(local, _)| **local == *name) {
            return Ok(Meaning::Value(value.clone()));
        } else if let Some(meaning) = self.definitions.get(name) {
            return Ok(meaning.clone());
        }
        let Some(builtin) = builtins::find(name) else {
            let advice = self.advice(name, locals);
            return Err(Fault::Unknown { name: excerpt(name), advice }.at(site));
        };
        Ok(match builtin.rule {
            _ if !builtin.is_covered::<N>() => {
                return Err(Fault::NotCovered(builtin.names[0]).at(site));
            }
            Rule::Constant(kinds) => Meaning::Value(N::constant(kinds).into()),
            Rule::Truth(truth) => Meaning::Value(Value::Truth(truth)),
            Rule::Answer => {
                Meaning::Value(self.answer.clone().ok_or_else(|| Fault::NoAnswer.at(site))?)
            }
            _ => Meaning::Function(Callee::Builtin(builtin)),
        })
    }

    /// What may have been meant by an unknown name.
    fn advice(&self, name: &str, locals: &Locals<N>) -> Option<String> {
        const LONGEST: usize = 40;
        if name.len() > LONGEST {
            return None;
        } else if let Some(advice) = foreign::advice(name) {
            return Some(advice);
        }
        let locals = locals.iter().map(|(local, _)| (&**local, false));
        let known: Vec<_> = locals.chain(self.names()).filter(|n| n.0.len() <= LONGEST).collect();
        let is_number = |name: &str| known.contains(&(name, false)) || name.parse::<u64>().is_ok();
        let run_together = known.iter().find_map(|&(first, function)| {
            let rest = name.strip_prefix(first).filter(|rest| is_number(rest))?;
            Some(if function { format!("{first}({rest})") } else { format!("{first}*{rest}") })
        });
        // A third of the letters may be wrong, which suggests nothing for a name of one letter. Two
        // letters away from a built-in name there is too often another function.
        let lower = name.to_lowercase();
        let distance = |other: &str| strsim::osa_distance(&lower, &other.to_lowercase());
        let third = (lower.chars().count() + 1) / 3;
        let allowed = |other| if builtins::find(other).is_some() { third.min(1) } else { third };
        let others = known.iter().map(|&(other, _)| other);
        let near = others.filter(|&other| distance(other) <= allowed(other));
        let nearest = near.min_by_key(|other| distance(other));
        Some(match (run_together, nearest) {
            (Some(split), Some(near)) => format!("did you mean `{split}` or `{near}`?"),
            (split, near) => format!("did you mean `{}`?", split.as_deref().or(near)?),
        })
    }
}
