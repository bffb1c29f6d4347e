//! The library's interface: from a text to a [`Real`].

use std::fmt;

use sd_real::{Budget, Real};

use crate::error::Error;
use crate::eval::{self, Value, Watch};
use crate::interpreter::Interpreter;
use crate::syntax::Site;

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
    calculator.0.script.begin(None);
    if calculator.0.push(text).is_ok() {
        while let Ok(Some(_)) = calculator.0.script.statement() {}
    }
    calculator.locate(error)
}

/// Keeps definitions and a budget from one text to the next.
///
/// It also keeps every text, to show where later errors come from, and refuses more than 16 MiB in
/// all. A new calculator is cheap, so formulas that share nothing are best given one each.
pub struct Calculator(Interpreter<Real>);

impl Calculator {
    /// A calculator with no definitions and the default budget.
    pub fn new() -> Calculator {
        Calculator(Interpreter::new(|_| (), ()))
    }

    /// Sets the budget for all that the calculator works out from now on.
    ///
    /// That includes the functions given to `limit`, `series`, `solve` and a long `sum` or
    /// `product`, which run again whenever digits are asked for. So after a deadline has passed,
    /// set a new budget before asking an earlier result for more.
    pub fn set_budget(&mut self, budget: Budget) {
        self.0.set_budget(budget);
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
        value.number(site).map_err(|error| Error::of_value(error, &self.0.script, None))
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
        Error::of_value(eval::Error::from_real(error, Site::NOWHERE), &self.0.script, None)
    }

    fn run(&mut self, text: &str) -> Result<Option<(Value<Real>, Site)>, Error> {
        self.0.script.begin(None);
        self.0.push(text)?;
        let mut last = None;
        while let Some(parsed) = self.0.statement()? {
            let check = |value: &Value<Real>, watch: &Watch<Real>, site| {
                // `0 x` fails where `x` does, and is known without any digit of `x`.
                if let Value::Number(x, _) = value {
                    let bounds = (x * Real::ZERO).enclose(0, &watch.budget(site)?);
                    bounds.map_err(|error| eval::Error::from_real(error, site))?;
                }
                Ok((value.clone(), site))
            };
            last = self.0.execute(parsed, check)?.or(last);
        }
        self.0.end().map(|()| last)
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
