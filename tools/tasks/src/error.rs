//! Why a task stops.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

/// The result of a task.
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a task stops.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The command line asks for something that does not exist.
    #[error("{0}")]
    Usage(String),
    /// A check or a child process failed.
    #[error("{0}")]
    Failed(String),
    /// A file could not be read or written.
    #[error("{0}: {1}")]
    File(PathBuf, io::Error),
    /// Any other input or output failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// A tool's JSON was not as expected.
    #[error(transparent)]
    Json(#[from] serde_json::Error),
}

/// Reports how a task ended, and gives the status to exit with.
pub fn exit(outcome: Result) -> ExitCode {
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // Quiet, but no success: checks may have been cut short.
        Err(Error::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(if matches!(error, Error::Usage(_)) { 2 } else { 1 })
        }
    }
}
