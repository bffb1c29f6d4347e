// Generated from the proofs by `cargo xtask extract`. Do not edit.

#![allow(dead_code, reason = "every lemma is here, used or not")]
#![allow(
    clippy::enum_variant_names,
    clippy::explicit_auto_deref,
    clippy::match_like_matches_macro,
    clippy::needless_bool,
    clippy::too_many_arguments,
    clippy::type_complexity,
    missing_debug_implementations,
    private_bounds,
    private_interfaces,
    unreachable_pub,
    reason = "a program has the shape of its proof, and is public only to be checked"
)]

pub mod apps;
pub mod cauchy;
pub mod coq;
pub mod core;
pub mod limit;
