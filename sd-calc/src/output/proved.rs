//! From a formula to a line of output, with digits and bounds from the proved evaluator.

use std::f64::consts::LOG10_2;

use sd_extracted::real::{Closeness, Decimal, Error, ErrorKind, Evaluator, Formula, Limit};

use super::{DEFAULT_DIGITS, FULL_INTEGER_BITS, Length, Printable, Style, Written};
use super::{json, near_tie, near_zero};
use crate::eval::{Result, Watch};
use crate::syntax::Site;

impl Printable for Formula {
    fn write(&self, style: Style, watch: &Watch<Formula>, site: Site) -> Result<Written> {
        let length = style.length;
        let mut rounded = watch.attempt(site, |evaluator| round(evaluator, self, length))?;
        // This comes second, so that it finds the number on the tape.
        if matches!(length, Length::Default) && is_short_integer(self, watch, site)? {
            rounded = watch.attempt(site, |evaluator| evaluator.places(self, 0))?;
        }
        let decimal = match rounded {
            Ok(decimal) => decimal,
            Err(open) if matches!(length, Length::Places(_)) => return Err(open.at(site)),
            Err(open) => {
                let places = places_of_zero(self, open.kind(), watch, site)?;
                return Ok(write_zero(places.ok_or_else(|| open.at(site))?, style));
            }
        };
        let closeness = decimal.closeness();
        let exact = closeness == Closeness::Exact;
        let unpadded = exact && matches!(length, Length::Default);
        let decimal = if unpadded { decimal.trimmed() } else { decimal };
        let mut line = decimal.to_string();
        if style.json {
            line = json::object(&line, exact, decimal.bounds().map(|bound| bound.to_string()));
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

fn write_zero(places: usize, style: Style) -> Written {
    let mut line = "0".to_owned();
    if style.json {
        line = json::object(&line, false, ["-", ""].map(|sign| format!("{sign}1.0e-{places}")));
    }
    Written { line, note: Some(near_zero(-(places as i128))) }
}
