//! Runs statements one after another, and keeps what they define.

use std::io::{self, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use sd_real::Budget;

use crate::eval::{self, Fault, Globals, Habits, Value, Watch};
use crate::failure::Failure;
use crate::output::{Style, Written};
use crate::progress::Progress;
use crate::report::{self, Origin};
use crate::syntax::{self, MAX_INPUT_BYTES, Name, Parsed, Script, Span, Statement};

pub(crate) struct Session {
    script: Script,
    origins: Vec<Origin>,
    globals: Globals,
    habits: Habits,
    style: Style,
    budget: Budget,
    timeout: Option<Duration>,
    /// The time that counts against the timeout. Waiting to read or to write does not.
    spent: Duration,
    watch: Arc<Watch>,
    progress: Arc<Progress>,
}

impl Session {
    pub(crate) fn new(style: Style, budget: Budget, timeout: Option<Duration>) -> Session {
        let progress = Arc::new(Progress::default());
        let watcher = progress.clone();
        Session {
            script: Script::default(),
            origins: Vec::new(),
            globals: Globals::default(),
            habits: Habits::default(),
            style,
            budget: budget.with_progress(move |pass| watcher.evaluating(pass)),
            timeout,
            spent: Duration::ZERO,
            watch: Arc::new(Watch::new(progress.clone())),
            progress,
        }
    }

    pub(crate) fn globals(&self) -> &Globals {
        &self.globals
    }

    /// Starts a file, the arguments or an entry at the prompt.
    pub(crate) fn begin(&mut self, name: Option<String>) {
        self.script.skip_rest();
        self.origins.push(Origin { name, start: self.script.text().len() });
    }

    /// Runs the statements that these lines complete.
    pub(crate) fn feed(&mut self, lines: &str) -> Result<(), Failure> {
        if self.script.text().len() + lines.len() > MAX_INPUT_BYTES {
            return Err(Failure::TooLong);
        }
        let mut start = Instant::now();
        self.script.push(lines);
        while let Some(Parsed { statement, span, names }) = self.script.statement()? {
            // Like every built-in name, a command gives way to a definition.
            if let "quit" | "exit" | "quit()" | "exit()" = &self.script.text()[span.range()]
                && !names.iter().any(|name| self.globals.knows(name))
            {
                return Err(Failure::Quit);
            }
            self.habits.mention(&names);
            let outcome = self.execute(statement, &names, self.spent + start.elapsed());
            self.spent += start.elapsed();
            self.progress.finish();
            if let Some(written) = outcome.map_err(|error| self.locate(error, span))? {
                writeln!(io::stdout(), "{}", written.line).map_err(Failure::Write)?;
                written.note.inspect(|note| report::note(note));
            }
            start = Instant::now();
        }
        Ok(())
    }

    /// Checks that no statement is left unfinished.
    pub(crate) fn end(&self) -> Result<(), Failure> {
        Ok(self.script.check_end()?)
    }

    /// Says which option does the job of each setting of `bc` that has had no effect so far.
    pub(crate) fn note_habits(&mut self) {
        self.habits.notes().iter().for_each(|note| report::note(note));
    }

    /// Makes the whole timeout available again.
    pub(crate) fn restart_clock(&mut self) {
        self.spent = Duration::ZERO;
    }

    pub(crate) fn report(&self, failure: &Failure) {
        report::failure(failure, self.script.text(), &self.origins);
    }

    fn execute(
        &mut self,
        statement: Statement,
        names: &[Name],
        spent: Duration,
    ) -> Result<Option<Written>, eval::Error> {
        let budget = match self.timeout {
            Some(timeout) => self.budget.clone().with_timeout(timeout.saturating_sub(spent)),
            None => self.budget.clone(),
        };
        self.watch.start(budget.clone());
        budget.check().map_err(|error| eval::Error::from_real(error, statement.site()))?;
        let value = |expr| eval::evaluate(expr, &self.globals, &self.watch);
        match statement {
            Statement::Define(name, function) => {
                self.globals.define_function(name, function, names);
            }
            Statement::Let(name, expr) => {
                let value = value(&expr)?;
                self.habits.assign(&name);
                self.globals.define_value(name, value);
            }
            Statement::Print(expr) => {
                let value = value(&expr)?;
                if self.style.is_long() {
                    self.progress.writing();
                }
                let written = match &value {
                    Value::Number(x, _) => self.style.write(x, &budget),
                    Value::Truth(truth) => Ok(self.style.write_truth(*truth)),
                };
                let written = written.map_err(|error| eval::Error::from_real(error, expr.site))?;
                self.globals.set_answer(value);
                return Ok(Some(written));
            }
        }
        Ok(None)
    }

    fn locate(&self, error: eval::Error, statement: Span) -> Failure {
        let span =
            if error.fault.is_interruption() { statement } else { self.script.span(error.site) };
        match *error.fault {
            Fault::Comma => syntax::comma_in_call(span, &self.script.text()[span.range()]).into(),
            _ => Failure::Evaluation { fault: error.fault, span, statement },
        }
    }
}
