//! What generated code runs on: the Rust side of the table in `tools/extractor/src/table.rs`.

#![allow(dead_code, unused_imports, reason = "a proof of your own may use a row that ours do not")]

mod fun;
mod gcd;
pub(crate) mod nat;
pub(crate) mod sequence;
mod shared;
pub(crate) mod stream;
mod table;
pub(crate) mod z;

pub(crate) use std::cmp::Ordering;

pub(crate) use sd_core::{BigInt, Next, Sd, Stream, stack};

pub(crate) use self::fun::Fun;
pub(crate) use self::shared::Shared;
pub(crate) use self::table::Table;

/// What a type parameter can stand for: anything that a stream may hold.
pub(crate) trait Value: Clone + Send + Sync + 'static {}

impl<T: Clone + Send + Sync + 'static> Value for T {}

pub(crate) mod total {
    /// Marks a case that the proof refutes. Only input that breaks a hypothesis gets here.
    pub(crate) fn absurd<T>(meaningless: T) -> T {
        meaningless
    }
}
