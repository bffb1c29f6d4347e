//! The absolute value, and the smaller and the larger of two.

use std::cmp::Ordering::{self, Greater, Less};

use super::of_two;
use crate::Real;
use crate::decision::{Call, Form, Law, Prover, Step};
use crate::graph::{At, LINEAR, Trend, Value};

functions! {
    /// The absolute value.
    ABS, fn abs {
        ball: |at, _| Ok(at.x().abs()),
        fold: |x, _| Some(Real::from_fraction(x[0].exact()?.abs())),
        weight: |_| LINEAR,
        trend: |_| Some(Trend::Grows),
        not_negative_with: |_, _| Some(&[]),
        law: Law::General(|prover, call, x| match prover.resolve(x[0].clone())? {
            (x, Some(sign)) => Ok(x.negate_if(sign.is_lt())),
            (x, None) => prover.unknown(call, vec![x]),
        }),
    }

    MIN {
        ball: |at, _| Ok(at.x().min(at.y(), at.precision)),
        fold: |x, _| Some(Real::from_fraction(x[0].exact()?.min(x[1].exact()?).into_owned())),
        weight: |_| LINEAR,
        trend: |at| trend(at, Less),
        not_negative_with: |both, _| Some(both),
        law: Law::General(|prover, call, both| choose(prover, call, both, Less)),
        tested: &[(0, 2)],
    }

    MAX {
        ball: |at, _| Ok(at.x().max(at.y(), at.precision)),
        fold: |x, _| Some(Real::from_fraction(x[0].exact()?.max(x[1].exact()?).into_owned())),
        weight: |_| LINEAR,
        trend: |at| trend(at, Greater),
        not_negative_with: |both, _| {
            both.iter().any(|x| x.exact().is_some_and(|x| x.sign().is_ge())).then_some(&[])
        },
        law: Law::General(|prover, call, both| choose(prover, call, both, Greater)),
        tested: &[(0, 2)],
    }
}

impl Real {
    /// The smaller of the two. It need not decide which that is.
    #[must_use]
    pub fn min(&self, other: impl Into<Real>) -> Real {
        of_two(&MIN, self.clone(), other.into())
    }

    /// The larger of the two. It need not decide which that is.
    #[must_use]
    pub fn max(&self, other: impl Into<Real>) -> Real {
        of_two(&MAX, self.clone(), other.into())
    }
}

/// How the minimum (`Less`) or the maximum (`Greater`) behaves where an operand is above the range.
fn trend(at: &At<'_>, side: Ordering) -> Option<Trend> {
    let [x, y] = at.values else { return None };
    let wins = |x: &Value| x.is_ray && x.ball.sign() == Some(side);
    let grows = wins(x) || wins(y) || (x.is_ray && y.is_ray);
    grows.then_some(Trend::Grows).or((x.outweighs(y) || y.outweighs(x)).then_some(Trend::STAYS))
}

fn choose(prover: &mut Prover<'_, '_>, call: Call, both: &[Form], side: Ordering) -> Step<Form> {
    let gap = prover.sub(both[0].clone(), both[1].clone())?;
    match prover.sign(&gap)? {
        Some(sign) => Ok(both[usize::from(sign.is_lt() != side.is_lt())].clone()),
        None => prover.unknown(call, both.to_vec()),
    }
}
