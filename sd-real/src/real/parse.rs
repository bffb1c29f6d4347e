//! Reals from text.

use std::str::FromStr;

use dashu_int::IBig;

use crate::Real;
use crate::arithmetic::fraction::Fraction;

/// Why a string is not a number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseRealError {
    /// The number, its exponent or its denominator has no digits.
    #[error("a digit is missing: numbers look like 12, -0.5, 1.5e-3 or 22/7")]
    MissingDigits,
    /// This character has no place where it stands.
    #[error("unexpected {0:?}: numbers look like 12, -0.5, 1.5e-3 or 22/7")]
    Unexpected(char),
    /// The denominator is zero.
    #[error("the denominator is zero")]
    ZeroDenominator,
}

/// Reads a decimal such as `-12.5`, `.5` or `1_000`, with an optional exponent as in `1.5e-3`, or a
/// quotient of two such as `22/7`. The value is exact.
///
/// ```
/// use sd_real::Real;
///
/// let sum = "0.1".parse::<Real>()? + "2e-1".parse::<Real>()?;
/// assert_eq!(sum.to_rational(), "3/10".parse::<Real>()?.to_rational());
/// # Ok::<(), sd_real::ParseRealError>(())
/// ```
impl FromStr for Real {
    type Err = ParseRealError;

    fn from_str(text: &str) -> Result<Real, ParseRealError> {
        let Some((numerator, denominator)) = text.split_once('/') else { return decimal(text) };
        let (numerator, denominator) = (decimal(numerator)?, decimal(denominator)?);
        if denominator.exact().is_some_and(|exact| exact.num.is_zero()) {
            return Err(ParseRealError::ZeroDenominator);
        }
        Ok(numerator / denominator)
    }
}

fn decimal(text: &str) -> Result<Real, ParseRealError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = integer(whole, fraction)?;
    let exponent = integer(exponent, "")? - fraction.bytes().filter(u8::is_ascii_digit).count();
    if digits.is_zero() {
        return Ok(Real::ZERO);
    }
    let real = |integer| Real::from_fraction(Fraction::integer(integer));
    Ok(match i64::try_from(&exponent) {
        Ok(0) => real(digits),
        // A quotient by an exact power is exact whenever it is a dyadic or an integer.
        Ok(-1_000_000_000..0) => real(digits) / Real::from(10).pow(real(-exponent)),
        _ => real(digits) * Real::from(10).pow(real(exponent)),
    })
}

/// The integer that an optionally signed `head` and an unsigned `tail` spell together.
fn integer(head: &str, tail: &str) -> Result<IBig, ParseRealError> {
    let unsigned = head.strip_prefix(['-', '+']).unwrap_or(head);
    let digits: String = unsigned.chars().chain(tail.chars()).filter(|&c| c != '_').collect();
    if let Some(stray) = digits.chars().find(|c| !c.is_ascii_digit()) {
        return Err(ParseRealError::Unexpected(stray));
    }
    let value: IBig = digits.parse().map_err(|_| ParseRealError::MissingDigits)?;
    Ok(if head.starts_with('-') { -value } else { value })
}
