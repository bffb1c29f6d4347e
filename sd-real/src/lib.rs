#![doc = include_str!("../README.md")]

// Each of these imports only those before it: balls, the graph that a number lives in, the proof that
// a number is zero, the functions, the ways to read a number, and the other ways to make one.
mod arithmetic;

mod graph;

mod decision;

mod functions;

mod output;

mod real;

// What bounds an evaluation, and how it can fail.
mod budget;
mod error;
pub mod size;

// For the checks of the catalogue. It is no part of the interface.
#[doc(hidden)]
pub use arithmetic::inspect;
pub use budget::{Budget, CancelToken, Progress};
pub use error::{CallerError, Error, ErrorKind, Question, Result};
pub use graph::Real;
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;
pub use output::{Digits, Direction, Enclosure, Format, Rounding};
pub use real::{Ordered, ParseRealError, parse_rational};
pub use sd_cauchy::{self, Rea, Split, Stream};
