//! Tests of `sd-core` through its public interface.

mod conveniences;
mod depth;
mod lemmas;
mod literals;
mod reading;
mod streams;
mod support;
