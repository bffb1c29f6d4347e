//! The factorial, as a balanced tree of products.

use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::count_len;
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::Result;

/// `n!/m!`, for `m <= n`. It is exact if the precision can hold it. The callers keep `n` small
/// enough.
pub(crate) fn factorial_ratio(n: u64, m: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    // Each of fewer than n - m products may lose a last place.
    Ok(product(m + 1, n, precision + count_len(n - m) + 1, budget)?.round(precision))
}

/// `first * ... * last`.
fn product(first: u64, last: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    let bits = (last + 1 - first) as i64 * count_len(last);
    if bits <= 128 {
        return Ok(Ball::integer((first..=last).map(u128::from).product::<u128>()));
    }
    let middle = first.midpoint(last);
    let (left, right) = try_join(
        bits,
        budget,
        || product(first, middle, precision, budget),
        || product(middle + 1, last, precision, budget),
    )?;
    Ok(left.mul(&right, precision))
}
