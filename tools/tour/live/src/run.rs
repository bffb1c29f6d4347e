//! Reads the result of an example piece by piece, so that the page can show digits as they come.

use sd_calc::page::proved_decimal;
use sd_extracted::{Method, Stream};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::examples::{self, Inputs};

/// So many digits are asked for one at a time.
const SINGLE_DIGITS: usize = 32;
/// The decimal is that of so many digits at most, which fits a line.
const DECIMAL_DIGITS: usize = 100;

/// An example under way.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Run {
    result: Stream,
    inputs: Inputs,
    by_blocks: bool,
    done: usize,
    total: usize,
}

/// The next digits, and what has been read for all digits so far.
#[wasm_bindgen(getter_with_clone)]
#[derive(Debug)]
pub struct Piece {
    /// The digits, as `+`, `0` and `-`.
    pub digits: String,
    /// Whether this is one of the first digits, which come singly.
    pub single: bool,
    /// The name of each input.
    pub inputs: Vec<String>,
    /// How many digits of each input have been read.
    pub read: Vec<usize>,
}

#[wasm_bindgen]
impl Run {
    /// Checks the arguments, and computes nothing yet.
    ///
    /// # Errors
    /// If an argument is malformed, or breaks the precondition of the example's theorem.
    #[wasm_bindgen(constructor)]
    pub fn new(
        example: &str,
        x: &str,
        y: &str,
        digits: &str,
        method: &str,
        modulus: &str,
    ) -> Result<Run, String> {
        let method = method.parse::<Method>().map_err(|error| error.to_string())?;
        let (inputs, total) = (Inputs::default(), crate::count(digits, "digits", 1)?);
        let result = examples::result(example, [x, y], method, modulus, &inputs)?;
        Ok(Run { result, inputs, by_blocks: method == Method::Block, done: 0, total })
    }

    /// Computes the next piece, unless all digits are there.
    pub fn advance(&mut self) -> Option<Piece> {
        let single = self.done < SINGLE_DIGITS;
        let end = match self.done {
            done if done == self.total => return None,
            done if single => done + 1,
            // A block costs as much as all digits up to its end, so the earlier ones must be short.
            done if self.by_blocks => 32 * done,
            done => done + done / SINGLE_DIGITS,
        };
        let (start, end) = (self.done, end.min(self.total));
        let digits = self.result.prefix(end).iter().skip(start).map(char::from).collect();
        let (inputs, read) = self.inputs.read().into_iter().unzip();
        self.done = end;
        Some(Piece { digits, single, inputs, read })
    }

    /// The decimal that the first digits determine, if there is one.
    pub fn decimal(&self) -> Option<String> {
        proved_decimal(&self.result.prefix(self.done.min(DECIMAL_DIGITS)))
    }
}

#[cfg(test)]
mod tests {
    use super::Run;

    #[test]
    fn every_example_reaches_its_value_and_counts_what_it_reads() {
        for (example, x, method, value, read) in [
            ("average", "1/3", "direct", "-0.0833333333", Some(101)),
            ("plus-one", "-1/3", "direct", "0.6666666666", Some(100)),
            ("double", "0.0(+-)", "direct", "0.3333333333", Some(101)),
            ("cauchy", "\u{2212}1/7", "direct", "-0.1428571428", None),
            ("limits", "2/3", "direct", "0.6666666666", Some(102)),
            ("limits", "-1", "indirect", "-1.0000000000", None),
            ("sqrt", "0.5", "block", "0.7071067811", None),
            ("mul", "1/3", "direct", "-0.1666666666", Some(102)),
            ("mul", "1/3", "block", "-0.1666666666", None),
        ] {
            let mut run = Run::new(example, x, "-1/2", "100", method, "p").unwrap();
            let pieces = Vec::from_iter(std::iter::from_fn(|| run.advance()));
            assert_eq!(pieces.iter().map(|piece| piece.digits.len()).sum::<usize>(), 100);
            assert!(run.decimal().unwrap().starts_with(value), "{example}: {:?}", run.decimal());
            let last = pieces.last().unwrap().read[0];
            assert!(read.map_or(last >= 100, |read| last == read), "{example} read {last}");
        }
    }

    #[test]
    fn bad_arguments_are_refused() {
        for (example, x, digits, cause) in [
            ("plus-one", "1/3", "8", "the precondition X <= 0 of `plus-one` fails for `1/3`"),
            ("double", "-0.51", "8", "the precondition |X| <= 1/2 of `double`"),
            ("sqrt", "-1e-9", "8", "the precondition 0 <= X of `sqrt`"),
            ("limits", "3/2", "8", "`3/2` lies outside [-1, 1]"),
            ("average", "-", "8", "cannot read `-`"),
            ("average", "0", "0", "expected an integer from 1"),
        ] {
            let error = Run::new(example, x, "0", digits, "direct", "p").unwrap_err();
            assert!(error.contains(cause), "{error}");
        }
    }
}
