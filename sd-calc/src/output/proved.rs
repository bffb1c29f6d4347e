//! From a formula to a line of output, with digits and bounds from the proved evaluator.

use std::f64::consts::LOG10_2;

use sd_extracted::real::{Closeness, Decimal, Error, ErrorKind, Evaluator, Formula, Limit};

use super::{DEFAULT_DIGITS, FULL_INTEGER_BITS, Length, Printable, Style, Written};
use super::{json, near_tie, near_zero};
use crate::eval::{Result, Watch};
use crate::syntax::Site;

impl Printable for Formula {
    fn write(&self, style: Style, watch: &Watch<Formula>, site: Site) -> Result<Written> {
        let length = match style.length {
            Length::Default if is_short_integer(self, watch, site)? => Length::Places(0),
            length => length,
        };
        let decimal = match watch.attempt(site, |evaluator| round(evaluator, self, length))? {
            Ok(decimal) => decimal,
            Err(open) if matches!(length, Length::Places(_)) => return Err(open.at(site)),
            Err(open) => {
                let places = places_of_zero(self, open.kind(), watch, site)?;
                return write_zero(places.ok_or_else(|| open.at(site))?, style, watch, site);
            }
        };
        let (closeness, exponent) = (decimal.closeness(), decimal.exponent());
        let exact = closeness == Closeness::Exact;
        let unpadded = exact && matches!(length, Length::Default);
        let mut line = if unpadded { decimal.trimmed() } else { decimal }.to_string();
        if style.json && exact {
            line = json::object(&line, true, [line.clone(), line.clone()]);
        } else if style.json {
            line = json::object(&line, false, bounds(self, exponent, length, watch, site)?);
        }
        Ok(Written { line, note: (closeness == Closeness::NearTie).then(near_tie) })
    }
}

fn is_short_integer(x: &Formula, watch: &Watch<Formula>, site: Site) -> Result<bool> {
    let fraction = watch.ask(site, |evaluator| evaluator.fraction(x))?;
    Ok(fraction.is_some_and(|x| x.is_integer() && x.numer().bits() <= FULL_INTEGER_BITS))
}

fn round(
    evaluator: &mut Evaluator,
    x: &Formula,
    length: Length,
) -> std::result::Result<Decimal, Error> {
    match length {
        Length::Places(count) => evaluator.places(x, count as usize),
        Length::Significant(count) => evaluator.significant(x, count as usize),
        Length::Default => evaluator.significant(x, DEFAULT_DIGITS as usize),
    }
}

/// `x` less and plus `10^exponent`. Rounding moves each by less than that.
fn bounds(
    x: &Formula,
    exponent: i64,
    length: Length,
    watch: &Watch<Formula>,
    site: Site,
) -> Result<[String; 2]> {
    let unit = Formula::from(10).pow(exponent);
    let bound = |bound| watch.ask(site, |evaluator| round(evaluator, &bound, length));
    Ok([bound(x - &unit)?.to_string(), bound(x + unit)?.to_string()])
}

/// A number of places at which `x` rounds to zero, if its digits were `open` for want of a sign.
fn places_of_zero(
    x: &Formula,
    open: ErrorKind,
    watch: &Watch<Formula>,
    site: Site,
) -> Result<Option<usize>> {
    let ErrorKind::Undecided { bits, limit, .. } = open else { return Ok(None) };
    // The default limit on work ends no search that has found a sign.
    if limit != Limit::Work && watch.attempt(site, |evaluator| evaluator.sign(x))?.is_ok() {
        return Ok(None);
    }
    // Half of the bits may have been lost on the way.
    let places = (bits as f64 / 2.0 * LOG10_2) as usize;
    let decimal = watch.attempt(site, |evaluator| evaluator.places(x, places))?;
    Ok(decimal.is_ok_and(|decimal| places > 0 && decimal.digits() == "0").then_some(places))
}

fn write_zero(places: usize, style: Style, watch: &Watch<Formula>, site: Site) -> Result<Written> {
    let exponent = -(places as i64);
    let mut line = "0".to_owned();
    if style.json {
        let bounds = bounds(&0.into(), exponent, Length::Significant(2), watch, site)?;
        line = json::object(&line, false, bounds);
    }
    Ok(Written { line, note: Some(near_zero(exponent.into())) })
}
