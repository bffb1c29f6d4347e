// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From streams to Cauchy reals

use crate::proofs::cauchy::rea::{Fraction, Rea, rea_of};
use crate::runtime::{BigInt, Fun, Stream, nat, z};

/// `a / 2^n`.
///
/// ```coq
/// Definition dyadic (a : Z) (n : nat) : Fraction.
/// ```
pub fn dyadic(a: BigInt, n: usize) -> Fraction {
    Fraction(a, z::shl(BigInt::from(1), n))
}

/// If `x` is in coI, then `x` is a Cauchy real and `|x| <= 1`.
///
/// Term `n` is the sum of the first `n + 1` digits. The digits after those add at most
/// `2^-(n+1)`, so `p -> p` is a modulus.
///
/// ```coq
/// Theorem StrToCs x (code : CoI x) : {real : Rea x | -1 <= x <= 1}.
/// ```
pub fn str_to_cs(code: Stream) -> Rea {
    rea_of(
        Fun::new(move |n: usize| dyadic(code.approx(nat::add(n, 1)), nat::add(n, 1))),
        Fun::new(move |p: usize| p),
    )
}
