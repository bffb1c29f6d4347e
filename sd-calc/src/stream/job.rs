//! From a checked command to the stream that answers it.

use sd_apps::rules::{Product, sqrt_by_cases};
use sd_core::rules::{Carry, Online, Quotient, double_rule, minus_one_step, plus_one_step};
use sd_core::{Next, Sd, Stream, block};
use sd_limit::{Method, Modulus, Sequence, limit};

use super::args::{Args, Operation};
use super::error::Error;
use super::modulus::Rate;
use super::operand::Operand;
use super::trace::{State, Tracer};
use super::{extracted, limits, preconditions};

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
        let rate = args.modulus.unwrap_or(match operation {
            Operation::Sqrt => Rate::Log,
            Operation::Sin | Operation::Cos => Rate::Taylor,
            _ => Rate::Power(1),
        });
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
        let (method, by_blocks) = (self.args.method, self.is_by_blocks());
        let run = Run { method, modulus: self.rate.modulus(), tracer };
        let inputs: Vec<Stream> = self.operands.iter().map(|x| run.input(&x.stream)).collect();
        if self.args.extracted {
            return extracted::result(self.args.operation, method, &run.modulus, inputs);
        }
        let (x, y) = (&inputs[0], &inputs[inputs.len() - 1]);
        match self.args.operation {
            Operation::Show => x.clone(),
            Operation::Double => run.double(x),
            Operation::PlusOne => run.shift(x, sd_core::plus_one, plus_one_step),
            Operation::MinusOne => run.shift(x, sd_core::minus_one, minus_one_step),
            Operation::Average if by_blocks => block::average(x, y),
            Operation::Average => run.rule::<Carry>(x, y),
            Operation::Mul if by_blocks => sd_apps::block::mul(x, y),
            Operation::Mul => run.rule::<Product>(x, y),
            Operation::Div if by_blocks => block::div(x, y),
            Operation::Div => run.rule::<Quotient>(x, y),
            Operation::Sqrt if by_blocks => {
                sqrt_by_cases(x, move |x| run.limit(sd_apps::trimmed_heron(x)))
            }
            Operation::Sqrt => sqrt_by_cases(x, move |x| run.limit(sd_apps::heron(x, method))),
            Operation::MulLimit => run.limit(sd_apps::partial_products(x, y, method)),
            Operation::Geometric => run.limit(sd_apps::powers(x, method)),
            Operation::Sin => run.limit(sd_apps::sin_series(x, method)),
            Operation::Cos => run.limit(sd_apps::cos_series(x, method)),
            Operation::Limit => run.limit(move |n: usize| inputs[n.min(inputs.len() - 1)].clone()),
        }
    }
}

/// The library's rules and limits, with a tracer's hooks put in.
///
/// No method asks for less than precision 3, so `log` is a modulus for Heron's sequence here.
struct Run {
    method: Method,
    modulus: Modulus,
    tracer: Option<Tracer>,
}

impl Run {
    fn input(&self, x: &Stream) -> Stream {
        self.tracer.as_ref().map_or_else(|| x.clone(), |tracer| tracer.watch_input(x))
    }

    fn rule<Rule: Online<2> + State>(&self, x: &Stream, y: &Stream) -> Stream {
        match self.tracer.clone() {
            Some(tracer) => Rule::run_observed([x, y], move |state| tracer.watch_state(state)),
            None => Rule::run([x, y]),
        }
    }

    fn double(&self, x: &Stream) -> Stream {
        let Some(tracer) = self.tracer.clone() else { return sd_core::double(x) };
        x.then(move |digit, rest| {
            tracer.watch_state(&digit);
            double_rule(digit, rest)
        })
    }

    /// `lemma`, which is the corecursion of `step`.
    fn shift(
        &self,
        x: &Stream,
        lemma: fn(&Stream) -> Stream,
        step: fn(Sd, Stream) -> (Sd, Next<Stream>),
    ) -> Stream {
        let Some(tracer) = self.tracer.clone() else { return lemma(x) };
        Stream::corec(x.clone(), move |x| {
            let (digit, rest) = x.uncons();
            let (digit, next) = step(digit, rest);
            tracer.watch_state(&next);
            (digit, next)
        })
    }

    fn limit(&self, sequence: impl Sequence) -> Stream {
        let tracer = self.tracer.clone();
        limit(self.method, &self.modulus, move |n| match &tracer {
            Some(tracer) => tracer.watch_term(n, &sequence(n)),
            None => sequence(n),
        })
    }
}
