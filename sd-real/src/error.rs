//! The errors of an evaluation, which it returns where it could otherwise only hang or guess a
//! digit.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigInt;

use crate::size::MAX_WORKING_BITS;

/// The result of an evaluation.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An error of the caller's own, as returned by the closure of a limit, a series or a root.
pub type CallerError = Box<dyn std::error::Error + Send + Sync>;

/// Why an evaluation failed, and where.
///
/// If a closure failed, its error is the [`source`](std::error::Error::source). The message is that of
/// the [`kind`](Error::kind), and for an undecided question it also says how to search further.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind().fmt(f)?;
        match self.kind() {
            ErrorKind::Undecided { bits, .. } if *bits < MAX_WORKING_BITS => {
                f.write_str("; `Budget::with_max_bits` raises the limit")
            }
            _ => Ok(()),
        }
    }
}

/// A derived `source` would be the `Arc`, which cannot be downcast to the error in it.
impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        if let ErrorKind::Caller(error) = self.kind() { Some(&**error) } else { None }
    }
}

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    tag: Option<u32>,
    /// Whether the error is *open*: a higher precision may still remove it. An error that reaches
    /// the user is never open.
    open: bool,
}

/// The cause of an [`Error`].
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A divisor is exactly zero.
    #[error("division by zero")]
    DivisionByZero,
    /// An argument is certainly outside the domain of its function.
    #[error("outside the domain: {function} needs {needs}")]
    #[non_exhaustive]
    Domain {
        /// The function, in words.
        function: &'static str,
        /// What it asks of its arguments, in words.
        needs: &'static str,
    },
    /// Something passes one of the [limits](crate::size).
    #[error("too large: {what}")]
    #[non_exhaustive]
    TooLarge {
        /// Which limit is passed, in words.
        what: &'static str,
    },
    /// The budget ended before a question was answered.
    #[error("undecided at {bits} bits, {limit}: {question}{}", Within(*.question, *.within))]
    #[non_exhaustive]
    Undecided {
        /// What remained open.
        question: Question,
        /// The bound that was reached: the distance in question is at most `2^within`.
        within: Option<i64>,
        /// The last working precision.
        bits: u64,
        /// Which limit ended the search, in words.
        limit: &'static str,
    },
    /// Two terms of a sequence are too far apart to be both within `2^-precision` of a limit.
    #[error(
        "the modulus is wrong: it puts terms {first} and {second} within 2^-{precision} of the \
         limit, but they are more than twice that apart"
    )]
    #[non_exhaustive]
    RefutedModulus {
        /// The precision at which the promise fails.
        precision: u64,
        /// The index of one term.
        first: BigInt,
        /// The index of the other.
        second: BigInt,
    },
    /// Some terms of a series add up to more than its tail bound allows.
    #[error("the tail bound is wrong: terms {from} to {to} add up to more than it allows")]
    #[non_exhaustive]
    RefutedTail {
        /// The index of the first of those terms.
        from: u64,
        /// The index of the last.
        to: u64,
    },
    /// The function whose root is sought has the same sign at both ends of the interval.
    #[error("the function has the same sign at both ends of the interval")]
    NoSignChange,
    /// The budget's [`CancelToken`](crate::CancelToken) was used.
    #[error("cancelled")]
    Cancelled,
    /// The budget's deadline passed.
    #[error("timed out")]
    TimedOut,
    /// A closure failed with this error. `downcast_ref` recovers its type.
    #[error("{0}")]
    Caller(Arc<dyn std::error::Error + Send + Sync>),
    /// The answer needs a digit of a value below the [range](crate::size::MAX_EXPONENT).
    #[error("too small: a value is below 2^-(2^56), about 10^-(2.17e16)")]
    TooSmall,
}

/// A question that no finite precision may be able to answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Question {
    /// Is a divisor zero?
    #[error("a divisor cannot be told from zero")]
    Divisor,
    /// Is an argument at a pole or a branch cut of its function?
    #[error("an argument cannot be told from a point where its function is not continuous")]
    Singularity,
    /// Is a value, or a difference of two, zero?
    #[error("a sign cannot be found, as the value cannot be told from zero")]
    Sign,
    /// Is the argument of floor, ceil or round at a jump?
    #[error("the value cannot be told from a point where rounding to an integer jumps")]
    Jump,
    /// How large is a value that lost all its accuracy?
    #[error("all accuracy was lost on the way")]
    Size,
    /// What are the digits asked for? The enclosure stayed too wide to say.
    #[error("the result is not accurate enough")]
    Accuracy,
    /// Is an argument inside a closed domain, such as `x >= 0` for a square root, or at least very
    /// near its boundary?
    #[error("an argument cannot be told from the edge of its function's domain")]
    Edge,
    /// Is a change of sign a root, and not a pole or a jump?
    #[error("the function cannot be shown to be continuous where it changes sign")]
    Continuity,
}

/// The limit at which the evaluator stopped raising the precision, with its question unanswered.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Precision,
    /// The limit on precision was not reached, but is predicted to be too low.
    PrecisionAhead,
    Work,
}

/// Prints the bound on the distance in an undecided question, rounded up to a power of ten.
struct Within(Question, Option<i64>);

impl fmt::Display for Within {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(exp) = self.1 else { return Ok(()) };
        let verb = if self.0 == Question::Accuracy { "known to within" } else { "within" };
        // 2^64 log10(2), rounded so that the bound can only grow. An f64 cannot hold every exponent.
        let ratio = 0x4d10_4d42_7de7_fbcc + i128::from(exp > 0);
        write!(f, " (it is {verb} 1e{})", -((-i128::from(exp) * ratio) >> 64))
    }
}

const OVERFLOW: &str = "a value reaches 2^(2^56), about 10^(2.17e16)";

impl Error {
    /// The cause.
    pub fn kind(&self) -> &ErrorKind {
        &self.0.kind
    }

    /// The [tag](crate::Real::tagged) of the operation at fault, or else that of the nearest tagged
    /// operation that contains it.
    pub fn tag(&self) -> Option<u32> {
        self.0.tag
    }

    pub(crate) fn domain(function: &'static str, needs: &'static str) -> Error {
        ErrorKind::Domain { function, needs }.into()
    }

    pub(crate) fn too_large(what: &'static str) -> Error {
        ErrorKind::TooLarge { what }.into()
    }

    pub(crate) fn overflow() -> Error {
        Error::too_large(OVERFLOW)
    }

    pub(crate) fn is_overflow(&self) -> bool {
        matches!(self.kind(), ErrorKind::TooLarge { what: OVERFLOW })
    }

    pub(crate) fn too_many_digits() -> Error {
        Error::too_large("the result needs more than 2^27 bits, about 40 million decimal digits")
    }

    /// A question that the present precision leaves open, about a distance of at most `2^within`.
    pub(crate) fn undecided(question: Question, within: Option<i64>) -> Error {
        let kind = ErrorKind::Undecided { question, within, bits: 0, limit: "" };
        Error(Box::new(Details { kind, tag: None, open: true }))
    }

    /// Whether a higher precision may still remove the error.
    pub(crate) fn is_open(&self) -> bool {
        self.0.open
    }

    /// Makes an [open](Error::is_open) error final, and records the precision and the limit
    /// reached.
    pub(crate) fn close(mut self, precision: i64, reached: Limit) -> Error {
        if let (ErrorKind::Undecided { bits, limit, .. }, true) = (&mut self.0.kind, self.0.open) {
            *bits = precision.unsigned_abs();
            *limit = match reached {
                Limit::Precision => "the limit on precision",
                Limit::PrecisionAhead => "as the limit on precision seems too low",
                Limit::Work => "the default limit on work",
            };
        }
        self.0.open = false;
        self
    }

    pub(crate) fn or_tag(mut self, tag: Option<u32>) -> Error {
        self.0.tag = self.0.tag.or(tag);
        self
    }

    /// The error of a closure. One of our own, from an evaluation inside it, passes unchanged.
    pub(crate) fn from_caller(error: impl Into<CallerError>) -> Error {
        match error.into().downcast::<Error>() {
            Ok(own) => *own,
            Err(other) => ErrorKind::Caller(other.into()).into(),
        }
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error(Box::new(Details { kind, tag: None, open: false }))
    }
}
