//! What can go wrong, and the exit status that it gives.

use std::io;

use super::modulus::Rate;
use super::operation::Operation;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("`{operation}` takes {expected}, but got {given}")]
    Arity { operation: Operation, expected: &'static str, given: usize },
    #[error("cannot read {argument}: {reason}")]
    Malformed { argument: String, reason: String },
    #[error("{asked} digits are past the limit of {limit}{scope}")]
    TooManyDigits { asked: usize, limit: usize, scope: &'static str },
    #[error(
        "with the modulus {rate}, {digits} digits need term {index} of the sequence, past the \
         limit of {limit}; ask for fewer digits or a smaller modulus"
    )]
    TermTooLate { rate: Rate, digits: usize, index: usize, limit: usize },

    #[error("{0} lies outside [-1, 1], so it has no signed digit stream")]
    OutOfRange(String),
    #[error("the precondition {needed} of `{operation}` fails for {arguments}")]
    Precondition { operation: Operation, needed: &'static str, arguments: String },
    #[error("the sequence does not meet the modulus {rate}: {reason}")]
    Modulus { rate: Rate, reason: String },
    #[error("{0} signed digits determine no decimal here; ask for 6 or more")]
    NoDecimal(usize),
    #[error("cannot write the result: {0}")]
    Write(#[from] io::Error),
}

impl Error {
    /// 2 for a command that is malformed or past a limit, and 1 for one that has no answer.
    pub(super) fn status(&self) -> u8 {
        use Error::{Arity, Malformed, TermTooLate, TooManyDigits};
        match self {
            Arity { .. } | Malformed { .. } | TooManyDigits { .. } | TermTooLate { .. } => 2,
            _ => 1,
        }
    }
}
