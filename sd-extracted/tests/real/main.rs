//! Formulas and their evaluator, against exact fractions, digits from mpmath, and identities.

mod exact;
mod formats;
mod functions;
mod limits;
mod passes;
mod rounding;

use sd_extracted::real::{Error, Evaluator, Formula};

fn number(text: &str) -> Formula {
    text.parse().unwrap()
}

fn int(n: i64) -> Formula {
    n.into()
}

fn places(x: &Formula, count: usize) -> String {
    Evaluator::new().places(x, count).unwrap().to_string()
}

fn significant(x: &Formula, count: usize) -> String {
    Evaluator::new().significant(x, count).unwrap().to_string()
}

fn failure(x: &Formula) -> Error {
    Evaluator::new().significant(x, 10).unwrap_err()
}

/// A zero that no ball shows.
fn hidden_zero() -> Formula {
    int(2).sqrt().pow(2) - 2
}
