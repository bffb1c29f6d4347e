// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod datatypes;
pub mod list;
pub mod nat;
pub mod z;
