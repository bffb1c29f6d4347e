#![doc = include_str!("../README.md")]
// Only the command line lists names, or tells one exit status from another.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Text becomes statements in `syntax`, and a statement becomes a real in `eval`. A `calculator`
// takes each statement through the two, and gives an `error` its place in the text.
mod calculator;
mod error;
mod eval;
mod syntax;

// The program.
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod input;
#[cfg(feature = "cli")]
mod stream;

pub use calculator::{Calculator, evaluate, locate};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main;
pub use error::Error;
pub use sd_real::{self, Budget, Format, Real};

/// No panic leaves the data of this crate half changed, so a poisoned lock is as good as any.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
