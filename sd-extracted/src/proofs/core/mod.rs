// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub mod average;
pub mod basic;
pub mod block;
pub mod choice;
pub mod digit;
pub mod div;
pub mod double;
pub mod online;
pub mod prefix;
pub mod quarter;
pub mod reading;
pub mod schedule;
pub mod shift;
pub mod stream;
pub mod triple;
