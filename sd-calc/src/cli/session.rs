//! Feeds a calculator line by line, and prints its results.

use std::io::{self, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use sd_real::Budget;

use super::failure::Failure;
use super::habits::Habits;
use super::output::Style;
use super::progress::{Progress, Stage};
use super::report;
use crate::calculator::Calculator;
use crate::eval::Value;
use crate::syntax::Statement;

pub(crate) struct Session {
    pub(crate) calculator: Calculator,
    pub(crate) habits: Habits,
    /// The time that counts against the timeout. Waiting to read or to write does not.
    pub(crate) spent: Duration,
    style: Style,
    budget: Budget,
    timeout: Option<Duration>,
    progress: Arc<Progress>,
}

impl Session {
    pub(crate) fn new(style: Style, budget: Budget, timeout: Option<Duration>) -> Session {
        let progress = Arc::new(Progress::default());
        let (of_steps, of_passes) = (progress.clone(), progress.clone());
        Session {
            calculator: Calculator::watched(move |steps| of_steps.report(Stage::Building(steps))),
            habits: Habits::default(),
            spent: Duration::ZERO,
            style,
            budget: budget.with_progress(move |pass| of_passes.report(Stage::Evaluating(pass))),
            timeout,
            progress,
        }
    }

    /// Runs the statements that these lines complete.
    pub(crate) fn feed(&mut self, lines: &str) -> Result<(), Failure> {
        let (calculator, mut start) = (&mut self.calculator, Instant::now());
        calculator.push(lines)?;
        while let Some(parsed) = calculator.statement()? {
            // Like every built-in name, a command gives way to a definition.
            let text = &calculator.script.text()[parsed.span.range()];
            if matches!(text, "quit" | "exit" | "quit()" | "exit()")
                && !parsed.names.iter().any(|name| calculator.globals.knows(name))
            {
                return Err(Failure::Quit);
            }
            self.habits.mention(&parsed.names);
            let assigned = match &parsed.statement {
                Statement::Let(name, _) => Some(name.clone()),
                _ => None,
            };
            let left = self.timeout.map(|all| all.saturating_sub(self.spent + start.elapsed()));
            calculator.set_budget(self.budget.clone().with_timeout(left.unwrap_or(Duration::MAX)));
            let outcome = calculator.execute(parsed, |value, budget| {
                if self.style.is_long() {
                    self.progress.report(Stage::Writing);
                }
                match value {
                    Value::Number(x, _) => self.style.write(x, budget),
                    Value::Truth(truth) => Ok(self.style.write_truth(*truth)),
                }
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
