#![doc = include_str!("../README.md")]

mod approx_split;
mod complete;
mod cs_to_str;
mod decimal;
mod error;
mod modulus;
mod rational;
mod rea;
mod str_to_cs;

pub use approx_split::{
    Split, approx_split, approx_split_reals, split_minus_half_zero, split_zero_half,
};
pub use complete::real_complete;
pub use cs_to_str::{cs_to_str, cs_to_str_aux};
pub use decimal::{determined_decimal, to_decimal};
pub use error::Error;
pub use modulus::{Modulus, poslog};
pub use rational::from_rational;
pub use rea::Rea;
pub use sd_core::{self, BigInt, BigRational, Prefix, Sd, Stream};
pub use str_to_cs::str_to_cs;
