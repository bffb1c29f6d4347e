//! Hypergeometric series, and the gamma and error functions, on balls.
//!
//! As with the elementary functions, ball arithmetic accounts for all rounding. Only the truncation
//! error of a series is added explicitly, and each such bound is derived where it is used. "DLMF"
//! is the NIST Digital Library of Mathematical Functions.

mod argument;
mod bernoulli;
mod confluent;
mod erf;
mod factorial;
mod gamma;
mod gauss;
mod hyper;
mod incomplete;
mod series;
mod stirling;
pub(super) mod tabled;
mod zeta;

#[cfg(test)]
pub(super) use self::{erf::erf_at, gamma::in_balls as gamma_in_balls};
pub(crate) use argument::Argument;
pub(crate) use erf::{erf, erfc};
pub(crate) use factorial::{factorial, factorial_bits};
pub(crate) use gamma::{gamma, lgamma};
pub(crate) use hyper::hyper;

/// Guard bits, which cover the rounding errors of a few thousand operations. They affect only the
/// width of a result.
const GUARD: i64 = 16;
