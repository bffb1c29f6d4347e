//! From text to statements.

mod ambiguity;
mod call;
mod characters;
mod commas;
mod lexer;
mod parser;
mod percent;
mod radix;
mod reach;
mod script;
mod statement;
mod tree;
mod unmarked;
mod words;

pub(crate) use self::commas::comma_in_call;
pub(crate) use self::script::{MAX_INPUT_BYTES, Place, Script};
pub(crate) use self::tree::{
    Call, Expr, Function, Kind, Known, Link, Name, Operator, Parsed, Readings, Relation, Site,
    Span, Statement, with_stack,
};

/// Why a text is not a statement.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub(crate) struct Error {
    pub(crate) span: Span,
    message: String,
    pub(crate) help: Option<String>,
}

type Result<T> = std::result::Result<T, Error>;

impl Error {
    fn new(span: Span, message: impl Into<String>) -> Error {
        Error { span, message: message.into(), help: None }
    }

    fn with_help(self, help: impl Into<String>) -> Error {
        Error { help: Some(help.into()), ..self }
    }
}

/// A piece of the input, on one line and short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut shown = text.chars().map(|c| if c.is_whitespace() { ' ' } else { c });
    let start: String = shown.by_ref().take(LONGEST).collect();
    if shown.next().is_some() { start + "..." } else { start }
}
