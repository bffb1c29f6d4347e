//! From terms to forms. Each operand is shown to be in the domain of its operation first.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::sync::Arc;

use super::atom::Kind;
use super::form::Form;
use super::terms::{Head, Term, Terms};
use super::{Prover, Step, Stop};
use crate::Real;
use crate::arithmetic::fraction::Fraction;
use crate::error::Error;
use crate::graph::{Binary, Shape, Symbol, Unary};

impl Prover<'_, '_> {
    /// The form of the last term. It does not look into terms above `size` that occur twice.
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
            (&Head::Unary(op), _) => self.unary(op, operands.remove(0)),
            (&Head::Binary(op), _) => {
                // A long chain is associative, and in pairs most of its steps are short.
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
            (head, Some(Shape::Call(function, _))) => {
                let operands = operands.into_iter().map(|x| self.recognise(x));
                let operands = operands.collect::<Step<Vec<_>>>()?;
                let reals = operands.iter().map(|x| self.real(x)).collect::<Step<_>>()?;
                self.other(head.clone(), operands, Real::call(Arc::clone(function), reals))
            }
            (head, _) => self.other(head.clone(), operands, term.real.clone()),
        }
    }

    /// An operation that no rule applies to. Balls must show that it has a value.
    fn other(&mut self, head: Head, operands: Vec<Form>, value: Real) -> Step<Form> {
        self.require_value(&value)?;
        self.signed_atom(Kind::Other(head, operands), value)
    }

    fn other_unary(&mut self, op: Unary, x: Form) -> Step<Form> {
        let value = Real::unary(op, self.real(&x)?);
        self.other(Head::Unary(op), vec![x], value)
    }

    fn other_binary(&mut self, op: Binary, x: Form, y: Form) -> Step<Form> {
        let value = Real::binary(op, self.real(&x)?, self.real(&y)?);
        self.other(Head::Binary(op), vec![x, y], value)
    }

    /// The error of an operand outside the domain, which is that of any other: here of `outside`.
    fn refuse(&mut self, op: Unary, outside: i8) -> Step<Form> {
        self.other_unary(op, Form::integer(outside))
    }

    fn known_sign(&mut self, x: &Form) -> Step<Ordering> {
        self.sign(x)?.ok_or(Stop::Unknown)
    }

    /// `1 - x^2`, and its sign.
    fn complement(&mut self, x: &Form) -> Step<(Form, Ordering)> {
        let square = self.mul(x, x)?;
        let complement = self.sub(Form::integer(1), square)?;
        let (complement, sign) = self.resolve(complement)?;
        Ok((complement, sign.ok_or(Stop::Unknown)?))
    }

    fn unary(&mut self, op: Unary, x: Form) -> Step<Form> {
        use Unary::*;
        let x = if matches!(op, Identity | Neg | Abs | Atan) { x } else { self.recognise(x)? };
        match op {
            Identity | Root(1) => Ok(x),
            Neg => Ok(-x),
            Abs => match self.resolve(x)? {
                (x, Some(sign)) => Ok(x.negate_if(sign.is_lt())),
                (x, None) => self.other_unary(op, x),
            },
            Root(0) => self.refuse(op, 1),
            Root(n) => match self.resolve(x)? {
                (_, Some(Less)) if n.is_multiple_of(2) => self.refuse(op, -1),
                (x, Some(sign)) => {
                    let size = x.negate_if(sign.is_lt());
                    Ok(self.power(&size, &Fraction::ratio(1, n))?.negate_if(sign.is_lt()))
                }
                (x, None) => self.other_unary(op, x),
            },
            Exp => self.exp(&x),
            Ln | Log2 | Log10 if self.known_sign(&x)?.is_le() => self.refuse(op, 0),
            Ln => self.ln(&x),
            Log2 | Log10 => {
                let base = Form::integer(if op == Log2 { 2 } else { 10 });
                let (ln, ln_base) = (self.ln(&x)?, self.ln(&base)?);
                self.div(&ln, &ln_base)
            }
            Sin => self.cos_sin(&x).map(|[_, sin]| sin),
            Cos => self.cos_sin(&x).map(|[cos, _]| cos),
            Tan => match self.cos_sin(&x)? {
                [cos, _] if self.known_sign(&cos)?.is_eq() => Err(Error::domain(
                    "tan",
                    "an argument that is not a pole, an odd multiple of pi/2",
                )
                .into()),
                [cos, sin] => self.div(&sin, &cos),
            },
            Asin | Acos => {
                let (complement, Equal | Greater) = self.complement(&x)? else {
                    return self.refuse(op, 2);
                };
                // The point with this sine or cosine is on the unit circle, and not the origin.
                let root = self.sqrt(&complement)?;
                let angle =
                    if op == Asin { self.atan2(&x, &root)? } else { self.atan2(&root, &x)? };
                angle.ok_or(Stop::Unknown)
            }
            Atan => self.atan(x),
            Sinh | Cosh | Tanh => self.hyperbolic(op, &x),
            Asinh => self.area(op, Sinh, &x),
            Acosh => match self.sub(x.clone(), Form::integer(1))? {
                excess if self.known_sign(&excess)?.is_lt() => self.refuse(op, 0),
                _ => self.area(op, Cosh, &x),
            },
            Atanh if self.complement(&x)?.1.is_le() => self.refuse(op, 2),
            Atanh => self.area(op, Tanh, &x),
        }
    }

    fn binary(&mut self, op: Binary, x: Form, y: Form) -> Step<Form> {
        match op {
            Binary::Add => self.add(x, y),
            Binary::Sub => self.sub(x, y),
            Binary::Mul => self.mul(&x, &y),
            Binary::Div => self.div(&x, &y),
            Binary::Min | Binary::Max => {
                let gap = self.sub(x.clone(), y.clone())?;
                match self.sign(&gap)? {
                    Some(sign) => Ok(if sign.is_lt() == (op == Binary::Min) { x } else { y }),
                    None => self.other_binary(op, x, y),
                }
            }
            Binary::Pow | Binary::OddPow => self.raise(op, x, y),
            Binary::Atan2 => match self.atan2(&x, &y)? {
                Some(angle) => Ok(angle),
                None => self.other_binary(op, Form::default(), Form::default()),
            },
        }
    }

    /// `x^y`, which is `exp(y ln x)` for `x > 0`.
    fn raise(&mut self, op: Binary, x: Form, y: Form) -> Step<Form> {
        let y = self.recognise(y)?;
        let rational = y.as_constant();
        if let Some(n) = rational.as_ref().filter(|y| y.is_integer() && op == Binary::Pow) {
            return self.power(&x, n);
        }
        let x = self.recognise(x)?;
        let (x, sign) = self.resolve(x)?;
        let negative = sign == Some(Less) && op == Binary::OddPow;
        if sign != Some(Greater) && !negative {
            // For a base of zero, only the sign of the exponent counts.
            let y = if x.is_zero() { Form::integer(self.known_sign(&y)? as i8) } else { y };
            return self.other_binary(op, x, y);
        }
        let size = x.negate_if(negative);
        let power = match rational {
            Some(exponent) => self.power(&size, &exponent)?,
            None => {
                let ln = self.ln(&size)?;
                let exponent = self.mul(&ln, &y)?;
                self.exp(&exponent)?
            }
        };
        Ok(power.negate_if(negative))
    }
}
