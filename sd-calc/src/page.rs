//! The program's language, checks and messages, for the tour's page. It needs no terminal, clock or
//! thread, and is no part of the library's interface.

use sd_core::{BigRational, Stream};
use sd_extracted::real::Formula;

use crate::coverage::Coverage;
use crate::error::Error;
use crate::eval::Judge;
use crate::interpreter::Interpreter;
use crate::output::{Length, Notation, Style};
pub use crate::stream::decimal::proved_decimal;
use crate::stream::operand::Operand;
pub use crate::stream::operation::Operation;
use crate::stream::preconditions;

/// Runs a text as `sdcalc --extracted -d places` does. `print` gets each result, and any note on it.
///
/// # Errors
/// If a statement is malformed, is not covered by the proofs, or fails.
pub fn calculate(
    text: &str,
    places: usize,
    mut print: impl FnMut(String, Option<String>),
) -> Result<(), Error> {
    if text.trim().is_empty() {
        return Err(Error::empty());
    }
    let notation = Notation::Base(10, sd_real::Direction::Nearest);
    let style = Style { notation, length: Length::Places(places as u64), json: false };
    let mut interpreter = Interpreter::<Formula>::new(|_| (), Judge::new(None, false, |_| ()));
    let mut coverage = Coverage::default();
    interpreter.script.begin(None);
    interpreter.push(text)?;
    while let Some(parsed) = interpreter.statement()? {
        coverage.check(&parsed, &interpreter)?;
        let written = interpreter
            .execute(parsed, move |value, watch, site| style.write_value(value, watch, site))?;
        if let Some(written) = written {
            print(written.line, written.note);
        }
    }
    interpreter.end()
}

/// The streams and values of the arguments, as `sdcalc stream --extracted` reads and checks them.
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
