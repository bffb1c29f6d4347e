//! The second pass: a type for every term, by unification.
//!
//! Coq states the type of each global, so only those are polymorphic.

use crate::ml::{Form, Program, Term, Type, Variables};
use crate::table::UNIT;
use crate::{Error, Refusal, Result};

pub(crate) fn infer(program: &mut Program) -> Result {
    let mut functions = std::mem::take(&mut program.functions);
    for function in &mut functions {
        let mut solver = Solver { program, solutions: Vec::new() };
        let stated = function.body.ty.clone();
        let checked = solver.check(&mut function.body, stated, &Variables::new());
        checked.map_err(Error::refusing(&function.name))?;
        // A type that nothing constrains may be any type.
        let settle = &mut |ty| if let Type::Unknown(_) = ty { Type::named(UNIT) } else { ty };
        function.body.rewrite(&mut |term| term.ty = solver.solved(&term.ty).map(settle));
    }
    program.functions = functions;
    Ok(())
}

struct Solver<'a> {
    program: &'a Program,
    /// What each [`Type::Unknown`] has turned out to be.
    solutions: Vec<Option<Type>>,
}

impl Solver<'_> {
    fn unknown(&mut self) -> Type {
        self.solutions.push(None);
        Type::Unknown(self.solutions.len() - 1)
    }

    fn solved(&self, ty: &Type) -> Type {
        ty.map(&mut |part| match part {
            Type::Unknown(index) => self.solutions[index].as_ref().map_or(part, |s| self.solved(s)),
            known => known,
        })
    }

    fn unify(&mut self, a: &Type, b: &Type) -> Result<(), Refusal> {
        let (a, b) = (self.solved(a), self.solved(b));
        let same_shape = match (&a, &b) {
            _ if a == b => return Ok(()),
            (Type::Unknown(index), other) | (other, Type::Unknown(index))
                if !other.all().contains(&&Type::Unknown(*index)) =>
            {
                self.solutions[*index] = Some(other.clone());
                return Ok(());
            }
            (Type::Named(name, _), _) => b.is(name),
            _ => a.sides().is_some() && b.sides().is_some(),
        };
        if !same_shape {
            return Err(Refusal::Mismatch(a.to_string(), b.to_string()));
        }
        a.parts().into_iter().zip(b.parts()).try_for_each(|(a, b)| self.unify(a, b))
    }

    /// The types of the fields of `constructor`, where it builds a `ty`.
    fn fields(&mut self, constructor: &str, ty: &Type) -> Result<Vec<Type>, Refusal> {
        let (name, data, fields) = self.program.constructor(constructor);
        let arguments: Vec<_> = (0..data.parameters).map(|_| self.unknown()).collect();
        self.unify(&Type::Named(name.clone(), arguments.clone()), ty)?;
        Ok(fields.iter().map(|field| field.at(&arguments)).collect())
    }

    fn check(&mut self, term: &mut Term, ty: Type, scope: &Variables) -> Result<(), Refusal> {
        let with = |names: &[String], types: &[Type]| {
            scope.clone().into_iter().chain(names.iter().cloned().zip(types.to_vec())).collect()
        };
        let with_one =
            |name: &String, ty: &Type| with(std::slice::from_ref(name), std::slice::from_ref(ty));
        let inner = self.unknown();
        match &mut term.form {
            Form::Variable(name) => self.unify(&scope[name], &ty)?,
            Form::Number(_) => self.unify(&term.ty, &ty)?,
            Form::Erased => self.unify(&Type::named(UNIT), &ty)?,
            Form::Call(name, _) => {
                let stated = &self.program.signatures[name];
                let count = stated.parameters().last().map_or(0, |last| last + 1);
                let arguments: Vec<_> = (0..count).map(|_| self.unknown()).collect();
                self.unify(&stated.at(&arguments), &ty)?;
            }
            Form::Construct(name, arguments) => {
                for (argument, field) in arguments.iter_mut().zip(self.fields(name, &ty)?) {
                    self.check(argument, field, scope)?;
                }
            }
            Form::Lambda(name, body) => {
                let result = self.unknown();
                self.unify(&Type::arrow(inner.clone(), result.clone()), &ty)?;
                self.check(body, result, &with_one(name, &inner))?;
            }
            Form::Apply(function, argument) => {
                self.check(function, Type::arrow(inner.clone(), ty.clone()), scope)?;
                self.check(argument, inner, scope)?;
            }
            Form::Let(name, value, body) => {
                self.check(value, inner.clone(), scope)?;
                self.check(body, ty.clone(), &with_one(name, &inner))?;
            }
            Form::Fix(name, body) => self.check(body, ty.clone(), &with_one(name, &ty))?,
            Form::Match(subject, branches) => {
                self.check(subject, inner.clone(), scope)?;
                for branch in branches {
                    let fields = match &branch.constructor {
                        Some(constructor) => self.fields(constructor, &inner)?,
                        None => vec![inner.clone()],
                    };
                    self.check(&mut branch.body, ty.clone(), &with(&branch.variables, &fields))?;
                }
            }
            // An absurd case has every type, and later passes make the other forms.
            _ => {}
        }
        term.ty = ty;
        Ok(())
    }
}
