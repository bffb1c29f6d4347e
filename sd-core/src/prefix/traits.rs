//! A prefix as a collection and as text.

use std::borrow::Cow;
use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use super::Prefix;
use crate::Sd;
use crate::pad::pad;

impl Extend<Sd> for Prefix {
    fn extend<I: IntoIterator<Item = Sd>>(&mut self, digits: I) {
        digits.into_iter().for_each(|digit| self.push(digit));
    }
}

impl FromIterator<Sd> for Prefix {
    fn from_iter<I: IntoIterator<Item = Sd>>(digits: I) -> Prefix {
        let mut prefix = Prefix::default();
        prefix.extend(digits);
        prefix
    }
}

/// The digits of an owned or borrowed [`Prefix`], first to last.
#[derive(Clone, Debug)]
pub struct PrefixDigits<'a> {
    indices: Range<usize>,
    prefix: Cow<'a, Prefix>,
}

impl Iterator for PrefixDigits<'_> {
    type Item = Sd;

    fn next(&mut self) -> Option<Sd> {
        self.prefix.get(self.indices.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl DoubleEndedIterator for PrefixDigits<'_> {
    fn next_back(&mut self) -> Option<Sd> {
        self.prefix.get(self.indices.next_back()?)
    }
}

impl ExactSizeIterator for PrefixDigits<'_> {}

impl FusedIterator for PrefixDigits<'_> {}

impl IntoIterator for Prefix {
    type Item = Sd;
    type IntoIter = PrefixDigits<'static>;

    fn into_iter(self) -> PrefixDigits<'static> {
        PrefixDigits { indices: 0..self.len, prefix: Cow::Owned(self) }
    }
}

impl<'a> IntoIterator for &'a Prefix {
    type Item = Sd;
    type IntoIter = PrefixDigits<'a>;

    fn into_iter(self) -> PrefixDigits<'a> {
        PrefixDigits { indices: 0..self.len, prefix: Cow::Borrowed(self) }
    }
}

/// Writes `0.` and the digits.
impl fmt::Display for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::with_capacity(self.len + 2 + super::WIDTH);
        text.extend(b"0.");
        for word in self.full.iter().chain([&self.last]) {
            text.extend(word.text().as_flattened());
        }
        pad(f, str::from_utf8(&text[..self.len + 2]).or(Err(fmt::Error))?)
    }
}

impl fmt::Debug for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Prefix({self})")
    }
}
