// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod datatypes;
pub mod list;
pub mod n;
pub mod nat;
pub mod pos;
pub mod q_arith_base;
pub mod qreduction;
pub mod z;
pub mod z_arith_dec;
