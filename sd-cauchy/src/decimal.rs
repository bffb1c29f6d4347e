//! A stream's value as decimals.

use std::f64::consts::{LOG2_10, LOG10_2};

use num_traits::{Pow, Signed};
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
    (0..=most).rev().find_map(|places| {
        let unit = ten_to(places);
        let scaled = &center * &unit;
        let (lower, upper) = (round(&scaled - &unit, bits), round(scaled + unit, bits));
        (lower == upper).then(|| write(&lower, places))
    })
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
    write(&round(x.approx(bits) * ten_to(places), bits), places)
}

fn ten_to(places: usize) -> BigInt {
    BigInt::from(10).pow(places)
}

/// The integer nearest to `value / 2^bits`, ties going to even.
fn round(value: BigInt, bits: usize) -> BigInt {
    // Adding just under a half rounds ties down; an odd floor adds what rounds them up.
    let odd = u8::from(value.bit(bits as u64));
    ((value << 1) + (BigInt::from(1) << bits) - 1 + odd) >> (bits + 1)
}

/// `scaled / 10^places`, written out.
fn write(scaled: &BigInt, places: usize) -> String {
    let digits = scaled.magnitude().to_string();
    let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = padded.split_at(padded.len() - places);
    let sign = if scaled.is_negative() { "-" } else { "" };
    let point = if places == 0 { "" } else { "." };
    format!("{sign}{whole}{point}{fraction}")
}
