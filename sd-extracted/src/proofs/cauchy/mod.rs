// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod approx_split;
pub(crate) mod complete;
pub(crate) mod cs_to_str;
pub(crate) mod modulus;
pub(crate) mod rational;
pub(crate) mod rea;
pub(crate) mod str_to_cs;
