//! A result as one JSON object. Numbers are strings, which no reader will round to a double.

use serde_json::json;

use super::Written;

/// A truth has no enclosure.
pub(crate) fn result(written: &Written, evidence: &str) -> String {
    let mut object =
        json!({ "value": written.value, "exact": written.exact, "evidence": evidence });
    if let Some([lower, upper]) = &written.bounds {
        object["enclosure"] = json!({ "lower": lower, "upper": upper });
    }
    object.to_string()
}

pub(crate) fn error(message: &str, status: u8) -> String {
    json!({ "error": message, "status": status }).to_string()
}
