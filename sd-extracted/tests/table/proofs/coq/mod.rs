// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod bin_nums;
pub(crate) mod datatypes;
pub(crate) mod list;
pub(crate) mod n;
pub(crate) mod nat;
pub(crate) mod pos;
pub(crate) mod z;
