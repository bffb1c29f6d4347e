//! Arguments: their streams, and what is known of their values.

use std::io::{self, BufReader, Read};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::{iter, str};

use num_traits::{Signed, Zero};
use sd_core::literal::Reader;
use sd_core::{BigRational, Literal, Probe, Sd, Stream};

use super::error::Error;
use super::number;

#[derive(Clone, Debug)]
pub(super) struct Operand {
    /// How messages refer to it.
    pub(super) name: String,
    pub(super) stream: Stream,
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
    pub(super) fn parse_all(texts: &[String]) -> Result<Vec<Operand>, Error> {
        let piped = Operand::piped();
        let parse = |text: &String| match text.replace('\u{2212}', "-").trim() {
            "-" => Ok(piped.clone()),
            text => Operand::exact(text),
        };
        texts.iter().map(parse).collect()
    }

    fn exact(text: &str) -> Result<Operand, Error> {
        const SHOWN: usize = 40;
        let ellipsis = if text.chars().count() > SHOWN { "..." } else { "" };
        let name = format!("`{text:.SHOWN$}{ellipsis}`");
        let malformed = |reason: String| Error::Malformed { argument: name.clone(), reason };

        let is_literal = text.starts_with("0.")
            && text.contains(['+', '-', '(', ' ', '\n'])
            && !text.contains(['e', 'E', '/']);
        let (stream, value, zeros_from) = if is_literal {
            let literal = text.parse::<Literal>().map_err(|error| malformed(error.to_string()))?;
            let ends = literal.period().iter().all(|digit| digit == Sd::M);
            (literal.stream(), literal.value(), ends.then(|| literal.head().len()))
        } else {
            let value = number::parse(text).map_err(|error| malformed(error.to_string()))?;
            let stream =
                sd_cauchy::from_rational(&value).or(Err(Error::OutOfRange(name.clone())))?;
            let ends =
                value.denom().magnitude().count_ones() == 1 && value.numer().abs() < *value.denom();
            let zeros_from = ends.then(|| value.denom().bits() as usize - 1);
            (stream, value, zeros_from)
        };
        Ok(Operand { name, stream, source: Source::Exact { value, zeros_from } })
    }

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
    pub(super) fn value(&self) -> Option<&BigRational> {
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

/// The characters of standard input, as they arrive. They end early at a `fault`.
fn stdin_chars(fault: Arc<OnceLock<String>>, ended: Arc<AtomicBool>) -> impl Iterator<Item = char> {
    let mut bytes = BufReader::new(io::stdin()).bytes();
    iter::from_fn(move || {
        let mut encoded = Vec::new();
        let reason = loop {
            match bytes.next() {
                Some(Ok(byte)) if byte.is_ascii() && encoded.is_empty() => {
                    return Some(byte.into());
                }
                Some(Ok(byte)) => encoded.push(byte),
                Some(Err(error)) => break error.to_string(),
                None if encoded.is_empty() => {
                    ended.store(true, Ordering::Relaxed);
                    return None;
                }
                None => encoded.push(0),
            }
            match str::from_utf8(&encoded) {
                Ok(text) => return text.chars().next(),
                Err(error) if error.error_len().is_some() => break "it is not UTF-8 text".into(),
                Err(_) => {}
            }
        };
        fault.get_or_init(|| reason);
        None
    })
}
