// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Choosing a digit from an estimate

use crate::runtime::{BigInt, Sd, z};

/// The digit for an estimate `numerator / denominator`: 1 above 1/4, -1 up to -1/4, else 0.
///
/// ```coq
/// Definition select_digit (numerator denominator : Z) : Sd :=
///   let quadruple := shl numerator 2 in
///   if (denominator <? quadruple)%Z then SdR
///   else if (- quadruple <? denominator)%Z then SdM else SdL.
/// ```
pub fn select_digit(numerator: &BigInt, denominator: &BigInt) -> Sd {
    let quadruple = z::shl(numerator, 2);
    if *denominator < quadruple {
        Sd::R
    } else if -quadruple < *denominator {
        Sd::M
    } else {
        Sd::L
    }
}
