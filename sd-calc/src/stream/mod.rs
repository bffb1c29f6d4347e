//! `sdcalc stream`: the paper's algorithms on signed digit streams.

pub(crate) mod decimal;
mod error;
mod modulus;
pub(crate) mod operand;
pub(crate) mod operation;
pub(crate) mod preconditions;
mod trace;

#[cfg(feature = "cli")]
mod args;
#[cfg(feature = "cli")]
mod job;
#[cfg(feature = "cli")]
mod limits;
#[cfg(feature = "cli")]
mod output;
#[cfg(feature = "cli")]
mod run;
#[cfg(feature = "cli")]
mod table;

#[cfg(feature = "cli")]
pub(crate) use self::run::{command, main};
