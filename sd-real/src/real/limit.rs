//! The limit of a sequence with a modulus of convergence.

use std::convert::Infallible;

use num_bigint::BigInt;

use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{CallerError, Error, ErrorKind, Result};
use crate::graph::{Evaluator, GUARD_BITS, Source, places_at};

/// The precisions at which a modulus is tried out.
const SPOT_CHECKS: [i64; 5] = [1, 2, 4, 8, 16];

/// Terms with a higher index may be dear, and are not tried out.
const CHEAP_INDEX: u32 = 1000;

/// Deeper limits are not checked, since each level would multiply the work.
const CHECKED_DEPTH: usize = 2;

impl Real {
    /// The limit of `sequence`, given how fast it converges.
    ///
    /// You promise that `sequence(n)` is within `2^-p` of the limit for all `n >= modulus(p)`. A
    /// Cauchy modulus keeps that promise. It cannot be verified, and **digits are only as true as
    /// the promise**. A few early terms are tried out, and if they refute it, the error names two
    /// of them. The index may be any integer type, such as `u64`, or [`BigInt`] for a modulus like
    /// `2^p`. The closures may be called many times, and must always mean the same numbers.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// // The sum of 1/k! up to n is within 2^-p of e once n >= p + 2.
    /// let e = Real::limit(|p| p + 2, |n| (0..=n).map(|k| 1 / Real::factorial(k)).sum());
    /// assert_eq!(e.to_decimal(20)?, "2.71828182845904523536");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[doc(alias = "RealComplete")]
    pub fn limit<N>(
        modulus: impl Fn(u64) -> N + Send + Sync + 'static,
        sequence: impl Fn(N) -> Real + Send + Sync + 'static,
    ) -> Real
    where
        N: Into<BigInt> + TryFrom<BigInt>,
    {
        Real::try_limit(move |p| Ok::<_, Infallible>(modulus(p)), move |n| Ok(sequence(n)))
    }

    /// [`Real::limit`], for closures that can fail. Their error comes back from the evaluation as
    /// [`ErrorKind::Caller`], unless it is an [`Error`] itself.
    pub fn try_limit<N, E>(
        modulus: impl Fn(u64) -> Result<N, E> + Send + Sync + 'static,
        sequence: impl Fn(N) -> Result<Real, E> + Send + Sync + 'static,
    ) -> Real
    where
        N: Into<BigInt> + TryFrom<BigInt>,
        E: Into<CallerError>,
    {
        Real::from_source(Limit {
            modulus: move |p: i64| {
                modulus(p.unsigned_abs()).map(N::into).map_err(Error::from_caller)
            },
            is_index: |n| N::try_from(n.clone()).is_ok(),
            sequence: move |n: &BigInt| match N::try_from(n.clone()) {
                Ok(n) => sequence(n).map_err(Error::from_caller),
                Err(_) => Err(Error::too_large("an index does not fit its type")),
            },
        })
    }
}

struct Limit<M, S> {
    modulus: M,
    /// Whether a number fits the type of the indices.
    is_index: fn(&BigInt) -> bool,
    sequence: S,
}

impl<M, S> Source for Limit<M, S>
where
    M: Fn(i64) -> Result<BigInt> + Send + Sync,
    S: Fn(&BigInt) -> Result<Real> + Send + Sync,
{
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let places = places_at(precision);
        let index = (self.modulus)(places)?;
        let term = evaluator.term(&(self.sequence)(&index)?, precision)?;
        if evaluator.depth() <= CHECKED_DEPTH {
            for p in SPOT_CHECKS.into_iter().filter(|&p| p <= places) {
                self.spot_check(p, (&index, &term), evaluator)?;
            }
        }
        Ok(term.widen(Mag::pow2(-places)))
    }

    fn may_be_slow(&self) -> bool {
        true
    }
}

impl<M, S> Limit<M, S>
where
    M: Fn(i64) -> Result<BigInt>,
    S: Fn(&BigInt) -> Result<Real>,
{
    /// The first two terms that are promised to be within `2^-p` of the limit must be within twice
    /// that of each other, and of `late`, which is promised to be as near.
    fn spot_check(
        &self,
        p: i64,
        late: (&BigInt, &Ball),
        evaluator: &mut Evaluator<'_>,
    ) -> Result<()> {
        let first = (self.modulus)(p)?;
        let (next, precision) = (&first + 1, p + 2 * GUARD_BITS);
        if first > CHEAP_INDEX.into() || !(self.is_index)(&next) {
            return Ok(());
        }
        let mut term = |n| evaluator.term(&(self.sequence)(n)?, precision);
        let (a, b) = (term(&first)?, term(&next)?);
        let (early, next) = ((&first, &a), (&next, &b));
        for ((n, x), (m, y)) in [(early, next), (early, late), (next, late)] {
            if x.sub(y, precision).lower() > Mag::pow2(1 - p) {
                let (precision, first, second) = (p.unsigned_abs(), n.clone(), m.clone());
                return Err(ErrorKind::RefutedModulus { precision, first, second }.into());
            }
        }
        Ok(())
    }
}
