//! The arithmetic beneath the graph: long integers, exact fractions, balls and their functions.

pub(crate) mod ball;
pub(crate) mod big;
pub(crate) mod binary;
pub(crate) mod cache;
pub(crate) mod elementary;
pub(crate) mod fixed;
pub(crate) mod fraction;
pub mod inspect;
pub(crate) mod parallel;
pub(crate) mod radix;
pub(crate) mod recent;
pub(crate) mod rectangular;
pub(crate) mod special;
#[cfg(test)]
mod tabled_tests;
