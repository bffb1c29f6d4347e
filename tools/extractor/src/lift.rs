//! The fourth pass: local recursive functions become global, since a closure cannot call itself.
//!
//! The variables that such a function uses from around it become its first arguments.

use crate::ml::{Form, Function, Program, Term, Type};

pub(crate) fn lift(program: &mut Program) {
    for mut function in std::mem::take(&mut program.functions) {
        let mut count = 0;
        function.body.rewrite(&mut |term| {
            let captured = term.free();
            let Form::Fix(own, body) = &mut term.form else { return };
            count += 1;
            let suffix = if count == 1 { String::new() } else { count.to_string() };
            let name = format!("{} induction{suffix}", function.name);
            let ty =
                captured.values().rfold(term.ty.clone(), |to, from| Type::arrow(from.clone(), to));
            let call =
                captured.iter().fold(Form::Call(name.clone(), vec![]).of(ty), |f, (x, ty)| {
                    f.apply(Term::variable(x, ty))
                });
            body.rewrite(&mut |term| {
                if matches!(&term.form, Form::Variable(used) if used == own) {
                    *term = call.clone();
                }
            });
            let body =
                captured.iter().rfold(body.take(), |body, (x, ty)| Term::lambda(x, ty, body));
            let origin = function.origin.clone();
            program.functions.push(Function { name, origin, parameters: Vec::new(), body });
            *term = call;
        });
        program.functions.push(function);
    }
}
