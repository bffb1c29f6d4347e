//! From terms to forms. Each operand is shown to be in the domain of its operation first.

use std::sync::Arc;

use super::atom::Kind;
use super::form::Form;
use super::terms::{Call, Head, Term, Terms};
use super::{Prover, Step, Stop};
use crate::Real;
use crate::graph::{Binary, Function, HasLaw, Operands, Shape, Symbol};

/// The *law* of a function: the rule that gives the normal form of its value from those of its
/// operands. It must show that they are in the domain, or end in [`Prover::unknown`], which does.
pub(crate) enum Law {
    /// For one operand, which is [recognised](Prover::recognise) first.
    Unary(fn(&mut Prover<'_, '_>, Call, Form) -> Step<Form>),
    /// For any operands, as they are written.
    General(fn(&mut Prover<'_, '_>, Call, &[Form]) -> Step<Form>),
    /// No rule is known, except that equal operands give equal results.
    None,
}

impl HasLaw for Function {
    type Law = Law;
    const NO_LAW: Law = Law::None;
}

impl Prover<'_, '_> {
    /// The form of the last term. Repeated terms that are larger than `size` are treated as atoms.
    pub(super) fn translate(&mut self, terms: &Terms<'_>, size: u32) -> Step<Form> {
        let closed = |term: &Term<'_>| term.is_repeat_above(size);
        let (mut demand, mut forms) = (terms.demand(closed), Vec::<Form>::new());
        for (index, term) in terms.0.iter().enumerate() {
            let form = match term.real.node() {
                _ if demand[index] == 0 => Ok(Form::default()),
                Some(node) if closed(term) => {
                    self.other(Head::Opaque(Arc::as_ptr(node)), Vec::new(), term.real.clone())
                }
                _ => {
                    let mut operands = Vec::new();
                    for &operand in &term.operands {
                        demand[operand] -= 1;
                        let form = &mut forms[operand];
                        operands.push(if demand[operand] == 0 {
                            std::mem::take(form)
                        } else {
                            self.spend(form.len() as u64 * (10 + form.bits() as u64 / 512))?;
                            form.clone()
                        });
                    }
                    self.term(term, operands)
                }
            };
            forms.push(form.map_err(|stop| match stop {
                Stop::Failed(error) => error.or_tag(term.tag).into(),
                stop => stop,
            })?);
        }
        forms.pop().ok_or(Stop::Unknown)
    }

    fn term(&mut self, term: &Term<'_>, mut operands: Vec<Form>) -> Step<Form> {
        self.spend(20)?;
        match (&term.head, term.real.node().map(|node| &node.shape)) {
            (Head::Exact(exact), _) => Ok(Form::constant(exact.clone())),
            (Head::Symbol(Symbol::Pi), _) => Ok(Form::atom(self.atoms.pi())),
            (Head::Symbol(Symbol::E), _) => self.exp(&Form::integer(1)),
            (&Head::Symbol(Symbol::Factorial(n)), _) => {
                Ok(Form::atom(self.atoms.positive(Kind::Factorial(n), |_| term.real.clone())))
            }
            (Head::Neg, _) => Ok(-operands.remove(0)),
            (&Head::Binary(op), _) => {
                // A long sum or product is combined as a balanced tree, so most steps are short.
                while operands.len() > 1 {
                    let mut rest = std::mem::take(&mut operands).into_iter();
                    while let Some(x) = rest.next() {
                        operands.push(match rest.next() {
                            Some(y) => self.binary(op, x, y)?,
                            None => x,
                        });
                    }
                }
                Ok(operands.remove(0))
            }
            (_, Some(&Shape::Call(function, index, _))) => {
                self.call(Call(function, index), operands)
            }
            (head, _) => self.other(head.clone(), operands, term.real.clone()),
        }
    }

    /// Makes an atom of an operation that no rule applies to, once balls show that it is defined.
    fn other(&mut self, head: Head, operands: Vec<Form>, value: Real) -> Step<Form> {
        self.require_value(&value)?;
        self.signed_atom(Kind::Other(head, operands), value)
    }

    fn call(&mut self, call: Call, mut operands: Vec<Form>) -> Step<Form> {
        match call.0.law {
            Law::General(law) => law(self, call, &operands),
            Law::Unary(law) => {
                let x = self.recognise(operands.remove(0))?;
                law(self, call, x)
            }
            Law::None => {
                let recognised = operands.into_iter().map(|x| self.recognise(x));
                let operands = recognised.collect::<Step<_>>()?;
                self.unknown(call, operands)
            }
        }
    }

    /// Makes an atom of a function's value, where its law does not simplify it.
    pub(crate) fn unknown(
        &mut self,
        Call(function, index): Call,
        operands: Vec<Form>,
    ) -> Step<Form> {
        let reals = operands.iter().map(|x| self.real(x)).collect::<Step<_>>()?;
        let value = Real::call(function, index, Operands::Many(reals));
        self.other(Head::Call(function.name, index), operands, value)
    }

    /// Gives the function's domain error, by evaluating it at `outside`, an integer outside its
    /// domain.
    pub(crate) fn refuse(&mut self, call: Call, outside: i8) -> Step<Form> {
        self.unknown(call, vec![Form::integer(outside)])
    }

    fn binary(&mut self, op: Binary, x: Form, y: Form) -> Step<Form> {
        match op {
            Binary::Add => self.add(x, y),
            Binary::Sub => self.sub(x, y),
            Binary::Mul => self.mul(&x, &y),
            Binary::Div => self.div(&x, &y),
        }
    }
}
