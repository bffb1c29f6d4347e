//! Tests of `sd-limit` through its public interface.

mod limits;
mod sequences;
#[path = "../../../sd-core/tests/core/support.rs"]
mod support;
