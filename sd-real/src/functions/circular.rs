//! The circular functions, and their inverses as formulas in the arc tangent.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::{of_two, only_at};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::elementary;
use crate::arithmetic::fraction::Fraction;
use crate::decision::{Call, Form, Law, Prover, Step, Stop};
use crate::error::{Error, Result};
use crate::graph::{At, Edge, Evaluator, Reading, TRANSCENDENTAL, Trend};

functions! {
    /// The sine.
    SIN, fn sin {
        ball: |at, evaluator| Ok(sin_cos(at, evaluator)?.0),
        fold: |x, _| only_at(x, 0, 0),
        reading: Reading::Angle,
        law: Law::Unary(|prover, _, x| prover.cos_sin(&x).map(|[_, sin]| sin)),
    }

    /// The cosine.
    COS, fn cos {
        ball: |at, evaluator| Ok(sin_cos(at, evaluator)?.1),
        fold: |x, _| only_at(x, 0, 1),
        reading: Reading::Angle,
        law: Law::Unary(|prover, _, x| prover.cos_sin(&x).map(|[cos, _]| cos)),
    }

    /// The tangent. A pole is outside the domain.
    TAN, fn tan {
        ball: |at, evaluator| elementary::tan(sin_cos(at, evaluator)?, at.precision),
        fold: |x, _| only_at(x, 0, 0),
        reading: Reading::Angle,
        law: Law::Unary(|prover, _, x| match prover.cos_sin(&x)? {
            [cos, _] if prover.known_sign(&cos)?.is_eq() => {
                let needs = "an argument that is not a pole, an odd multiple of pi/2";
                Err(Error::domain("tan", needs).into())
            }
            [cos, sin] => prover.div(&sin, &cos),
        }),
    }

    /// The angle in `[-pi/2, pi/2]` with this sine, for `|x| <= 1`.
    ASIN, fn asin {
        ball: |at, _| elementary::asin(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        edge: |_| Some(Edge::WithinOne),
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| match other_leg(prover, &x)? {
            Some(cos) => angle(prover, &x, &cos),
            None => prover.refuse(call, 2),
        }),
    }

    /// The angle in `[0, pi]` with this cosine, for `|x| <= 1`.
    ACOS, fn acos {
        ball: |at, _| elementary::acos(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 1, 0),
        edge: |_| Some(Edge::WithinOne),
        trend: |_| Some(Trend::Grows),
        law: Law::Unary(|prover, call, x| match other_leg(prover, &x)? {
            Some(sin) => angle(prover, &sin, &x),
            None => prover.refuse(call, 2),
        }),
    }

    /// The angle in `(-pi/2, pi/2)` with this tangent.
    ATAN, fn atan {
        ball: |at, _| elementary::atan(at.x(), at.precision, at.budget),
        fold: |x, _| only_at(x, 0, 0),
        // pi/2 - atan x = atan(1/x).
        trend: |at| Some(Trend::settles_beyond(at.x())),
        law: Law::General(|prover, _, x| prover.atan(x[0].clone())),
    }

    ATAN2 {
        ball: |at, _| elementary::atan2(at.x(), at.y(), at.precision, at.budget),
        fold: |point, _| point[1].exact()?.sign().is_gt().then(|| only_at(point, 0, 0))?,
        weight: |_| 2.0 * TRANSCENDENTAL,
        // One coordinate is above the range. The angle to its axis is the arc tangent of the other
        // over it, and atan t <= t.
        trend: |at| {
            let [y, x] = at.values else { return None };
            let (ray, other) = if y.is_ray { (y, x) } else { (x, y) };
            ray.outweighs(other).then(|| Trend::Settles(other.ball.upper().over(ray.ball.lower())))
        },
        law: Law::General(|prover, _, point| angle(prover, &point[0], &point[1])),
        tested: &[(0, 2)],
    }
}

impl Real {
    /// The angle of the point `(x, self)`, in `(-pi, pi]`.
    ///
    /// The origin is outside the domain. On the negative axis the angle jumps: it is `pi` if `self`
    /// is shown to be zero, and undecided if `self` only cannot be told from zero.
    #[must_use]
    pub fn atan2(&self, x: impl Into<Real>) -> Real {
        of_two(&ATAN2, self.clone(), x.into())
    }
}

/// The sine and the cosine of the operand. At high precisions the latest pair is cached, since
/// formulas often want both of one angle.
fn sin_cos(at: &At<'_>, evaluator: &mut Evaluator<'_>) -> Result<(Ball, Ball)> {
    // At a low precision, computing the pair again is nearly as quick as copying it.
    if at.precision < 512 {
        return elementary::sin_cos(at.x(), at.precision, at.budget);
    }
    let pair = match evaluator.last_angle.take() {
        Some((last, bits, pair)) if last == *at.x() && bits == at.precision => pair,
        _ => elementary::sin_cos(at.x(), at.precision, at.budget)?,
    };
    evaluator.last_angle = Some((at.x().clone(), at.precision, pair.clone()));
    Ok(pair)
}

/// `1 - x^2`, and its sign.
pub(super) fn complement(prover: &mut Prover<'_, '_>, x: &Form) -> Step<(Form, Ordering)> {
    let square = prover.mul(x, x)?;
    let complement = prover.sub(Form::integer(1), square)?;
    let (complement, sign) = prover.resolve(complement)?;
    Ok((complement, sign.ok_or(Stop::Unknown)?))
}

/// `sqrt(1 - x^2)`, unless `|x| > 1`.
fn other_leg(prover: &mut Prover<'_, '_>, x: &Form) -> Step<Option<Form>> {
    let (complement, sign) = complement(prover, x)?;
    sign.is_ge().then(|| prover.sqrt(&complement)).transpose()
}

/// The angle of the point `(x, y)`.
fn angle(prover: &mut Prover<'_, '_>, y: &Form, x: &Form) -> Step<Form> {
    let (start, slope) = match (prover.sign(y)?, prover.sign(x)?) {
        // Evaluating at the origin gives the domain error.
        (Some(Equal), Some(Equal)) => {
            return prover.unknown(Call(&ATAN2, 0), vec![Form::default(); 2]);
        }
        (Some(Equal), Some(Less)) => (Fraction::ONE, Form::default()),
        (_, Some(Greater)) => (Fraction::ZERO, prover.div(y, x)?),
        // Off the horizontal axis, the angle is +-pi/2 - atan(x/y).
        (Some(side @ (Less | Greater)), _) => (Fraction::ratio(side as i8, 2), -prover.div(x, y)?),
        _ => return Err(Stop::Unknown),
    };
    let (start, arc) = (prover.pi_times(start), prover.atan(slope)?);
    prover.add(start, arc)
}
