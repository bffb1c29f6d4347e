// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod digit;
pub(crate) mod prefix;
pub(crate) mod schedule;
pub(crate) mod stream;
