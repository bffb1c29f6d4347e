//! Arguments that must be integers.

use num_traits::Signed;
use sd_real::{BigInt, ErrorKind, Question, Real};

use super::evaluator::Evaluator;
use super::{Error, Fault, Result};
use crate::syntax::Site;

impl Evaluator {
    /// `x`, which must be an integer for certain. `needed` says what is expected of it.
    pub(super) fn integer(&self, x: &Real, site: Site, needed: &'static str) -> Result<BigInt> {
        let integer = match x.to_rational() {
            Some(exact) => exact.is_integer().then(|| exact.into_raw().0),
            None => {
                let budget = self.watch.budget(site)?;
                let bounds = x.floor(&budget).and_then(|floor| Ok((floor, x.ceil(&budget)?)));
                let (floor, ceil) = bounds.map_err(|error| match error.kind() {
                    ErrorKind::Undecided { question: Question::Jump, .. } => {
                        Fault::NearInteger.at(site)
                    }
                    _ => Error::from_real(error, site),
                })?;
                (floor == ceil).then_some(floor)
            }
        };
        integer.ok_or_else(|| Fault::Domain(needed).at(site))
    }

    /// An integer from 0 up. Whatever is too large for the result is past every limit anyway.
    pub(super) fn natural(&self, x: &Real, site: Site) -> Result<u64> {
        const NEEDED: &str = "an integer from 0 up";
        match self.integer(x, site, NEEDED)? {
            n if n.is_negative() => Err(Fault::Domain(NEEDED).at(site)),
            n => Ok(n.try_into().unwrap_or(u64::MAX)),
        }
    }

    pub(super) fn factorial(&self, n: &Real, site: Site) -> Result<Real> {
        self.natural(n, site).map(Real::factorial).map_err(|error| match *error.fault {
            Fault::Domain(_) if error.site == site => Fault::Factorial.at(site),
            _ => error,
        })
    }

    /// The degree of a root.
    pub(super) fn degree(&self, n: &Real, site: Site) -> Result<u32> {
        const NEEDED: &str = "an integer from 1 to 4294967295";
        let degree = u32::try_from(self.integer(n, site, NEEDED)?).ok();
        degree.filter(|&n| n > 0).ok_or_else(|| Fault::Domain(NEEDED).at(site))
    }

    /// An index that is at least `x`. A modulus may be rounded up, so nothing need be decided.
    pub(super) fn index_from(&self, x: &Real, site: Site) -> Result<BigInt> {
        let bounds = x.enclose(1, &self.watch.budget(site)?);
        let bounds = bounds.map_err(|error| Error::from_real(error, site))?;
        let (above, below) = (bounds.upper().numer(), bounds.upper().denom());
        Ok(((above + below - 1u8) / below).max(BigInt::ZERO))
    }
}
