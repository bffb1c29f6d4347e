//! The operations on long integers in which the block path spends its time.
//!
//! They are those of `num-bigint`, or with the feature `fast` those of `sd-mul`. Both are exact, so
//! no digit depends on the feature.

use num_bigint::{BigInt, BigUint};

#[cfg(feature = "fast")]
use self::fast as natural;
#[cfg(not(feature = "fast"))]
use self::plain as natural;

/// `a * b`.
pub fn product(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), natural::product(a.magnitude(), b.magnitude()))
}

/// `a / b`, rounded towards zero.
///
/// # Panics
///
/// If `b` is zero.
pub fn quotient(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), natural::quotient(a.magnitude(), b.magnitude()))
}

/// The square root of `|a|`, rounded down.
pub fn square_root(a: &BigInt) -> BigInt {
    natural::square_root(a.magnitude()).into()
}

/// `base^exponent`.
pub fn power(base: u32, exponent: usize) -> BigInt {
    natural::power(base, exponent).into()
}

/// The first `count` decimals after the point of `|numerator| / 2^bits`, not rounded.
///
/// ```
/// assert_eq!(sd_core::integer::decimals(&(-17).into(), 4, 3), "062");
/// ```
pub fn decimals(numerator: &BigInt, bits: usize, count: usize) -> String {
    let fraction = numerator.magnitude() & ((BigUint::from(1_u8) << bits) - 1_u8);
    natural::decimals(fraction, bits, count)
}

/// The decimal digits of `|a|`.
pub fn to_digits(a: &BigInt) -> String {
    natural::to_digits(a.magnitude())
}

/// The number that decimal digits spell, or `None` if there are none or one is no digit.
///
/// ```
/// use sd_core::integer::{from_digits, power, to_digits};
///
/// let long = power(3, 20_000);
/// assert_eq!(from_digits(to_digits(&long).as_bytes()), Some(long));
/// assert_eq!(from_digits(b"-1"), None);
/// ```
pub fn from_digits(digits: &[u8]) -> Option<BigInt> {
    // `num-bigint` takes quadratic time, so a long number is read in halves.
    if digits.len() > 2000 {
        let (high, low) = digits.split_at(digits.len() / 2);
        return Some(product(&from_digits(high)?, &power(10, low.len())) + from_digits(low)?);
    }
    BigInt::parse_bytes(digits, 10).filter(|_| digits.iter().all(u8::is_ascii_digit))
}

#[cfg(any(test, not(feature = "fast")))]
mod plain {
    use num_bigint::BigUint;
    use num_traits::Pow;

    pub(super) fn product(a: &BigUint, b: &BigUint) -> BigUint {
        a * b
    }

    pub(super) fn quotient(a: &BigUint, b: &BigUint) -> BigUint {
        a / b
    }

    pub(super) fn square_root(a: &BigUint) -> BigUint {
        a.sqrt()
    }

    pub(super) fn power(base: u32, exponent: usize) -> BigUint {
        BigUint::from(base).pow(exponent)
    }

    pub(super) fn decimals(fraction: BigUint, bits: usize, count: usize) -> String {
        // A 1 in front keeps the leading zeros.
        let unit = power(10, count);
        (((fraction * &unit) >> bits) + unit).to_string().split_off(1)
    }

    pub(super) fn to_digits(a: &BigUint) -> String {
        a.to_string()
    }
}

#[cfg(feature = "fast")]
mod fast {
    use num_bigint::BigUint;
    pub(super) use sd_mul::biguint::{div as quotient, mul as product, sqrt as square_root};

    pub(super) fn power(base: u32, exponent: usize) -> BigUint {
        sd_mul::biguint::pow(&base.into(), exponent as u64)
    }

    pub(super) fn decimals(fraction: BigUint, bits: usize, count: usize) -> String {
        let length = bits.div_ceil(64);
        let mut words = (fraction << (64 * length - bits)).to_u64_digits();
        words.resize(length, 0);
        sd_mul::fraction_to_digits(&words, 10, count)
    }

    pub(super) fn to_digits(a: &BigUint) -> String {
        // For a short number, copying the words costs more than it gains.
        if a.bits() < 2048 { a.to_string() } else { sd_mul::to_digits(&a.to_u64_digits(), 10) }
    }

    #[test]
    fn it_agrees_with_num_bigint() {
        use super::plain;

        let numbers = [0, 1, 700, 1400, 9000, 40_000].map(|exponent| plain::power(3, exponent));
        for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a - 1_u8, b))) {
            assert_eq!(product(&a, b), plain::product(&a, b));
            assert_eq!(quotient(&a, b), plain::quotient(&a, b));
            assert_eq!(product(b, b), plain::product(b, b));
            assert_eq!(square_root(&a), plain::square_root(&a));
            assert_eq!(to_digits(&a), plain::to_digits(&a));
            let (bits, count) = (a.bits() as usize + 70, b.bits() as usize / 3);
            assert_eq!(decimals(a.clone(), bits, count), plain::decimals(a, bits, count));
        }
        assert_eq!(power(10, 5000), plain::power(10, 5000));
    }
}
