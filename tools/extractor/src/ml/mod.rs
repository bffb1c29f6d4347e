//! MiniML, the language that Coq extracts to, with the few forms that the passes add.

mod ty;

use std::collections::BTreeMap;

pub(crate) use self::ty::Type;

/// A global name, in full as Coq knows it: `SD.core.double.CoIToCoIDouble`.
pub(crate) type Name = String;

/// Local variables, with their types. No binder shadows another.
pub(crate) type Variables = BTreeMap<String, Type>;

#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub(crate) form: Form,
    pub(crate) ty: Type,
}

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Variable(String),
    /// A numeral of `nat`, `positive` or `Z`.
    Number(i128),
    /// What is left of a proof or a type.
    Erased,
    /// A global function. After [`crate::arity`] it has all its arguments; before, none.
    Call(Name, Vec<Term>),
    Construct(Name, Vec<Term>),
    Lambda(String, Box<Term>),
    Apply(Box<Term>, Box<Term>),
    Let(String, Box<Term>, Box<Term>),
    Match(Box<Term>, Vec<Branch>),
    /// A local recursive function, until [`crate::lift`].
    Fix(String, Box<Term>),
    /// A case that the proof refutes, and the value that [`crate::total`] has it return.
    Absurd(Option<Box<Term>>),
    /// The stream of zeros.
    Zeros,
    /// Evaluated when first needed, and once.
    Delay(Box<Term>),
    /// Evaluated with stack to spare.
    Deep(Box<Term>),
    /// The body of a function, which ends in one of the next two forms.
    Loop(Box<Term>),
    /// New values of some parameters, for the next round.
    Assign(Vec<String>, Vec<Term>),
    Return(Box<Term>),
    /// A term whose type must be written out.
    Typed(Box<Term>),
}

#[derive(Clone, Debug)]
pub(crate) struct Branch {
    /// Without a constructor, the branch takes every value and binds it to its one variable.
    pub(crate) constructor: Option<Name>,
    pub(crate) variables: Vec<String>,
    pub(crate) body: Term,
}

/// The direct subterms of a form, by `iter` or by `iter_mut`.
macro_rules! subterms {
    ($form:expr, $iter:ident, $($borrow:tt)+) => {
        match $form {
            Form::Variable(_) | Form::Number(_) | Form::Erased | Form::Zeros => Vec::new(),
            Form::Call(_, terms) | Form::Construct(_, terms) | Form::Assign(_, terms) => {
                terms.$iter().collect()
            }
            Form::Absurd(term) => term.$iter().map(|term| $($borrow)+ **term).collect(),
            Form::Lambda(_, term) | Form::Fix(_, term) | Form::Delay(term) => vec![term],
            Form::Deep(term) | Form::Loop(term) | Form::Return(term) => vec![term],
            Form::Typed(term) => vec![term],
            Form::Apply(first, second) | Form::Let(_, first, second) => vec![first, second],
            Form::Match(subject, branches) => {
                let bodies = branches.$iter().map(|branch| $($borrow)+ branch.body);
                [$($borrow)+ **subject].into_iter().chain(bodies).collect()
            }
        }
    };
}

impl Form {
    pub(crate) fn of(self, ty: Type) -> Term {
        Term { form: self, ty }
    }
}

impl Term {
    pub(crate) fn variable(name: &str, ty: &Type) -> Term {
        Form::Variable(name.into()).of(ty.clone())
    }

    pub(crate) fn lambda(name: &str, ty: &Type, body: Term) -> Term {
        let ty = Type::arrow(ty.clone(), body.ty.clone());
        Form::Lambda(name.into(), body.into()).of(ty)
    }

    pub(crate) fn apply(self, argument: Term) -> Term {
        let ty = self.ty.sides().expect("inference has found a function").1.clone();
        Form::Apply(self.into(), argument.into()).of(ty)
    }

    /// Moves the term out, leaving its type behind.
    pub(crate) fn take(&mut self) -> Term {
        std::mem::replace(&mut self.form, Form::Erased).of(self.ty.clone())
    }

    pub(crate) fn subterms(&self) -> Vec<&Term> {
        subterms!(&self.form, iter, &)
    }

    pub(crate) fn subterms_mut(&mut self) -> Vec<&mut Term> {
        subterms!(&mut self.form, iter_mut, &mut)
    }

    /// This term and all terms in it.
    pub(crate) fn all(&self) -> Vec<&Term> {
        [self].into_iter().chain(self.subterms().into_iter().flat_map(Term::all)).collect()
    }

    /// Changes every subterm, and then the term itself.
    pub(crate) fn rewrite(&mut self, change: &mut impl FnMut(&mut Term)) {
        self.subterms_mut().into_iter().for_each(|term| term.rewrite(change));
        change(self);
    }

    /// The global functions that the term mentions.
    pub(crate) fn calls(&self) -> impl Iterator<Item = &Name> {
        self.all().into_iter().filter_map(|term| match &term.form {
            Form::Call(name, _) => Some(name),
            _ => None,
        })
    }

    /// The variables that the outermost form binds.
    pub(crate) fn binders(&self) -> Vec<&String> {
        match &self.form {
            Form::Lambda(name, _) | Form::Let(name, ..) | Form::Fix(name, _) => vec![name],
            Form::Match(_, branches) => branches.iter().flat_map(|b| &b.variables).collect(),
            _ => Vec::new(),
        }
    }

    pub(crate) fn free(&self) -> Variables {
        if let Form::Variable(name) = &self.form {
            return Variables::from([(name.clone(), self.ty.clone())]);
        }
        let mut free: Variables = self.subterms().into_iter().flat_map(Term::free).collect();
        free.retain(|name, _| !self.binders().contains(&name));
        free
    }

    /// Whether a loop in the term gives `variable` new values.
    pub(crate) fn assigns(&self, variable: &str) -> bool {
        let assigns = |term: &Term| matches!(&term.form, Form::Assign(names, _) if names.iter().any(|name| name == variable));
        self.all().into_iter().any(assigns)
    }

    pub(crate) fn uses(&self, variable: &str) -> bool {
        self.free().contains_key(variable)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Function {
    pub(crate) name: Name,
    /// The declaration that the function comes from: itself, unless it was local.
    pub(crate) origin: Name,
    /// Empty until [`crate::arity`].
    pub(crate) parameters: Vec<(String, Type)>,
    pub(crate) body: Term,
}

/// An inductive or coinductive type.
#[derive(Clone, Debug)]
pub(crate) struct Data {
    pub(crate) parameters: usize,
    /// Each constructor, and the types of its fields.
    pub(crate) constructors: Vec<(Name, Vec<Type>)>,
    pub(crate) coinductive: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Program {
    pub(crate) data: BTreeMap<Name, Data>,
    /// The types of the functions, mapped ones included.
    pub(crate) signatures: BTreeMap<Name, Type>,
    /// The functions to translate. Each follows those that it calls, unless they are recursive.
    pub(crate) functions: Vec<Function>,
}

impl Program {
    /// The type that a constructor belongs to, its declaration, and the constructor's fields.
    pub(crate) fn constructor(&self, name: &str) -> (&Name, &Data, &[Type]) {
        let found = self.data.iter().find_map(|(owner, data)| {
            let (_, fields) = data.constructors.iter().find(|(own, _)| own == name)?;
            Some((owner, data, &fields[..]))
        });
        found.expect("reading has checked every constructor")
    }

    /// Whether a value of `ty` can hold one of `data`, other than in a closure.
    pub(crate) fn holds(&self, ty: &Type, data: &str) -> bool {
        let (mut seen, mut open) = (Vec::new(), vec![ty]);
        while let Some(ty) = open.pop() {
            if let Type::Named(name, arguments) = ty {
                open.extend(arguments);
                if !seen.contains(&name.as_str()) {
                    seen.push(name);
                    let constructors =
                        self.data.get(name).into_iter().flat_map(|d| &d.constructors);
                    open.extend(constructors.flat_map(|(_, fields)| fields));
                }
            }
        }
        seen.contains(&data)
    }
}
