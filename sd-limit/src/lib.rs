#![doc = include_str!("../README.md")]

mod block;
mod direct;
mod indirect;
mod method;
mod refute;

pub use block::block;
pub use direct::direct;
pub use indirect::indirect;
pub use method::{Method, UnknownMethod, limit};
pub use refute::{Witness, check_modulus};
pub use sd_cauchy::{self, Modulus};
pub use sd_core::{self, Sd, Stream};

/// The case analysis behind [`direct`](fn@direct), for checking and tracing.
pub mod rules {
    pub use crate::direct::{PRECISION, choose_digit, zoom};
}

/// A sequence of streams: any closure from index to stream that can be shared between threads.
///
/// It may be called many times with one index, and must give the same value each time.
pub trait Sequence: Fn(usize) -> Stream + Send + Sync + 'static {}

impl<F: Fn(usize) -> Stream + Send + Sync + 'static> Sequence for F {}
