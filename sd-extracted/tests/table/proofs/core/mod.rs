// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod digit;
pub mod prefix;
pub mod schedule;
pub mod stream;
pub mod table;
