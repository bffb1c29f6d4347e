//! Runs statements one after another as their lines arrive, and keeps what they define.

use std::sync::Arc;

use sd_real::Budget;

use crate::error::Error;
use crate::eval::{self, Globals, Job, Number, Value, Watch};
use crate::syntax::{MAX_INPUT_BYTES, Parsed, Script, Statement};

pub(crate) struct Interpreter<N: Number> {
    pub(crate) script: Script,
    pub(crate) globals: Globals<N>,
    watch: Arc<Watch<N>>,
}

impl<N: Number> Interpreter<N> {
    /// `building` is told now and then how many operations a statement has unfolded into.
    pub(crate) fn new(building: impl Fn(u64) + Send + Sync + 'static, context: N::Context) -> Self {
        let watch = Arc::new(Watch::new(Arc::new(building), context));
        Interpreter { script: Script::default(), globals: Globals::default(), watch }
    }

    pub(crate) fn set_budget(&mut self, budget: Budget) {
        self.watch.set_budget(budget);
    }

    pub(crate) fn push(&mut self, lines: &str) -> Result<(), Error> {
        if self.script.text().len() + lines.len() > MAX_INPUT_BYTES {
            return Err(Error::too_long());
        }
        self.script.push(lines);
        Ok(())
    }

    /// The next statement, unless that needs more lines.
    pub(crate) fn statement(&mut self) -> Result<Option<Parsed>, Error> {
        self.script.statement().map_err(|error| Error::of_syntax(error, &self.script))
    }

    /// Checks that no statement is left unfinished.
    pub(crate) fn end(&self) -> Result<(), Error> {
        self.script.check_end().map_err(|error| Error::of_syntax(error, &self.script))
    }

    /// Makes a definition, or hands a value to `finish`. If that succeeds, the value becomes `ans`.
    pub(crate) fn execute<T: Send + 'static>(
        &mut self,
        Parsed { statement, span, names, .. }: Parsed,
        finish: impl FnOnce(&Value<N>, &Watch<N>, &Job<N>) -> eval::Result<T> + Send + 'static,
    ) -> Result<Option<T>, Error> {
        let placed = |error| Error::of_value(error, &self.script, Some(span));
        let site = statement.site();
        self.watch.start();
        self.watch.budget(site).map_err(placed)?;
        let (name, expr) = match statement {
            Statement::Define(name, body) => {
                self.globals.define_function(name, body, &names);
                return Ok(None);
            }
            Statement::Let(name, expr) => (Some(name), expr),
            Statement::Print(expr) => (None, expr),
        };
        let job = Job { expr, globals: self.globals.clone() };
        let finish = name.is_none().then_some(finish);
        let work = move |watch: &Arc<Watch<N>>| {
            let value = job.evaluate(watch)?;
            Ok((finish.map(|finish| finish(&value, watch, &job)).transpose()?, value))
        };
        let (result, value) = N::run(&mut self.watch, site, work).map_err(placed)?;
        match name {
            Some(name) => self.globals.define_value(name, value),
            None => self.globals.set_answer(value),
        }
        Ok(result)
    }
}

/// A remembered result may hold on to the memory that holds it.
impl<N: Number> Drop for Interpreter<N> {
    fn drop(&mut self) {
        self.globals.forget();
    }
}
