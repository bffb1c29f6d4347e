//! The ways to make a [`Real`](crate::Real): conversions, operators, limits, series and roots.

mod continued;
mod convert;
mod limit;
mod loops;
mod operators;
mod ordered;
mod paper;
mod parse;
mod series;
mod solve;
mod traits;
mod whole;

pub use self::ordered::Ordered;
pub use self::parse::{ParseRealError, parse_rational};
