//! The program's language, checks and messages, for the tour's page. It needs no terminal, clock or
//! thread, and is no part of the library's interface.

use std::fmt;

use sd_core::{BigRational, Stream};
use sd_extracted::real::Formula;

use crate::coverage::Coverage;
use crate::error::Error;
use crate::eval::{BUILTINS, ProvedContext};
use crate::interpreter::Interpreter;
use crate::output::{Length, Style, Written};
pub use crate::stream::decimal::proved_decimal;
use crate::stream::operand::Operand;
pub use crate::stream::operation::Operation;
use crate::stream::preconditions;

/// A text that runs as `sdcalc --proved -d places` runs it, one result at a time.
pub struct Calculation {
    interpreter: Interpreter<Formula>,
    coverage: Coverage,
    style: Style,
}

impl Calculation {
    /// Computes nothing yet.
    ///
    /// # Errors
    /// If the text is empty or too long.
    pub fn new(text: &str, places: usize) -> Result<Calculation, Error> {
        if text.trim().is_empty() {
            return Err(Error::empty());
        }
        let style = Style { length: Length::Places(places as u64), ..Style::DEFAULT };
        let mut interpreter = Interpreter::new(|_| (), ProvedContext::new(None, false, |_| ()));
        interpreter.script.begin(None);
        interpreter.push(text)?;
        Ok(Calculation { interpreter, coverage: Coverage::default(), style })
    }

    /// Runs up to the next statement that prints. Gives its text, its result and any note on that.
    ///
    /// # Errors
    /// If a statement is malformed, is not covered by the proofs, or fails.
    pub fn advance(&mut self) -> Result<Option<(String, String, Option<String>)>, Error> {
        let Calculation { interpreter, coverage, style } = self;
        while let Some(parsed) = interpreter.statement()? {
            coverage.check(&parsed, interpreter)?;
            let (style, span) = (*style, parsed.span);
            let written = interpreter
                .execute(parsed, move |value, watch, job| style.write_value(value, watch, job))?;
            if let Some(Written { value: line, note, .. }) = written {
                return Ok(Some((interpreter.script.text()[span.range()].to_owned(), line, note)));
            }
        }
        interpreter.end().map(|()| None)
    }
}

impl fmt::Debug for Calculation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Calculation").finish_non_exhaustive()
    }
}

/// The constants and functions that the proofs cover, with placeholders for their arguments.
pub fn builtins() -> impl Iterator<Item = String> {
    BUILTINS.iter().filter(|row| row.is_covered::<Formula>()).map(|row| row.usage(row.names[0]))
}

/// The streams and values of the arguments, as `sdcalc stream --proved` reads and checks them.
///
/// # Errors
/// The message, if an argument is malformed or out of range, or breaks the precondition.
pub fn operands<const N: usize>(
    operation: Operation,
    texts: [&str; N],
) -> Result<[(Stream, BigRational); N], String> {
    let read = |text| Operand::exact(text, sd_extracted::from_rational);
    let operands = texts.into_iter().map(read).collect::<Result<Vec<_>, _>>();
    let operands = operands.map_err(|error| error.to_string())?;
    preconditions::check(operation, &operands, 0).map_err(|error| error.to_string())?;
    Ok(std::array::from_fn(|index| {
        let operand = &operands[index];
        (operand.stream.clone(), operand.value().expect("no operand is piped").clone())
    }))
}
