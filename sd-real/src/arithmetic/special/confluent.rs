//! The series 1F1 and 0F1 far from zero, where their own terms are too many.
//!
//! Both are combinations of Kummer's function `U`. With `u = a` and `v = a - b + 1`, the function
//! `x^a U(a, b, x)` has the divergent series `S(u, v, x)`, the sum of `(u)_k (v)_k / (k! (-x)^k)`.

use super::gamma::Split;
use super::series::{End, Hypergeometric};
use super::{Argument, GUARD};
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS};
use crate::arithmetic::elementary::{Constant, ln, sin_cos};
use crate::budget::Budget;
use crate::error::Result;

/// An asymptotic series is given up after this many terms plus four for each bit of precision.
const SPARE_TERMS: u64 = 1 << 18;

/// Where to truncate `S(u, v, x)`, and a bound on the error that holds for every phase of a complex
/// `x`.
#[derive(Clone, Copy)]
struct Cut {
    count: u64,
    error: Mag,
}

impl Cut {
    /// An even number of terms that give so many places at all `|x| >= least`, if there is one.
    ///
    /// By Olver's bound (DLMF 13.7(ii)), the error is at most the first term left out, term `n`,
    /// times `2 alpha C(n) exp(2 alpha rho C(1) / |x|)`. We ask for `|x| >= 8` and for
    /// `sigma = |u + v - 1| / |x| <= 1/4`. Then in the worst of his three regions `nu <= 9/8`,
    /// `2 alpha <= 3`, `C(n) <= 2 (n + 1) (9/8)^n`, `C(1) <= 2.13`, and `rho <= |uv| + |x|/4`. So
    /// the factor is at most `64 (n + 1) (9/8)^n 2^(10 |uv| / |x|)`.
    fn find(
        [u, v]: [&Argument; 2],
        least: Mag,
        places: i64,
        budget: &Budget,
    ) -> Result<Option<Cut>> {
        let (u, v) = (u.rough()?, v.rough()?);
        let skew = u.add(&v, 2 * ROUGH_BITS).sub(&Ball::ONE, 2 * ROUGH_BITS).upper();
        if least < Mag::pow2(3).max(skew.scale(2)) {
            return Ok(None);
        }
        let loss = (Mag::above(10, 0) * u.upper() * v.upper()).over(least);
        if loss > Mag::above(SPARE_TERMS, 0) {
            return Ok(None);
        }
        let mut bound = Mag::pow2(7 + Ball::from(loss).to_f64() as i64);
        let (step, most) = (Mag::above(9, -3).over(least), Ball::from(least).to_f64() as u64);
        for count in 1..most.min(SPARE_TERMS + 4 * places as u64) {
            budget.check()?;
            let [u, v] = [&u, &v].map(|u| u.add(&Ball::integer(count - 1), 2 * ROUGH_BITS).upper());
            bound = (bound * u * v * step).over(Mag::below(count, 0));
            let error = bound * Mag::above(count + 1, 0);
            if count % 2 == 0 && error.top() < -places {
                return Ok(Some(Cut { count, error }));
            }
        }
        Ok(None)
    }

    /// The real part of `S(u, v, x)`, for a real `x`.
    fn sum(self, uv: &[Argument], x: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
        let z = Argument::ratio(-1, 1).div(x, precision)?;
        let series = Hypergeometric::new([uv, &[Argument::ratio(1, 1)]], &z, precision, budget)?;
        Ok(series.value(End::After(self.count), precision)?.widen(self.error))
    }
}

/// `1F1(a; b; z)`, if `|z|` is large enough. By DLMF 13.2.41 it is `gamma(b)` times
///
/// ```text
/// (-z)^-a S(a, a - b + 1, z) / gamma(b - a)  +  e^z z^(a - b) S(b - a, 1 - a, -z) / gamma(a).
/// ```
///
/// We take real parts. The `S` beside the power of a negative number is real, so that power `x^y`
/// counts as `|x|^y cos(pi y)`.
pub(super) fn kummer(
    [a, b, z]: [&Argument; 3],
    precision: i64,
    budget: &Budget,
) -> Result<Option<Ball>> {
    let working = precision + GUARD + bits_of_exponent(&[a, b, z])?;
    let (least, rest) = (z.rough()?.lower(), b.sub(a, working)?);
    let halves = [(a, &rest, z.clone(), Ball::ZERO), (&rest, a, z.neg(), z.ball(working)?)];
    let mut parts = Vec::new();
    for (u, other, x, growth) in halves {
        let uv = [u.clone(), other.neg().plus(1, working)];
        let Some(cut) = Cut::find([u, &uv[1]], least, precision, budget)? else { return Ok(None) };
        parts.push((uv, cut, other, x, growth));
    }
    let gamma = Split::gamma(b, working, budget)?;
    let log = ln(&z.ball(working)?.abs(), working, budget)?;
    let mut value = Ball::ZERO;
    for (uv, cut, other, x, growth) in parts {
        let (mut factor, u) = (cut.sum(&uv, &x, working, budget)?, uv[0].ball(working)?);
        if !x.is_negative() {
            factor = factor.mul(&cos_pi(&u, working, budget)?, working);
        }
        let part = Split { factor, exponent: growth.sub(&u.mul(&log, working), working) }
            .times(&gamma, working)
            .times(&Split::reciprocal_gamma(other, working, budget)?, working);
        value = value.add(&part.value(working, budget)?, working);
    }
    Ok(Some(value))
}

/// `0F1(; b; z)`, if `|z|` is large enough: a Bessel function at `x = 2 sqrt |z|`.
///
/// With `u = b - 1/2` and `S(y) = S(u, 1 - u, y)`, it is `gamma(b) |z|^(-u/2) / sqrt pi` times the
/// real part of
///
/// ```text
/// (e^x S(-2x) + e^-x cos(pi u) S(2x)) / 2     for z > 0  (DLMF 10.40.5),
/// e^(i (x - pi u/2)) S(-2ix)                  for z < 0  (DLMF 10.17.5).
/// ```
pub(super) fn bessel(
    [b, z]: [&Argument; 2],
    precision: i64,
    budget: &Budget,
) -> Result<Option<Ball>> {
    let working = precision + GUARD + bits_of_exponent(&[b, z])?;
    let u = b.sub(&Argument::ratio(1, 2), working)?;
    let uv = [u.clone(), u.neg().plus(1, working)];
    // An angle needs all its bits before the point, and `ball` gives those of a rational.
    let size = z.ball(working)?.abs();
    let long = working + if let Argument::Exact(z) = z { z.top() } else { 0 };
    let x = size.sqrt(long)?.scale(1);
    let Some(cut) = Cut::find([&u, &uv[1]], x.lower().scale(1), precision, budget)? else {
        return Ok(None);
    };
    let (u, pi) = (u.ball(working)?, Constant::Pi.ball(working, budget)?);
    let front = Split {
        factor: Ball::ONE.div(&pi.sqrt(working)?, working)?,
        exponent: -u.mul(&ln(&size, working, budget)?, working).scale(-1),
    };
    let front = front.times(&Split::gamma(b, working, budget)?, working);
    let part = |factor, exponent| Split { factor, exponent }.times(&front, working);

    if z.is_negative() {
        // The terms of S(-2ix) are real and imaginary in turn. Term 1 is -i uv / (2x).
        let even = every_other(&uv, 0, z, cut, working, budget)?;
        let first = u.mul(&uv[1].ball(working)?, working).div(&x, working)?.scale(-1);
        let odd = every_other(&uv, 1, z, cut, working, budget)?.mul(&first, working);
        let angle = x.sub(&pi.mul(&u, working).scale(-1), long);
        let (sin, cos) = sin_cos(&angle, working, budget)?;
        let wave = even.mul(&cos, working).add(&odd.mul(&sin, working), working);
        return part(wave.widen(cut.error), Ball::ZERO).value(working, budget).map(Some);
    }
    let twice = Argument::Near(x.clone().scale(1));
    let rising = cut.sum(&uv, &twice.neg(), working, budget)?;
    let falling =
        cut.sum(&uv, &twice, working, budget)?.mul(&cos_pi(&u, working, budget)?, working);
    let rising = part(rising, x.clone()).value(working, budget)?;
    Ok(Some(rising.add(&part(falling, -x).value(working, budget)?, working).scale(-1)))
}

/// The terms `first`, `first + 2`, ... of `S(u, v, -2ix)`, divided by the first of them, for
/// `z = -x^2/4`.
///
/// Two steps from `k = first + 2j` bring the factors `(w + k)(w + k + 1)` for `w = u`, `v` and 1,
/// and each is 4 times `((w + first)/2 + j)((w + first + 1)/2 + j)`. That leaves
/// `4/(2ix)^2 = 1/(4z)`.
fn every_other(
    [u, v]: &[Argument; 2],
    first: u8,
    z: &Argument,
    cut: Cut,
    precision: i64,
    budget: &Budget,
) -> Result<Ball> {
    let half =
        |w: &Argument, k| w.plus(first + k, precision).div(&Argument::ratio(2, 1), precision);
    let one = Argument::ratio(1, 1);
    let upper = [half(u, 0)?, half(u, 1)?, half(v, 0)?, half(v, 1)?];
    let (lower, z) = ([half(&one, 0)?, half(&one, 1)?], Argument::ratio(1, 4).div(z, precision)?);
    Hypergeometric::new([&upper, &lower], &z, precision, budget)?
        .value(End::After(cut.count / 2), precision)
}

/// About how many bits before the point an exponent such as `a ln z` has, for these arguments.
/// Beyond 64 the result is out of range anyway.
fn bits_of_exponent(arguments: &[&Argument]) -> Result<i64> {
    arguments.iter().try_fold(0, |bits, x| Ok(bits.max(x.rough()?.top().within(0, 64) + 6)))
}

fn cos_pi(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    Ok(sin_cos(&Constant::Pi.ball(precision, budget)?.mul(x, precision), precision, budget)?.1)
}
