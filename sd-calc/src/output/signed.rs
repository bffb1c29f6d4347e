//! A result as the paper's signed digits, times a power of two.

use sd_real::{Budget, Format, Real, Result, Rounding};

use super::Length;

/// As for `sdcalc stream`.
const DEFAULT_DIGITS: u64 = 64;

/// How many digits are written before `* 2^exponent`.
pub(super) fn count(length: Length, exponent: i64) -> u64 {
    match length {
        Length::Default => DEFAULT_DIGITS,
        Length::Significant(count) => count,
        Length::Places(places) => places.saturating_add_signed(exponent).max(1),
    }
}

/// The digits are within one unit of the last place, and are not rounded. So the `Rounding` tells
/// only whether they are exact, or stand for a value that cannot be told from zero.
pub(super) fn write(x: &Real, length: Length, budget: &Budget) -> Result<(String, Rounding)> {
    let count = |exponent| count(length, exponent);
    let (mut safe, (mut exponent, mut stream)) = (count(0), x.to_stream(count(0), budget)?);
    while count(exponent) > safe {
        safe = count(exponent);
        (exponent, stream) = x.to_stream(safe, budget)?;
    }
    let digits = stream.prefix(count(exponent) as usize);
    let shown = Real::from(digits.sum()) * Real::from(2).pow(exponent);
    let rounding = match x.to_rational() {
        Some(exact) if shown.to_rational().is_some_and(|shown| shown == exact) => Rounding::Exact,
        None if digits.numerator().bits() == 0 && !matches!(length, Length::Places(_)) => {
            match x.digits(Format::significant(1).in_base(2), budget)?.rounding() {
                near_zero @ Rounding::NearZero { .. } => near_zero,
                _ => Rounding::Nearest,
            }
        }
        _ => Rounding::Nearest,
    };
    Ok((format!("{digits} * 2^{exponent}"), rounding))
}
