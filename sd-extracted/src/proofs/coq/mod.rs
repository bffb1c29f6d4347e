// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod datatypes;
pub(crate) mod list;
pub(crate) mod nat;
pub(crate) mod z;
