// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The three signed digits

use crate::runtime::{BigInt, Sd};

/// The digit as an integer.
///
/// ```coq
/// Definition sd_int (d : Sd) : Z := match d with SdL => -1 | SdM => 0 | SdR => 1 end.
/// ```
pub fn sd_int(d: Sd) -> BigInt {
    match d {
        Sd::L => BigInt::from(-1),
        Sd::M => BigInt::ZERO,
        Sd::R => BigInt::from(1),
    }
}
