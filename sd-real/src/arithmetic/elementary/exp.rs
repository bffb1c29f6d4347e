//! The exponential function.

use super::burst::{self, Piece, is_short};
use super::taylor::{Kind, Taylor};
use super::{Curve, GUARD, versine, zeros_after_halving};
use crate::arithmetic::ball::{BELOW_RADIUS, Ball, Exponent, Mag, ROUGH_BITS};
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::size::MAX_EXPONENT;

/// From this precision on, a long argument goes to the [bit-burst method](burst).
pub(super) const BURST_BITS: i64 = 20_000;

/// The bit-burst method takes the first `precision / BURST_SHARE` places of the argument.
const BURST_SHARE: i64 = 128;

/// Before the bit-burst method, an argument is halved until it has so many zeros after the point.
const BURST_ZEROS: i64 = 16;

/// From about so many terms on, it pays to sum the series of `cosh`, which has only the even ones.
const VERSINE_TERMS: i64 = 80;

pub(super) fn by_halving(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    // As e > 2, an argument beyond the largest exponent gives a value out of range. A smaller one
    // gives an exponent of at most twice the largest, which is still harmless to compute with.
    let range = Mag::pow2(i64::from(MAX_EXPONENT.ilog2()));
    if x.lower() >= range {
        let tiny = Ball::around_zero(Mag::pow2(-MAX_EXPONENT));
        return if x.mid_is_negative() { Ok(tiny) } else { Err(Error::overflow()) };
    }
    let r = x.rad();
    if r > Mag::ONE {
        // As 2 < e < 4, 0 < e^x <= 2^n for every n >= 2 max(x, 0), and every n with x <= n <= 0.
        let end = x.mid().add(&r.into(), ROUGH_BITS);
        return match end.sign() {
            Some(sign) if sign.is_lt() => {
                let n = Ball::from(end.lower().min(range)).to_f64() as i64;
                Ok(Ball::around_zero(Mag::pow2(-n)))
            }
            _ if end.upper() < range => {
                let n = 2 * (Ball::from(end.upper()).to_f64() as i64 + 1);
                Ok(Ball::around_zero(Mag::pow2(n)))
            }
            _ => Err(Error::undecided(Question::Size, None)),
        };
    }
    let value = at_point(&x.mid(), (-r.top() + BELOW_RADIUS).min(precision).bits(), budget)?;
    // |e^(a + d) - e^a| <= e^a (e^r - 1), and e^r - 1 <= r + r^2 for r <= 1.
    let spread = value.upper() * (r + r * r);
    Ok(value.widen(spread).round(precision))
}

/// A function with `|f(x) - x| <= x^2` for `|x| <= 1/2`, as `e^x - 1` and `ln(1 + x)` are: no
/// coefficient of their series exceeds 1/2 after the first. `formula` gets a precision with the
/// extra bits that cancel near zero.
pub(super) fn near_identity(
    x: &Ball,
    precision: i64,
    formula: impl FnOnce(i64) -> Result<Ball>,
) -> Result<Ball> {
    let size = x.upper();
    let zeros = (-size.top()).max(0).bits();
    if zeros > precision {
        return Ok(x.rounded(precision).widen(size * size));
    }
    formula(precision + zeros + GUARD)
}

/// `e^x = (e^(x/2^n))^(2^n)`, for an exact `x`.
fn at_point(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    if x.is_zero() {
        return Ok(Ball::ONE);
    }
    let short = is_short(&x.clone().scale(-x.top().max(0)), precision);
    let long = precision >= BURST_BITS;
    // Each halving costs a squaring. It shortens the series, or saves the first pieces of the
    // bit-burst method, which cost the most.
    let zeros = if short {
        -1
    } else if long {
        BURST_ZEROS
    } else {
        zeros_after_halving(precision)
    };
    let squarings = (x.top() + zeros).max(0).bits();
    // Each squaring doubles the relative error.
    let precision = precision + squarings + GUARD;
    let x = x.clone().scale(-squarings);
    let mut value = if short || long {
        let pieces = match short {
            true => vec![Piece::Burst(x.abs())],
            false => burst::pieces(&x.abs(), precision / BURST_SHARE),
        };
        let (up, down) = by_bit_burst(&pieces, precision, budget)?;
        if x.mid_is_negative() { down.div(&up, precision)? } else { up.div(&down, precision)? }
    } else {
        by_rectangular_splitting(x, precision, budget)?
    };
    for _ in 0..squarings {
        budget.check()?;
        value = value.square(precision);
    }
    Ok(value)
}

/// Whether the series of `exp` has few terms at an argument below `2^top`. The factorial makes each
/// term about 8 bits smaller still.
pub(super) fn has_few_terms(top: Exponent, precision: i64) -> bool {
    precision < VERSINE_TERMS * (-top + 8).min(precision).bits()
}

/// `e^x` for `|x| <= 1/2`. If the terms are many, `e^x = cosh x + sinh x` saves half of them, at
/// the cost of a square root for `sinh`.
fn by_rectangular_splitting(x: Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    if has_few_terms(x.top(), precision) {
        return Taylor { x, kind: Kind::Exp }.by_rectangular_splitting(precision, budget);
    }
    let w = versine::by_rectangular_splitting(&x, Curve::Hyperbola, precision, budget)?;
    let cosh = w.add(&Ball::ONE, precision);
    let sinh = versine::excess(w, precision).sqrt(precision)?.negate_if(x.mid_is_negative());
    Ok(cosh.add(&sinh, precision))
}

/// The exponential of the sum of the pieces, as a numerator and a denominator.
fn by_bit_burst(pieces: &[Piece], precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    let factor = |piece: &Piece| match piece {
        Piece::Burst(x) => {
            Taylor { x: x.clone(), kind: Kind::Exp }.by_binary_splitting(precision, budget)
        }
        Piece::Rest(x) => Ok((by_rectangular_splitting(x.clone(), precision, budget)?, Ball::ONE)),
    };
    let times =
        |a: (Ball, Ball), b: (Ball, Ball)| (a.0.mul(&b.0, precision), a.1.mul(&b.1, precision));
    burst::product(pieces, precision, budget, &factor, &times)
}
