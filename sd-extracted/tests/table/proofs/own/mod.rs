// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod table;
