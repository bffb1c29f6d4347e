//! Formulas over all the reals, with proved digits.
//!
//! A [`Formula`] records what is to be computed, and an [`Evaluator`] answers questions about it.
//!
//! ```
//! use sd_extracted::real::{Closeness, ErrorKind, Evaluator, Formula};
//!
//! let golden = (1 + Formula::from(5).sqrt()) / 2;
//! assert_eq!(format!("{golden:.20}"), "1.61803398874989484820");
//!
//! let mut evaluator = Evaluator::new();
//! let digits = evaluator.significant(&golden.pow(1000), 5)?;
//! assert_eq!(digits.to_string(), "9.7194e208");
//! assert_eq!(digits.closeness(), Closeness::Nearest);
//! assert!(evaluator.compare(&golden, &"1.618".parse()?)?.is_gt());
//!
//! let error = evaluator.places(&(1 - golden).sqrt(), 5).unwrap_err();
//! assert_eq!(error.kind(), ErrorKind::Domain);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Every digit, sign, fraction and domain error is an answer of the program extracted from
//! `proofs/real/theorem.v`, and `proofs/real/formula.v` says what it means. This module is not
//! extracted. It lists the steps of a formula, chooses precisions and places the decimal point. It
//! does no arithmetic on a value, except to put an answer in lowest terms or to trim its zeros.
//!
//! Fractions are exact while they are short, and so are rational multiples of pi. All other numbers
//! are enclosed in balls. No ball shows that `sqrt(2)^2 - 2` is zero. That number has decimal places,
//! but its sign, its significant digits, its reciprocal and its square root are
//! [undecided](ErrorKind::Undecided).

mod cost;
mod decimal;
mod derived;
mod equal;
mod error;
mod evaluator;
mod expansions;
mod float;
mod format;
mod formula;
mod functions;
mod memo;
mod precision;
mod search;
mod tape;
mod traits;

pub use decimal::{Closeness, Decimal};
pub use error::{Error, ErrorKind, Limit, ParseFormulaError};
pub use evaluator::{Evaluator, Progress};
pub use format::{Direction, Format};
pub use formula::Formula;

/// The most digits of a result, before its point and after it.
pub const MAX_DIGITS: usize = 40_000_000;

/// The highest working precision, in bits. A few times as much still fits a `usize` of 32 bits.
pub const MAX_BITS: usize = 1 << 29;

/// The most steps of a formula. Each number and each operation is one, however often it is used,
/// and takes some 500 bytes besides its digits while it is evaluated.
pub const MAX_STEPS: usize = 1 << 23;

/// The largest argument of [`Formula::factorial`].
pub const MAX_FACTORIAL: u64 = 1_000_000;
