//! The catalogue of lemmas, their checks and their cards. The other tasks are in `tools`.
//!
//! This is a library so that the tools, the tests and the example `my_lemma` can use it.

pub mod audit;
pub mod catalogue;
pub mod check;
pub mod docs;
pub mod index;
pub mod math;
pub mod source;
pub mod watch;

pub use check::claims as checks;
pub use sd_tasks::{Error, Result, workspace};

/// Runs the Rust of the project's README.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
