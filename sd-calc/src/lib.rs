#![doc = include_str!("../README.md")]
// Only the command line lists names, or tells one exit status from another.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Text becomes statements in `syntax`, and a statement becomes a real in `eval`. An `interpreter`
// takes each statement through the two, and gives an `error` its place in the text.
mod calculator;
mod error;
mod eval;
mod interpreter;
mod syntax;

// The program.
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod input;

// The parts of it that need no terminal, and so run in the tour's page too.
#[cfg(feature = "_shared")]
mod coverage;
#[cfg(feature = "_shared")]
mod output;
#[cfg(feature = "_shared")]
#[doc(hidden)]
pub mod page;
#[cfg(feature = "_shared")]
mod stream;

pub use calculator::{Calculator, evaluate, evaluate_proved, locate};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main;
pub use error::Error;
pub use sd_extracted;
use sd_real::sd_cauchy::sd_core::sync::lock;
pub use sd_real::{self, Budget, Format, Real};

/// The cookbook's examples run here, where every crate is at hand.
#[cfg(all(doctest, feature = "cli"))]
#[doc = include_str!("../cookbook.md")]
struct Cookbook;
