//! Arguments: their streams, and what is known of their values.

use std::io::{self, BufReader};
use std::iter;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use num_traits::{Signed, Zero};
use sd_core::literal::Reader;
use sd_core::{BigRational, Literal, Probe, Sd, Stream};
use sd_real::ParseRealError;

use super::error::Error;
#[cfg(feature = "cli")]
use crate::input::Text;
use crate::syntax::excerpt;

/// The stream of a rational.
type Convert = fn(&BigRational) -> Result<Stream, sd_cauchy::Error>;

#[derive(Clone, Debug)]
pub(crate) struct Operand {
    /// How messages refer to it.
    pub(super) name: String,
    pub(crate) stream: Stream,
    source: Source,
}

#[derive(Clone, Debug)]
enum Source {
    /// `zeros_from` is the index from which all digits are zero, if there is one.
    Exact { value: BigRational, zeros_from: Option<usize> },
    /// A stream cannot fail, so a fault in the text is kept here and zeros follow it.
    Piped { read: Probe, fault: Arc<OnceLock<String>>, ended: Arc<AtomicBool> },
}

/// The least and greatest value that an operand can have.
pub(super) struct Bounds {
    pub(super) lower: BigRational,
    pub(super) upper: BigRational,
}

impl Bounds {
    /// The least size of a value between the bounds.
    pub(super) fn least_size(&self) -> BigRational {
        match (self.lower.is_positive(), self.upper.is_negative()) {
            (true, _) => self.lower.clone(),
            (_, true) => -&self.upper,
            _ => BigRational::zero(),
        }
    }
}

impl Operand {
    /// Every `-` among `texts` stands for the same stream.
    #[cfg(feature = "cli")]
    pub(super) fn parse_all(texts: &[String], convert: Convert) -> Result<Vec<Operand>, Error> {
        let piped = Operand::piped();
        let parse = |text: &String| match text.trim() {
            "-" | "\u{2212}" => Ok(piped.clone()),
            text => Operand::exact(text, convert),
        };
        texts.iter().map(parse).collect()
    }

    pub(crate) fn exact(text: &str, convert: Convert) -> Result<Operand, Error> {
        let text = &text.trim().replace('\u{2212}', "-");
        let name = format!("`{}`", excerpt(text));
        let malformed = |reason: String| Error::Malformed { argument: name.clone(), reason };

        let is_literal = text.starts_with("0.")
            && text.contains(['+', '-', '(', ' ', '\n'])
            && !text.contains(['e', 'E', '/']);
        let (stream, value, zeros_from) = if is_literal {
            let literal = text.parse::<Literal>().map_err(|error| malformed(error.to_string()))?;
            let ends = literal.period().iter().all(|digit| digit == Sd::M);
            (literal.stream(), literal.value(), ends.then(|| literal.head().len()))
        } else {
            let value = rational(text).map_err(malformed)?;
            let stream = convert(&value).or(Err(Error::OutOfRange(name.clone())))?;
            let ends =
                value.denom().magnitude().count_ones() == 1 && value.numer().abs() < *value.denom();
            let zeros_from = ends.then(|| value.denom().bits() as usize - 1);
            (stream, value, zeros_from)
        };
        Ok(Operand { name, stream, source: Source::Exact { value, zeros_from } })
    }

    #[cfg(feature = "cli")]
    fn piped() -> Operand {
        let (fault, ended) = (Arc::new(OnceLock::new()), Arc::new(AtomicBool::new(false)));
        let mut reader = Reader::new(stdin_chars(Arc::clone(&fault), Arc::clone(&ended)));
        let report = Arc::clone(&fault);
        let digits = iter::from_fn(move || {
            reader.next_digit().map_err(|error| report.set(error.to_string())).ok()
        });
        let (stream, read) = Probe::attach(&Stream::from_digits(digits));
        Operand {
            name: "standard input".into(),
            stream,
            source: Source::Piped { read, fault, ended },
        }
    }

    /// The value, unless it comes from standard input.
    pub(crate) fn value(&self) -> Option<&BigRational> {
        match &self.source {
            Source::Exact { value, .. } => Some(value),
            Source::Piped { .. } => None,
        }
    }

    /// An index from which all digits are known to be zero.
    pub(super) fn zeros_from(&self) -> Option<usize> {
        match self.source {
            Source::Exact { zeros_from, .. } => zeros_from,
            Source::Piped { .. } => None,
        }
    }

    /// The exact value, or what all digits read so far, and at least `digits`, show of it.
    pub(super) fn bounds(&self, digits: usize) -> Result<Bounds, Error> {
        match &self.source {
            Source::Exact { value, .. } => {
                Ok(Bounds { lower: value.clone(), upper: value.clone() })
            }
            Source::Piped { read, .. } => {
                let interval = self.stream.interval(digits.max(read.demanded()));
                self.check_text()?;
                Ok(Bounds { lower: interval.lower().clone(), upper: interval.upper().clone() })
            }
        }
    }

    /// Whether digits were needed past the end of standard input.
    pub(super) fn was_padded(&self) -> bool {
        matches!(&self.source, Source::Piped { ended, .. } if ended.load(Ordering::Relaxed))
    }

    /// Fails if the text read so far is malformed.
    pub(super) fn check_text(&self) -> Result<(), Error> {
        let Source::Piped { fault, .. } = &self.source else { return Ok(()) };
        fault.get().map_or(Ok(()), |reason| {
            Err(Error::Malformed { argument: self.name.clone(), reason: reason.clone() })
        })
    }
}

/// A decimal, or a quotient of two with or without spaces, or else why the text is neither.
fn rational(text: &str) -> Result<BigRational, String> {
    let parts: Vec<&str> = text.split('/').map(str::trim).collect();
    sd_real::parse_rational(&parts.join("/")).map_err(|error| match error {
        ParseRealError::MissingDigits | ParseRealError::Unexpected(_) => {
            // Only the program has a standard input.
            let others = if cfg!(feature = "cli") { ", a decimal or `-`" } else { " or a decimal" };
            format!("expected a literal such as `0.+0-(+-)`, a rational such as `-3/7`{others}")
        }
        _ => error.to_string(),
    })
}

/// The characters of standard input, as they arrive. They end early at a `fault`.
#[cfg(feature = "cli")]
fn stdin_chars(fault: Arc<OnceLock<String>>, ended: Arc<AtomicBool>) -> impl Iterator<Item = char> {
    let mut input = Text::new(BufReader::new(io::stdin()));
    let (mut text, mut position) = (String::new(), 0);
    iter::from_fn(move || {
        let reason = loop {
            match text[position..].chars().next() {
                Some(char::REPLACEMENT_CHARACTER) => {
                    break "it is not text in UTF-8 or UTF-16".into();
                }
                Some(next) => {
                    position += next.len_utf8();
                    return Some(next);
                }
                None => (text, position) = (String::new(), 0),
            }
            match input.read(&mut text) {
                Ok(true) => {}
                Ok(false) => {
                    ended.store(true, Ordering::Relaxed);
                    return None;
                }
                Err(error) => break error.to_string(),
            }
        };
        fault.get_or_init(|| reason);
        None
    })
}
