//! What ends a run, and the exit status that it gives.

use std::io;

use crate::error::Error;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    Script(#[from] Error),
    #[error("cannot read {name}: {cause}")]
    Read { name: String, cause: io::Error },
    #[error("cannot write the result: {0}")]
    Write(io::Error),
    #[error("the script has quit")]
    Quit,
}

impl Failure {
    /// 2 for input that is malformed or past a limit, and 1 for a calculation that has no result.
    pub(crate) fn status(&self) -> u8 {
        match self {
            Failure::Script(error) if error.0.mathematical => 1,
            Failure::Write(_) => 1,
            _ => 2,
        }
    }

    /// It is no error if the script quits, or the reader of the results leaves.
    pub(crate) fn is_error(&self) -> bool {
        match self {
            Failure::Write(error) => error.kind() != io::ErrorKind::BrokenPipe,
            failure => !matches!(failure, Failure::Quit),
        }
    }
}
