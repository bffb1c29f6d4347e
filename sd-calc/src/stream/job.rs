//! A command, and the checks before and while it runs.

use sd_core::Stream;
use sd_limit::Method;

use super::args::Args;
use super::error::Error;
use super::modulus::Rate;
use super::operand::Operand;
use super::operation::{Operation, Run};
use super::trace::Tracer;
use super::{limits, preconditions};

/// A command whose exact arguments have passed every check.
pub(super) struct Job {
    pub(super) args: Args,
    rate: Rate,
    operands: Vec<Operand>,
}

impl Job {
    pub(super) fn new(args: Args) -> Result<Job, Error> {
        let (operation, given) = (args.operation, args.operands.len());
        let (fits, expected) = match operation.arity() {
            Some(1) => (given == 1, "one argument"),
            Some(_) => (given == 2, "two arguments"),
            None => (given > 0, "at least one argument"),
        };
        if !fits {
            return Err(Error::Arity { operation, expected, given });
        }
        let rate = args.modulus.unwrap_or(operation.own_rate());
        let convert =
            if args.extracted { sd_extracted::from_rational } else { sd_cauchy::from_rational };
        let job = Job { operands: Operand::parse_all(&args.operands, convert)?, args, rate };
        preconditions::check(operation, &job.operands, 0)?;
        preconditions::check_modulus(operation, rate, &job.operands)?;
        limits::check(&job.args, rate)?;
        Ok(job)
    }

    pub(super) fn is_piped(&self) -> bool {
        self.operands.iter().any(|operand| operand.value().is_none())
    }

    pub(super) fn is_by_blocks(&self) -> bool {
        self.args.method == Method::Block && self.args.operation.has_a_block_path()
    }

    /// Checks standard input again, now that `digits` of the result are computed.
    pub(super) fn recheck(&self, digits: usize) -> Result<(), Error> {
        self.operands.iter().try_for_each(Operand::check_text)?;
        // A check costs as much as all digits so far, so digit by digit it runs ever more rarely.
        let due = self.is_by_blocks() || digits.is_power_of_two() || digits == self.args.digits;
        if due && self.is_piped() && self.args.operation != Operation::Limit {
            preconditions::check(self.args.operation, &self.operands, digits)?;
        }
        Ok(())
    }

    /// What a person at a terminal should know about the finished result.
    pub(super) fn notes(&self) -> impl Iterator<Item = &'static str> {
        let padded = self.operands.iter().any(Operand::was_padded);
        let notes = [
            (padded, "standard input ended before all that was needed, so zeros followed it"),
            (self.args.trace && self.is_by_blocks(), "`--method direct` traces digit by digit"),
        ];
        notes.into_iter().filter_map(|(applies, note)| applies.then_some(note))
    }

    /// The result, watched by `tracer` if there is one.
    pub(super) fn result(&self, tracer: Option<Tracer>) -> Stream {
        let Args { operation, method, extracted, .. } = self.args;
        let input = |x: &Operand| match &tracer {
            Some(tracer) => tracer.watch_input(&x.stream),
            None => x.stream.clone(),
        };
        let inputs = self.operands.iter().map(input).collect();
        Run { method, rate: self.rate, extracted, tracer }.result(operation, inputs)
    }
}
