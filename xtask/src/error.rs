//! Why a task stops.

use std::io;
use std::path::PathBuf;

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
    /// The proofs gave no Rust, or other Rust than is committed.
    #[error(transparent)]
    Extraction(#[from] sd_extractor::Error),
    /// A template did not render.
    #[error("{0:#}")]
    Template(#[from] minijinja::Error),
}
