//! The seventh pass: streams are lazy, and recursion takes its stack from the heap.
//!
//! Rust is strict. So a term that is a stream is delayed wherever it is passed, bound or returned,
//! unless it is *idle*: evaluating it reads no digit, calls no closure and starts no recursion.

use std::collections::BTreeMap;

use crate::ml::{Form, Name, Program, Term};
use crate::table;

pub(crate) fn delay(program: &mut Program) {
    let mut functions = std::mem::take(&mut program.functions);
    let mut pass = Pass { program, idle: BTreeMap::new() };
    for function in &mut functions {
        let body = &mut function.body;
        pass.passed(body);
        let is_later =
            |name: &Name| table::function(name).is_none() && !pass.idle.contains_key(name);
        if !pass.is_idle(body) && body.calls().any(is_later) {
            body.form = Form::Deep(body.take().into());
        }
        pass.idle.insert(function.name.clone(), pass.is_idle(body));
    }
    program.functions = functions;
}

struct Pass<'a> {
    program: &'a Program,
    /// Whether the body of each function so far is idle. A call of any other is recursive.
    idle: BTreeMap<Name, bool>,
}

impl Pass<'_> {
    fn is_idle(&self, term: &Term) -> bool {
        let itself = match &term.form {
            Form::Lambda(..) | Form::Delay(_) => return true,
            Form::Apply(..) | Form::Deep(_) => false,
            Form::Match(subject, _) => !subject.ty.is_stream(),
            // A mapped function is lazy if it gives a stream, and reads one that it only takes.
            Form::Call(name, arguments) if table::function(name).is_some() => {
                term.ty.is_stream() || !arguments.iter().any(|argument| argument.ty.is_stream())
            }
            Form::Call(name, _) => self.idle.get(name) == Some(&true),
            _ => true,
        };
        itself && term.subterms().into_iter().all(|term| self.is_idle(term))
    }

    /// A term whose value may never be needed.
    fn passed(&self, term: &mut Term) {
        self.needed(term);
        if term.ty.is_stream() && !self.is_idle(term) {
            term.form = Form::Delay(term.take().into());
        }
    }

    /// A term whose value is needed as soon as that of the term around it is.
    fn needed(&self, term: &mut Term) {
        match &mut term.form {
            Form::Match(..) => term.subterms_mut().into_iter().for_each(|term| self.needed(term)),
            Form::Let(_, value, body) => {
                self.passed(value);
                self.needed(body);
            }
            Form::Call(name, arguments)
                if !term.ty.is_stream() && table::function(name).is_some() =>
            {
                let looks = table::function(name).into_iter().flat_map(table::looks);
                for (argument, is_read) in arguments.iter_mut().zip(looks) {
                    if is_read { self.needed(argument) } else { self.passed(argument) }
                }
            }
            Form::Construct(name, arguments) => {
                let (owner, data, fields) = self.program.constructor(name);
                for (argument, field) in arguments.iter_mut().zip(fields) {
                    self.passed(argument);
                    // Any other coinductive type is lazy in the fields that continue it.
                    if data.coinductive && !term.ty.is_stream() && self.program.holds(field, owner)
                    {
                        argument.form = Form::Delay(argument.take().into());
                    }
                }
            }
            _ => term.subterms_mut().into_iter().for_each(|term| self.passed(term)),
        }
    }
}
