//! Feeds an interpreter line by line, and prints its results.

use std::io::{self, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use sd_real::Budget;

use super::failure::Failure;
use super::habits::Habits;
use super::progress::{Progress, Stage};
use super::report;
use crate::coverage::Coverage;
use crate::interpreter::Interpreter;
use crate::output::{Printable, Style};
use crate::syntax::Statement;

pub(crate) struct Session<N: Printable> {
    pub(crate) interpreter: Interpreter<N>,
    pub(crate) habits: Habits,
    /// The time that counts against the timeout. Waiting to read or to write does not.
    pub(crate) spent: Duration,
    coverage: Coverage,
    style: Style,
    budget: Budget,
    timeout: Option<Duration>,
    progress: Arc<Progress>,
}

impl<N: Printable> Session<N> {
    pub(crate) fn new(
        style: Style,
        budget: Budget,
        timeout: Option<Duration>,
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
            style,
            budget: budget.with_progress(move |sd_real::Progress { bits, done, total, .. }| {
                of_passes.report(Stage::Evaluating { bits, done, total });
            }),
            timeout,
            progress,
        }
    }

    /// Runs the statements that these lines complete.
    pub(crate) fn feed(&mut self, lines: &str) -> Result<(), Failure> {
        let (interpreter, mut start) = (&mut self.interpreter, Instant::now());
        interpreter.push(lines)?;
        while let Some(parsed) = interpreter.statement()? {
            // Like every built-in name, a command gives way to a definition.
            let text = &interpreter.script.text()[parsed.span.range()];
            if matches!(text, "quit" | "exit" | "quit()" | "exit()")
                && !parsed.names.iter().any(|name| interpreter.globals.knows(name))
            {
                return Err(Failure::Quit);
            }
            self.coverage.check(&parsed, interpreter)?;
            self.habits.mention(&parsed.names);
            let assigned = match &parsed.statement {
                Statement::Let(name, _) => Some(name.clone()),
                _ => None,
            };
            let left = self.timeout.map(|all| all.saturating_sub(self.spent + start.elapsed()));
            interpreter.set_budget(self.budget.clone().with_timeout(left.unwrap_or(Duration::MAX)));
            let (style, progress) = (self.style, self.progress.clone());
            let outcome = interpreter.execute(parsed, move |value, watch, site| {
                if style.is_long() {
                    progress.report(Stage::Writing);
                }
                style.write_value(value, watch, site)
            });
            self.spent += start.elapsed();
            self.progress.finish();
            if let Some(written) = outcome? {
                writeln!(io::stdout(), "{}", written.line).map_err(Failure::Write)?;
                written.note.inspect(|note| report::note(note));
            }
            assigned.inspect(|name| self.habits.assign(name));
            start = Instant::now();
        }
        Ok(())
    }
}
