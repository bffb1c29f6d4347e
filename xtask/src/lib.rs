//! Checks, experiments and teaching material across all crates, behind `cargo xtask`.
//!
//! This is a library only so that its tests and the example `my_lemma` can call the checkers.

pub mod catalogue;
pub mod check;
pub mod compare;
pub mod docs;
mod error;
pub mod experiments;
pub mod extract;
pub mod install_check;
pub mod layers;
pub mod lemma;
pub mod math;
pub mod plot;
pub mod proofs;
pub mod source;
mod style;
pub mod tour;
pub mod verify;
pub mod watch;
pub mod workspace;

pub use check::claims as checks;
pub use error::{Error, Result};
