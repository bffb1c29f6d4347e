//! A [`Real`] in `format!`.

use std::fmt;

use super::{Digits, Format, Rounding};
use crate::Real;
use crate::budget::Budget;
use crate::error::{Error, Result};

impl Real {
    /// The digits that a precision asks for, or else 30 significant ones, or fewer if exact.
    fn shown(&self, format: Option<Format>) -> Result<Digits> {
        let digits = self.digits(format.unwrap_or(Format::significant(30)), &Budget::new())?;
        let trim = format.is_none() && digits.rounding() == Rounding::Exact;
        Ok(if trim { digits.trimmed() } else { digits })
    }

    fn with_exponent(&self, mark: char, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = f.precision();
        let digits = match self.shown(places.map(|places| Format::significant(places as u64 + 1))) {
            Ok(digits) => digits,
            Err(error) => return show_error(&error, f),
        };
        let text = match places {
            Some(places) if digits.digits() == "0" => format!("{:.places$}{mark}0", 0.0),
            Some(_) => digits.scientific(mark),
            None if digits.rounding() == Rounding::Exact => {
                digits.clone().without_zeros(usize::MAX).scientific(mark)
            }
            None => digits.scientific(mark),
        };
        f.pad_integral(!digits.is_negative(), "", &text)
    }
}

/// Fills the width like a number. Unlike `pad`, it lets no precision cut the message short.
fn show_error(error: &Error, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let text = format!("<{error}>");
    let room = f.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(fmt::Alignment::Left) => 0,
        Some(fmt::Alignment::Center) => room / 2,
        _ => room,
    };
    let fill = f.fill().to_string();
    write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(room - before))
}

/// `{:.n}` writes `n` places. `{}` writes an exact integer in full, and otherwise 30 significant
/// digits, or fewer if they are exact.
///
/// Formatting cannot report an error, so a number that fails to evaluate is written as its message
/// in angle brackets. Use [`Real::digits`] or [`Real::to_decimal`] to handle it.
impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let integer = self.exact().is_some_and(|exact| exact.is_integer());
        let places = f.precision().or(integer.then_some(0));
        match self.shown(places.map(|places| Format::places(places as u64))) {
            Ok(digits) => digits.fmt(f),
            Err(error) => show_error(&error, f),
        }
    }
}

/// `{:.3e}` writes `3.142e0`, as for a float. `{:e}` writes 30 significant digits, or fewer if they
/// are exact. An error is written as by `Display`.
impl fmt::LowerExp for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_exponent('e', f)
    }
}

/// Like `{:e}`, with a capital `E`.
impl fmt::UpperExp for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_exponent('E', f)
    }
}
