// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod arithmetic;
pub mod block_mul;
pub mod geometric;
pub mod heron;
pub mod heron_sequence;
pub mod horner;
pub mod mul;
pub mod mul_limit;
pub mod splitting;
pub mod sqrt;
pub mod taylor;
pub mod taylor_series;
