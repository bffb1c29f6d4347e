//! The eighth pass: a function that only calls itself last becomes a loop.
//!
//! Otherwise every level would keep its frame, and the long integers in it, until the last returns.

use crate::ml::{Form, Function, Name, Program, Term};
use crate::table;

pub(crate) fn iterate(program: &mut Program) {
    let mut earlier: Vec<&Name> = Vec::new();
    for Function { name, parameters, body, .. } in &mut program.functions {
        let is_recursive =
            |name: &&Name| table::function(name).is_none() && !earlier.contains(name);
        let recursive_calls = body.calls().filter(is_recursive).count();
        earlier.push(name);
        let Form::Deep(inner) = &mut body.form else { continue };
        let mut ends = ends(inner);
        let rounds = ends.iter().filter_map(|end| match &end.form {
            Form::Call(called, arguments) if called == name => Some(arguments),
            _ => None,
        });
        if rounds.clone().count() < recursive_calls {
            continue;
        }
        let changes = |(index, (parameter, _)): (usize, &(String, _))| {
            parameter != "_"
                && rounds
                    .clone()
                    .any(|given| !matches!(&given[index].form, Form::Variable(x) if x == parameter))
        };
        let changing: Vec<bool> = parameters.iter().enumerate().map(changes).collect();
        for end in &mut ends {
            end.form = match end.take() {
                Term { form: Form::Call(called, arguments), .. } if called == *name => {
                    let pairs = parameters.iter().map(|(name, _)| name.clone()).zip(arguments);
                    let changed = pairs.zip(&changing).filter(|(_, changes)| **changes);
                    let (names, values) = changed.map(|(pair, _)| pair).unzip();
                    Form::Assign(names, values)
                }
                result => Form::Return(result.into()),
            };
        }
        body.form = Form::Loop(inner.take().into());
    }
}

/// The subterms that give `term` its value.
fn ends(term: &mut Term) -> Vec<&mut Term> {
    if !matches!(term.form, Form::Match(..) | Form::Let(..)) {
        return vec![term];
    }
    term.subterms_mut().into_iter().skip(1).flat_map(ends).collect()
}
