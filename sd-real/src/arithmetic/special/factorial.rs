//! The factorial: from a recent one, by multiplying it out, or by Stirling's series.

use std::cell::RefCell;
use std::f64::consts::E;

use super::stirling::Stirling;
use super::{Argument, gamma};
use crate::arithmetic::ball::{Ball, EXACT, Mag};
use crate::arithmetic::elementary;
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::error::Result;
use crate::size::MAX_FACTORIAL_BITS;

/// A series asks for `k!` again and again with a slightly larger `k`, and for a few such at a time.
/// So this many exact factorials of up to [`KEPT_BITS`] are kept, and extended by up to [`STEPS`].
const KEPT: usize = 8;
const KEPT_BITS: f64 = (1 << 22) as f64;
const STEPS: u64 = 64;

thread_local!(static RECENT: RefCell<Vec<(u64, Ball)>> = RefCell::default());

/// About the length of `n!`, from `n! >= (n/e)^n`.
pub(crate) fn factorial_bits(n: u64) -> f64 {
    n as f64 * (n as f64 / E).max(1.0).log2()
}

/// `n!`. It is exact if the precision can hold it.
pub(crate) fn factorial(n: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    let bits = factorial_bits(n);
    // Multiplying out costs a product for each `precision` bits, and the series one for each term.
    let is_long = bits > precision as f64 * (precision as f64 / 64.0).max(64.0);
    let value = match from_recent(n) {
        Some(exact) => exact,
        None if bits > MAX_FACTORIAL_BITS as f64
            || (is_long && Stirling::plan(Mag::below(n, 0), precision).is_some()) =>
        {
            return gamma(
                &Argument::Exact(Fraction::integer(u128::from(n) + 1)),
                precision,
                budget,
            );
        }
        None => elementary::factorial(n, precision, budget)?,
    };
    if value.is_exact() && bits <= KEPT_BITS {
        RECENT.with_borrow_mut(|recent| {
            recent.insert(0, (n, value.clone()));
            recent.truncate(KEPT);
        });
    }
    Ok(value.round(precision))
}

/// `n!` from the nearest that is kept, which it uses up.
fn from_recent(n: u64) -> Option<Ball> {
    let (m, known) = RECENT.with_borrow_mut(|recent| {
        let near = (0..recent.len()).filter(|&i| n.wrapping_sub(recent[i].0) <= STEPS);
        Some(recent.remove(near.max_by_key(|&i| recent[i].0)?))
    })?;
    Some((m + 1..=n).fold(known, |product, k| product.mul(&Ball::integer(k), EXACT)))
}
