// Generated from the proofs by `cargo xtask extract`. Do not edit.

#![allow(dead_code, reason = "every lemma is here, used or not")]
#![allow(
    clippy::all,
    clippy::semicolon_if_nothing_returned,
    double_negations,
    missing_debug_implementations,
    private_bounds,
    private_interfaces,
    unreachable_code,
    unreachable_pub,
    reason = "a program has the shape of its proof, and is public only to be checked"
)]

pub mod apps;
pub mod cauchy;
pub mod coq;
pub mod core;
pub mod limit;
pub mod real;
