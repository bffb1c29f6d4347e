//! The hyperbolic functions and their inverses. The decision procedure rewrites them in terms of
//! `exp` and `ln`.

use super::circular::complement;
use super::only_at;
use crate::Real;
use crate::arithmetic::elementary;
use crate::arithmetic::fraction::Fraction;
use crate::decision::{Form, Law, Prover, Step};
use crate::graph::{Edge, Trend};

functions! {
    /// The hyperbolic sine.
    SINH, fn sinh {
        ball: |at, _| elementary::sinh(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        loss: |at| at.x().rad().top().bits(),
        trend: |_| Some(Trend::Grows),
        overflows_down: |at| Some(at.x().mid_is_negative()),
        law: Law::Unary(|prover, _, x| sinh(prover, &x)),
    }

    /// The hyperbolic cosine.
    COSH, fn cosh {
        ball: |at, _| elementary::cosh(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 1),
        loss: |at| at.x().rad().top().bits(),
        trend: |_| Some(Trend::Grows),
        overflows_down: |_| Some(false),
        not_negative_with: |_, _| Some(&[]),
        law: Law::Unary(|prover, _, x| cosh(prover, &x)),
    }

    /// The hyperbolic tangent.
    TANH, fn tanh {
        ball: |at, _| elementary::tanh(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        // 1 - tanh x < 2 e^(-2x).
        trend: |at| Some(Trend::settles_beyond(at.x())),
        law: Law::Unary(|prover, _, x| tanh(prover, &x)),
    }

    /// The inverse of `sinh`.
    ASINH, fn asinh {
        ball: |at, _| elementary::asinh(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, _, x| match preimage(prover, &x, Real::asinh, sinh)? {
            Some(rational) => Ok(Form::constant(rational)),
            None => area(prover, &x, 1),
        }),
    }

    /// The inverse of `cosh` that is not negative, for `x >= 1`.
    ACOSH, fn acosh {
        ball: |at, _| elementary::acosh(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 1, 0),
        edge: |_| Some(Edge::AtLeastOne),
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| {
            let excess = prover.sub(x.clone(), Form::integer(1))?;
            if prover.known_sign(&excess)?.is_lt() {
                return prover.refuse(call, 0);
            }
            match preimage(prover, &x, Real::acosh, cosh)? {
                // Of the two numbers with this cosh, it is the one that is not negative.
                Some(rational) => Ok(Form::constant(rational.abs())),
                None => area(prover, &x, -1),
            }
        }),
    }

    /// The inverse of `tanh`, for `|x| < 1`.
    ATANH, fn atanh {
        ball: |at, _| elementary::atanh(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| {
            if complement(prover, &x)?.1.is_le() {
                return prover.refuse(call, 2);
            } else if let Some(rational) = preimage(prover, &x, Real::atanh, tanh)? {
                return Ok(Form::constant(rational));
            }
            let above = prover.add(Form::integer(1), x.clone())?;
            let below = prover.sub(Form::integer(1), x)?;
            let (above, below) = (prover.ln(&above)?, prover.ln(&below)?);
            let difference = prover.sub(above, below)?;
            prover.scale(&difference, Fraction::ratio(1, 2))
        }),
    }
}

/// `e^x - e^-x` and `e^x + e^-x`.
fn odd_and_even(prover: &mut Prover<'_, '_>, x: &Form) -> Step<[Form; 2]> {
    let (up, down) = (prover.exp(x)?, prover.exp(&-x.clone())?);
    Ok([prover.sub(up.clone(), down.clone())?, prover.add(up, down)?])
}

fn sinh(prover: &mut Prover<'_, '_>, x: &Form) -> Step<Form> {
    odd_and_even(prover, x).and_then(|[odd, _]| prover.scale(&odd, Fraction::ratio(1, 2)))
}

fn cosh(prover: &mut Prover<'_, '_>, x: &Form) -> Step<Form> {
    odd_and_even(prover, x).and_then(|[_, even]| prover.scale(&even, Fraction::ratio(1, 2)))
}

fn tanh(prover: &mut Prover<'_, '_>, x: &Form) -> Step<Form> {
    odd_and_even(prover, x).and_then(|[odd, even]| prover.div(&odd, &even))
}

/// A rational `r` for which `forward(r) = x` is shown. A ball around `inverse(x)` suggests it.
fn preimage(
    prover: &mut Prover<'_, '_>,
    x: &Form,
    inverse: fn(&Real) -> Real,
    forward: fn(&mut Prover<'_, '_>, &Form) -> Step<Form>,
) -> Step<Option<Fraction>> {
    let value = inverse(&prover.real(x)?);
    let Some(guess) = prover.guess(&value)? else { return Ok(None) };
    let image = forward(prover, &Form::constant(guess.clone()))?;
    Ok(prover.are_equal(&image, x)?.then_some(guess))
}

/// `ln(x + sqrt(x^2 + shift))`. A negative `x` is reflected first, which avoids cancellation and is
/// right since `asinh` is odd.
fn area(prover: &mut Prover<'_, '_>, x: &Form, shift: i8) -> Step<Form> {
    let negative = prover.sign(x)?.is_some_and(|sign| sign.is_lt());
    let square = prover.mul(x, x)?;
    let square = prover.add(square, Form::integer(shift))?;
    let root = prover.sqrt(&square)?;
    let sum = prover.add(x.clone().negate_if(negative), root)?;
    Ok(prover.ln(&sum)?.negate_if(negative))
}
