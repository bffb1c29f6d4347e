#![doc = include_str!("../README.md")]

// From the bottom up: bounds and balls, functions of balls, the graph, and what a user sees.
mod ball;
mod big;
mod cache;
mod elementary;
mod fraction;
mod graph;
mod parallel;
mod radix;

mod budget;
mod convert;
mod decide;
mod digits;
mod enclosure;
mod error;
mod float;
mod functions;
mod limit;

mod operators;
mod paper;
mod parse;
mod real;
mod rounding;
mod series;
pub mod size;
mod solve;

pub use budget::{Budget, CancelToken, Progress};
pub use digits::{Digits, Format};
pub use enclosure::Enclosure;
pub use error::{CallerError, Error, ErrorKind, Question, Result};
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;
pub use parse::ParseRealError;
pub use real::Real;
pub use rounding::Rounding;
pub use sd_cauchy::{self, Rea, Split, Stream};
