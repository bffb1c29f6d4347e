//! The exponential function and the logarithms.

use super::only_at;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::elementary::{self, Constant};
use crate::decision::{Call, Form, Law, Prover, Step};
use crate::error::Result;
use crate::graph::{At, Trend, Weight};

functions! {
    /// `e^x`.
    EXP, fn exp {
        ball: |at, _| elementary::exp(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 1),
        loss: |at| at.x().rad().top().bits(),
        trend: |at| Some(if at.x().mid_is_negative() { Trend::Shrinks } else { Trend::Grows }),
        overflows_down: |_| Some(false),
        not_negative_with: |_, _| Some(&[]),
        law: Law::Unary(|prover, _, x| prover.exp(&x)),
    }

    /// `e^x - 1`. However small `x` is, its digits cost no more than those of `e^x`.
    EXP_M1, fn exp_m1 {
        ball: |at, _| elementary::exp_m1(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        loss: |at| at.x().rad().top().bits(),
        // For a negative x, e^x < 1/|x|.
        trend: |at| Some(if at.x().mid_is_negative() { Trend::settles_beyond(at.x()) } else { Trend::Grows }),
        overflows_down: |_| Some(false),
        not_negative_with: |x, _| Some(x),
        law: Law::Unary(|prover, _, x| prover.exp(&x).and_then(|y| prover.sub(y, Form::integer(1)))),
    }

    /// `ln(1 + x)`, for `x > -1`. However small `x` is, its digits cost no more than a logarithm's.
    LN_1P, fn ln_1p {
        ball: |at, _| elementary::ln_1p(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| {
            let sum = prover.add(x, Form::integer(1))?;
            if prover.known_sign(&sum)?.is_le() { prover.refuse(call, -1) } else { prover.ln(&sum) }
        }),
    }

    /// The natural logarithm, for `x > 0`.
    LN, fn ln {
        ball: |at, _| elementary::ln(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 1, 0),
        weight: log_weight,
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| log_law(prover, call, &x, None)),
    }

    /// The logarithm to base 2, for `x > 0`. It is exact for an exact power of 2.
    LOG2, fn log2 {
        ball: |at, _| log(at, Constant::Ln2),
        fold: |x, _| x[0].exact()?.log(2).map(Real::from_fraction),
        weight: log_weight,
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| log_law(prover, call, &x, Some(2))),
    }

    /// The logarithm to base 10, for `x > 0`. It is exact for an exact power of 10.
    LOG10, fn log10 {
        ball: |at, _| log(at, Constant::Ln10),
        fold: |x, _| x[0].exact()?.log(10).map(Real::from_fraction),
        weight: log_weight,
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| log_law(prover, call, &x, Some(10))),
    }
}

fn log(at: &At<'_>, ln_base: Constant) -> Result<Ball> {
    let ln = elementary::ln(at.x(), at.precision + 2, at.budget)?;
    ln.div(&ln_base.ball(ln.useful(at.precision + 2), at.budget)?, at.precision)
}

fn log_weight(at: &At<'_>) -> Weight {
    at.series_weight(|| at.x().sub(&Ball::ONE, at.precision).top().bits())
}

fn log_law(prover: &mut Prover<'_, '_>, call: Call, x: &Form, base: Option<i8>) -> Step<Form> {
    if prover.known_sign(x)?.is_le() {
        return prover.refuse(call, 0);
    }
    let ln = prover.ln(x)?;
    let Some(base) = base else { return Ok(ln) };
    let ln_base = prover.ln(&Form::integer(base))?;
    prover.div(&ln, &ln_base)
}
