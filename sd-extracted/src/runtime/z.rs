//! Coq's `Z` and `positive`, as `BigInt`.

use std::cmp::Ordering;

use sd_core::integer::{product, quotient};

use super::{BigInt, nat};

/// The constructors of `Z`, each with its size.
pub(crate) enum Sign {
    Zero,
    Plus(BigInt),
    Minus(BigInt),
}

pub(crate) fn sign(a: BigInt) -> Sign {
    match a.cmp(&BigInt::ZERO) {
        Ordering::Less => Sign::Minus(-a),
        Ordering::Equal => Sign::Zero,
        Ordering::Greater => Sign::Plus(a),
    }
}

/// The constructors of `positive`, each with its half.
pub(crate) enum Parity {
    One,
    Twice(BigInt),
    TwiceAndOne(BigInt),
}

pub(crate) fn parity(a: BigInt) -> Parity {
    match (a.bits(), a.bit(0)) {
        (1, _) => Parity::One,
        (_, false) => Parity::Twice(a >> 1),
        (_, true) => Parity::TwiceAndOne(a >> 1),
    }
}

pub(crate) fn of_nat(n: usize) -> BigInt {
    nat::exact(n).into()
}

pub(crate) fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    product(a, b)
}

/// Rounds towards zero, and is 0 for a divisor of 0.
pub(crate) fn quot(a: &BigInt, b: &BigInt) -> BigInt {
    if *b == BigInt::ZERO { BigInt::ZERO } else { quotient(a, b) }
}

/// Has the sign of `a`, and is `a` for a divisor of 0.
pub(crate) fn rem(a: &BigInt, b: &BigInt) -> BigInt {
    a - mul(&quot(a, b), b)
}

pub(crate) fn shl(a: BigInt, n: usize) -> BigInt {
    a << n
}

/// Rounds down.
pub(crate) fn shr(a: BigInt, n: usize) -> BigInt {
    a >> n
}

pub(crate) fn bits(a: &BigInt) -> usize {
    a.bits() as usize
}

/// 0 for 0.
pub(crate) fn trailing_zeros(a: &BigInt) -> usize {
    a.trailing_zeros().unwrap_or(0) as usize
}
