//! Runs statements one after another, and keeps what they define.

use std::fmt;
use std::sync::Arc;

use sd_real::{Budget, Real};

use crate::error::Error;
use crate::eval::{self, Globals, Value, Watch};
use crate::syntax::{MAX_INPUT_BYTES, Parsed, Script, Site, Statement};

/// The value of a formula, as [`Calculator::evaluate`] gives it on a new calculator.
///
/// # Errors
/// If the text is malformed or has no value.
pub fn evaluate(text: &str) -> Result<Real, Error> {
    Calculator::new().evaluate(text)
}

/// Finds the place in `text` of an error that the result of [`evaluate(text)`](evaluate) gave later.
///
/// ```
/// use sd_calc::{Budget, Format};
///
/// // Term 5000 divides by zero, and only thousands of digits need it.
/// let text = "1 + series(k -> 2^-k/(k - 5000), n -> 2^(1 - n))";
/// let x = sd_calc::evaluate(text)?;
/// let error = x.digits(Format::places(2000), &Budget::new()).unwrap_err();
/// assert_eq!(&text[sd_calc::locate(text, error).span()], "2^-k/(k - 5000)");
/// # Ok::<(), sd_calc::Error>(())
/// ```
pub fn locate(text: &str, error: sd_real::Error) -> Error {
    // The same text is numbered in the same way when it is read again.
    let mut calculator = Calculator::new();
    calculator.script.begin(None);
    if calculator.push(text).is_ok() {
        while let Ok(Some(_)) = calculator.script.statement() {}
    }
    calculator.locate(error)
}

/// Keeps definitions and a budget from one text to the next.
///
/// It also keeps every text, to show where later errors come from, and refuses more than 16 MiB in
/// all. A new calculator is cheap, so formulas that share nothing are best given one each.
pub struct Calculator {
    pub(crate) script: Script,
    pub(crate) globals: Globals,
    watch: Arc<Watch>,
}

impl Calculator {
    /// A calculator with no definitions and the default budget.
    pub fn new() -> Calculator {
        Calculator::watched(|_| ())
    }

    /// Sets the budget for all that the calculator works out from now on.
    ///
    /// That includes the functions given to `limit`, `series`, `solve` and a long `sum` or
    /// `product`, which run again whenever digits are asked for. So after a deadline has passed,
    /// set a new budget before asking an earlier result for more.
    pub fn set_budget(&mut self, budget: Budget) {
        self.watch.set_budget(budget);
    }

    /// Runs the statements of a text, and gives the value of the last that is no definition.
    ///
    /// Each such value is worked out roughly, so that `1/0` fails here. An error that only more
    /// digits bring out comes from the [`Real`], and [`locate`](Self::locate) finds its place.
    ///
    /// # Errors
    /// As for [`define`](Self::define). Also if there are only definitions, or if the value is
    /// `true` or `false`.
    pub fn evaluate(&mut self, text: &str) -> Result<Real, Error> {
        let last = self.run(text)?;
        let (value, site) = last.ok_or_else(|| Error::unplaced("the text has no expression"))?;
        value.number(site).map_err(|error| Error::of_value(error, &self.script, None))
    }

    /// Runs the statements of a text for the sake of what they define.
    ///
    /// # Errors
    /// If a statement is malformed or fails. The definitions before it are kept.
    pub fn define(&mut self, text: &str) -> Result<(), Error> {
        self.run(text).map(drop)
    }

    /// Finds the place of an error that a result of this calculator gave later. An error of any
    /// other real gets no place, or a meaningless one.
    pub fn locate(&self, error: sd_real::Error) -> Error {
        Error::of_value(eval::Error::from_real(error, Site::NOWHERE), &self.script, None)
    }

    fn run(&mut self, text: &str) -> Result<Option<(Value, Site)>, Error> {
        self.script.begin(None);
        self.push(text)?;
        let mut last = None;
        while let Some(parsed) = self.statement()? {
            let site = parsed.statement.site();
            let check = |value: &Value, budget: &Budget| {
                // `0 x` fails where `x` does, and is known without any digit of `x`.
                if let Value::Number(x, _) = value {
                    (x * Real::ZERO).enclose(0, budget)?;
                }
                Ok((value.clone(), site))
            };
            last = self.execute(parsed, check)?.or(last);
        }
        self.end().map(|()| last)
    }
}

/// The single steps, for input that arrives line by line.
impl Calculator {
    /// `building` is told now and then how many operations a statement has unfolded into.
    pub(crate) fn watched(building: impl Fn(u64) + Send + Sync + 'static) -> Calculator {
        let watch = Arc::new(Watch::new(Box::new(building)));
        Calculator { script: Script::default(), globals: Globals::default(), watch }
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
    pub(crate) fn execute<T>(
        &mut self,
        Parsed { statement, span, names }: Parsed,
        finish: impl FnOnce(&Value, &Budget) -> sd_real::Result<T>,
    ) -> Result<Option<T>, Error> {
        let placed = |error| Error::of_value(error, &self.script, Some(span));
        self.watch.start();
        let budget = self.watch.budget(statement.site()).map_err(placed)?;
        let value = |expr| eval::evaluate(expr, &self.globals, &self.watch).map_err(placed);
        match statement {
            Statement::Define(name, body) => self.globals.define_function(name, body, &names),
            Statement::Let(name, expr) => self.globals.define_value(name, value(&expr)?),
            Statement::Print(expr) => {
                let value = value(&expr)?;
                let result = finish(&value, &budget)
                    .map_err(|error| placed(eval::Error::from_real(error, expr.site)))?;
                self.globals.set_answer(value);
                return Ok(Some(result));
            }
        }
        Ok(None)
    }
}

impl Default for Calculator {
    fn default() -> Calculator {
        Calculator::new()
    }
}

impl fmt::Debug for Calculator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Calculator").finish_non_exhaustive()
    }
}

/// A remembered result may hold on to the memory that holds it.
impl Drop for Calculator {
    fn drop(&mut self) {
        self.globals.forget();
    }
}
