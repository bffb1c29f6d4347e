//! Streams written as text.
//!
//! A literal is `0.`, digits from `+`, `0` and `-`, and optionally a bracketed part that repeats
//! for ever: `0.+0-(+-)`. Without one, zeros follow. White space and byte-order marks are skipped,
//! and the Unicode minus sign counts as `-`.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::pad::pad;
use crate::{Prefix, Sd, Stream, zero};

/// Why a text is not a stream literal.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// The text does not begin with `0.`.
    #[error("a stream literal starts with `0.`")]
    MissingStart,
    /// A character does not belong where it stands.
    #[error("unexpected {found:?} at character {position}; a literal looks like `0.+0-(+-)`")]
    #[non_exhaustive]
    Unexpected {
        /// The character.
        found: char,
        /// Its position, counted from 1.
        position: usize,
    },
    /// The brackets hold no digit.
    #[error("the repeating part `()` needs at least one digit")]
    EmptyPeriod,
    /// The text ends inside the brackets.
    #[error("the repeating part lacks its closing `)`")]
    UnclosedPeriod,
    /// The text of a [`Prefix`] has a repeating part.
    #[error("a prefix is finite, so it can have no repeating part")]
    Endless,
}

/// An eventually periodic stream. Unlike a [`Stream`], it knows its exact value.
///
/// ```
/// use sd_core::Literal;
///
/// let literal: Literal = "0.+(+-)".parse()?;
/// assert_eq!(literal.value().to_string(), "2/3");
/// assert_eq!(format!("{:.6}", literal.stream()), "0.++-+-+");
/// # Ok::<(), sd_core::literal::ParseError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Literal {
    head: Prefix,
    period: Prefix,
}

impl Literal {
    /// `head`, then `period` over and over. An empty period stands for zeros.
    pub fn new(head: Prefix, period: Prefix) -> Literal {
        Literal { head, period }
    }

    /// The digits before the repeating part.
    pub fn head(&self) -> &Prefix {
        &self.head
    }

    /// The repeating part.
    pub fn period(&self) -> &Prefix {
        &self.period
    }

    /// The exact value.
    pub fn value(&self) -> BigRational {
        if self.period.is_empty() {
            return self.head.sum();
        }
        // k repeating digits that spell P have the value P / (2^k - 1).
        let cycle: BigInt = (BigInt::from(1) << self.period.len()) - 1;
        let numerator = self.head.numerator() * &cycle + self.period.numerator();
        BigRational::new(numerator, cycle << self.head.len())
    }

    /// The digits.
    pub fn stream(&self) -> Stream {
        let period = self.period.clone();
        let rest = match period.len() {
            0 => zero(),
            length => Stream::from_fn(move |index| period.digit(index % length)),
        };
        Stream::concat(self.head.clone(), &rest)
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let period: String = self.period.iter().map(char::from).collect();
        let period = if period.is_empty() { period } else { format!("({period})") };
        pad(f, &format!("{}{period}", self.head))
    }
}

impl FromStr for Literal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Literal, ParseError> {
        let mut reader = Reader::new(text.chars());
        while reader.written_digit()?.is_some() {}
        match reader.symbol() {
            Some(found) => Err(reader.unexpected(found)),
            None => Ok(reader.literal),
        }
    }
}

/// Reads what `Display` writes: a literal without a repeating part.
impl FromStr for Prefix {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Prefix, ParseError> {
        let (digits, bracket) = text.split_at(text.find('(').unwrap_or(text.len()));
        let head = digits.parse::<Literal>()?.head;
        if bracket.is_empty() { Ok(head) } else { Err(ParseError::Endless) }
    }
}

impl FromStr for Stream {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Stream, ParseError> {
        Ok(text.parse::<Literal>()?.stream())
    }
}

/// Reads the digits of a literal from characters, taking no more of them than it needs.
///
/// ```
/// use sd_core::{Sd, literal::Reader};
///
/// let mut reader = Reader::new("0.+x".chars());
/// assert_eq!(reader.next_digit(), Ok(Sd::R));
/// assert!(reader.next_digit().is_err());
/// ```
#[derive(Debug)]
pub struct Reader<Chars> {
    chars: Chars,
    position: usize,
    part: Part,
    literal: Literal,
    repeated: usize,
}

#[derive(Clone, Copy, Debug)]
enum Part {
    Start,
    Head,
    Period,
    End,
}

impl<Chars: Iterator<Item = char>> Reader<Chars> {
    /// A reader at the start of a literal.
    pub fn new(chars: Chars) -> Reader<Chars> {
        Reader { chars, position: 0, part: Part::Start, literal: Literal::default(), repeated: 0 }
    }

    /// The next digit. After the end of the literal, its period repeats.
    ///
    /// # Errors
    ///
    /// If the characters up to that digit are malformed. Later digits then mean nothing.
    pub fn next_digit(&mut self) -> Result<Sd, ParseError> {
        Ok(self.written_digit()?.unwrap_or_else(|| {
            let (index, period) = (self.repeated, &self.literal.period);
            self.repeated += 1;
            index.checked_rem(period.len()).map_or(Sd::M, |index| period.digit(index))
        }))
    }

    /// The next digit of the text, or `None` after the last.
    fn written_digit(&mut self) -> Result<Option<Sd>, ParseError> {
        loop {
            let part = self.part;
            let symbol = if matches!(part, Part::End) { return Ok(None) } else { self.symbol() };
            self.part = match (part, symbol) {
                (Part::Start, Some('0')) if self.symbol() == Some('.') => Part::Head,
                (Part::Start, _) => return Err(ParseError::MissingStart),
                (Part::Head, Some('(')) => Part::Period,
                (Part::Head, None) => Part::End,
                (Part::Period, Some(')')) if self.literal.period.is_empty() => {
                    return Err(ParseError::EmptyPeriod);
                }
                (Part::Period, Some(')')) => Part::End,
                (_, None) => return Err(ParseError::UnclosedPeriod),
                (_, Some(symbol)) => return self.record(symbol).map(Some),
            };
        }
    }

    fn record(&mut self, symbol: char) -> Result<Sd, ParseError> {
        let digit = match symbol {
            '-' | '\u{2212}' => Sd::L,
            '0' => Sd::M,
            '+' => Sd::R,
            found => return Err(self.unexpected(found)),
        };
        match self.part {
            Part::Period => self.literal.period.push(digit),
            _ => self.literal.head.push(digit),
        }
        Ok(digit)
    }

    fn symbol(&mut self) -> Option<char> {
        let mut counted = self.chars.by_ref().inspect(|_| self.position += 1);
        counted.find(|&symbol| !symbol.is_whitespace() && symbol != '\u{feff}')
    }

    fn unexpected(&self, found: char) -> ParseError {
        ParseError::Unexpected { found, position: self.position }
    }
}
