//! From a number to a line of output. The two kinds of number give their digits in [`real`] and
//! [`proved`], and all that they have in common is here.

mod float;
#[cfg(feature = "cli")]
pub(crate) mod json;
mod proved;
mod real;
mod signed;

use sd_real::{BigInt, BigRational, Direction};

pub(crate) use self::float::Float;
use crate::eval::{Job, Number, Result, Value, Watch};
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
    pub(crate) direction: Direction,
    /// Whether a result comes with a lower and an upper bound.
    pub(crate) bounds: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Notation {
    Base(u32),
    Signed,
    Float(Float),
    /// With the number of terms.
    Continued(u64),
    Fraction,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Length {
    Default,
    Places(u64),
    Significant(u64),
}

/// A result, and what standard error should say about it.
#[derive(Default)]
pub(crate) struct Written<T = String> {
    pub(crate) value: T,
    /// Whether that is known to be the very number.
    pub(crate) exact: bool,
    pub(crate) bounds: Option<[String; 2]>,
    pub(crate) note: Option<String>,
}

impl<T> Written<T> {
    fn new(value: T, exact: bool) -> Written<T> {
        Written { value, exact, bounds: None, note: None }
    }
}

/// What a number is printed under, and the place to blame.
pub(crate) struct Printer<'a, N: Number> {
    watch: &'a Watch<N>,
    site: Site,
}

/// A kind of number that the command line can print.
pub(crate) trait Printable: Number {
    /// What stands behind a result that rests on no promise.
    const EVIDENCE: &str;

    fn digits(&self, style: Style, base: u32, at: &Printer<Self>) -> Result<Written>;
    /// An `f32` is given as the double of the same value.
    fn float(&self, float: Float, way: Direction, at: &Printer<Self>) -> Result<Written<f64>>;
    fn signed(&self, length: Length, at: &Printer<Self>) -> Result<Written>;
    fn continued(&self, count: u64, at: &Printer<Self>) -> Result<Written<Vec<BigInt>>>;
    fn fraction(&self, at: &Printer<Self>) -> Result<Option<BigRational>>;

    /// Writes the value of a job.
    fn write(&self, style: Style, watch: &Watch<Self>, job: &Job<Self>) -> Result<Written> {
        style.write(self, &Printer { watch, site: job.expr.site })
    }
}

impl Style {
    pub(crate) const DEFAULT: Style = Style {
        notation: Notation::Base(10),
        length: Length::Default,
        direction: Direction::Nearest,
        bounds: false,
    };

    /// Whether even an exact rational may take a while to write.
    pub(crate) fn is_long(self) -> bool {
        matches!(self.length, Length::Places(n) | Length::Significant(n) if n > 100_000)
            || matches!(self.notation, Notation::Continued(n) if n > 100_000)
    }

    pub(crate) fn write_value<N: Printable>(
        self,
        value: &Value<N>,
        watch: &Watch<N>,
        job: &Job<N>,
    ) -> Result<Written> {
        match value {
            Value::Number(x, _) => x.write(self, watch, job),
            Value::Truth(truth) => Ok(Written::new(truth.to_string(), true)),
        }
    }

    fn write<N: Printable>(self, x: &N, at: &Printer<N>) -> Result<Written> {
        let mut written = match self.notation {
            Notation::Base(base) => return x.digits(self, base, at),
            Notation::Signed => x.signed(self.length, at)?,
            Notation::Float(float) => float.write(x.float(float, self.direction, at)?),
            Notation::Continued(count) => {
                let Written { value, exact, .. } = x.continued(count, at)?;
                let terms: Vec<_> = value.iter().map(ToString::to_string).collect();
                Written::new(format!("[{}]", terms.join(", ").replacen(',', ";", 1)), exact)
            }
            Notation::Fraction if let Some(exact) = x.fraction(at)? => {
                Written::new(exact.to_string(), true)
            }
            Notation::Fraction => {
                let written = x.digits(self, 10, at)?;
                let notes = ["the value is not known to be a fraction".to_owned()];
                let note = Vec::from_iter(notes.into_iter().chain(written.note)).join("; ");
                return Ok(Written { note: Some(note), ..written });
            }
        };
        // Only a float at an end of its range has bounds so far. They serve where there are no digits.
        let rough = written.bounds.take();
        if self.bounds {
            written.bounds = match x.digits(Style { bounds: true, ..Style::DEFAULT }, 10, at) {
                Err(error) if rough.is_some() && !error.fault.is_interruption() => rough,
                digits => digits?.bounds,
            };
        }
        Ok(written)
    }
}

fn is_short_integer(exact: Option<BigRational>) -> bool {
    exact.is_some_and(|x| x.is_integer() && x.numer().bits() <= FULL_INTEGER_BITS)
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
