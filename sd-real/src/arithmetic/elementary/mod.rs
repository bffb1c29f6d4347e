//! The elementary functions, on balls.
//!
//! Each function evaluates its midpoint in ball arithmetic, which accounts for rounding, and adds by
//! hand what the radius of the argument can change. Series add their tails, and [`rows`], which
//! works in fixed point, its own rounding.
//! Guard bits serve only to keep results narrow. No enclosure depends on them.

mod arc;
mod burst;
mod constants;
mod dispatch;
mod exp;
mod factorial;
mod halves;
mod hyperbolic;
pub(super) mod inspect;
mod log;
mod pi;
mod places;
mod power;
mod root;
mod rows;
mod seed;
#[cfg(test)]
mod series_tests;
pub(super) mod tabled;
mod taylor;
#[cfg(test)]
mod tests;
mod trig;
mod versine;

pub(crate) use arc::{acos, asin, atan, atan2};
pub(crate) use constants::Constant;
pub(crate) use dispatch::{exp, exp_m1, sin_cos};
pub(crate) use factorial::{factorial, factorial_ratio};
pub(crate) use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub(crate) use log::{ln, ln_1p};
pub(crate) use places::{bits_in_digits, digits_before_point};
pub(crate) use power::{integer_power, odd_power, power};
pub(crate) use root::root;
pub(crate) use taylor::{Kind, Taylor};
pub(crate) use trig::tan;

/// Covers the rounding errors of up to some thousand operations, each of one last place.
const GUARD: i64 = 16;

/// The logarithm of a value in range is below `2^LOG_BITS` in size.
const LOG_BITS: i64 = crate::size::MAX_EXPONENT.ilog2() as i64 + 1;

/// Whether a formula is the one for the circle or its twin for the hyperbola. Their series differ
/// only in that the circle's alternate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Curve {
    Circle,
    Hyperbola,
}

/// How many zeros after the point to give an argument whose series is summed by rows. A halving
/// costs a squaring and shortens the series. The optimum is flat, and this follows it as measured.
fn zeros_for_rows(precision: i64) -> i64 {
    (precision.max(0).isqrt() / 6).max(1)
}
