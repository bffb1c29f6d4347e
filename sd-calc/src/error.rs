//! An error, with the text that it points into.

use std::fmt;
use std::ops::Range;

use sd_real::ErrorKind;

use crate::eval::{self, Fault};
use crate::syntax::{self, MAX_INPUT_BYTES, Place, Script, Span};

/// Why a text has no value, and which part of it is at fault.
///
/// ```
/// let error = sd_calc::evaluate("1 + sqr(2)").unwrap_err();
/// assert_eq!(error.to_string(), "line 1, column 5: unknown name `sqr`");
/// assert_eq!(&error.text()[error.span()], "sqr");
/// assert_eq!(error.help(), Some("did you mean `sqrt`?"));
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub(crate) Box<Details>);

#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub(crate) message: String,
    help: Option<String>,
    real: Option<sd_real::Error>,
    /// Whether the input was in order, and it is the calculation that failed.
    pub(crate) mathematical: bool,
    pub(crate) place: Place,
    /// The statement that was running, if the fault lies outside it, in a definition.
    pub(crate) statement: Option<Place>,
}

impl Error {
    /// The text that holds the fault. For a fault in a definition, that is the text that made the
    /// definition. It is empty if the error has no place, as when the input is too long.
    pub fn text(&self) -> &str {
        &self.0.place.text
    }

    /// The bytes of [`text`](Error::text) that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.0.place.span.clone()
    }

    /// Advice on what to write instead, if there is any.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The cause, if an operation on reals failed or the budget ended. It is `None` for the errors
    /// of the language itself, such as bad syntax, an unknown name or a runaway recursion.
    pub fn kind(&self) -> Option<&ErrorKind> {
        self.0.real.as_ref().map(sd_real::Error::kind)
    }

    pub(crate) fn unplaced(message: &str) -> Error {
        Error(Box::new(Details { message: message.to_owned(), ..Details::default() }))
    }

    pub(crate) fn empty() -> Error {
        Error::unplaced("the expression is empty")
    }

    pub(crate) fn too_long() -> Error {
        let limit = MAX_INPUT_BYTES >> 20;
        Error::unplaced(&format!("the input is longer than the limit of {limit} MiB"))
    }

    pub(crate) fn of_syntax(error: syntax::Error, script: &Script) -> Error {
        let (message, place) = (error.to_string(), script.place(error.span));
        Error(Box::new(Details { message, help: error.help, place, ..Details::default() }))
    }

    pub(crate) fn of_value(error: eval::Error, script: &Script, statement: Option<Span>) -> Error {
        let span = statement.filter(|_| error.fault.is_interruption()).or(script.span(error.site));
        Error::of_fault(*error.fault, span, script, statement)
    }

    pub(crate) fn of_fault(
        fault: Fault,
        span: Option<Span>,
        script: &Script,
        statement: Option<Span>,
    ) -> Error {
        if let (Fault::Comma, Some(span)) = (&fault, span) {
            let error = syntax::comma_in_call(span, &script.text()[span.range()]);
            return Error::of_syntax(error, script);
        }
        let is_outside =
            |all: &Span| span.is_some_and(|at| !all.range().contains(&at.range().start));
        Error(Box::new(Details {
            message: fault.to_string(),
            help: fault.help(),
            mathematical: fault.is_mathematical(),
            real: if let Fault::Real(error) = fault { Some(error) } else { None },
            place: span.map(|span| script.place(span)).unwrap_or_default(),
            statement: statement.filter(is_outside).map(|span| script.place(span)),
        }))
    }
}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place.span.is_empty() {
            let lines = self.place.text[..self.place.span.start].split('\n');
            let column = lines.clone().next_back().map_or(0, |line| line.chars().count());
            write!(f, "line {}, column {}: ", self.place.lines_before + lines.count(), column + 1)?;
        }
        f.write_str(&self.message)
    }
}
