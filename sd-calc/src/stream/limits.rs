//! Limits on size, checked before any work starts.

use sd_limit::Method;

use super::args::Args;
use super::error::Error;
use super::modulus::Rate;
use super::operation::Operation;

const MAX_DIGITS: usize = 100_000_000;
/// Each row holds an interval as long as its digits, so a trace grows quadratically.
const MAX_TRACED_DIGITS: usize = 10_000;
/// The Taylor polynomial is a chain of thousands of streams, each as long as the result.
const MAX_TAYLOR_DIGITS: usize = 100_000;
/// The latest term where term `n` is a chain of `n` streams.
const MAX_CHAINED_TERM: usize = 12_000;
/// The latest term where term `n` takes `n` digits to read.
const MAX_LONG_TERM: usize = 2 * MAX_DIGITS;

pub(super) fn check(args: &Args, rate: Rate) -> Result<(), Error> {
    let (limit, scope) = match args.operation {
        _ if args.trace => (MAX_TRACED_DIGITS, " for a trace"),
        Operation::Sin | Operation::Cos => (MAX_TAYLOR_DIGITS, " for sin and cos"),
        _ => (MAX_DIGITS, ""),
    };
    let digits = args.digits;
    if digits > limit {
        return Err(Error::TooManyDigits { asked: digits, limit, scope });
    }
    // No method looks past M(n + 4).
    let index = rate.modulus().at(digits + 4);
    match latest_term(args.operation, args.method, rate) {
        Some(limit) if index > limit => Err(Error::TermTooLate { rate, digits, index, limit }),
        _ => Ok(()),
    }
}

fn latest_term(operation: Operation, method: Method, rate: Rate) -> Option<usize> {
    match (operation, method, rate) {
        _ if !operation.takes_a_limit() => None,
        // Each digit needs just one more term, and appears as it comes.
        (_, Method::Direct | Method::Indirect, Rate::Power(1)) => None,
        (Operation::Limit, Method::Indirect, _) | (Operation::MulLimit, Method::Block, _) => {
            Some(MAX_LONG_TERM)
        }
        (Operation::Limit, ..) | (Operation::Geometric, Method::Block, _) => None,
        _ => Some(MAX_CHAINED_TERM),
    }
}
