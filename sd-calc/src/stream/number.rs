//! Rationals and decimals as arguments.

use num_traits::Zero;
use sd_core::{BigInt, BigRational};

/// The largest size of a decimal exponent.
const MAX_EXPONENT: u32 = 100_000;

#[derive(Debug, thiserror::Error)]
pub(super) enum NumberError {
    #[error("expected a literal such as `0.+0-(+-)`, a rational such as `-3/7`, a decimal or `-`")]
    Syntax,
    #[error("its denominator is zero")]
    ZeroDenominator,
    #[error("its exponent is past the limit of {MAX_EXPONENT}")]
    Exponent,
}

/// A decimal such as `-.25` or `1e-3`, or the quotient of two.
pub(super) fn parse(text: &str) -> Result<BigRational, NumberError> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let (numerator, denominator) = (decimal(numerator.trim())?, decimal(denominator.trim())?);
    if denominator.is_zero() {
        return Err(NumberError::ZeroDenominator);
    }
    Ok(numerator / denominator)
}

fn decimal(text: &str) -> Result<BigRational, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = i32::try_from(integer(exponent, "")?)
        .ok()
        .filter(|exponent| exponent.unsigned_abs() <= MAX_EXPONENT)
        .ok_or(NumberError::Exponent)?;
    let scale = BigRational::from(BigInt::from(10)).pow(exponent - fraction.len() as i32);
    Ok(scale * integer(whole, fraction)?)
}

/// The integer written by `signed` and then `more` digits.
fn integer(signed: &str, more: &str) -> Result<BigInt, NumberError> {
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    if !unsigned.bytes().chain(more.bytes()).all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError::Syntax);
    }
    format!("{signed}{more}").parse().or(Err(NumberError::Syntax))
}
