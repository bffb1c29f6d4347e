//! Tests of `sd-core` through its public interface.

mod depth;
mod lemmas;
mod literals;
mod streams;
mod support;
