//! Conversions between counts of bits and counts of digits in another base, over the whole range of
//! exponents.
//!
//! An `f64` cannot hold those exponents, so logarithms are integers here, in units of `2^-64`.

use crate::arithmetic::ball::Mag;

/// A lower bound on `log2 n`, less than `2^-places` and 3 units from it.
///
/// Squaring the mantissa shows the next bit of its logarithm. Cutting the `j`-th square to 64 bits
/// lowers the result by less than `2^(-63-j) / ln 2`, and these add up to less than 3 units.
const fn log2(n: u64, places: u32) -> i128 {
    let (mut log, mut mantissa, mut place) = ((n.ilog2() as i128) << 64, n << n.leading_zeros(), 0);
    while place < places {
        let square = (mantissa as u128).pow(2);
        let bit = (square >> 127) as u32;
        mantissa = (square >> (63 + bit)) as u64;
        log |= (bit as i128) << (63 - place);
        place += 1;
    }
    log
}

/// A lower and an upper bound on the logarithm of a base from 2 to 36.
fn log2_of_base(base: u32) -> (i128, i128) {
    let lower = match base {
        2 => 1 << 64,
        10 => const { log2(10, 64) },
        _ => log2(base.into(), 64),
    };
    (lower, if base.is_power_of_two() { lower } else { lower + 4 })
}

/// The `n` with `base^(n-1) <= size < base^n`, for a size other than zero, or one less. The latter
/// happens only just above a power of the base: within a thousandth, unless the size is extreme.
pub(crate) fn digits_before_point(size: Mag, base: u32) -> i64 {
    if base == 2 {
        return size.top().bits();
    }
    let ((man, exp), (lower, upper)) = (size.parts(), log2_of_base(base));
    let log = log2(man, 12) + (i128::from(exp) << 64);
    1 + log.div_euclid(if log < 0 { lower } else { upper }) as i64
}

/// `digits * log2(base)` to within 1/16, and then rounded up. It saturates far out of range.
#[inline]
pub(crate) fn bits_in_digits(digits: i64, base: u32) -> i64 {
    let digits = i128::from(digits.clamp(-1 << 58, 1 << 58));
    -((-digits * log2_of_base(base).0) >> 64) as i64
}
