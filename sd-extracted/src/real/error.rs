//! Why a question has no answer.

use std::fmt;

use super::formula::Formula;
use super::{MAX_DIGITS, MAX_FACTORIAL, MAX_STEPS};

/// Why a question has no answer, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    tag: Option<u32>,
    subject: Subject,
}

/// What an error is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Subject {
    Value,
    /// The function at fault, and what it needs.
    Function(&'static str, Option<&'static str>),
}

/// The cause of an [`Error`]. Only `Domain` and `DivisionByZero` are proved claims about a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument is outside the domain of its function.
    #[error("outside the domain")]
    Domain,
    /// A divisor is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// The search for a precision ended without an answer.
    #[error("undecided at {bits} bits, {limit}")]
    #[non_exhaustive]
    Undecided {
        /// The last working precision.
        bits: usize,
        /// What ended the search.
        limit: Limit,
    },
    /// A value is above about `2^(2^62)`, an angle or a number to be rounded has more than
    /// [`MAX_DIGITS`] digits, or an exponent is too long for its power to be found.
    #[error(
        "too large: a value is above about 2^(2^62), or an operand is too long for its function"
    )]
    TooLarge,
    /// The answer needs the sign or a digit of a value below about `2^-(2^62)`.
    #[error("too small: a value is below about 2^-(2^62)")]
    TooSmall,
    /// The result would have more than [`MAX_DIGITS`] digits.
    #[error("too large: the result needs more than {MAX_DIGITS} digits")]
    TooManyDigits,
    /// Zero significant digits were asked for.
    #[error("a result needs at least one significant digit")]
    NoDigits,
    /// The formula has more than [`MAX_STEPS`] steps.
    #[error("too large: the formula has more than {MAX_STEPS} steps")]
    TooManySteps,
    /// The argument of a factorial is above [`MAX_FACTORIAL`].
    #[error("too large: a factorial of more than {MAX_FACTORIAL}")]
    TooManyFactors,
    /// A binomial coefficient has `2^20` factors or more.
    #[error("too large: a binomial coefficient of 2^20 factors or more")]
    LongBinomial,
    /// The base of a [`Format`](super::Format) is not from 2 to 36.
    #[error("a base must be from 2 to 36")]
    Base,
    /// A float is infinite, or is not a number.
    #[error("a float must be finite")]
    NotFinite,
    /// A number has no stream.
    #[error("a stream needs a number from -1 to 1")]
    NotInUnitInterval,
    /// The time-out passed.
    #[error("timed out")]
    TimedOut,
    /// The flag was set, or the progress hook asked to stop.
    #[error("cancelled")]
    Cancelled,
}

/// What ends a search that has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// That of [`with_max_bits`](super::Evaluator::with_max_bits), or else
    /// [`MAX_BITS`](super::MAX_BITS).
    #[error("the limit on precision")]
    Precision,
    /// The one that holds unless a limit on precision is given.
    #[error("the default limit on work")]
    Work,
}

/// Why a text is not a number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseFormulaError {
    /// The number or its exponent has no digits.
    #[error("a digit is missing: numbers look like 12, -0.5, 1.5e-3 or 1/3")]
    MissingDigits,
    /// This character has no place where it stands.
    #[error("unexpected {0:?}: numbers look like 12, -0.5, 1.5e-3 or 1/3")]
    Unexpected(char),
}

impl Error {
    /// An error in the last operation of `x`.
    pub(super) fn at(x: &Formula, kind: ErrorKind) -> Error {
        let row = x.node.operation.row();
        Error { kind, tag: x.tag, subject: Subject::Function(row.name, row.needs) }
    }

    /// An error of the whole question about `x`.
    pub(super) fn about(x: &Formula, kind: ErrorKind) -> Error {
        Error { kind, tag: x.tag, subject: Subject::Value }
    }

    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The [tag](Formula::tagged) of the operation at fault, or else that of the nearest operation
    /// that was waiting for it.
    pub fn tag(&self) -> Option<u32> {
        self.tag
    }

    /// The name of the operation at fault, such as `"sqrt"` or `"division"`, if there is one.
    pub fn function(&self) -> Option<&'static str> {
        if let Subject::Function(name, _) = self.subject { Some(name) } else { None }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)?;
        let is_undecided = matches!(self.kind, ErrorKind::Undecided { .. });
        match self.subject {
            Subject::Function(name, Some(needs)) if self.kind == ErrorKind::Domain => {
                write!(f, ": {name} needs {needs}")
            }
            _ if !is_undecided => Ok(()),
            Subject::Function(name, None) => write!(f, ": all accuracy is lost in {name}"),
            Subject::Function(name, Some(needs)) => {
                write!(f, ": {name} needs {needs}, and that cannot be shown")
            }
            Subject::Value => f.write_str(
                ": the value cannot be told from zero or from a result, or is not accurate enough",
            ),
        }
    }
}

impl std::error::Error for Error {}
