// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod block;
pub mod direct;
pub mod indirect;
pub mod method;
pub mod metric;
pub mod metric_pairs;
pub mod metric_reals;
