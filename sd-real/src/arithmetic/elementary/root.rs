//! Roots of any degree, by Newton's method.

use std::cmp::Ordering::{Equal, Less};

use super::{GUARD, integer_power};
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::big::count_len;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

/// Up to this precision, a guess comes from `f64`.
pub(super) const ROOT_SEED_BITS: i64 = 48;

/// A ball around the real `n`-th roots of all the points of `x` that have one.
pub(crate) fn root(x: &Ball, n: u32, precision: i64, budget: &Budget) -> Result<Ball> {
    match (n, x.sign()) {
        (0, _) => Err(Error::domain("a root", "a degree of at least 1")),
        (2, _) => x.sqrt(precision),
        (1, _) | (_, Some(Equal)) => Ok(x.rounded(precision)),
        (_, None) => Ok(x.root_near_zero(n)),
        (_, Some(Less)) if n.is_multiple_of(2) => {
            Err(Error::domain("an even root", "an argument >= 0"))
        }
        (_, Some(_)) => {
            let useful = precision.min(x.useful(precision) + count_len(n.into()));
            // Taking out a power of 2^n leaves a root near 1.
            let twos = x.top().bits().div_euclid(n.into());
            let size = x.mid().abs().scale(-twos * i64::from(n));
            let value = root_at_point(&size, n, useful, budget)?.scale(twos);
            // Moving from a by r changes the root by at most r t^(1/n) / (n t) for some t >= a - r.
            // That falls with t, so it is at most r a^(1/n) / (n (a - r)).
            let spread = (value.upper() * x.rad()).over(x.lower()).over(Mag::below(n.into(), 0));
            Ok(value.widen(spread).round(precision).negate_if(x.mid_is_negative()))
        }
    }
}

/// The `n`-th root of an exact `x` with `1/2 <= x < 2^n`.
fn root_at_point(x: &Ball, n: u32, precision: i64, budget: &Budget) -> Result<Ball> {
    // The d below is n times the error of the guess, and d^2 / n should be below the last place.
    let half = (precision + count_len(n.into())) / 2 + 4;
    let guess = if half <= ROOT_SEED_BITS {
        let log = x.top().bits() as f64 + x.clone().scale(-x.top()).to_f64().log2();
        Ball::near((log / f64::from(n)).exp2())
    } else {
        root_at_point(x, n, half, budget)?.mid()
    };
    improve_root(x, n, &guess, precision + GUARD, budget)
}

/// For any guess `y > 0`, the root is `y (1 + d)^(1/n)` with `d = x/y^n - 1`.
pub(super) fn improve_root(
    x: &Ball,
    n: u32,
    guess: &Ball,
    working: i64,
    budget: &Budget,
) -> Result<Ball> {
    let power = integer_power(guess, &n.into(), working, budget)?;
    // The error of the guess says how few bits of d matter, even where the difference is exact.
    let excess = x.sub(&power, working);
    let d = excess
        .div(&power, working + (excess.top() - x.top()).max(GUARD - working).min(0).bits())?;
    if d.upper() > Mag::pow2(-1) {
        return Err(Error::undecided(Question::Size, None));
    }
    // Taylor's remainder is (1/n)(1 - 1/n)/2 (1 + t)^(1/n - 2) d^2 for some |t| <= 1/2. The power
    // is at most 4, so the remainder is at most 2 d^2 / n.
    let remainder = (d.upper() * d.upper()).scale(1);
    let step = d.widen(remainder).div(&Ball::integer(n), working)?;
    Ok(guess.add(&guess.mul(&step, working), working))
}
