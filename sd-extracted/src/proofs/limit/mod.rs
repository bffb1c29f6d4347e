// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod block;
pub(crate) mod direct;
pub(crate) mod indirect;
pub(crate) mod method;
