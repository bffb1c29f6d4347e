#![doc = include_str!("../README.md")]

pub mod block;
mod front;
mod proofs;
mod runtime;

pub use front::apps::{
    conv_seq, cos, cos_series, geometric, heron, heron_modulus, mul, mul_limit, mul_sum,
    partial_products, powers, sin, sin_series, sqrt, sqrt_with, taylor_modulus, trimmed_heron,
};
pub use front::cauchy::{
    approx_split, approx_split_reals, cs_to_str, cs_to_str_aux, from_rational, real_complete,
    str_to_cs,
};
pub use front::lemmas::{
    average, compat, div, double, minus_one, negate, one, plus_one, q_minus, q_plus, sd_times,
    triple_cases, zero,
};
pub use front::limit::{block, direct, indirect, limit};
pub use sd_cauchy::{self, Modulus, Rea};
pub use sd_core::{self, Prefix, Sd, Stream};
pub use sd_limit::{self, Method, Sequence};
