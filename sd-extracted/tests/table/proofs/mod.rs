// Generated from the proofs by `cargo xtask extract`. Do not edit.

#![allow(dead_code, reason = "every lemma is here, used or not")]
#![allow(
    clippy::enum_variant_names,
    clippy::match_like_matches_macro,
    clippy::needless_bool,
    clippy::too_many_arguments,
    clippy::type_complexity,
    reason = "a program has the shape of its proof"
)]

pub(crate) mod coq;
pub(crate) mod core;
pub(crate) mod own;
pub(crate) mod values;
