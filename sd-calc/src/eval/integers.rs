//! Arguments that must be integers.

use num_traits::Signed;
use sd_real::BigInt;

use super::evaluator::Evaluator;
use super::{Fault, Number, Result};
use crate::syntax::Site;

impl<N: Number> Evaluator<N> {
    /// `x`, which must be an integer for certain. `needed` says what is expected of it.
    pub(super) fn integer(&self, x: &N, site: Site, needed: &'static str) -> Result<BigInt> {
        x.integer(&self.watch, site)?.ok_or_else(|| Fault::Domain(needed).at(site))
    }

    /// An integer from 0 up. Whatever is too large for the result is past every limit anyway.
    pub(super) fn natural(&self, x: &N, site: Site) -> Result<u64> {
        const NEEDED: &str = "an integer from 0 up";
        match self.integer(x, site, NEEDED)? {
            n if n.is_negative() => Err(Fault::Domain(NEEDED).at(site)),
            n => Ok(n.try_into().unwrap_or(u64::MAX)),
        }
    }

    pub(super) fn factorial(&self, n: &N, site: Site) -> Result<N> {
        self.natural(n, site).map(|n| N::factorial(n, &self.watch)).map_err(|error| {
            match *error.fault {
                Fault::Domain(_) if error.site == site => Fault::Factorial.at(site),
                _ => error,
            }
        })
    }

    /// The degree of a root.
    pub(super) fn degree(&self, n: &N, site: Site) -> Result<u32> {
        const NEEDED: &str = "an integer from 1 to 4294967295";
        let degree = u32::try_from(self.integer(n, site, NEEDED)?).ok();
        degree.filter(|&n| n > 0).ok_or_else(|| Fault::Domain(NEEDED).at(site))
    }
}
