//! The table that `--trace` prints: a row for each digit.

use sd_core::{BigInt, Prefix, Sd};
use sd_limit::Method;

use super::job::Job;
use super::trace::{Seen, Tracer};

/// Lays out what a [`Tracer`] has seen.
pub(super) struct Table<'a> {
    job: &'a Job,
    pub(super) tracer: Tracer,
    rows: usize,
    /// The integer that the digits so far spell.
    center: BigInt,
}

impl<'a> Table<'a> {
    pub(super) fn new(job: &'a Job) -> Table<'a> {
        Table { job, tracer: Tracer::default(), rows: 0, center: BigInt::ZERO }
    }

    pub(super) fn heading(&self) -> String {
        let step = if self.job.args.operation.takes_a_limit() { "case" } else { "state" };
        self.line(
            ["n", "input read", "term", "its digits", step, "digit", "interval"].map(String::from),
        )
    }

    /// The rows for `digits`, which one request has just produced.
    pub(super) fn rows(&mut self, digits: &Prefix) -> String {
        let tracer = self.tracer.clone();
        let seen = tracer.seen();
        let read: Vec<String> = seen.inputs.iter().map(|x| x.demanded().to_string()).collect();
        let [term, term_digits] = match &seen.term {
            Some((index, probe)) => [*index, probe.demanded()].map(|n| n.to_string()),
            None => Default::default(),
        };
        let row = |digit: Sd| {
            self.rows += 1;
            self.center = (&self.center << 1) + digit.value();
            let interval =
                format!("[{}, {}] / 2^{}", &self.center - 1, &self.center + 1, self.rows);
            let step = self.step(&seen, digit, digits.len());
            let (n, digit) = (self.rows.to_string(), digit.to_string());
            self.line([n, read.join(","), term.clone(), term_digits.clone(), step, digit, interval])
        };
        digits.iter().map(row).collect()
    }

    /// The state after `digit`, or the case of the proof that gives it.
    fn step(&self, seen: &Seen, digit: Sd, block: usize) -> String {
        let cases = match self.job.args.method {
            _ if self.job.is_by_blocks() => return format!("block of {block}"),
            _ if !self.job.args.operation.takes_a_limit() => {
                return seen.state.clone().unwrap_or_else(|| "none".into());
            }
            // Only the square root emits digits before it turns to its sequence.
            _ if seen.term.is_none() => return "input <= 1/4".into(),
            Method::Direct => ["left", "middle", "right"],
            _ => ["at most -1/4", "between", "above 1/4"],
        };
        cases[(digit.value() + 1) as usize].into()
    }

    fn line(&self, [n, read, term, term_digits, step, digit, interval]: [String; 7]) -> String {
        let term = match self.job.args.operation.takes_a_limit() {
            true => format!("{term:>6}  {term_digits:>10}  "),
            false => String::new(),
        };
        format!("{n:>4}  {read:>10}  {term}{step:<16}  {digit:^5}  {interval}\n")
    }
}
