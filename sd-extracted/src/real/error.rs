//! Why a question has no answer.

use std::fmt;

use super::formula::{Formula, Operation};
use super::{MAX_DIGITS, MAX_FACTORIAL, MAX_STEPS};
use crate::proofs::real::formula::{Binary, Step, Unary};

/// Why a question has no answer, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    tag: Option<u32>,
    /// The function at fault, and what it needs.
    function: Option<(&'static str, &'static str)>,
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
    /// A value is above about `2^(2^62)`, an angle has more than [`MAX_DIGITS`] digits, or an
    /// exponent is too long for its power to be found.
    #[error("too large: a value is above about 2^(2^62), or an angle or exponent is too long")]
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

/// Why a text is not a decimal number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseFormulaError {
    /// The number or its exponent has no digits.
    #[error("a digit is missing: numbers look like 12, -0.5 or 1.5e-3")]
    MissingDigits,
    /// This character has no place where it stands.
    #[error("unexpected {0:?}: numbers look like 12, -0.5 or 1.5e-3")]
    Unexpected(char),
}

impl Error {
    /// An error in the last operation of `x`.
    pub(super) fn at(x: &Formula, kind: ErrorKind) -> Error {
        Error { kind, tag: x.tag, function: Some(x.node.operation.describe()) }
    }

    /// An error of the whole question about `x`.
    pub(super) fn about(x: &Formula, kind: ErrorKind) -> Error {
        Error { kind, tag: x.tag, function: None }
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
        self.function.map(|(name, _)| name)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)?;
        match (self.kind, self.function) {
            (ErrorKind::Domain, Some((name, needs))) => write!(f, ": {name} needs {needs}"),
            (ErrorKind::Undecided { .. }, Some((name, ""))) => {
                write!(f, ": all accuracy is lost in {name}")
            }
            (ErrorKind::Undecided { .. }, Some((name, needs))) => {
                write!(f, ": {name} needs {needs}, and that cannot be shown")
            }
            (ErrorKind::Undecided { .. }, None) => {
                f.write_str(": the value cannot be told from zero, or is not accurate enough")
            }
            _ => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

impl Operation {
    /// Its name, and what it needs of its operands, if anything.
    pub(super) fn describe(&self) -> (&'static str, &'static str) {
        let total = |name| (name, "");
        match self {
            Operation::Leaf(Step::Pi) => total("pi"),
            Operation::Leaf(Step::Digits(_)) => total("a stream"),
            Operation::Leaf(_) => total("an integer"),
            Operation::Refused => total("a factorial"),
            Operation::Apply(function) => match function {
                Unary::Neg => total("negation"),
                Unary::Abs => total("abs"),
                Unary::Sqrt => ("sqrt", "an argument that is not negative"),
                Unary::Root(_) => ("a root", "an odd degree or an argument that is not negative"),
                Unary::Exp => total("exp"),
                Unary::Ln => ("ln", "a positive argument"),
                Unary::Sinh => total("sinh"),
                Unary::Cosh => total("cosh"),
                Unary::Tanh => total("tanh"),
                Unary::Asinh => total("asinh"),
                Unary::Acosh => ("acosh", "an argument of at least 1"),
                Unary::Atanh => ("atanh", "an argument strictly between -1 and 1"),
                Unary::Degrees => total("degrees"),
                Unary::Sin => total("sin"),
                Unary::Cos => total("cos"),
                Unary::Tan => ("tan", "an angle whose cosine is not zero"),
                Unary::Asin => ("asin", "an argument from -1 to 1"),
                Unary::Acos => ("acos", "an argument from -1 to 1"),
                Unary::Atan => total("atan"),
            },
            Operation::Combine(function) => match function {
                Binary::Plus => total("addition"),
                Binary::Minus => total("subtraction"),
                Binary::Times => total("multiplication"),
                Binary::Divide => ("division", "a divisor that is not zero"),
                Binary::Min => total("min"),
                Binary::Max => total("max"),
                Binary::Power => (
                    "a power",
                    "a positive base, or 0 with an exponent that is not negative, or a negative \
                     base with a fraction whose denominator is odd",
                ),
                Binary::Log => ("log", "a positive argument and a positive base other than 1"),
            },
        }
    }
}
