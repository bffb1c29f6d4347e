//! Coq's `Z`, `N` and `positive`, as `BigInt`.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::ops::{Shl, Shr};

use sd_core::integer::{product, quotient, square_root};

pub(crate) use super::gcd::gcd;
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

/// The constructors of `N`.
pub(crate) fn positive(a: BigInt) -> Option<BigInt> {
    (!is_zero(&a)).then_some(a)
}

fn is_zero(a: &BigInt) -> bool {
    *a == BigInt::ZERO
}

fn is_negative(a: &BigInt) -> bool {
    *a < BigInt::ZERO
}

pub(crate) fn of_nat(n: usize) -> BigInt {
    nat::exact(n).into()
}

/// `|a|` as a `nat`, which ends at `usize::MAX`.
pub(crate) fn abs_nat(a: &BigInt) -> usize {
    a.magnitude().try_into().unwrap_or(usize::MAX)
}

/// 0 for a negative number.
pub(crate) fn to_nat(a: &BigInt) -> usize {
    if is_negative(a) { 0 } else { abs_nat(a) }
}

/// 0 for a negative number.
pub(crate) fn to_n(a: BigInt) -> BigInt {
    a.max(BigInt::ZERO)
}

/// 1 for any smaller number.
pub(crate) fn to_pos(a: BigInt) -> BigInt {
    a.max(1.into())
}

pub(crate) fn compare(a: &BigInt, b: &BigInt) -> Ordering {
    a.cmp(b)
}

pub(crate) fn min(a: &BigInt, b: &BigInt) -> BigInt {
    a.min(b).clone()
}

pub(crate) fn max(a: &BigInt, b: &BigInt) -> BigInt {
    a.max(b).clone()
}

pub(crate) fn abs(a: &BigInt) -> BigInt {
    a.magnitude().clone().into()
}

pub(crate) fn sgn(a: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign(), 1_u8.into())
}

pub(crate) fn odd(a: &BigInt) -> bool {
    a.magnitude().bit(0)
}

pub(crate) fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    product(a, b)
}

pub(crate) fn square(a: &BigInt) -> BigInt {
    product(a, a)
}

/// Rounds towards zero, and is 0 for a divisor of 0.
pub(crate) fn quot(a: &BigInt, b: &BigInt) -> BigInt {
    if is_zero(b) { BigInt::ZERO } else { quotient(a, b) }
}

/// Rounds down, and is 0 for a divisor of 0.
pub(crate) fn div(a: &BigInt, b: &BigInt) -> BigInt {
    // A negative quotient is rounded away from zero, by adding |b| - 1 to |a|.
    if a.sign() == -b.sign() { quot(&(a - b + sgn(b)), b) } else { quot(a, b) }
}

/// The remainder has the sign of `a`, and is `a` for a divisor of 0.
pub(crate) fn quotrem(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    with_remainder(quot(a, b), a, b)
}

/// The remainder has the sign of `b`, and is `a` for a divisor of 0.
pub(crate) fn div_eucl(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    with_remainder(div(a, b), a, b)
}

fn with_remainder(quotient: BigInt, a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    let remainder = a - mul(&quotient, b);
    (quotient, remainder)
}

/// The greatest common divisor, and both numbers divided by it.
pub(crate) fn ggcd(a: &BigInt, b: &BigInt) -> (BigInt, (BigInt, BigInt)) {
    let divisor = gcd(a, b);
    let reduced = (quot(a, &divisor), quot(b, &divisor));
    (divisor, reduced)
}

/// Rounds down, and is 0 for a negative number.
pub(crate) fn sqrt(a: &BigInt) -> BigInt {
    if is_negative(a) { BigInt::ZERO } else { square_root(a) }
}

/// 0 for a negative exponent, and 1 for `0^0`.
pub(crate) fn pow(base: &BigInt, exponent: &BigInt) -> BigInt {
    if is_negative(exponent) {
        return BigInt::ZERO;
    }
    // The powers of 0, 1 and -1 stay short, whatever the exponent.
    check_length(bits(base).saturating_sub(1).saturating_mul(abs_nat(exponent)));
    let twos = trailing_zeros(base);
    let odd_part = base >> twos;
    let odd_power = (0..exponent.bits()).rev().fold(BigInt::from(1), |power, place| {
        if exponent.bit(place) { mul(&square(&power), &odd_part) } else { square(&power) }
    });
    odd_power << (twos * abs_nat(exponent))
}

/// Refuses an integer of more than 4 GiB, or 256 MiB on a 32-bit target, before any time is spent
/// on it.
fn check_length(bits: usize) {
    const MOST: u64 = if usize::BITS < 64 { 1 << 31 } else { 1 << 35 };
    assert!(
        bits as u64 <= MOST,
        "an extracted program needs an integer of over 2^{} bits, which is too long for memory",
        MOST.ilog2()
    );
}

pub(crate) fn shl(a: impl Borrow<BigInt> + Shl<usize, Output = BigInt>, n: usize) -> BigInt {
    if is_zero(a.borrow()) {
        return BigInt::ZERO;
    }
    check_length(n);
    a << n
}

/// Rounds down.
pub(crate) fn shr(a: impl Borrow<BigInt> + Shr<usize, Output = BigInt>, n: usize) -> BigInt {
    // `usize::MAX` stands for every longer shift too, so it must pass all the bits.
    let n = if n == usize::MAX { bits(a.borrow()) } else { n };
    a >> n
}

/// To the right if `n` is negative.
pub(crate) fn shiftl(a: &BigInt, n: &BigInt) -> BigInt {
    if is_negative(n) { shr(a, abs_nat(n)) } else { shl(a, abs_nat(n)) }
}

/// To the left if `n` is negative.
pub(crate) fn shiftr(a: &BigInt, n: &BigInt) -> BigInt {
    if is_negative(n) { shl(a, abs_nat(n)) } else { shr(a, abs_nat(n)) }
}

/// A digit of the two's complement, and `false` at a negative place.
pub(crate) fn testbit(a: &BigInt, place: &BigInt) -> bool {
    !is_negative(place) && a.bit(abs_nat(place).min(bits(a)) as u64)
}

pub(crate) fn bits(a: &BigInt) -> usize {
    count(a.bits())
}

/// Rounds down, and is 0 unless `a` is positive.
pub(crate) fn log2(a: &BigInt) -> BigInt {
    if is_negative(a) { BigInt::ZERO } else { a.bits().saturating_sub(1).into() }
}

/// 0 for 0.
pub(crate) fn trailing_zeros(a: &BigInt) -> usize {
    count(a.trailing_zeros().unwrap_or(0))
}

/// On a 32-bit target, an integer can have more bits than a `usize` counts.
fn count(bits: u64) -> usize {
    bits.try_into().expect("an extracted program has an integer of 2^32 bits or more")
}
