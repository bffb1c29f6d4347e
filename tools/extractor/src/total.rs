//! The sixth pass: a case that the proof refutes returns some value of its type.
//!
//! Rust cannot make a caller meet a theorem's hypotheses. One who breaks them gets meaningless
//! digits, but no panic. A type parameter or an empty type has no value to return, so there the case
//! stays unreachable. A file of your own may do that, since Coq has checked all of its calls.

use crate::ml::{Form, Name, Program, Term, Type};
use crate::{Error, Refusal, Result};

pub(crate) fn complete(program: &mut Program) {
    let mut functions = std::mem::take(&mut program.functions);
    for function in &mut functions {
        function.body.rewrite(&mut |term| {
            if let Form::Absurd(value) = &mut term.form {
                *value = example(program, &term.ty, &[]).map(Box::new);
            }
        });
    }
    program.functions = functions;
}

/// Refuses a case that has got no value, for a program that Rust code will call.
pub(crate) fn require(program: &Program) -> Result {
    for function in &program.functions {
        let mut terms = function.body.all().into_iter();
        if let Some(term) = terms.find(|term| matches!(term.form, Form::Absurd(None))) {
            return Err(Error::refusing(&function.origin)(Refusal::Empty(term.ty.to_string())));
        }
    }
    Ok(())
}

/// A value of `ty`, by the first constructor that needs no value of the types `around` it.
fn example(program: &Program, ty: &Type, around: &[&Name]) -> Option<Term> {
    match ty {
        _ if ty.is_stream() => Some(Form::Zeros.of(ty.clone())),
        _ if ty.is(crate::table::UNIT) => Some(Form::Erased.of(ty.clone())),
        Type::Arrow(from, to) => Some(Term::lambda("_", from, example(program, to, around)?)),
        Type::Named(name, arguments) => {
            // A type may lie within itself, as in a pair of pairs, but not endlessly.
            const NESTING: usize = 4;
            let around = [around, &[name]].concat();
            if around.iter().filter(|outer| **outer == name).count() > NESTING {
                return None;
            }
            let mut constructors: Vec<_> = program.data[name].constructors.iter().collect();
            constructors.sort_by_key(|(_, fields)| fields.iter().any(|f| program.holds(f, name)));
            constructors.into_iter().find_map(|(constructor, fields)| {
                let fields = fields.iter().map(|f| example(program, &f.at(arguments), &around));
                Some(
                    Form::Construct(constructor.clone(), fields.collect::<Option<_>>()?)
                        .of(ty.clone()),
                )
            })
        }
        _ => None,
    }
}
