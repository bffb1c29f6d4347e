//! Single operations on balls, which `cargo xtask verify` compares with the proved calculator.
//!
//! The digits of a [`Real`](crate::Real) pass through guard bits and roundings, which would hide an
//! error term that is too small. Here nothing follows the operation.

use num_bigint::BigInt;

pub use super::taylor::Kind;
use super::taylor::Taylor;
use super::*;
use crate::arithmetic::ball::{self, Ball, EXACT, Mag, SPARE_BITS};
use crate::arithmetic::big::{to_private, to_public};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// The reals within `rad` of `mid`. Each is a pair `(m, e)` that stands for `m 2^e`.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the line above has both fields")]
pub struct Raw {
    pub mid: (BigInt, i64),
    pub rad: (u64, i64),
}

impl Raw {
    pub(crate) fn new(ball: &Ball) -> Raw {
        let exp = if ball.bits() == 0 { 0 } else { ball.top().bits() - ball.bits() };
        let rad = if ball.is_exact() { (0, 0) } else { ball.rad().parts() };
        Raw { mid: (to_public(&ball.floor_scaled(-exp)), exp), rad }
    }

    pub(crate) fn ball(&self) -> Ball {
        Ball::dyadic(to_private(&self.mid.0), self.mid.1).widen(Mag::above(self.rad.0, self.rad.1))
    }
}

/// Each operation that changes its algorithm at a precision, as its name, that precision without
/// guard bits, and whether the change is for short arguments only.
pub fn switch_overs() -> Vec<(&'static str, i64, bool)> {
    let many_terms = |&bits: &i64| !exp::has_few_terms((-zeros_after_halving(bits)).into(), bits);
    let long = [
        ("root3", 2 * root::ROOT_SEED_BITS),
        ("ln", arc::SEED_BITS),
        ("atan", arc::SEED_BITS),
        ("exp", (1..exp::BURST_BITS).find(many_terms).unwrap_or(1)),
        ("exp", exp::BURST_BITS),
        ("sin", trig::BURST_BITS),
    ];
    let long = ball::SWITCH_OVERS.into_iter().chain(long);
    let short = ["exp", "sin"].map(|name| (name, burst::SHORT_BURST_BITS, true));
    long.map(|(name, bits)| (name, bits, false)).chain(short).collect()
}

/// An integer exponent with more bits than this is not done by squaring.
pub const SQUARING_BITS: i64 = power::SQUARING_BITS;

/// The operation that has this name in the calculator, or `rootN` for the degree `N`. Those that
/// `tabled` has are done by their general method.
///
/// # Errors
///
/// If it fails, or there is none.
pub fn apply(name: &str, operands: &[Raw], precision: i64) -> Result<Raw> {
    let (operands, budget): (Vec<_>, _) =
        (operands.iter().map(Raw::ball).collect(), &Budget::new());
    let ball = match (name, &operands[..]) {
        ("pi", []) => Constant::Pi.ball(precision, budget),
        ("e", []) => Constant::E.ball(precision, budget),
        ("+", [x, y]) => Ok(x.add(y, precision)),
        ("-", [x, y]) => Ok(x.sub(y, precision)),
        ("*", [x, y]) => Ok(x.mul(y, precision)),
        ("/", [x, y]) => x.div(y, precision),
        ("^", [x, y]) => power(x, y, precision, budget),
        ("min", [x, y]) => Ok(x.min(y, precision)),
        ("max", [x, y]) => Ok(x.max(y, precision)),
        ("abs", [x]) => Ok(x.abs()),
        ("sqrt", [x]) => x.sqrt(precision),
        (_, [x]) if let Some(Ok(n)) = name.strip_prefix("root").map(str::parse) => {
            root(x, n, precision, budget)
        }
        ("exp", [x]) => exp::by_halving(x, precision, budget),
        ("ln", [x]) => log::by_newton(x, precision, budget),
        ("exp_m1", [x]) => exp_m1(x, precision, budget),
        ("ln_1p", [x]) => ln_1p(x, precision, budget),
        ("atan2", [y, x]) => atan2(y, x, precision, budget),
        ("sin", [x]) => Ok(trig::by_halving(x, precision, budget)?.0),
        ("cos", [x]) => Ok(trig::by_halving(x, precision, budget)?.1),
        ("tan", [x]) => tan(sin_cos(x, precision, budget)?, precision),
        ("asin", [x]) => asin(x, precision, budget),
        ("acos", [x]) => acos(x, precision, budget),
        ("atan", [x]) => arc::by_newton(x, precision, budget),
        ("sinh", [x]) => sinh(x, precision, budget),
        ("cosh", [x]) => cosh(x, precision, budget),
        ("tanh", [x]) => tanh(x, precision, budget),
        ("asinh", [x]) => asinh(x, precision, budget),
        ("acosh", [x]) => acosh(x, precision, budget),
        ("atanh", [x]) => atanh(x, precision, budget),
        _ => Err(Error::domain("an inspection", "the name of an operation")),
    };
    Ok(Raw::new(&ball?))
}

/// A series at `|x| <= 1/2` by rectangular splitting, with the terms for `places`, in so many
/// `words`, and not rounded.
///
/// # Errors
///
/// If the default budget runs out.
pub fn by_rows(kind: Kind, x: &Raw, places: i64, words: usize) -> Result<Raw> {
    let series = Taylor { x: x.ball(), kind };
    Ok(Raw::new(&series.rectangular_sum(&series.plan(places), words, EXACT, &Budget::new())?))
}

/// A series at an exact `x` by binary splitting, with the terms for `places`, at this precision.
///
/// # Errors
///
/// If the precision is too low to divide.
pub fn by_halves(kind: Kind, x: &Raw, places: i64, precision: i64) -> Result<Raw> {
    let series = Taylor { x: x.ball(), kind };
    let (sum, divisor) = series.binary_sum(&series.plan(places), precision, &Budget::new())?;
    Ok(Raw::new(&sum.div(&divisor, precision + SPARE_BITS)?))
}
