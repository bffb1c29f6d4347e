//! The library's interface: from a text to a [`Real`], or to a [`Formula`] with proved digits.

use std::fmt;

use sd_extracted::real::Formula;
use sd_real::{Budget, Real};

use crate::error::Error;
use crate::eval::{self, Number, ProvedContext, Value, Watch};
use crate::interpreter::Interpreter;
use crate::syntax::Site;

/// The value of a formula, as [`Calculator::evaluate`] gives it on a new calculator.
///
/// # Errors
/// If the text is malformed or has no value.
pub fn evaluate(text: &str) -> Result<Real, Error> {
    Calculator::new().evaluate(text)
}

/// The value of a text as a formula, whose digits come from the proved evaluator.
///
/// ```
/// use sd_calc::sd_extracted::real::{Direction, Evaluator};
///
/// let x = sd_calc::evaluate_proved("f(x) = exp(-x); f(740)")?;
/// assert_eq!(format!("{x:.4e}"), "4.1887e-322");
/// assert_eq!(Evaluator::new().to_f64(&x, Direction::Up).unwrap().0, f64::from_bits(85));
/// assert!(sd_calc::evaluate_proved("gamma(1/3)").is_err());
/// # Ok::<(), sd_calc::Error>(())
/// ```
///
/// # Errors
/// If the text is malformed, uses what the proofs do not cover, or is quickly seen to have no value.
pub fn evaluate_proved(text: &str) -> Result<Formula, Error> {
    let mut interpreter = Interpreter::new(|_| (), ProvedContext::new(None, false, |_| ()));
    let last = run(&mut interpreter, text, |x: &Formula, watch, site| {
        watch.ask(site, |evaluator| evaluator.fraction(x)).map(drop)
    })?;
    number(last, &interpreter)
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
        number(self.run(text)?, &self.0)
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

    fn run(&mut self, text: &str) -> Result<Last<Real>, Error> {
        run(&mut self.0, text, |x, watch, site| {
            // `0 x` fails where `x` does, and is known without any digit of `x`.
            let bounds = (x * Real::ZERO).enclose(0, &watch.budget(site)?);
            bounds.map(drop).map_err(|error| eval::Error::from_real(error, site))
        })
    }
}

/// The value of the last statement that is no definition.
type Last<N> = Option<(Value<N>, Site)>;

/// Runs the statements of a text, and applies `check` to each number that is not assigned.
fn run<N: Number>(
    interpreter: &mut Interpreter<N>,
    text: &str,
    check: fn(&N, &Watch<N>, Site) -> eval::Result<()>,
) -> Result<Last<N>, Error> {
    interpreter.script.begin(None);
    interpreter.push(text)?;
    let mut last = None;
    while let Some(parsed) = interpreter.statement()? {
        let checked = interpreter.execute(parsed, move |value, watch, job| {
            if let Value::Number(x, _) = value {
                check(x, watch, job.expr.site)?;
            }
            Ok((value.clone(), job.expr.site))
        });
        last = checked?.or(last);
    }
    interpreter.end().map(|()| last)
}

fn number<N: Number>(last: Last<N>, interpreter: &Interpreter<N>) -> Result<N, Error> {
    let (value, site) = last.ok_or_else(|| Error::unplaced("the text has no expression"))?;
    value.number(site).map_err(|error| Error::of_value(error, &interpreter.script, None))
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
