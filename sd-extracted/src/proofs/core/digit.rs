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

/// The digit of the other sign.
///
/// ```coq
/// Definition sd_neg (d : Sd) : Sd := match d with SdL => SdR | SdM => SdM | SdR => SdL end.
/// ```
pub fn sd_neg(d: Sd) -> Sd {
    match d {
        Sd::L => Sd::R,
        Sd::M => Sd::M,
        Sd::R => Sd::L,
    }
}

/// `sum + d * term`, without a multiplication.
///
/// ```coq
/// Definition mul_add (d : Sd) (term sum : Z) : Z :=
///   match d with SdL => sum - term | SdM => sum | SdR => sum + term end.
/// ```
pub fn mul_add(d: Sd, term: &BigInt, sum: BigInt) -> BigInt {
    match d {
        Sd::L => sum - term,
        Sd::M => sum,
        Sd::R => sum + term,
    }
}
