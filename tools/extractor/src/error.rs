//! Why there is no Rust.

use std::io;
use std::path::PathBuf;

/// The result of an extraction.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

/// Why an extraction stops.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A term is outside the fragment that is translated.
    #[error("cannot translate {0}: {1}")]
    Refused(String, Refusal),
    /// A program needs a value that `Extraction Implicit` has erased.
    #[error(
        "An implicit occurs after extraction: the program of {user} looks at the {argument}, \
         which is erased.\nA program cannot compare a real, or pass it to a lemma that keeps it. \
         Decide by the digits of its stream (`CoIClosure`), and erase the real with \
         `Extraction Implicit` in every lemma and constructor that is given it."
    )]
    #[non_exhaustive]
    Erased {
        /// The lemma or definition that uses it.
        user: String,
        /// Which argument of what it is.
        argument: String,
    },
    /// A file of your own cannot be run, and this is why.
    #[error("{0}: {1}")]
    Unfit(PathBuf, String),
    /// A tool has failed, and this is what it said.
    #[error("{0} failed:\n{1}")]
    Tool(String, String),
    /// A tool could not be started.
    #[error("cannot run {0} ({1}); extraction needs Coq (`apt-get install coq`) and rustfmt")]
    Missing(String, io::Error),
    /// A file could not be read or written, or is not what the proofs give.
    #[error(transparent)]
    Checkout(#[from] sd_tasks::Error),
    /// Coq's output is not JSON.
    #[error("cannot read what Coq extracted: {0}")]
    Json(#[from] serde_json::Error),
    /// The standard library is not where the table looks for it.
    #[error(
        "this version of Coq has none of the names that the translator maps to Rust; \
         proofs/README.md lists the versions that it knows"
    )]
    UnknownLibrary,
    /// A row of the table has no test.
    #[error("{0} is mapped, but no example in proofs/extraction/table.v tests it")]
    Untested(String),
}

/// What a term does that has no translation.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// It has no type in ML.
    #[error("it needs a coercion (`Obj.magic`), since a type in it depends on a value")]
    Coercion,
    /// It keeps a real number.
    #[error("its program takes or holds a real; erase the real with `Extraction Implicit`")]
    Real,
    /// It uses what has no program.
    #[error(
        "{0} has no program: it is an axiom or a primitive, or an `Extract` command replaces it"
    )]
    Undefined(String),
    /// Two types differ.
    #[error("{0} is used as {1}; a local definition can have only one type")]
    Mismatch(String, String),
    /// An absurd case has nothing to return.
    #[error("an absurd case must return a {0}, and there is no such value to return")]
    Empty(String),
    /// It has a form that is not translated.
    #[error("there is no translation of {0}")]
    Form(String),
}

impl From<Error> for sd_tasks::Error {
    fn from(error: Error) -> Self {
        Self::Failed(error.to_string())
    }
}

impl Error {
    pub(crate) fn refusing(name: &str) -> impl Fn(Refusal) -> Error {
        move |refusal| Error::Refused(crate::names::shown(name).into(), refusal)
    }
}
