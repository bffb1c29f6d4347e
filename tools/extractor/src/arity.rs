//! The fifth pass: a global function takes all its arguments at once, as in Rust.
//!
//! Its parameters are the lambdas that it starts with. Given fewer arguments it becomes a closure,
//! and any more go to its result.

use std::collections::BTreeMap;

use crate::ml::{Form, Name, Program, Term, Type};
use crate::table;

pub(crate) fn saturate(program: &mut Program) {
    let mut arities = Arities::default();
    for function in &mut program.functions {
        function.body.rewrite(&mut |term| arities.share(term));
        while let Form::Lambda(name, body) = &mut function.body.form {
            let (ty, _) = function.body.ty.sides().expect("a lambda is a function");
            function.parameters.push((name.clone(), ty.clone()));
            function.body = body.take();
        }
        let names = function.parameters.iter().map(|(name, _)| name.clone());
        arities.0.insert(function.name.clone(), names.collect());
    }
    for function in &mut program.functions {
        arities.saturate(&mut function.body, &mut 0);
    }
}

/// The names of the parameters of each function so far.
#[derive(Default)]
struct Arities(BTreeMap<Name, Vec<String>>);

impl Arities {
    fn of(&self, name: &str) -> Option<Vec<String>> {
        let mapped = table::function(name).map(|row| table::looks(row).map(|_| "argument".into()));
        mapped.map(Vec::from_iter).or_else(|| self.0.get(name).cloned())
    }

    /// Whether `term` gives a global function all its arguments.
    fn is_complete(&self, term: &Term, given: usize) -> bool {
        match &term.form {
            Form::Apply(function, _) => self.is_complete(function, given + 1),
            Form::Call(name, _) => {
                self.of(name).is_some_and(|parameters| parameters.len() <= given)
            }
            _ => false,
        }
    }

    /// Turns `fun n => f a n` into `f a`, where `f a` is a call that returns a closure.
    ///
    /// Coq adds such lambdas freely. With one, each term of a sequence would make the sequence anew,
    /// and so forget the terms before it. A lambda moves inside a `let` of a stream for that reason.
    fn share(&self, term: &mut Term) {
        let Form::Lambda(name, body) = &mut term.form else { return };
        let is_index = term.ty.sides().is_some_and(|(from, _)| from.is(table::NATURAL));
        match &mut body.form {
            Form::Apply(function, argument)
                if matches!(&argument.form, Form::Variable(last) if last == name)
                    && !function.uses(name)
                    && self.is_complete(function, 0) =>
            {
                *term = function.take();
            }
            Form::Let(bound, value, rest)
                if is_index && value.ty.is_stream() && !value.uses(name) =>
            {
                let mut inner = Form::Lambda(name.clone(), rest.take().into()).of(term.ty.clone());
                self.share(&mut inner);
                term.form = Form::Let(bound.clone(), value.take().into(), inner.into());
            }
            _ => {}
        }
    }

    fn saturate(&self, term: &mut Term, fresh: &mut usize) {
        let (mut head, mut arguments) = (term.take(), Vec::new());
        while let Form::Apply(function, mut argument) = head.form {
            self.saturate(&mut argument, fresh);
            arguments.insert(0, *argument);
            head = *function;
        }
        if let Form::Call(name, _) = head.form {
            let parameters = self.of(&name).expect("every function is read or mapped");
            let surplus = arguments.split_off(parameters.len().min(arguments.len()));
            head = call(name, &head.ty, &parameters, arguments, fresh);
            arguments = surplus;
        } else {
            head.subterms_mut().into_iter().for_each(|term| self.saturate(term, fresh));
        }
        *term = arguments.into_iter().fold(head, Term::apply);
    }
}

/// A call with an argument for each parameter, under a lambda for each that is missing.
fn call(
    name: Name,
    mut ty: &Type,
    parameters: &[String],
    mut arguments: Vec<Term>,
    fresh: &mut usize,
) -> Term {
    let (given, mut lets, mut lambdas) = (arguments.len(), Vec::new(), Vec::new());
    for (index, parameter) in parameters.iter().enumerate() {
        let (from, to) = ty.sides().expect("a function's type has an arrow for each parameter");
        ty = to;
        if given == parameters.len()
            || arguments.get(index).is_some_and(|a| a.subterms().is_empty())
        {
            continue;
        }
        *fresh += 1;
        // No name of Coq's has a space.
        let variable = format!("{parameter} {fresh}");
        let term = Term::variable(&variable, from);
        match arguments.get_mut(index) {
            // What is given is computed once, and not at each call of the closure.
            Some(argument) => lets.push((variable, std::mem::replace(argument, term))),
            None => {
                arguments.push(term);
                lambdas.push((variable, from));
            }
        }
    }
    let call = Form::Call(name, arguments).of(ty.clone());
    let closure = lambdas.iter().rfold(call, |body, (name, ty)| Term::lambda(name, ty, body));
    lets.into_iter().rfold(closure, |body, (name, value)| {
        let ty = body.ty.clone();
        Form::Let(name, value.into(), body.into()).of(ty)
    })
}
