//! The proved calculator.

use wasm_bindgen::prelude::wasm_bindgen;

/// What `sdcalc --extracted` prints.
#[wasm_bindgen(getter_with_clone)]
#[derive(Debug, Default)]
pub struct Reply {
    /// A line for each result, up to the first error.
    pub results: String,
    /// A line for each note on a result.
    pub notes: String,
    /// The error, with any advice on a line of its own.
    pub error: Option<String>,
}

/// Runs the statements of `formula`.
///
/// # Errors
/// If `places` is no number of places.
#[wasm_bindgen]
pub fn calculate(formula: &str, places: &str) -> Result<Reply, String> {
    let (places, mut reply) = (crate::count(places, "places", 0)?, Reply::default());
    let outcome = sd_calc::page::calculate(formula, places, |line, note| {
        reply.results += &(line + "\n");
        reply.notes.extend(note.map(|note| format!("note: {note}\n")));
    });
    reply.error = outcome.err().map(|error| match error.help() {
        Some(help) => format!("{error}\nhelp: {help}"),
        None => error.to_string(),
    });
    Ok(reply)
}

#[cfg(test)]
mod tests {
    use super::calculate;

    #[test]
    fn results_before_an_error_are_kept() {
        let reply = calculate("f(x) = x/3; f(2); e^pi > pi^e; sqr(2)", "4").unwrap();
        assert_eq!(reply.results, "0.6667\ntrue\n");
        let error = "line 1, column 32: unknown name `sqr`\nhelp: did you mean `sqrt`?";
        assert_eq!(reply.error.unwrap(), error);
    }

    #[test]
    fn what_is_not_proved_is_refused() {
        let reply = calculate("gamma(1/2)", "4").unwrap();
        assert!(reply.results.is_empty() && reply.error.unwrap().contains("`gamma`"));
        assert!(calculate("pi", "1000001").unwrap_err().contains("limit of 1000000"));
    }
}
