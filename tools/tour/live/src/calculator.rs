//! The proved calculator, one result at a time, so that the page can show each as it comes.

use sd_calc::page;
use wasm_bindgen::prelude::wasm_bindgen;

/// A script under way.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Calculation(page::Calculation);

/// What `sdcalc --proved` prints for a statement.
#[wasm_bindgen(getter_with_clone)]
#[derive(Debug)]
pub struct Answer {
    /// The statement, as it was typed.
    pub statement: String,
    /// Its digits, or `true` or `false`.
    pub result: String,
    /// A reservation about the result.
    pub note: Option<String>,
}

#[wasm_bindgen]
impl Calculation {
    /// Checks the arguments, and computes nothing yet.
    ///
    /// # Errors
    /// If `formulas` is empty, or `places` is no number of places.
    #[wasm_bindgen(constructor)]
    pub fn new(formulas: &str, places: &str) -> Result<Calculation, String> {
        let places = crate::count(places, "places", 0)?;
        page::Calculation::new(formulas, places).map(Calculation).map_err(explain)
    }

    /// Computes the next result, unless all are there.
    ///
    /// # Errors
    /// If a statement fails. Any advice has a line of its own.
    pub fn advance(&mut self) -> Result<Option<Answer>, String> {
        let next = self.0.advance().map_err(explain)?;
        Ok(next.map(|(statement, result, note)| Answer { statement, result, note }))
    }
}

fn explain(error: sd_calc::Error) -> String {
    match error.help() {
        Some(help) => format!("{error}\nhelp: {help}"),
        None => error.to_string(),
    }
}

/// The calculator's constants and functions, such as `pi` and `root(x, n)`.
#[wasm_bindgen]
pub fn builtins() -> Vec<String> {
    page::builtins().collect()
}

#[cfg(test)]
mod tests {
    use super::{Calculation, builtins};

    #[test]
    fn results_come_one_by_one_up_to_an_error() {
        let mut script = Calculation::new("f(x) = x/3; f(2)\ne^pi > pi^e\nsqr(2)", "4").unwrap();
        for expected in [("f(2)", "0.6667"), ("e^pi > pi^e", "true")] {
            let answer = script.advance().unwrap().unwrap();
            assert_eq!((&*answer.statement, &*answer.result), expected);
        }
        let error = "line 3, column 1: unknown name `sqr`\nhelp: did you mean `sqrt`?";
        assert_eq!(script.advance().unwrap_err(), error);
    }

    #[test]
    fn what_is_not_proved_is_refused_and_not_listed() {
        let error = Calculation::new("gamma(1/2)", "4").unwrap().advance().unwrap_err();
        assert!(error.contains("`gamma` is not covered"));
        let is_listed = |usage: &str| builtins().contains(&usage.to_owned());
        assert!(is_listed("root(x, n)") && !is_listed("gamma(x)"));
        assert!(Calculation::new("pi", "1000001").unwrap_err().contains("limit of 1000000"));
    }
}
