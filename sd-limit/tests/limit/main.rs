//! Tests of `sd-limit` through its public interface.

mod limits;
#[path = "../../../sd-core/tests/core/support.rs"]
mod support;
