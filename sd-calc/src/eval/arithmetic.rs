//! What the operators and the loops of the language need of a kind of number.
//!
//! There are two kinds: a `Real`, and under `--proved` a `Formula` for the proved evaluator.

use std::cmp::Ordering;
use std::hash::Hash;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use num_traits::Signed;
use sd_real::BigInt;

use super::error::{Fault, Result};
use super::value::Value;
use super::watch::{Watch, Watched};
use crate::syntax::Site;

/// Operations only build a graph. Comparisons and remainders ask a question at once, and blame
/// `site` if it has no answer.
pub(crate) trait Arithmetic:
    Watched
    + Clone
    + Send
    + Sync
    + 'static
    + From<BigInt>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// An argument under which the result of a call is remembered.
    type Key: Hash + Eq + Send;

    /// Terms of a loop, times those of the loops around it.
    const MAX_TERMS: u64;

    fn literal(text: &str) -> std::result::Result<Self, Fault>;
    fn power(&self, exponent: &Self) -> Self;
    fn root(&self, degree: u32) -> Self;
    fn radians(&self) -> Self;
    fn factorial(n: u64) -> Self;
    fn tagged(self, tag: u32) -> Self;

    /// The sum, or else the product, of `term` over `count` integers from `start` on.
    fn accumulate(
        is_sum: bool,
        start: BigInt,
        count: u64,
        term: impl Fn(Self) -> Result<Self> + Send + Sync + 'static,
    ) -> Result<Self>;

    fn compare(&self, other: &Self, watch: &Watch<Self>, site: Site) -> Result<Ordering>;
    /// `None` if it is certainly no integer.
    fn integer(&self, watch: &Watch<Self>, site: Site) -> Result<Option<BigInt>>;
    fn modulo(&self, divisor: &Self, watch: &Watch<Self>, site: Site) -> Result<Self>;
    fn key(value: &Value<Self>, watch: &Watch<Self>, site: Site) -> Result<Self::Key>;

    /// Runs the work of one statement.
    fn run<T: Send + 'static>(
        watch: &mut Arc<Watch<Self>>,
        _site: Site,
        work: impl FnOnce(&Arc<Watch<Self>>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        work(watch)
    }
}

/// The methods of [`Arithmetic`] that both kinds have under the same names.
macro_rules! common_methods {
    () => {
        fn power(&self, exponent: &Self) -> Self {
            self.pow(exponent)
        }

        fn root(&self, degree: u32) -> Self {
            self.nth_root(degree)
        }

        fn radians(&self) -> Self {
            self.to_radians()
        }

        fn factorial(n: u64) -> Self {
            Self::factorial(n)
        }

        fn tagged(self, tag: u32) -> Self {
            Self::tagged(self, tag)
        }
    };
}

pub(super) use common_methods;

/// Arguments that must be integers.
impl<N: Arithmetic> Watch<N> {
    /// `x`, which must be an integer for certain. `needed` says what is expected of it.
    pub(super) fn integer(&self, x: &N, site: Site, needed: &'static str) -> Result<BigInt> {
        x.integer(self, site)?.ok_or_else(|| Fault::Domain(needed).at(site))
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
        self.natural(n, site).map(N::factorial).map_err(|error| match *error.fault {
            Fault::Domain(_) if error.site == site => Fault::Factorial.at(site),
            _ => error,
        })
    }

    /// The degree of a root.
    pub(super) fn degree(&self, n: &N, site: Site) -> Result<u32> {
        const NEEDED: &str = "an integer from 1 to 4294967295";
        let degree = u32::try_from(self.integer(n, site, NEEDED)?).ok();
        degree.filter(|&n| n > 0).ok_or_else(|| Fault::Domain(NEEDED).at(site))
    }
}
