//! `exp`, `sin` and `cos`: from the tables where those serve, and otherwise by the general method.
//!
//! The choice is made here because the tables are themselves computed by the general methods.

use super::exp::near_identity;
use super::{tabled, trig};
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::Result;

#[inline]
pub(crate) fn exp(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    tabled::exp(x, precision).map_or_else(|| super::exp::by_halving(x, precision, budget), Ok)
}

pub(crate) fn exp_m1(x: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
    near_identity(x, precision, |bits| Ok(exp(x, bits, budget)?.sub(&Ball::ONE, precision)))
}

/// `(sin x, cos x)`.
#[inline]
pub(crate) fn sin_cos(x: &Ball, precision: i64, budget: &Budget) -> Result<(Ball, Ball)> {
    tabled::sin_cos(x, precision).map_or_else(|| trig::by_halving(x, precision, budget), Ok)
}
