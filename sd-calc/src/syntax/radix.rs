//! Numbers in base 16, 8 and 2: `0xff`, `0o17`, `0b101` and floats such as `0x1.8p-3`.

use sd_real::BigInt;

use super::{Error, Kind, Result, Span};

/// The base that a letter after a leading zero announces.
pub(super) fn of_prefix(letter: char) -> Option<u32> {
    match letter.to_ascii_lowercase() {
        'x' => Some(16),
        'o' => Some(8),
        'b' => Some(2),
        _ => None,
    }
}

/// The number that a token spells, unless that is decimal.
pub(super) fn number(text: &str, span: Span) -> Option<Result<Kind>> {
    let base = of_prefix(text.strip_prefix('0')?.chars().next()?)?;
    Some(
        read(&text[2..], base).map_err(|(message, help)| Error::new(span, message).with_help(help)),
    )
}

/// An error is a message and a help.
fn read(text: &str, base: u32) -> std::result::Result<Kind, (String, &'static str)> {
    const FORMS: &str = "numbers look like `0xff`, `0o17`, `0b1_0000` or `0x1.8p-3`, with no suffix; \
                         write `*` before a factor";
    let (mantissa, exponent) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = |text: &str, base: u32| {
        if text.starts_with('_') || text.ends_with('_') || text.contains("__") {
            return Err(("`_` in a number must stand between two digits".to_owned(), FORMS));
        }
        let digit = |c: char| c.to_digit(base).map(|digit| digit as u8);
        let stray = |c| (format!("`{c}` is not a digit in base {base}"), FORMS);
        text.chars().filter(|&c| c != '_').map(|c| digit(c).ok_or_else(|| stray(c))).collect()
    };
    let (whole, fraction): (Vec<u8>, _) = (digits(whole, base)?, digits(fraction, base)?);
    if digits(exponent.trim_start_matches(['+', '-']), 10)?.is_empty() {
        return Err(("the exponent after `p` has no digits".to_owned(), FORMS));
    }
    let exponent: i64 = exponent.replace('_', "").parse().map_err(|_| {
        ("the exponent after `p` is past the limit of 2^63".to_owned(), "write a power with `^`")
    })?;
    let exponent = BigInt::from(exponent) - fraction.len() * base.ilog2() as usize;
    let mantissa = sd_real::BigUint::from_radix_be(&[whole, fraction].concat(), base);
    let mantissa = BigInt::from(mantissa.unwrap_or_default());
    // Zero is zero even where its power of two would be too large.
    let exponent = if mantissa == BigInt::ZERO { BigInt::ZERO } else { exponent };
    Ok(Kind::Dyadic(Box::new([mantissa, exponent])))
}
