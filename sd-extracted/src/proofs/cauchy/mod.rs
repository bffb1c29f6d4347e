// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod approx_split;
pub mod complete;
pub mod cs_to_str;
pub mod modulus;
pub mod rational;
pub mod rea;
pub mod str_to_cs;
