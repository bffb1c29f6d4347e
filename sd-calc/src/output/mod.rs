//! From a real to a line of output.

mod continued;
mod json;
mod proved;
mod signed;

use std::fmt::Debug;

use sd_real::{BigRational, Budget, Digits, Direction, Format, Real, Result, Rounding};

use crate::eval::{self, Number, Value, Watch};
use crate::syntax::Site;

/// The most digits that can be asked for. Even in base 36 they fit a result of `sd-real`.
pub(crate) const MAX_DIGITS: u64 = 20_000_000;

/// The most terms of a continued fraction.
pub(crate) const MAX_TERMS: u64 = 5_000_000;

const DEFAULT_DIGITS: u64 = 30;

/// By default, exact integers of up to this many bits, about 10,000 decimals, are written in full.
const FULL_INTEGER_BITS: u64 = 33_220;

/// How results are written.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    pub(crate) notation: Notation,
    pub(crate) length: Length,
    pub(crate) json: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Notation {
    Base(u32, Direction),
    Signed,
    Double,
    Single,
    /// With the number of terms.
    Continued(u64),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Length {
    Default,
    Places(u64),
    Significant(u64),
}

/// A result for standard output, and what standard error should say about it.
pub(crate) struct Written {
    pub(crate) line: String,
    pub(crate) note: Option<String>,
}

/// A kind of number that the command line can print.
pub(crate) trait Printable: Number {
    fn write(&self, style: Style, watch: &Watch<Self>, site: Site) -> eval::Result<Written>;
}

impl Printable for Real {
    fn write(&self, style: Style, watch: &Watch<Real>, site: Site) -> eval::Result<Written> {
        style.write(self, &watch.budget(site)?).map_err(|error| eval::Error::from_real(error, site))
    }
}

impl Style {
    /// Whether even an exact rational may take a while to write.
    pub(crate) fn is_long(self) -> bool {
        matches!(self.length, Length::Places(n) | Length::Significant(n) if n > 100_000)
            || matches!(self.notation, Notation::Continued(n) if n > 100_000)
    }

    pub(crate) fn write_value<N: Printable>(
        self,
        value: &Value<N>,
        watch: &Watch<N>,
        site: Site,
    ) -> eval::Result<Written> {
        match value {
            Value::Number(x, _) => x.write(self, watch, site),
            Value::Truth(truth) => Ok(self.write_truth(*truth)),
        }
    }

    fn write_truth(self, truth: bool) -> Written {
        let line = if self.json { json::write_truth(truth) } else { truth.to_string() };
        Written { line, note: None }
    }

    fn write(self, x: &Real, budget: &Budget) -> Result<Written> {
        let (value, rounding, rounded) = match self.notation {
            Notation::Base(base, direction) => {
                let digits = round(x, self.length, base, direction, budget)?;
                (digits.to_string(), digits.rounding(), Some((digits, base)))
            }
            Notation::Signed => {
                let (value, rounding) = signed::write(x, self.length, budget)?;
                (value, rounding, None)
            }
            Notation::Continued(count) => {
                let (value, rounding) = continued::write(x, count, budget)?;
                (value, rounding, None)
            }
            Notation::Double => float(x.nearest_f64(budget)?),
            Notation::Single => float(x.nearest_f32(budget)?),
        };
        let beyond = |largest: &str| {
            let is_infinite = value.ends_with("inf");
            is_infinite.then(|| format!("the value is finite, but beyond the largest {largest}"))
        };
        let note = note(rounding).or_else(|| match self.notation {
            Notation::Double => beyond("double"),
            Notation::Single => beyond("`f32`"),
            _ => None,
        });
        if !self.json {
            return Ok(Written { line: value, note });
        }
        let (digits, base) = match rounded {
            Some(rounded) => rounded,
            None => (round(x, Length::Default, 10, Direction::Nearest, budget)?, 10),
        };
        let bounds = json::enclosure(&digits, base, budget)?;
        Ok(Written { line: json::object(&value, rounding == Rounding::Exact, bounds), note })
    }
}

fn round(
    x: &Real,
    length: Length,
    base: u32,
    direction: Direction,
    budget: &Budget,
) -> Result<Digits> {
    let in_full =
        || x.to_rational().is_some_and(|x| x.is_integer() && x.numer().bits() <= FULL_INTEGER_BITS);
    let format = match length {
        Length::Places(count) => Format::places(count),
        Length::Significant(count) => Format::significant(count),
        Length::Default if in_full() => Format::places(0),
        Length::Default => Format::significant(DEFAULT_DIGITS),
    };
    let digits = x.digits(format.in_base(base).rounded(direction), budget)?;
    let unpadded = matches!((length, digits.rounding()), (Length::Default, Rounding::Exact));
    Ok(if unpadded { digits.trimmed() } else { digits })
}

/// The shortest decimal that reads back as the float. That is exact only if it is the very float.
fn float<F: Copy + Debug + Into<f64>>(
    (float, rounding): (F, Rounding),
) -> (String, Rounding, Option<(Digits, u32)>) {
    let text = format!("{float:?}");
    let spelled = || text.parse::<Real>().ok().and_then(|x| x.to_rational());
    let differs = rounding == Rounding::Exact && spelled() != BigRational::from_float(float.into());
    (text, if differs { Rounding::Nearest } else { rounding }, None)
}

fn note(rounding: Rounding) -> Option<String> {
    match rounding {
        Rounding::NearZero { within, .. } => {
            // 2^64 log10(2), rounded so that the bound can only grow.
            let ratio = 0x4d10_4d42_7de7_fbcc + i128::from(within > 0);
            Some(near_zero(-((-i128::from(within) * ratio) >> 64)))
        }
        Rounding::UndecidedTie => Some(near_tie()),
        _ => None,
    }
}

const RAISE: &str = if cfg!(feature = "cli") {
    "the search met its limit, which `--max-bits` raises"
} else {
    "the search met its limit"
};

fn near_zero(exponent: i128) -> String {
    format!("the value cannot be told from zero: its size is at most 1e{exponent}; {RAISE}")
}

fn near_tie() -> String {
    format!(
        "the value cannot be told from halfway between two results, and the even one is \
         printed; {RAISE}"
    )
}
