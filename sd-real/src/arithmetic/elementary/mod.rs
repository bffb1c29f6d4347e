//! The elementary functions, on balls.
//!
//! Each function evaluates its midpoint in ball arithmetic, which accounts for rounding, and then
//! widens the result by a bound on its variation over the ball. A series adds a bound on its tail.
//! [`rectangular_splitting`] works in fixed point, and bounds its own rounding errors. Guard bits
//! serve only to keep results narrow. No enclosure depends on them.

mod arc;
mod binary_splitting;
mod burst;
mod constants;
mod dispatch;
mod exp;
mod factorial;
mod hyperbolic;
pub(super) mod inspect;
mod log;
mod pi;
mod places;
mod power;
mod rectangular_splitting;
mod root;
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
pub(crate) use factorial::factorial_ratio;
pub(crate) use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub(crate) use log::{ln, ln_1p};
pub(crate) use places::{bits_in_digits, digits_before_point};
pub(crate) use power::{integer_power, odd_power, power};
pub(crate) use root::root;
pub(crate) use taylor::{Kind, Taylor};
pub(crate) use trig::tan;

/// Guard bits, which cover the rounding errors of a few thousand operations, each of one last
/// place.
const GUARD: i64 = 16;

/// The logarithm of a value in range is below `2^LOG_BITS` in size.
const LOG_BITS: i64 = crate::size::MAX_EXPONENT.ilog2() as i64 + 1;

/// Chooses between a circular function and its hyperbolic counterpart, such as `atan` and `atanh`.
/// Their series differ only in that the circular ones alternate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Curve {
    Circle,
    Hyperbola,
}

/// How many zeros after the point to give an argument whose series is summed by rectangular
/// splitting. A halving costs a squaring and shortens the series. The optimum is flat, and this
/// follows it as measured.
fn zeros_after_halving(precision: i64) -> i64 {
    (precision.max(0).isqrt() / 6).max(1)
}
