//! Tests of `sd-cauchy` through its public interface.

mod decimals;
mod depth;
mod input;
mod reals;
#[path = "../../../sd-core/tests/core/support.rs"]
mod support;
