//! The third pass: drop the bindings that tactics leave behind, so that the program reads well.
//!
//! Nothing moves past anything else, so the order of evaluation stays as it is.

use crate::ml::{Form, Program, Term, Type};
use crate::table;

pub(crate) fn tidy(program: &mut Program) {
    for function in &mut program.functions {
        unwrap(&mut function.body);
        function.body.rewrite(&mut inline);
    }
}

/// Whether Rust sees only the contents of a type, as of `sig`.
fn is_wrapper(ty: &Type) -> bool {
    matches!(ty, Type::Named(name, _) if table::data(name).is_some_and(|row| row.rust == "_"))
}

/// To build a wrapper does nothing, and to match one only gives a name.
fn unwrap(term: &mut Term) {
    match &mut term.form {
        Form::Construct(_, contents) if is_wrapper(&term.ty) => {
            *term = contents.remove(0);
            return unwrap(term);
        }
        Form::Match(subject, branches) if is_wrapper(&subject.ty) => {
            let mut only = branches.remove(0);
            term.form =
                Form::Let(only.variables.remove(0), subject.take().into(), only.body.into());
        }
        _ => {}
    }
    term.ty = term.ty.map(&mut |ty| if is_wrapper(&ty) { ty.parts()[0].clone() } else { ty });
    term.subterms_mut().into_iter().for_each(unwrap);
}

/// The subterm that is evaluated before any other, if `term` is not that itself.
fn first(term: &mut Term) -> &mut Term {
    if !matches!(term.form, Form::Match(..) | Form::Let(..)) {
        return term;
    }
    term.subterms_mut().swap_remove(0)
}

/// `let x = e in match x with ...` becomes `match e with ...`, if that is the only use of `x`.
fn inline(term: &mut Term) {
    let Form::Let(name, value, body) = &mut term.form else { return };
    let is_bound = |term: &Term| matches!(&term.form, Form::Variable(used) if used == name);
    if let Form::Variable(_) = value.form {
        body.rewrite(&mut |term| {
            if is_bound(term) {
                term.form = value.form.clone();
            }
        });
    } else if value.binders().is_empty()
        && body.all().into_iter().filter(|term| is_bound(term)).count() == 1
        && is_bound(first(body))
    {
        first(body).form = value.take().form;
    } else {
        return;
    }
    *term = body.take();
}
