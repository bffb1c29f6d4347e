//! The types of MiniML.

use std::collections::BTreeSet;
use std::fmt;

use super::Name;
use crate::table::STREAM;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Named(Name, Vec<Type>),
    Arrow(Box<Type>, Box<Type>),
    /// A parameter of the enclosing declaration, counted from 0.
    Parameter(usize),
    /// What inference has yet to find.
    Unknown(usize),
}

impl Type {
    pub(crate) fn named(name: &str) -> Type {
        Type::Named(name.into(), Vec::new())
    }

    pub(crate) fn arrow(from: Type, to: Type) -> Type {
        Type::Arrow(from.into(), to.into())
    }

    pub(crate) fn is(&self, name: &str) -> bool {
        matches!(self, Type::Named(own, _) if own == name)
    }

    pub(crate) fn is_stream(&self) -> bool {
        self.is(STREAM)
    }

    /// The two sides of a function type.
    pub(crate) fn sides(&self) -> Option<(&Type, &Type)> {
        match self {
            Type::Arrow(from, to) => Some((from, to)),
            _ => None,
        }
    }

    pub(crate) fn parts(&self) -> Vec<&Type> {
        match self {
            Type::Named(_, arguments) => arguments.iter().collect(),
            Type::Arrow(from, to) => vec![from, to],
            _ => Vec::new(),
        }
    }

    /// This type and all types in it.
    pub(crate) fn all(&self) -> Vec<&Type> {
        [self].into_iter().chain(self.parts().into_iter().flat_map(Type::all)).collect()
    }

    pub(crate) fn parameters(&self) -> BTreeSet<usize> {
        let index = |ty: &Type| if let Type::Parameter(index) = ty { Some(*index) } else { None };
        self.all().into_iter().filter_map(index).collect()
    }

    /// Rebuilds the type from the leaves up.
    pub(crate) fn map(&self, change: &mut impl FnMut(Type) -> Type) -> Type {
        let rebuilt = match self {
            Type::Named(name, arguments) => {
                Type::Named(name.clone(), arguments.iter().map(|part| part.map(change)).collect())
            }
            Type::Arrow(from, to) => Type::arrow(from.map(change), to.map(change)),
            leaf => leaf.clone(),
        };
        change(rebuilt)
    }

    /// The type with `arguments` for its parameters.
    pub(crate) fn at(&self, arguments: &[Type]) -> Type {
        self.map(&mut |part| match part {
            Type::Parameter(index) => arguments[index].clone(),
            other => other,
        })
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Named(name, arguments) => {
                f.write_str(name)?;
                arguments.iter().try_for_each(|argument| write!(f, " ({argument})"))
            }
            Type::Arrow(from, to) => write!(f, "({from} -> {to})"),
            Type::Parameter(index) => write!(f, "'{index}"),
            Type::Unknown(_) => f.write_str("_"),
        }
    }
}
