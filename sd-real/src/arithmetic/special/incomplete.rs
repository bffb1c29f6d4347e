//! The incomplete gamma functions: the parts of the integral of `t^(a-1) e^-t` below and above a
//! point `z > 0`.
//!
//! Both are given without their common factor `z^a e^-z`.

use super::Argument;
use super::series::{End, Hypergeometric};
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::Result;

/// The integral up to `z`, for `a > 0`: the sum of `z^k / (a (a+1) ... (a+k))` (DLMF 8.7.1).
pub(super) fn below(a: &Argument, z: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let series = Hypergeometric::new([&[], &[a.plus(1, precision)]], z, precision, budget)?;
    series.value(End::Converged, precision)?.div(&a.ball(precision)?, precision)
}

/// The integral from `z` on, for `a <= 2`: the sum of `(a-1) (a-2) ... (a-k) / z^(k+1)`.
///
/// That sum diverges, but it comes from integrating by parts: after `k >= 1` terms there remains
/// `(a-1) ... (a-k)` times the integral of `t^(a-k-1) e^-t`, and `t^(a-k-1) <= z^(a-k-1)` there. So
/// the error is at most the next term. The least term is about `e^-z`.
pub(super) fn above(a: &Argument, z: &Argument, precision: i64, budget: &Budget) -> Result<Ball> {
    let reciprocal = Argument::ratio(-1, 1).div(z, precision)?;
    let series =
        Hypergeometric::new([&[a.neg().plus(1, precision)], &[]], &reciprocal, precision, budget)?;
    series.value(End::Asymptotic, precision)?.div(&z.ball(precision)?, precision)
}
