// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod arithmetic;
pub(crate) mod block_mul;
pub(crate) mod geometric;
pub(crate) mod heron;
pub(crate) mod heron_sequence;
pub(crate) mod horner;
pub(crate) mod mul;
pub(crate) mod mul_limit;
pub(crate) mod splitting;
pub(crate) mod sqrt;
pub(crate) mod taylor;
pub(crate) mod taylor_series;
