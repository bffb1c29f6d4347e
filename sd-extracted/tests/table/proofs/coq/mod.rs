// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod bin_nums;
pub mod datatypes;
pub mod list;
pub mod n;
pub mod nat;
pub mod pos;
pub mod z;
