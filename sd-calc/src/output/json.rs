//! A result as one JSON object. Numbers are strings, which no reader will round to a double.

use sd_real::{Budget, Digits, Format, Real, Result, Rounding};

pub(super) fn object(value: &str, exact: bool, [lower, upper]: [String; 2]) -> String {
    let object = serde_json::json!({
        "value": value,
        "exact": exact,
        "enclosure": { "lower": lower, "upper": upper },
    });
    object.to_string()
}

/// A truth is exact, and has no enclosure.
pub(super) fn write_truth(truth: bool) -> String {
    serde_json::json!({ "value": truth.to_string(), "exact": true }).to_string()
}

/// A lower and an upper bound, written like the digits.
pub(super) fn enclosure(digits: &Digits, base: u32, budget: &Budget) -> Result<[String; 2]> {
    let Rounding::NearZero { within, .. } = digits.rounding() else {
        return Ok(digits.bounds().map(|both| both.map(|x| x.to_string())).unwrap_or_default());
    };
    // Two digits of twice the bound are above the bound. Far smaller numbers have no digits.
    let bound = Real::from(2).pow(within.max(i32::MIN.into()) + 1);
    let upper = bound.digits(Format::significant(2).in_base(base), budget)?;
    Ok([format!("-{upper}"), upper.to_string()])
}
