//! What the tour's page can ask of the extracted program. Every argument is text as it was typed.

mod calculator;
mod examples;
mod run;

pub use calculator::{Answer, Calculation, builtins};
pub use run::{Piece, Run};

/// A longer result would keep a browser busy for seconds with its layout alone.
const MAX_DIGITS: usize = 1_000_000;

/// A number of digits or places, from `least` on.
fn count(text: &str, what: &str, least: usize) -> Result<usize, String> {
    let count = text.trim().replace('_', "").parse().ok();
    count.filter(|count| (least..=MAX_DIGITS).contains(count)).ok_or_else(|| {
        format!("for the {what}, expected an integer from {least} to the limit of {MAX_DIGITS}")
    })
}
