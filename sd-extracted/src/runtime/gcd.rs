//! The greatest common divisor, by Lehmer's form of Euclid's algorithm.

use super::BigInt;
use super::z::{abs, quotrem};

/// Never negative, and 0 for two zeros.
pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = (abs(a), abs(b));
    while b != BigInt::ZERO {
        if let (Ok(mut a), Ok(mut b)) = (u128::try_from(&a), u128::try_from(&b)) {
            while b != 0 {
                (a, b) = (b, a % b);
            }
            return a.into();
        }
        // One division removes any difference in length.
        let (_, remainder) = quotrem(&a, &b);
        [a, b] = leading_steps(b, remainder);
    }
    a
}

/// The steps of Euclid's algorithm on the leading 126 bits of `a > b`, applied to both at once.
///
/// Each step can be undone, so the divisor is kept even if the rest of the bits would have given
/// another quotient. Steps divide by at least 2^64, so the factors stay below 2^62.
fn leading_steps(a: BigInt, b: BigInt) -> [BigInt; 2] {
    let dropped = a.bits().saturating_sub(126);
    let [mut x, mut y] = [&a, &b].map(|n| i128::try_from(n >> dropped).expect("it has 126 bits"));
    if y >> 64 == 0 {
        return [a, b];
    }
    let (mut upper, mut lower) = ([1, 0], [0, 1]);
    while y >> 64 != 0 {
        let quotient = x / y;
        (x, y) = (y, x - quotient * y);
        (upper, lower) = (lower, [0, 1].map(|i| upper[i] - quotient as i64 * lower[i]));
    }
    [upper, lower].map(|[u, v]| (&a * u + &b * v).into_parts().1.into())
}
