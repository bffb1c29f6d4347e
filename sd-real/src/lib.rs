#![doc = include_str!("../README.md")]

// The way of a number: it is made in `real`, lives in the `graph`, is evaluated by `arithmetic`, and
// leaves through `output`.
mod arithmetic;
mod graph;
mod output;
mod real;

// Where balls cannot tell a number from zero, it may be shown to be zero.
mod decision;

// What bounds an evaluation, and how it can fail.
mod budget;
mod error;
pub mod size;

pub use budget::{Budget, CancelToken, Progress};
pub use error::{CallerError, Error, ErrorKind, Question, Result};
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;
pub use output::{Digits, Direction, Enclosure, Format, Rounding};
pub use real::{ParseRealError, Real, parse_rational};
pub use sd_cauchy::{self, Rea, Split, Stream};
