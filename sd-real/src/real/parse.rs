//! Reals from text.

use std::str::FromStr;

use dashu_int::IBig;
use num_rational::BigRational;

use super::convert::lowest_terms;
use crate::Real;
use crate::arithmetic::big::to_public;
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
    /// [`parse_rational`] would have to write out a huge power of ten.
    #[error("the exponent is past the limit of {MAX_RATIONAL_EXPONENT}")]
    Exponent,
    /// The radix is not from 2 to 36.
    #[error("the radix must be from 2 to 36")]
    Radix,
}

const MAX_RATIONAL_EXPONENT: u32 = 100_000;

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
        let [numerator, denominator] = quotient(text)?.map(Decimal::real);
        Ok(if text.contains('/') { numerator / denominator } else { numerator })
    }
}

/// The rational that a text spells, however long it is. The forms are those of [`Real::from_str`].
///
/// ```
/// assert_eq!(sd_real::parse_rational("-1.5e-3")?.to_string(), "-3/2000");
/// # Ok::<(), sd_real::ParseRealError>(())
/// ```
///
/// # Errors
/// If the text is malformed, or has an exponent beyond 100,000 in size.
pub fn parse_rational(text: &str) -> Result<BigRational, ParseRealError> {
    let [above, below] = quotient(text)?;
    let shift = above.small_exponent()? - below.small_exponent()?;
    let scaled = |digits: IBig, zeros: i64| digits * IBig::from(10).pow(zeros.max(0) as usize);
    let Fraction { num, den } =
        lowest_terms(scaled(above.digits, shift), scaled(below.digits, -shift));
    Ok(BigRational::new_raw(to_public(&num), to_public(den.as_ibig())))
}

/// A sign, digits and a point, in this radix.
pub(super) fn in_radix(text: &str, radix: u32) -> Result<Real, ParseRealError> {
    if !(2..=36).contains(&radix) {
        return Err(ParseRealError::Radix);
    }
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let places = fraction.chars().filter(|&c| c != '_').count();
    Ok(Real::from_whole(integer(whole, fraction, radix)?) / Real::from(radix).pow(places))
}

/// `digits * 10^(exponent - places)`.
struct Decimal {
    digits: IBig,
    exponent: IBig,
    places: usize,
}

/// A numerator, and a denominator other than zero.
fn quotient(text: &str) -> Result<[Decimal; 2], ParseRealError> {
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let (above, below) = (Decimal::parse(above)?, Decimal::parse(below)?);
    if below.digits.is_zero() { Err(ParseRealError::ZeroDenominator) } else { Ok([above, below]) }
}

impl Decimal {
    fn parse(text: &str) -> Result<Decimal, ParseRealError> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let places = fraction.bytes().filter(u8::is_ascii_digit).count();
        let (digits, exponent) = (integer(whole, fraction, 10)?, integer(exponent, "", 10)?);
        Ok(Decimal { digits, exponent, places })
    }

    fn small_exponent(&self) -> Result<i64, ParseRealError> {
        match i32::try_from(&self.exponent) {
            Ok(exponent) if exponent.unsigned_abs() <= MAX_RATIONAL_EXPONENT => {
                Ok(i64::from(exponent) - self.places as i64)
            }
            _ => Err(ParseRealError::Exponent),
        }
    }

    fn real(self) -> Real {
        let (digits, exponent) = (self.digits, self.exponent - self.places);
        let real = Real::from_whole;
        match i64::try_from(&exponent) {
            _ if digits.is_zero() => Real::ZERO,
            Ok(0) => real(digits),
            // A quotient by an exact power is exact whenever it is a dyadic or an integer.
            Ok(-1_000_000_000..0) => real(digits) / Real::from(10).pow(real(-exponent)),
            _ => real(digits) * Real::from(10).pow(real(exponent)),
        }
    }
}

/// The integer that an optionally signed `head` and an unsigned `tail` spell together.
fn integer(head: &str, tail: &str, radix: u32) -> Result<IBig, ParseRealError> {
    let unsigned = head.strip_prefix(['-', '+']).unwrap_or(head);
    let digits: String = unsigned.chars().chain(tail.chars()).filter(|&c| c != '_').collect();
    if let Some(stray) = digits.chars().find(|c| !c.is_digit(radix)) {
        return Err(ParseRealError::Unexpected(stray));
    }
    let value = IBig::from_str_radix(&digits, radix).map_err(|_| ParseRealError::MissingDigits)?;
    Ok(if head.starts_with('-') { -value } else { value })
}
