#![doc = include_str!("../README.md")]

mod block;
mod direct;
mod guard;
mod indirect;
mod method;
mod refute;
mod sequence;

pub use block::block;
pub use direct::direct;
pub use indirect::indirect;
pub use method::{Method, UnknownMethod, limit};
pub use refute::{Witness, check_modulus};
pub use sd_cauchy::{self, Modulus};
pub use sd_core::{self, Sd, Stream};
pub use sequence::{Sequence, iterates, share};

/// The case analysis behind [`direct`](fn@direct), for checking and tracing, and the guard of a
/// modulus, for limits of your own.
pub mod rules {
    pub use crate::direct::{PRECISION, choose_digit, zoom};
    pub use crate::guard::guard;
}
