//! Gauss's function `F(a, b; c; z)`, the series 2F1, below -1/2 and next to 1.
//!
//! Here `c` is no pole, `y = 1 - z` and `s = c - a - b`.

use super::gamma::Split;
use super::series::{End, Hypergeometric};
use super::{Argument, GUARD};
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS, SPARE_BITS};
use crate::arithmetic::big::count_len;
use crate::arithmetic::elementary::{ln, power};
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_RESULT_BITS;

/// A `z` is next to 1 if `y` has so many zeros after the point.
pub(super) const NEAR_ZEROS: i64 = 6;

/// An `s` counts as an integer if it is within `2^-INTEGER_ZEROS` of one. That case needs
/// [`nudged`], which is slow. So it is used only if `y` is as small as that too, and the parameters
/// are below `2^INTEGER_ZEROS`.
const INTEGER_ZEROS: i64 = 11;

/// `F` for `z < 0`, as `y^-a F(a, c - b; c; -z/y)`: Pfaff's transformation (DLMF 15.8.1).
pub(super) fn below_zero(
    [a, b, c]: [&Argument; 3],
    z: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<Ball> {
    // Either upper parameter may be `a`. With the smaller, the new series grows least towards 1.
    // But terms of one sign do not cancel, which counts for more.
    let is_positive = |x: &Argument| x.is_pole() == Some(false) && !x.is_negative();
    let keeps_sign = |a, b| Ok::<_, Error>(is_positive(a) && is_positive(&c.sub(b, precision)?));
    let (a, b) = if b.sub(a, precision)?.is_negative() { (b, a) } else { (a, b) };
    let (a, b) = if keeps_sign(b, a)? && !keeps_sign(a, b)? { (b, a) } else { (a, b) };

    let working = precision + GUARD + a.rough()?.top().within(0, 64);
    let (y, b) = (z.neg().plus(1, working), c.sub(b, working)?);
    let near = next_to_one([a, &b, c], &Argument::ratio(1, 1).div(&y, working)?, working, budget)?;
    let sum = match near {
        Some(sum) => sum,
        None => series([a, &b, c], &z.neg().div(&y, working)?, working, budget)?,
    };
    Ok(sum.mul(&power(&y.ball(working)?, &-a.ball(working)?, working, budget)?, precision))
}

/// `F` at `1 - y`, if `y > 0` is small enough for the parameters.
pub(super) fn next_to_one(
    [a, b, c]: [&Argument; 3],
    y: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<Option<Ball>> {
    let size = a.rough()?.upper().max(b.rough()?.upper()).max(c.rough()?.upper());
    let most = y.rough()?.upper();
    // The series in y have about `size` terms, and cancel in about `size y` bits.
    if most.top() > -NEAR_ZEROS || size.top() > 24 || (size * most).top() > 8 {
        return Ok(None);
    }
    // The zeros of y have cancelled in 1 - z, and y^s is only as accurate as the bits that are
    // left.
    let precision = y.useful(precision);
    let s = c.sub(a, precision)?.sub(b, precision)?.rough()?;
    let offset = s.sub(&Ball::integer(s.nearest_scaled(0)), 2 * ROUGH_BITS);
    if offset.lower().top() > -INTEGER_ZEROS {
        let working = precision + 2 * GUARD + size.top().within(0, 24);
        connected([a, b, c], y, working, budget).map(Some)
    } else if most.top() <= -INTEGER_ZEROS && size.top() <= INTEGER_ZEROS {
        nudged([a, b, c], &s, size, y, precision, budget).map(Some)
    } else {
        Ok(None)
    }
}

fn series(
    [a, b, c]: [&Argument; 3],
    z: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<Ball> {
    let (upper, lower) = ([a.clone(), b.clone()], [c.clone(), Argument::ratio(1, 1)]);
    Hypergeometric::new([&upper, &lower], z, precision, budget)?.value(End::Converged, precision)
}

/// The connection formula between 0 and 1. If `s` is not an integer, then by DLMF 15.10.21
/// `F / gamma(c)` is the sum of
///
/// ```text
///     gamma(s)  F(a, b; 1 - s; y)         / (gamma(c - a) gamma(c - b))   and
/// y^s gamma(-s) F(c - a, c - b; 1 + s; y) / (gamma(a) gamma(b)).
/// ```
fn connected(
    [a, b, c]: [&Argument; 3],
    y: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<Ball> {
    let rests = [&c.sub(a, precision)?, &c.sub(b, precision)?];
    let s = rests[0].sub(b, precision)?;
    let gamma = Split::gamma(c, precision, budget)?;
    let part = |[a, b]: [&Argument; 2], others: [&Argument; 2], s: &Argument, exponent| {
        let factor = series([a, b, &s.neg().plus(1, precision)], y, precision, budget)?;
        Split { factor, exponent }
            .times(&gamma, precision)
            .times(&Split::gamma(s, precision, budget)?, precision)
            .times(&Split::reciprocal_gamma(others[0], precision, budget)?, precision)
            .times(&Split::reciprocal_gamma(others[1], precision, budget)?, precision)
            .value(precision, budget)
    };
    let log = s.ball(precision)?.mul(&ln(&y.ball(precision)?, precision, budget)?, precision);
    Ok(part([a, b], rests, &s, Ball::ZERO)?.add(&part(rests, [a, b], &s.neg(), log)?, precision))
}

/// Where `s` may be an integer, both parts of [`connected`] have a pole, but `F` has none. So we
/// take `F` at a point close by, and bound what that changes.
///
/// Let the parameters move by up to `d <= 1/8` and `y` by up to `y/2`, in the complex plane. If
/// `|F| <= B` there, then a move of `t <= 1` times as much changes `F` by at most `2Bt`, by
/// Schwarz's lemma. To find `B`, let `R >= 1` bound the parameters, `K = 2R`, and let `c` stay `d`
/// from the poles.
///
/// - Up to `k = K`, both `|(a)_k| / k!` and `|(b)_k| / k!` are at most `2^(3R)`. All but three
///   factors of `|(c)_k|` lie in two runs that are at least 1, 2, 3, ..., so `k! / |(c)_k|` is at
///   most `2^K K^3 / d^3`. So these coefficients are at most `T = 2^(8R) K^3 / d^3`.
/// - From there on, `|ln(1 + x/k) - x/k| <= (R/k)^2` for each of the four factors of the ratio. So
///   coefficient `k` is at most `T e^(4R + 2) (k/K)^(h - 1 - d)`, where `h = max(0, -s) + 4d`.
/// - `k^h (1 - y/2)^k <= (2h/y)^h`, and the `k^(-1 - d)` add up to at most `2/d`.
///
/// Together, `B = 2^(14R + 5) K^5 (2(h + 1)/y)^h / d^4`. With `d` below `1/log2(1/y)`, that is not
/// much more than `y^min(0, s)`, which is how `F` itself grows.
fn nudged(
    parameters: [&Argument; 3],
    s: &Ball,
    size: Mag,
    y: &Argument,
    precision: i64,
    budget: &Budget,
) -> Result<Ball> {
    let (c, least) = (parameters[2].ball(precision)?, y.rough()?.lower());
    let pole = if c.mid_is_negative() { Ball::integer(c.nearest_scaled(0)) } else { Ball::ZERO };
    let clearance = c.sub(&pole, precision).lower().min(Mag::pow2(-2));
    let blurred = || Error::undecided(Question::Size, None);
    if clearance.is_zero() || least.is_zero() || c.rad().top() > -3 {
        return Err(blurred());
    }
    // d = 2^-zeros is at most half the clearance, and 1/y <= 2^depth.
    let depth = (-least.top() + 1).bits();
    let zeros = (-clearance.top() + 2).max(count_len(depth as u64)).bits();
    let r = Ball::from(size).to_f64() as i64 + 2;
    // B = 2^loss y^-growth. As h + 1 <= 4R and 4d depth <= 4, the last factor of B is at most
    // (8R)^(growth + 1) 2^4 y^-growth.
    let growth = Ball::ZERO.max(&-s.clone(), 2 * ROUGH_BITS).upper();
    let steps = Ball::from(growth).to_f64() as i64 + 2;
    let loss = 14 * r + 9 + (5 + steps) * count_len(8 * r as u64) + 4 * zeros;
    let bound = power(&least.into(), &-Ball::from(growth), ROUGH_BITS, budget)?.upper().scale(loss);

    // Round a and b to multiples of 2^-places, and c to halfway between two, so that s is not an
    // integer. The poles then cancel `places` bits.
    let places = precision + loss + zeros;
    if places > MAX_RESULT_BITS as i64 {
        return Err(Error::too_large("so many digits so near a pole need more than 2^27 bits"));
    }
    let (mut point, mut moved) = (Vec::new(), Mag::ZERO);
    for (x, off) in parameters.into_iter().zip([0, 0, 1]) {
        let x = x.ball(places)?;
        point.push(Argument::Near(Ball::dyadic(x.floor_scaled(places) * 2 + off, -places - 1)));
        moved = moved.max((x.rad() + Mag::pow2(-places)).scale(zeros));
    }
    // In the terms that have a pole, y occurs only as a factor y or as s ln y. So a y below
    // 2^-places can stay a ball, and is spared the loss. The bound for moving the parameters holds
    // at each of its members, as B is taken at the least.
    let y = if depth > places {
        y.clone()
    } else {
        let y = y.ball(places)?;
        moved = moved.max(y.rad().over(least).scale(1));
        Argument::Near(y.mid())
    };
    if moved > Mag::ONE {
        return Err(blurred());
    }
    let working = places + precision + 2 * SPARE_BITS;
    let value = connected([&point[0], &point[1], &point[2]], &y, working, budget)?;
    Ok(value.widen((bound * moved).scale(1)))
}
