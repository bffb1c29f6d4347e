// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Steps with forms
//!
//! Beside the table of numbers there is one of forms. A step first looks for an exact value, and is
//! computed on balls only if there is none.

use crate::proofs::coq::nat::eq_dec;
use crate::proofs::real::ball::size;
use crate::proofs::real::evaluator::{flush, is_lost, perform, unknown};
use crate::proofs::real::exact_values::{exact_binary, exact_unary};
use crate::proofs::real::form::{Form, binary_form, unary_form};
use crate::proofs::real::formula::{Binary, Step, Unary};
use crate::proofs::real::grid::Direction;
use crate::proofs::real::number::{Number, sign_of, whole};
use crate::proofs::real::outcome::Outcome;
use crate::runtime::{BigInt, Table, nat, z};

/// The exact value of a step, if a rule gives one. A step less itself is 0, whatever it is.
///
/// ```coq
/// Definition exact_step (p : nat) (numbers : Table Number) (forms : Table Form) (step : Step)
///     : Outcome :=
///   match step with
///   | Apply f i =>
///       if (i <? table.size numbers)%nat
///       then exact_unary p f (get unknown numbers i) (get Unnamed forms i) else Open
///   | Combine f i j =>
///       if (Nat.max i j <? table.size numbers)%nat then
///         match f with
///         | Minus => if (i =? j)%nat then Found (whole 0) else Open
///         | _ => exact_binary p f (get unknown numbers i) (get unknown numbers j)
///                  (get Unnamed forms i) (get Unnamed forms j)
///         end
///       else Open
///   | _ => Open
///   end.
/// ```
pub fn exact_step(p: usize, numbers: Table<Number>, forms: Table<Form>, step: &Step) -> Outcome {
    match step {
        Step::Apply(f, i) => {
            if nat::ltb(*i, numbers.size()) {
                exact_unary(
                    p,
                    f,
                    &*Table::get(&unknown(), &numbers, *i),
                    &*Table::get(&Form::Unnamed, &forms, *i),
                )
            } else {
                Outcome::Open
            }
        }
        Step::Combine(f, i, j) => {
            if nat::ltb(usize::max(*i, *j), numbers.size()) {
                match f {
                    Binary::Minus => {
                        if nat::eqb(*i, *j) {
                            Outcome::Found(whole(BigInt::ZERO))
                        } else {
                            Outcome::Open
                        }
                    }
                    _ => exact_binary(
                        p,
                        f,
                        (*Table::get(&unknown(), &numbers, *i)).clone(),
                        (*Table::get(&unknown(), &numbers, *j)).clone(),
                        &*Table::get(&Form::Unnamed, &forms, *i),
                        &*Table::get(&Form::Unnamed, &forms, *j),
                    ),
                }
            } else {
                Outcome::Open
            }
        }
        _ => Outcome::Open,
    }
}

/// ```coq
/// Definition perform_exactly (p : nat) (numbers : Table Number) (forms : Table Form) (step : Step)
///     : Outcome :=
///   match exact_step p numbers forms step with
///   | Open => perform p numbers step
///   | outcome => outcome
///   end.
/// ```
pub fn perform_exactly(
    p: usize,
    numbers: Table<Number>,
    forms: Table<Form>,
    step: &Step,
) -> Outcome {
    let x = exact_step(p, numbers.clone(), forms, step);
    match x.clone() {
        Outcome::Open => perform(p, numbers, step),
        _ => x,
    }
}

/// Whether a number has no sign, or is near either end of the range.
///
/// ```coq
/// Definition is_vague (v : Number) : bool :=
///   match v, sign_of v with
///   | Near a, Some _ => (62 <=? bits (ball.size a))%nat
///   | _, Some _ => false
///   | _, None => true
///   end.
/// ```
pub fn is_vague(v: &Number) -> bool {
    match v {
        Number::Exact(numerator, denominator) => {
            match sign_of(&Number::Exact(numerator.clone(), denominator.clone())) {
                Some(_) => false,
                None => true,
            }
        }
        Number::Near(a) => match sign_of(&Number::Near(a.clone())) {
            Some(_) => nat::leb(62, z::bits(&size(a))),
            None => true,
        },
    }
}

/// The form of a step whose number is `result`.
///
/// ```coq
/// Definition form_of (numbers : Table Number) (forms : Table Form) (step : Step) (result : Number)
///     : Form :=
///   match step with
///   | Pi => TimesPi 1 1
///   | Apply f i => unary_form f (get unknown numbers i) (get Unnamed forms i)
///   | Combine f i j =>
///       binary_form f (get unknown numbers i) (get unknown numbers j)
///         (get Unnamed forms i) (get Unnamed forms j) (is_vague result)
///   | _ => Unnamed
///   end.
/// ```
pub fn form_of(numbers: Table<Number>, forms: Table<Form>, step: &Step, result: &Number) -> Form {
    match step {
        Step::Pi => Form::TimesPi(BigInt::from(1), BigInt::from(1)),
        Step::Apply(f, i) => unary_form(
            f,
            &*Table::get(&unknown(), &numbers, *i),
            &*Table::get(&Form::Unnamed, &forms, *i),
        ),
        Step::Combine(f, i, j) => binary_form(
            f,
            (*Table::get(&unknown(), &numbers, *i)).clone(),
            (*Table::get(&unknown(), &numbers, *j)).clone(),
            &*Table::get(&Form::Unnamed, &forms, *i),
            &*Table::get(&Form::Unnamed, &forms, *j),
            is_vague(result),
        ),
        _ => Form::Unnamed,
    }
}

/// The number that goes into the table. No multiple of pi but 0 is a fraction, and of a number
/// beyond the range only the form is kept.
///
/// ```coq
/// Definition kept (v : Number) (form : Form) : Number :=
///   match form with
///   | TimesPi n _ => if (n =? 0)%Z then whole 0 else flush v
///   | _ => if is_lost v then unknown else flush v
///   end.
/// ```
pub fn kept(v: Number, form: &Form) -> Number {
    match form {
        Form::TimesPi(n, _) => {
            if *n == BigInt::ZERO {
                whole(BigInt::ZERO)
            } else {
                flush(v)
            }
        }
        _ => {
            if is_lost(&v) {
                unknown()
            } else {
                flush(v)
            }
        }
    }
}

/// ** Equal functions
///
/// Written code finds a term that was typed twice, and lists it once. It compares functions by
/// these tests, so that it cannot overlook a parameter.
///
/// ```coq
/// Lemma same_unary (f g : Unary) : {f = g} + {f <> g}.
/// ```
pub fn same_unary(f: &Unary, g: &Unary) -> bool {
    match f {
        Unary::Neg => match g {
            Unary::Neg => true,
            _ => false,
        },
        Unary::Abs => match g {
            Unary::Abs => true,
            _ => false,
        },
        Unary::Sqrt => match g {
            Unary::Sqrt => true,
            _ => false,
        },
        Unary::Root(degree) => match g {
            Unary::Root(degree0) => *degree == *degree0,
            _ => false,
        },
        Unary::Exp => match g {
            Unary::Exp => true,
            _ => false,
        },
        Unary::Ln => match g {
            Unary::Ln => true,
            _ => false,
        },
        Unary::Sinh => match g {
            Unary::Sinh => true,
            _ => false,
        },
        Unary::Cosh => match g {
            Unary::Cosh => true,
            _ => false,
        },
        Unary::Tanh => match g {
            Unary::Tanh => true,
            _ => false,
        },
        Unary::Asinh => match g {
            Unary::Asinh => true,
            _ => false,
        },
        Unary::Acosh => match g {
            Unary::Acosh => true,
            _ => false,
        },
        Unary::Atanh => match g {
            Unary::Atanh => true,
            _ => false,
        },
        Unary::Degrees => match g {
            Unary::Degrees => true,
            _ => false,
        },
        Unary::Sin => match g {
            Unary::Sin => true,
            _ => false,
        },
        Unary::Cos => match g {
            Unary::Cos => true,
            _ => false,
        },
        Unary::Tan => match g {
            Unary::Tan => true,
            _ => false,
        },
        Unary::Asin => match g {
            Unary::Asin => true,
            _ => false,
        },
        Unary::Acos => match g {
            Unary::Acos => true,
            _ => false,
        },
        Unary::Atan => match g {
            Unary::Atan => true,
            _ => false,
        },
        Unary::Expm1 => match g {
            Unary::Expm1 => true,
            _ => false,
        },
        Unary::Log1p => match g {
            Unary::Log1p => true,
            _ => false,
        },
        Unary::Erf => match g {
            Unary::Erf => true,
            _ => false,
        },
        Unary::Erfc => match g {
            Unary::Erfc => true,
            _ => false,
        },
        Unary::ToInteger(direction) => match g {
            Unary::ToInteger(direction0) => match *direction {
                Direction::ToNearest => match *direction0 {
                    Direction::ToNearest => true,
                    _ => false,
                },
                Direction::Downward => match *direction0 {
                    Direction::Downward => true,
                    _ => false,
                },
                Direction::Upward => match *direction0 {
                    Direction::Upward => true,
                    _ => false,
                },
                Direction::TowardZero => match *direction0 {
                    Direction::TowardZero => true,
                    _ => false,
                },
            },
            _ => false,
        },
        Unary::ToFloat(digits, least, top) => match g {
            Unary::ToFloat(digits0, least0, top0) => {
                if eq_dec(*digits)(*digits0) {
                    if *least == *least0 { *top == *top0 } else { false }
                } else {
                    false
                }
            }
            _ => false,
        },
    }
}

/// ```coq
/// Lemma same_binary (f g : Binary) : {f = g} + {f <> g}.
/// ```
pub fn same_binary(f: &Binary, g: &Binary) -> bool {
    match f {
        Binary::Plus => match g {
            Binary::Plus => true,
            _ => false,
        },
        Binary::Minus => match g {
            Binary::Minus => true,
            _ => false,
        },
        Binary::Times => match g {
            Binary::Times => true,
            _ => false,
        },
        Binary::Divide => match g {
            Binary::Divide => true,
            _ => false,
        },
        Binary::Min => match g {
            Binary::Min => true,
            _ => false,
        },
        Binary::Max => match g {
            Binary::Max => true,
            _ => false,
        },
        Binary::Power => match g {
            Binary::Power => true,
            _ => false,
        },
        Binary::Log => match g {
            Binary::Log => true,
            _ => false,
        },
        Binary::Atan2 => match g {
            Binary::Atan2 => true,
            _ => false,
        },
        Binary::Modulo => match g {
            Binary::Modulo => true,
            _ => false,
        },
        Binary::PowerModulo(modulus) => match g {
            Binary::PowerModulo(modulus0) => *modulus == *modulus0,
            _ => false,
        },
        Binary::Gcd => match g {
            Binary::Gcd => true,
            _ => false,
        },
        Binary::Lcm => match g {
            Binary::Lcm => true,
            _ => false,
        },
        Binary::Binomial => match g {
            Binary::Binomial => true,
            _ => false,
        },
    }
}
