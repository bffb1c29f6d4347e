// Generated from the proofs by `cargo xtask extract`. Do not edit.

pub(crate) mod average;
pub(crate) mod basic;
pub(crate) mod block;
pub(crate) mod choice;
pub(crate) mod digit;
pub(crate) mod div;
pub(crate) mod double;
pub(crate) mod online;
pub(crate) mod prefix;
pub(crate) mod quarter;
pub(crate) mod reading;
pub(crate) mod schedule;
pub(crate) mod shift;
pub(crate) mod stream;
pub(crate) mod triple;
