//! A stream's value as decimals.

use std::f64::consts::{LOG2_10, LOG10_2};

use num_traits::Signed;
use sd_core::integer::{decimals, power, product};
use sd_core::{BigInt, Prefix, Stream};

/// The longest decimal to which every real that starts with `prefix` rounds, ties going to even.
///
/// Whatever digits follow, the result is their value correctly rounded. Fewer than six digits may
/// determine nothing, not even the units.
///
/// ```
/// use sd_cauchy::{Stream, determined_decimal};
///
/// let two_thirds: Stream = "0.(+0)".parse().unwrap();
/// assert_eq!(determined_decimal(&two_thirds.prefix(20)).as_deref(), Some("0.66667"));
/// assert_eq!(determined_decimal(&two_thirds.prefix(1)), None);
/// ```
pub fn determined_decimal(prefix: &Prefix) -> Option<String> {
    let (center, bits) = (prefix.numerator(), prefix.len());
    // With more places than this, one unit is narrower than the interval.
    let most = (bits as f64 * LOG10_2) as usize;
    let mut unit = power(10, most);
    let mut scaled = product(&center, &unit);
    let places = (0..=most).rev().find(|_| {
        let agree = round(&scaled - &unit, bits) == round(&scaled + &unit, bits);
        (scaled, unit) = (&scaled / 10, &unit / 10);
        agree
    })?;
    Some(write(&center, bits, places))
}

/// `x` with `places` decimals, off by less than one unit in the last place.
///
/// No finite prefix can tell on which side of a rounding tie `x` lies, so very near one the result
/// may be the farther neighbour. [`determined_decimal`] never is.
///
/// ```
/// assert_eq!(sd_cauchy::to_decimal(&"0.(-0)".parse().unwrap(), 5), "-0.66667");
/// ```
pub fn to_decimal(x: &Stream, places: usize) -> String {
    /// Bits beyond the last place: "very near" is about 2^-16 of a unit.
    const SPARE: usize = 16;
    let bits = ((places as f64 * LOG2_10) as usize).saturating_add(SPARE);
    write(&x.approx(bits), bits, places)
}

/// The integer nearest to `value / 2^bits`, ties going to even.
fn round(value: BigInt, bits: usize) -> BigInt {
    // Adding just under a half rounds ties down; an odd floor adds what rounds them up.
    let odd = u8::from(value.bit(bits as u64));
    ((value << 1) + (BigInt::from(1) << bits) - 1 + odd) >> (bits + 1)
}

/// `numerator / 2^bits`, which is below 1 in size, rounded to `places` with ties going to even.
fn write(numerator: &BigInt, bits: usize, places: usize) -> String {
    let mut digits = format!("0{}", decimals(numerator, bits, places + 1)).into_bytes();
    // The decimals of a dyadic end where its bits do.
    let is_last =
        numerator.trailing_zeros().is_some_and(|zeros| zeros as usize + places + 1 >= bits);
    let is_tie = is_last && digits[places + 1] == b'5';
    let up = if is_tie { digits[places] % 2 == 1 } else { digits[places + 1] >= b'5' };
    digits.pop();
    if up && let Some(last) = digits.iter().rposition(|&digit| digit != b'9') {
        digits[last] += 1;
        digits[last + 1..].fill(b'0');
    }
    let is_negative = numerator.is_negative() && digits.iter().any(|&digit| digit != b'0');
    let (sign, point) = (if is_negative { "-" } else { "" }, if places == 0 { "" } else { "." });
    format!("{sign}{}{point}{}", char::from(digits[0]), String::from_utf8_lossy(&digits[1..]))
}
