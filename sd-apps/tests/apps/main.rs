//! Tests of `sd-apps` through its public interface.

mod products;
mod roots;
mod series;
#[path = "../../../sd-core/tests/core/support.rs"]
mod support;
