//! What the tasks of `cargo xtask` share: the checkout, its proofs, and the reader of Coq.
//!
//! This crate uses no other of the workspace, so it builds whatever state they are in. A
//! function fails if a file cannot be read or written, or with the message of a tool that fails.
#![expect(clippy::missing_errors_doc, reason = "the crate's documentation says it once")]

pub mod assumptions;
pub mod coq;
mod error;
pub mod generated;
pub mod proofs;
pub mod style;
pub mod version;
pub mod workspace;

pub use error::{Error, Result, exit};
