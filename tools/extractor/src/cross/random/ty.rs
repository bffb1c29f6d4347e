//! The types of random programs, and the names that have them.

use std::fmt;

/// A name with its arguments. `fun` is the arrow, and `0` and `1` are the parameters of a global.
#[derive(Clone, PartialEq)]
pub(super) struct Type(pub(super) String, pub(super) Vec<Type>);

/// What the parameters `0` and `1` stand for, as far as that is known.
pub(super) type Instance = [Option<Type>; 2];

impl Type {
    pub(super) fn named(name: &str) -> Type {
        Type(name.into(), Vec::new())
    }

    /// Types in prefix notation, as in `fun 0 1 list 0`.
    pub(super) fn list(text: &str) -> Vec<Type> {
        let mut types = Vec::new();
        for word in text.split_whitespace().rev() {
            let count = match word {
                "fun" | "prod" => 2,
                "list" | "option" => 1,
                _ => 0,
            };
            let arguments = types.drain(..count).collect();
            types.insert(0, Type(word.into(), arguments));
        }
        types
    }

    /// The type of functions from `arguments` to this one.
    pub(super) fn after(&self, arguments: &[Type]) -> Type {
        arguments.iter().rfold(self.clone(), |to, from| Type("fun".into(), vec![from.clone(), to]))
    }

    pub(super) fn sides(&self) -> Option<(&Type, &Type)> {
        (self.0 == "fun").then(|| (&self.1[0], &self.1[1]))
    }

    pub(super) fn mentions(&self, name: &str) -> bool {
        self.0 == name || self.1.iter().any(|part| part.mentions(name))
    }

    pub(super) fn rename(&self, from: &str, to: &str) -> Type {
        let name = if self.0 == from { to } else { &self.0 };
        Type(name.into(), self.1.iter().map(|part| part.rename(from, to)).collect())
    }

    /// The type with `arguments` for its parameters.
    pub(super) fn at(&self, arguments: &[Type]) -> Type {
        match self.0.parse::<usize>() {
            Ok(index) => arguments[index].clone(),
            Err(_) => Type(self.0.clone(), self.1.iter().map(|part| part.at(arguments)).collect()),
        }
    }

    /// Whether the parameters can be chosen so that this is `wanted`.
    pub(super) fn fits(&self, wanted: &Type, instance: &mut Instance) -> bool {
        if let Ok(index) = self.0.parse::<usize>() {
            return instance[index].get_or_insert_with(|| wanted.clone()) == wanted;
        }
        self.0 == wanted.0 && self.1.iter().zip(&wanted.1).all(|(a, b)| a.fits(b, instance))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.sides(), &self.1[..]) {
            (Some((from, to)), _) => write!(f, "({from} -> {to})"),
            (None, []) => f.write_str(&self.0),
            (None, parts) => {
                write!(
                    f,
                    "({}{})",
                    self.0,
                    String::from_iter(parts.iter().map(|p| format!(" {p}")))
                )
            }
        }
    }
}

/// A variable or a global. It takes the parameters of its type as its first arguments.
#[derive(Clone)]
pub(super) struct Value {
    pub(super) text: String,
    pub(super) ty: Type,
}

impl Value {
    /// The types of its arguments, where they lead to a `wanted`, and of the parameters so far.
    pub(super) fn towards(&self, wanted: &Type) -> Option<(Vec<&Type>, Instance)> {
        let (mut ty, mut arguments) = (&self.ty, Vec::new());
        loop {
            let mut instance = Instance::default();
            if ty.fits(wanted, &mut instance) {
                return Some((arguments, instance));
            }
            let (from, to) = ty.sides()?;
            arguments.push(from);
            ty = to;
        }
    }

    /// The fields of a constructor, where it builds a `ty`.
    pub(super) fn fields(&self, ty: &Type) -> Vec<Type> {
        let (fields, _) = self.towards(ty).expect("a constructor builds its type");
        fields.iter().map(|field| field.at(&ty.1)).collect()
    }
}

/// An inductive type, and the ways to build and hash its values.
#[derive(Clone)]
pub(super) struct Data {
    pub(super) ty: Type,
    pub(super) constructors: Vec<Value>,
    /// What builds a value without needing one.
    pub(super) simplest: Value,
    /// A function to `Z`, which first takes each parameter and its hash.
    pub(super) hash: String,
}
