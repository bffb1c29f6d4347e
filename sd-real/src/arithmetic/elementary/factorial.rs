//! The factorial, as a balanced tree of products.

use std::f64::consts::E;

use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::count_len;
use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::size::MAX_FACTORIAL_BITS;

/// `n!`. It is exact if the precision can hold it.
pub(crate) fn factorial(n: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    // n! >= (n/e)^n.
    if n as f64 * (n as f64 / E).log2() > MAX_FACTORIAL_BITS as f64 {
        return Err(Error::too_large(
            "a factorial has more than 2^32 bits, as from about 166000000!",
        ));
    }
    // Each of fewer than n products may lose a last place.
    Ok(product(1, n, precision + count_len(n) + 1, budget)?.round(precision))
}

/// `first * ... * last`.
fn product(first: u64, last: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    let bits = (last + 1 - first) as i64 * count_len(last);
    if bits <= 128 {
        return Ok(Ball::integer((first..=last).map(u128::from).product::<u128>()));
    } else if bits > 10_000 {
        budget.check()?;
    }
    let middle = first.midpoint(last);
    let (left, right) = join(
        bits,
        || product(first, middle, precision, budget),
        || product(middle + 1, last, precision, budget),
    );
    Ok(left?.mul(&right?, precision))
}
