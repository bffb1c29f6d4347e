//! Feeds an interpreter line by line, and prints its results.

use std::io::{self, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use sd_real::Budget;

use super::args::Args;
use super::failure::Failure;
use super::habits::Habits;
use super::progress::{Progress, Stage};
use super::report;
use crate::coverage::Coverage;
use crate::interpreter::Interpreter;
use crate::output::{Printable, Style, json};
use crate::syntax::Statement;

pub(crate) struct Session<N: Printable> {
    pub(crate) interpreter: Interpreter<N>,
    pub(crate) habits: Habits,
    /// The time that counts against the timeout. Waiting to read or to write does not.
    pub(crate) spent: Duration,
    /// The status of the worst error that did not end the run.
    pub(crate) status: u8,
    keeps_going: bool,
    coverage: Coverage,
    style: Style,
    json: bool,
    budget: Budget,
    timeout: Option<Duration>,
    progress: Arc<Progress>,
}

impl<N: Printable> Session<N> {
    pub(crate) fn new(
        args: &Args,
        budget: Budget,
        progress: Arc<Progress>,
        context: N::Context,
    ) -> Session<N> {
        let (of_steps, of_passes) = (progress.clone(), progress.clone());
        Session {
            interpreter: Interpreter::new(
                move |steps| of_steps.report(Stage::Building(steps)),
                context,
            ),
            habits: Habits::default(),
            spent: Duration::ZERO,
            coverage: Coverage::default(),
            status: 0,
            keeps_going: args.keep_going,
            style: args.style(),
            json: args.json,
            budget: budget.with_progress(move |sd_real::Progress { bits, done, total, .. }| {
                of_passes.report(Stage::Evaluating { bits, done, total });
            }),
            timeout: args.timeout,
            progress,
        }
    }

    /// Runs the statements that these lines complete.
    pub(crate) fn feed(&mut self, lines: &str) -> Result<(), Failure> {
        if self.keeps_going {
            self.interpreter.script.cut();
        }
        self.interpreter.push(lines)?;
        loop {
            match self.next_statement() {
                Ok(false) => return Ok(()),
                outcome => self.survive(outcome.map(drop))?,
            }
        }
    }

    /// Checks that the source leaves no statement unfinished.
    pub(crate) fn end(&mut self) -> Result<(), Failure> {
        self.survive(self.interpreter.end().map_err(Failure::from))
    }

    /// With `--keep-going`, reports an error of the script and goes on.
    fn survive(&mut self, outcome: Result<(), Failure>) -> Result<(), Failure> {
        match outcome {
            Err(failure @ Failure::Script(_)) if self.keeps_going => {
                self.status = self.status.max(failure.status());
                if self.json {
                    return reply(&json::error(&report::title(&failure), failure.status()));
                }
                report::failure(&failure);
                Ok(())
            }
            outcome => outcome,
        }
    }

    /// Runs a statement, and says whether there was one.
    fn next_statement(&mut self) -> Result<bool, Failure> {
        let (interpreter, start) = (&mut self.interpreter, Instant::now());
        let Some(parsed) = interpreter.statement()? else { return Ok(false) };
        // Like every built-in name, a command gives way to a definition.
        let text = &interpreter.script.text()[parsed.span.range()];
        if matches!(text, "quit" | "exit" | "quit()" | "exit()")
            && !parsed.names.iter().any(|name| interpreter.globals.knows(name))
        {
            return Err(Failure::Quit);
        }
        self.coverage.check(&parsed, interpreter)?;
        self.habits.mention(&parsed.names);
        let (assigned, is_definition) = match &parsed.statement {
            Statement::Let(name, _) => (Some(name.clone()), false),
            statement => (None, matches!(statement, Statement::Define(..))),
        };
        let is_assumed =
            self.json && !is_definition && self.coverage.is_assumed(&parsed, &interpreter.globals);

        // A run that goes on after a time-out gives each statement the whole time.
        let spent = if self.keeps_going { Duration::ZERO } else { self.spent } + start.elapsed();
        let left = self.timeout.map_or(Duration::MAX, |all| all.saturating_sub(spent));
        interpreter.set_budget(self.budget.clone().with_timeout(left));
        let (style, progress) = (self.style, self.progress.clone());
        let outcome = interpreter.execute(parsed, move |value, watch, job| {
            if style.is_long() {
                progress.report(Stage::Writing);
            }
            style.write_value(value, watch, job)
        });
        self.spent += start.elapsed();
        self.progress.finish();

        if let Some(written) = outcome? {
            match (self.json, is_assumed) {
                (false, _) => reply(&written.value)?,
                (true, false) => reply(&json::result(&written, N::EVIDENCE))?,
                (true, true) => reply(&json::result(&written, "assumed"))?,
            }
            written.note.inspect(|note| report::note(note));
        }
        if !is_definition {
            assigned.iter().for_each(|name| self.habits.assign(name));
            self.coverage.assign(assigned, is_assumed);
        }
        Ok(true)
    }
}

/// A program that waits for the line gets it at once.
fn reply(line: &str) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    writeln!(out, "{line}").and_then(|()| out.flush()).map_err(Failure::Write)
}
