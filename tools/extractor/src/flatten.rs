//! A long list or a large numeral of your own nests deeply, so its inner parts get names.
//!
//! Calls and constructors are strict after [`crate::lazy`], so no part is computed that was not before.

use crate::ml::{Form, Program, Term};
use crate::names::shown;

/// How many calls and constructors may stand within one another.
const MAX_DEPTH: usize = 6;

pub(crate) fn flatten(program: &mut Program) {
    for function in program.functions.iter_mut().filter(|f| shown(&f.origin) != f.origin) {
        visit(&mut function.body, &mut 0);
    }
}

fn visit(term: &mut Term, fresh: &mut usize) {
    let mut parts = Vec::new();
    cut(term, &mut parts, fresh);
    for (name, part) in parts.into_iter().rev() {
        term.form = Form::Let(name, part.into(), term.take().into());
    }
}

/// Moves what is too deep to `parts`, innermost first, and gives the depth that remains.
fn cut(term: &mut Term, parts: &mut Vec<(String, Term)>, fresh: &mut usize) -> usize {
    let (Form::Call(_, arguments) | Form::Construct(_, arguments)) = &mut term.form else {
        term.subterms_mut().into_iter().for_each(|inner| visit(inner, fresh));
        return 0;
    };
    let depths = arguments.iter_mut().map(|argument| {
        let depth = cut(argument, parts, fresh);
        if depth < MAX_DEPTH {
            return depth;
        }
        *fresh += 1;
        let name = format!("part{fresh} flatten");
        let variable = Term::variable(&name, &argument.ty);
        parts.push((name, std::mem::replace(argument, variable)));
        0
    });
    1 + depths.max().unwrap_or(0)
}
