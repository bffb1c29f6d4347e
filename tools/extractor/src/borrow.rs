//! A long integer is not copied to be read, and a table is not shared when it is changed.
//!
//! This pass finds the parameters that are passed by reference. [`crate::emit`] borrows the rest.

use std::collections::BTreeMap;

use crate::ml::{Branch, Form, Name, Program, Term, Type};
use crate::table::{self, INTEGER, POSITIVE, SIGN, TABLE};

/// For each parameter of each function, whether it is a reference.
pub(crate) type Borrowed = BTreeMap<Name, Vec<bool>>;

/// Whether a clone of a value would copy integers. What holds a table is moved, to stay unshared.
pub(crate) fn is_long(program: &Program, ty: &Type) -> bool {
    program.holds(ty, POSITIVE) && !program.holds(ty, TABLE)
}

/// Whether Rust can match a value where it is, as it can unless the table gives it a view.
pub(crate) fn is_matched_in_place(subject: &Term, branches: &[Branch]) -> bool {
    let row = if let Type::Named(name, _) = &subject.ty { table::data(name) } else { None };
    row.is_none_or(|row| row.view == "_")
        && branches.iter().all(|b| b.constructor.is_some() || !b.body.uses(&b.variables[0]))
}

/// The record and the index of a field. Coq spells a projection as a match.
pub(crate) fn projection<'a>(program: &Program, term: &'a Term) -> Option<(&'a Term, usize)> {
    let Form::Match(record, branches) = &term.form else { return None };
    let [Branch { constructor: Some(constructor), variables, body }] = &branches[..] else {
        return None;
    };
    let Form::Variable(result) = &body.form else { return None };
    let index = variables.iter().position(|field| field == result)?;
    let (owner, data, fields) = program.constructor(constructor);
    let is_plain = data.constructors.len() == 1 && !program.holds(&fields[index], owner);
    (is_plain && is_matched_in_place(record, branches)).then_some((record, index))
}

pub(crate) fn borrow(program: &mut Program) -> Borrowed {
    let mut functions = std::mem::take(&mut program.functions);
    let mut accessors = BTreeMap::new();
    for function in &mut functions {
        let mut fresh = 0;
        function.body.rewrite(&mut |term| {
            let mut name = |word| {
                fresh += 1;
                format!("{word} borrow {fresh}")
            };
            project(program, &accessors, term, &mut name);
            table_last(program, term, &mut name);
            match_sign(term);
        });
        if let ([(only, _)], Some((record, index)), Form::Match(_, branches)) =
            (&function.parameters[..], projection(program, &function.body), &function.body.form)
            && matches!(&record.form, Form::Variable(name) if name == only)
        {
            accessors.insert(function.name.clone(), (branches[0].clone(), index));
        }
    }
    program.functions = functions;

    // Every long parameter is borrowed, until it turns out that the function keeps it.
    let round = |known: &Borrowed| {
        Borrowed::from_iter(program.functions.iter().map(|function| {
            let body = &function.body;
            let is_read = |(name, ty): &(String, Type)| {
                is_long(program, ty) && !body.assigns(name) && !keeps(known, body, name)
            };
            (function.name.clone(), function.parameters.iter().map(is_read).collect())
        }))
    };
    let mut borrowed = Borrowed::new();
    loop {
        let fewer = round(&borrowed);
        if fewer == borrowed {
            return borrowed;
        }
        borrowed = fewer;
    }
}

/// Whether `term` needs all of `variable` as a value of its own.
fn keeps(borrowed: &Borrowed, term: &Term, variable: &str) -> bool {
    let reads = |index: usize| match &term.form {
        Form::Call(name, _) => match table::function(name) {
            Some(template) => table::holes(template).nth(index) != Some("_"),
            None => borrowed.get(name).is_none_or(|parameters| parameters[index]),
        },
        Form::Match(subject, branches) => index == 0 && is_matched_in_place(subject, branches),
        _ => false,
    };
    match &term.form {
        Form::Variable(_) | Form::Lambda(..) | Form::Delay(_) => term.uses(variable),
        _ => term.subterms().into_iter().enumerate().any(|(index, part)| {
            !(matches!(part.form, Form::Variable(_)) && reads(index))
                && keeps(borrowed, part, variable)
        }),
    }
}

/// A call of a function such as `fst` becomes the field itself.
fn project(
    program: &Program,
    accessors: &BTreeMap<Name, (Branch, usize)>,
    term: &mut Term,
    name: &mut impl FnMut(&'static str) -> String,
) {
    if let Form::Call(called, arguments) = &mut term.form
        && let Some((branch, index)) = accessors.get(called)
        && program.holds(&arguments[0].ty, POSITIVE)
    {
        let variables = Vec::from_iter(branch.variables.iter().map(|_| name("field")));
        let body = Term::variable(&variables[*index], &term.ty);
        let branch = Branch { constructor: branch.constructor.clone(), variables, body };
        term.form = Form::Match(arguments.remove(0).into(), vec![branch]);
    }
}

/// In `set t i (get d t j)` the entry is computed first, so that `t` can then be moved.
fn table_last(program: &Program, term: &mut Term, name: &mut impl FnMut(&'static str) -> String) {
    let is_entry = matches!(&term.form, Form::Call(f, _) if table::function(f).is_some_and(|t| t.starts_with('*')));
    let (Form::Call(_, arguments) | Form::Construct(_, arguments) | Form::Assign(_, arguments)) =
        &mut term.form
    else {
        return;
    };
    let is_read_later = |(index, argument): (usize, &Term)| {
        matches!(&argument.form, Form::Variable(table) if program.holds(&argument.ty, TABLE)
            && arguments[index + 1..].iter().any(|later| later.uses(table)))
    };
    if is_entry || !arguments.iter().enumerate().any(is_read_later) {
        return;
    }
    let is_computed = |a: &&mut Term| !matches!(a.form, Form::Variable(_) | Form::Delay(_));
    let lets = Vec::from_iter(arguments.iter_mut().filter(is_computed).map(|argument| {
        let name = name("argument");
        let variable = Term::variable(&name, &argument.ty);
        (name, std::mem::replace(argument, variable))
    }));
    for (name, value) in lets.into_iter().rev() {
        term.form = Form::Let(name, value.into(), term.take().into());
    }
}

/// A match that asks only for the sign of an integer is given only that.
fn match_sign(term: &mut Term) {
    if let Form::Match(subject, branches) = &mut term.form
        && subject.ty.is(INTEGER)
        && branches.iter().all(|b| b.variables.iter().all(|name| !b.body.uses(name)))
    {
        subject.form = Form::Call(SIGN.into(), vec![subject.take()]);
    }
}
