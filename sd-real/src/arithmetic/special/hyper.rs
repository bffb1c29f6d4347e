//! The generalised hypergeometric series: its domain, and the choice of a method.

use std::cmp::Ordering::{Equal, Greater, Less};

use super::series::{End, Hypergeometric};
use super::{Argument, GUARD, confluent, gauss};
use crate::arithmetic::ball::{Ball, SPARE_BITS};
use crate::arithmetic::elementary::{exp, power};
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

const NAME: &str = "a hypergeometric series";

/// The sum over `k >= 0` of `(a1)_k ... (ap)_k z^k / ((b1)_k ... (bq)_k k!)`, and about how many
/// terms it took.
pub(crate) fn hyper(
    [upper, lower]: [&[Argument]; 2],
    z: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<(Ball, u64)> {
    let arguments = || upper.iter().chain(lower).chain([z]);
    if arguments().any(Argument::is_blurred) {
        return Err(Error::undecided(Question::Size, None));
    }
    let precision = arguments().fold(precision, |bits, x| x.useful_places(bits));
    let lower = [lower, &[Argument::ratio(1, 1)]].concat();
    // A failure is final only if no upper parameter may yet turn out to end the series.
    let may_end = upper.iter().any(|a| a.is_pole().is_none());
    let refusal = |needs: &'static str| if may_end { open() } else { Error::domain(NAME, needs) };

    let last = upper.iter().filter(|a| a.is_pole() == Some(true)).map(distance_from_zero);
    let last = last.collect::<Result<Vec<u64>>>()?.into_iter().min();
    for b in &lower {
        let is_reached = last.is_none_or(|last| distance_from_zero(b).is_ok_and(|b| b < last));
        match b.is_pole() {
            Some(true) if is_reached => {
                return Err(refusal("lower parameters other than the poles 0, -1, -2, ..."));
            }
            None if last.is_none() => return Err(open()),
            _ => {}
        }
    }

    if last.is_none()
        && let Some(value) = shortcut([upper, &lower[..lower.len() - 1]], z, precision, budget)?
    {
        return Ok((value.round(precision), 20 * precision as u64));
    }

    let series = Hypergeometric::new([upper, &lower], z, precision, budget)?;
    let size = z.ball(precision)?.abs();
    let is_exact = matches!(z, Argument::Exact(_));
    let excess = lower.len() as i64 - upper.len() as i64;
    if last.is_none() && !size.is_zero() {
        match (excess.cmp(&0), against_one(z, precision)) {
            (Less, _) if size.sign().is_none() => return Err(open()),
            (Less, _) => {
                return Err(refusal(
                    "at most one more upper parameter than lower ones, or it diverges",
                ));
            }
            (Equal, Some(Greater)) if upper.len() == 2 => {
                return Err(refusal("z <= 1 here, or it diverges"));
            }
            (Equal, Some(Greater)) => return Err(refusal("|z| <= 1 here, or it diverges")),
            (Equal, Some(Equal)) => {
                return match converges_on_the_boundary([upper, &lower], z, precision)? {
                    Some(true) => Ok((series.on_the_boundary(precision)?, 20 * precision as u64)),
                    Some(false) => {
                        Err(refusal("larger lower parameters at this z, or it diverges"))
                    }
                    None => Err(open()),
                };
            }
            (Equal, None) => return Err(open()),
            // The terms needed depend on the distance from 1.
            (Equal, Some(Less)) if size.sub(&Ball::ONE, precision).accuracy() < 4 && !is_exact => {
                return Err(open());
            }
            _ => {}
        }
    }
    let plan = series.plan(End::Converged, precision + GUARD)?;
    Ok((series.sum(&plan)?.round(precision), plan.count))
}

/// The value by other means, where the series does not end and is slow or diverges.
fn shortcut(
    parameters: [&[Argument]; 2],
    z: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<Option<Ball>> {
    let (rough, working) = (z.rough()?, precision + GUARD);
    let (size, bits) = (rough.lower().log2(), (precision.max(64) as f64).log2());
    let is_inside = || against_one(z, precision) == Some(Less);
    let y = || z.neg().plus(1, working);
    match parameters {
        [[], []] if size > bits => exp(&z.ball(working)?, working, budget).map(Some),
        [[a], []] if size > -0.5f64.powi(gauss::NEAR_ZEROS as i32) && is_inside() => {
            power(&y().ball(working)?, &-a.ball(working)?, working, budget).map(Some)
        }
        [[], [b]] if size > 2.0 * bits => confluent::bessel([b, z], working, budget),
        [[a], [b]] if size > bits => match confluent::kummer([a, b, z], working, budget)? {
            // Kummer's transformation (DLMF 13.2.39) gives terms that do not alternate.
            None if z.is_negative() => {
                let upper = [b.sub(a, working)?];
                let sum = hyper([&upper, parameters[1]], &z.neg(), working, budget)?.0;
                Ok(Some(sum.mul(&exp(&z.ball(working)?, working, budget)?, working)))
            }
            value => Ok(value),
        },
        [[a, b], [c]] if size > -1.0 && z.is_negative() => {
            gauss::below_zero([a, b, c], z, working, budget).map(Some)
        }
        [[a, b], [c]] if size > -1.0 && is_inside() => {
            gauss::next_to_one([a, b, c], &y(), working, budget)
        }
        _ => Ok(None),
    }
}

fn open() -> Error {
    Error::undecided(Question::Singularity, None)
}

/// The integer nearest to `|x|`, or a number far beyond every count of terms.
fn distance_from_zero(x: &Argument) -> Result<u64> {
    let x = x.rough()?.abs();
    Ok(if x.top() > 60 { u64::MAX } else { x.nearest_scaled(0).try_into().unwrap_or(u64::MAX) })
}

/// How `|z|` compares with 1, if that can be told.
fn against_one(z: &Argument, precision: i64) -> Option<std::cmp::Ordering> {
    match z {
        Argument::Exact(z) => Some(z.abs().cmp(&Fraction::ONE)),
        Argument::Near(z) => z.abs().sub(&Ball::ONE, precision + SPARE_BITS).sign(),
    }
}

/// The terms are about `k^-s`, where `s` is the sum of the lower parameters less that of the upper
/// ones. So the series converges for `s > 1` at `z = 1`, and for `s > 0` at `z = -1`.
fn converges_on_the_boundary(
    [upper, lower]: [&[Argument]; 2],
    z: &Argument,
    precision: i64,
) -> Result<Option<bool>> {
    let least = if z.rough()?.mid_is_negative() { 0 } else { 1 };
    let mut margin = Argument::ratio(-least, 1);
    for next in lower.iter().map(Argument::neg).chain(upper.iter().cloned()) {
        margin = margin.sub(&next, precision)?;
    }
    Ok(margin.rough()?.sign().map(|sign| sign.is_gt()))
}
