//! Two demands that Rust makes of polymorphism, and ML does not.
//!
//! A type must use each of its parameters, and rustc must be able to tell the type of each term.

use std::collections::{BTreeMap, BTreeSet};

use crate::ml::{Form, Name, Program, Term, Type};
use crate::table::{self, UNIT};

/// Puts `unit` for each parameter of a type that no value of the type depends on.
pub(crate) fn erase_phantoms(program: &mut Program) {
    let erased = |ty: &Type, used: &BTreeSet<(Name, usize)>| {
        ty.map(&mut |mut part| {
            if let Type::Named(name, arguments) = &mut part
                && table::data(name).is_none()
            {
                let unused = |(index, _): &(usize, _)| !used.contains(&(name.clone(), *index));
                arguments.iter_mut().enumerate().filter(unused).for_each(|(_, argument)| {
                    *argument = Type::named(UNIT);
                });
            }
            part
        })
    };
    // No parameter is used, until a field turns out to use it.
    let (mut used, mut count) = (BTreeSet::new(), None);
    while count.replace(used.len()) != Some(used.len()) {
        for (name, data) in &program.data {
            for field in data.constructors.iter().flat_map(|(_, fields)| fields) {
                let indices = erased(field, &used).parameters();
                used.extend(indices.into_iter().map(|index| (name.clone(), index)));
            }
        }
    }
    let constructors = program.data.values_mut().flat_map(|data| &mut data.constructors);
    let stated = program.functions.iter_mut().map(|function| &mut function.body.ty);
    let fields = constructors.flat_map(|(_, fields)| fields);
    for ty in fields.chain(stated).chain(program.signatures.values_mut()) {
        *ty = erased(ty, &used);
    }
}

/// States the type of a term such as `None`, where neither its arguments nor its place tell it.
pub(crate) fn annotate(program: &mut Program) {
    let mut declared = program.signatures.clone();
    let curried = |result, arguments: Vec<&Type>| {
        arguments.into_iter().rfold(result, |to, from| Type::arrow(from.clone(), to))
    };
    for function in &program.functions {
        let arguments = function.parameters.iter().map(|(_, ty)| ty).collect();
        declared.insert(function.name.clone(), curried(function.body.ty.clone(), arguments));
    }
    for (owner, data) in &program.data {
        let ty = Type::Named(owner.clone(), (0..data.parameters).map(Type::Parameter).collect());
        for (name, fields) in &data.constructors {
            declared.insert(name.clone(), curried(ty.clone(), fields.iter().collect()));
        }
    }
    program.functions.iter_mut().for_each(|function| visit(&declared, &mut function.body, true));
}

/// A term `is_expected` if its place tells its type.
fn visit(declared: &BTreeMap<Name, Type>, term: &mut Term, is_expected: bool) {
    let (Form::Call(name, arguments) | Form::Construct(name, arguments)) = &mut term.form else {
        let is_first_open = matches!(term.form, Form::Let(..) | Form::Match(..) | Form::Apply(..));
        let is_told = is_expected || matches!(term.form, Form::Apply(..));
        for (index, part) in term.subterms_mut().into_iter().enumerate() {
            visit(declared, part, is_told && !(index == 0 && is_first_open));
        }
        return;
    };
    let (mut result, mut inputs) = (&declared[name], Vec::new());
    for _ in 0..arguments.len() {
        let (from, to) = result.sides().expect("a function's type has an arrow for each argument");
        inputs.push(from);
        result = to;
    }
    let mut known = result.parameters();
    let is_open = !known.is_subset(&inputs.iter().flat_map(|ty| ty.parameters()).collect());
    if !is_expected && !is_open {
        known.clear();
    }
    for (argument, input) in arguments.iter_mut().zip(inputs) {
        // A closure states the type of its own parameter.
        if let (Form::Lambda(..), Some((from, _))) = (&argument.form, input.sides()) {
            known.extend(from.parameters());
        }
        visit(declared, argument, input.parameters().is_subset(&known));
        known.extend(input.parameters());
    }
    if is_open && !is_expected {
        term.form = Form::Typed(term.take().into());
    }
}
