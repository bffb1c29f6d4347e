//! A result as one JSON object. Numbers are strings, which no reader will round to a double.

use sd_real::{Budget, Format, Real, Result, Rounding};

use super::Rounded;

pub(super) fn write(
    x: &Real,
    value: &str,
    rounding: Rounding,
    rounded: &Rounded,
    budget: &Budget,
) -> Result<String> {
    Ok(object(value, rounding == Rounding::Exact, enclosure(x, rounded, budget)?))
}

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
fn enclosure(x: &Real, rounded: &Rounded, budget: &Budget) -> Result<[String; 2]> {
    let Rounded { digits, format, base } = rounded;
    let (bounds, format) = match digits.rounding() {
        Rounding::Exact => return Ok([digits.to_string(), digits.to_string()]),
        // Two digits of twice the bound are above the bound. Far smaller numbers have no digits.
        Rounding::NearZero { within, .. } => {
            let bound = Real::from(2).pow(within.max(i32::MIN.into()) + 1);
            ([-&bound, bound], Format::significant(2).in_base(*base))
        }
        // Rounding moves a number by less than the unit that is added here.
        _ => {
            let unit = Real::from(*base).pow(digits.exponent());
            ([x - &unit, x + unit], *format)
        }
    };
    let [lower, upper] = bounds.map(|bound| bound.digits(format, budget));
    Ok([lower?.to_string(), upper?.to_string()])
}
