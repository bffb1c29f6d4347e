#![doc = include_str!("../README.md")]

mod arithmetic;
pub mod block;
mod geometric;
mod heron;
mod horner;
mod mul;
mod mul_limit;
mod sqrt;
mod taylor;

pub use geometric::{geometric, powers};
pub use heron::{heron, heron_modulus, trimmed_heron};
pub use mul::mul;
pub use mul_limit::{conv_seq, mul_limit, mul_sum, partial_products};
pub use sd_cauchy::{self, Modulus, poslog};
pub use sd_core::{self, Prefix, Stream};
pub use sd_limit::{self, Method, Sequence};
pub use sqrt::{sqrt, sqrt_with};
pub use taylor::{cos, cos_series, sin, sin_series, taylor_modulus};

/// The step functions behind [`mul`](fn@mul) and [`sqrt`](fn@sqrt), for checking and tracing.
pub mod rules {
    pub use crate::mul::Product;
    pub use crate::sqrt::{SqrtCase, sqrt_by_cases, sqrt_rule};
}
