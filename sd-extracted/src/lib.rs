#![doc = include_str!("../README.md")]

pub mod block;
mod front;
// For the checks of the catalogue. It changes with the proofs, and is no part of the interface.
#[doc(hidden)]
pub mod proofs;
pub mod real;
mod runtime;

pub use front::{apps::*, cauchy::*, lemmas::*, limit::*};
pub use sd_cauchy::{self, Modulus, Rea};
pub use sd_core::{self, Prefix, Sd, Stream};
pub use sd_limit::{self, Method, Sequence};
