//! The digits of a [`Real`].

use sd_real::{BigInt, BigRational, Budget, Digits, Direction, ErrorKind, Format, Real, Rounding};

use super::{DEFAULT_DIGITS, Float, Length, Printable, Printer, Style, Written};
use super::{is_short_integer, near_tie, near_zero, signed};
use crate::eval::{Error, Fault, Job, Result, Watch};

impl Printer<'_, Real> {
    fn ask<T>(&self, question: impl FnOnce(&Budget) -> sd_real::Result<T>) -> Result<T> {
        question(&self.watch.budget(self.site)?).map_err(|error| Error::from_real(error, self.site))
    }
}

impl Printable for Real {
    const EVIDENCE: &str = "tested";

    fn digits(&self, style: Style, base: u32, at: &Printer<Real>) -> Result<Written> {
        let format = match style.length {
            Length::Places(count) => Format::places(count),
            Length::Significant(count) => Format::significant(count),
            Length::Default if is_short_integer(self.to_rational()) => Format::places(0),
            Length::Default => Format::significant(DEFAULT_DIGITS),
        };
        let format = format.in_base(base).rounded(style.direction);
        let digits = at.ask(|budget| self.digits(format, budget))?;
        let unpadded =
            matches!((style.length, digits.rounding()), (Length::Default, Rounding::Exact));
        let digits = if unpadded { digits.trimmed() } else { digits };
        let bounds =
            style.bounds.then(|| at.ask(|budget| bounds(&digits, base, budget))).transpose()?;
        Ok(Written { bounds, ..written((digits.to_string(), digits.rounding())) })
    }

    fn float(&self, float: Float, way: Direction, at: &Printer<Real>) -> Result<Written<f64>> {
        at.ask(|budget| match float.is_single {
            true => self.rounded_f32(way, budget).map(|(x, rounding)| (x.into(), rounding)),
            false => self.rounded_f64(way, budget),
        })
        .map(written)
    }

    fn signed(&self, length: Length, at: &Printer<Real>) -> Result<Written> {
        at.ask(|budget| signed::write(self, length, budget)).map(written)
    }

    fn continued(&self, count: u64, at: &Printer<Real>) -> Result<Written<Vec<BigInt>>> {
        // One more term of a rational costs nothing, and shows whether there is one.
        let asked = count + u64::from(self.to_rational().is_some());
        let mut terms = at.ask(|budget| self.continued_fraction(asked, budget))?;
        let is_complete = (terms.len() as u64) < asked;
        terms.truncate(count as usize);
        Ok(Written::new(terms, is_complete))
    }

    fn fraction(&self, _: &Printer<Real>) -> Result<Option<BigRational>> {
        Ok(self.to_rational())
    }

    /// `sd-real` does not know that `erf(300)` is below 1, and the proved evaluator does. So that is
    /// asked too before a rounding down, up or toward zero is given up.
    fn write(&self, style: Style, watch: &Watch<Real>, job: &Job<Real>) -> Result<Written> {
        let site = job.expr.site;
        style.write(self, &Printer { watch, site }).or_else(|error| {
            let Fault::Real(cause) = &*error.fault else { return Err(error) };
            let is_open = matches!(cause.kind(), ErrorKind::Undecided { .. } | ErrorKind::TooSmall);
            if !is_open || style.direction == Direction::Nearest {
                return Err(error);
            }
            let proved = job.as_formula(watch.budget(site)?);
            proved
                .and_then(|(x, watch)| style.write(&x, &Printer { watch: &watch, site }))
                .or(Err(error))
        })
    }
}

fn written<T>((value, rounding): (T, Rounding)) -> Written<T> {
    let note = match rounding {
        Rounding::NearZero { within, .. } => {
            // 2^64 log10(2), rounded so that the bound can only grow.
            let ratio = 0x4d10_4d42_7de7_fbcc + i128::from(within > 0);
            Some(near_zero(-((-i128::from(within) * ratio) >> 64)))
        }
        Rounding::UndecidedTie => Some(near_tie()),
        _ => None,
    };
    Written { note, ..Written::new(value, rounding == Rounding::Exact) }
}

/// A lower and an upper bound, written like the digits.
fn bounds(digits: &Digits, base: u32, budget: &Budget) -> sd_real::Result<[String; 2]> {
    let Rounding::NearZero { within, .. } = digits.rounding() else {
        return Ok(digits.bounds().map(|both| both.map(|x| x.to_string())).unwrap_or_default());
    };
    // Two digits of twice the bound are above the bound. Far smaller numbers have no digits.
    let bound = Real::from(2).pow(within.max(i32::MIN.into()) + 1);
    let upper = bound.digits(Format::significant(2).in_base(base), budget)?;
    Ok([format!("-{upper}"), upper.to_string()])
}
