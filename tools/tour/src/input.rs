//! The reader's own numbers.

use std::str::FromStr;

use sd_core::{BigRational, Literal, Stream};
use sd_real::Real;

/// A denominator longer than this would not fit a line of the page.
const MAX_BITS: u64 = 128;

#[derive(Clone, Debug)]
pub(super) struct Input {
    pub(super) value: BigRational,
    pub(super) stream: Stream,
}

impl FromStr for Input {
    type Err = String;

    fn from_str(text: &str) -> Result<Input, String> {
        let literal = text.parse::<Literal>().ok();
        let number = || text.parse::<Real>().ok()?.to_rational();
        let value = literal.as_ref().map(Literal::value).or_else(number);
        let value = value.ok_or("expected a rational, a decimal or a literal such as 0.+0-(+-)")?;
        if value.denom().bits() > MAX_BITS {
            return Err(format!(
                "its denominator is too long to show; the limit is {MAX_BITS} bits"
            ));
        }
        let expansion = sd_cauchy::from_rational(&value).map_err(|error| error.to_string())?;
        Ok(Input { stream: literal.map_or(expansion, |literal| literal.stream()), value })
    }
}
