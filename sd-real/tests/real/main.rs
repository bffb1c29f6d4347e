//! Tests of `sd-real` through its public interface.

mod formula;
mod vectors;
