//! The digits of a formula, which come from the proved evaluator.

use sd_extracted::real::{self, Closeness, Decimal, ErrorKind, Format, Formula, Limit};
use sd_real::{BigInt, BigRational, Direction};

use super::{DEFAULT_DIGITS, Float, Length, Printable, Printer, Style, Written};
use super::{is_short_integer, near_tie, near_zero, signed};
use crate::eval::Result;

impl Printable for Formula {
    const EVIDENCE: &str = "proved";

    fn digits(&self, style: Style, base: u32, at: &Printer<Formula>) -> Result<Written> {
        let round = |format: Format| {
            let format = format.in_base(base).rounded(direction(style.direction));
            at.watch.attempt(at.site, |evaluator| evaluator.digits(self, format))
        };
        let mut rounded = round(match style.length {
            Length::Places(count) => Format::places(count as usize),
            Length::Significant(count) => Format::significant(count as usize),
            Length::Default => Format::significant(DEFAULT_DIGITS as usize),
        })?;
        // This comes second, so that it finds the number already evaluated.
        let is_default = matches!(style.length, Length::Default);
        if is_default && is_short_integer(self.fraction(at)?) {
            rounded = round(Format::places(0))?;
        }
        let digits = match rounded {
            Ok(digits) if is_default && digits.closeness() == Closeness::Exact => digits.trimmed(),
            Ok(digits) => digits,
            Err(open) if matches!(style.length, Length::Places(_)) => return Err(open.at(at.site)),
            Err(open) => {
                let places = at.places_of_zero(self, open.kind(), base, style.direction)?;
                let places = places.ok_or_else(|| open.at(at.site))?;
                let mark = if base <= 10 { 'e' } else { '@' };
                let bounds = ["-", ""].map(|sign| format!("{sign}1.0{mark}-{places}"));
                let zero =
                    Written { note: Some(small(places, base)), ..Written::new("0".into(), false) };
                return Ok(Written { bounds: style.bounds.then_some(bounds), ..zero });
            }
        };
        let bounds = style.bounds.then(|| digits.bounds().map(|bound| bound.to_string()));
        Ok(Written { bounds, ..written((digits.to_string(), digits.closeness())) })
    }

    fn float(&self, float: Float, way: Direction, at: &Printer<Formula>) -> Result<Written<f64>> {
        let way = direction(way);
        let mut float = written(at.watch.ask(at.site, |evaluator| match float.is_single {
            true => evaluator.to_f32(self, way).map(|(x, closeness)| (x.into(), closeness)),
            false => evaluator.to_f64(self, way),
        })?);
        if float.value.to_bits() == 0 && !float.exact && float.note.is_none() {
            float.note = at.note_on_zero(self)?;
        }
        Ok(float)
    }

    /// The digits are those of a rounded integer in binary, each with its sign.
    fn signed(&self, length: Length, at: &Printer<Formula>) -> Result<Written> {
        let rough = Format::significant(2).in_base(2);
        let (exponent, note) = match at.watch.attempt(at.site, |e| e.digits(self, rough))? {
            Ok(rough) if rough.digits() == "0" => (0, None),
            Ok(rough) => (rough.exponent() + 2, None),
            Err(open) => (0, Some(at.note_on_zero(self)?.ok_or_else(|| open.at(at.site))?)),
        };
        let (count, scaled) =
            (signed::count(length, exponent) as usize, Formula::from(2).pow(-exponent) * self);
        let rounded: Decimal =
            at.watch.ask(at.site, |e| e.digits(&scaled, Format::places(count).in_base(2)))?;
        // The scaled number is below 1 in size, so after a carry all ones are near enough.
        let bits =
            if rounded.digits().len() > count { &"1".repeat(count) } else { rounded.digits() };
        let digits = bits.replace('1', if *rounded.integer() < BigInt::ZERO { "-" } else { "+" });
        let text = format!("0.{}{digits} * 2^{exponent}", "0".repeat(count - digits.len()));
        let note = note.filter(|_| !matches!(length, Length::Places(_)));
        Ok(Written { note, ..Written::new(text, rounded.closeness() == Closeness::Exact) })
    }

    fn continued(&self, count: u64, at: &Printer<Formula>) -> Result<Written<Vec<BigInt>>> {
        let terms = at.watch.ask(at.site, |e| e.continued_fraction(self, count as usize));
        terms.map(|(terms, is_complete)| Written::new(terms, is_complete))
    }

    fn fraction(&self, at: &Printer<Formula>) -> Result<Option<BigRational>> {
        at.watch.ask(at.site, |evaluator| evaluator.fraction(self))
    }
}

impl Printer<'_, Formula> {
    /// A number of places at which `x` rounds to zero, if its digits were `open` for want of a sign.
    fn places_of_zero(
        &self,
        x: &Formula,
        open: ErrorKind,
        base: u32,
        way: Direction,
    ) -> Result<Option<usize>> {
        let ErrorKind::Undecided { bits, limit, .. } = open else { return Ok(None) };
        // To nearest, the default limit on work ends no search that has found a sign.
        let may_have_sign = limit != Limit::Work || way != Direction::Nearest;
        if may_have_sign && self.watch.attempt(self.site, |e| e.sign(x))?.is_ok() {
            return Ok(None);
        }
        // Half of the bits may have been lost on the way.
        let places = (bits as f64 / 2.0 / f64::from(base).log2()) as usize;
        let format = Format::places(places).in_base(base);
        let digits = self.watch.attempt(self.site, |evaluator| evaluator.digits(x, format))?;
        Ok(digits.is_ok_and(|digits| places > 0 && digits.digits() == "0").then_some(places))
    }

    /// What to say of `x` if it cannot be told from zero.
    fn note_on_zero(&self, x: &Formula) -> Result<Option<String>> {
        Ok(match self.watch.attempt(self.site, |evaluator| evaluator.sign(x)) {
            Ok(Err(open)) => {
                self.places_of_zero(x, open.kind(), 10, Direction::Nearest)?.map(|n| small(n, 10))
            }
            Err(error) if error.fault.is_interruption() => return Err(error),
            // It has a sign, or is too small for one.
            _ => None,
        })
    }
}

/// The note for a value that rounds to zero at so many places.
fn small(places: usize, base: u32) -> String {
    near_zero(-((places as f64 * f64::from(base).log10()) as i128))
}

fn written<T>((value, closeness): (T, Closeness)) -> Written<T> {
    let note = (closeness == Closeness::NearTie).then(near_tie);
    Written { note, ..Written::new(value, closeness == Closeness::Exact) }
}

fn direction(direction: Direction) -> real::Direction {
    match direction {
        Direction::Down => real::Direction::Down,
        Direction::Up => real::Direction::Up,
        Direction::Zero => real::Direction::Zero,
        _ => real::Direction::Nearest,
    }
}
