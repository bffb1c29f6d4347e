//! The limit of a sequence with a modulus of convergence.

use std::convert::Infallible;
use std::iter;

use num_bigint::BigInt;

use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{CallerError, Error, ErrorKind, Result};
use crate::graph::{Evaluator, GUARD_BITS, Source, places_at};

/// The precisions at which a modulus is tried out.
const SPOT_CHECKS: [i64; 5] = [1, 2, 4, 8, 16];

/// Terms with a higher index may be expensive, and are not used to check the modulus.
const CHEAP_INDEX: u32 = 1000;

/// The modulus of a limit that is nested deeper than this is not checked, since each level would
/// multiply the work.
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
    /// A modulus that grows fast must not overflow: `|p| 1 << p` wraps around in a release build,
    /// so write `|p| BigInt::from(1) << p`. Wherever the modulus is seen to fall as `p` doubles,
    /// the promise is tried out on the terms that it names, however late they come.
    ///
    /// ```
    /// use sd_real::{BigInt, Real};
    ///
    /// // The sum of 1/k! up to n is within 2^-p of e once n >= p + 2.
    /// let e = Real::limit(|p| p + 2, |n| (0..=n).map(|k| 1 / Real::factorial(k)).sum());
    /// assert_eq!(e.to_decimal(20)?, "2.71828182845904523536");
    ///
    /// // (1 + 1/n)^n is within 2/n of e.
    /// let e = Real::limit(|p| BigInt::from(2) << p, |n| (Real::ONE / &n + 1u8).pow(n));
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
        let index = self.index(places, evaluator)?;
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
    /// The highest index that the modulus gives for the powers of two below `places`, and `places`.
    ///
    /// A modulus that falls may be true, but more likely it has overflowed. `1 << p` on `w` bits
    /// falls from `2^q` to `2^(p-w)` between any `q < w <= p <= 2q`, so these samples show that.
    fn index(&self, places: i64, evaluator: &mut Evaluator<'_>) -> Result<BigInt> {
        let mut highest = (self.modulus)(1)?;
        let later = iter::successors(Some(1), |&p| (p < places).then(|| places.min(2 * p)));
        for p in later.skip(1) {
            let index = (self.modulus)(p)?;
            if index >= highest {
                highest = index;
                continue;
            }
            let mut term = |n: &BigInt| evaluator.term(&(self.sequence)(n)?, p + 2 * GUARD_BITS);
            let early = term(&index)?;
            // The neighbour comes first, as it may be far cheaper.
            for other in [&(&index + 1), &highest] {
                refute(p, (&index, &early), (other, &term(other)?))?;
            }
        }
        Ok(highest)
    }

    /// Tries the first two terms that are promised to be within `2^-p` of the limit against each
    /// other, and against `late`, which is promised to be as near.
    fn spot_check(&self, p: i64, late: Term<'_>, evaluator: &mut Evaluator<'_>) -> Result<()> {
        let first = (self.modulus)(p)?;
        let next = &first + 1;
        if first > CHEAP_INDEX.into() || !(self.is_index)(&next) {
            return Ok(());
        }
        let mut term = |n| evaluator.term(&(self.sequence)(n)?, p + 2 * GUARD_BITS);
        let (a, b) = (term(&first)?, term(&next)?);
        let (early, next) = ((&first, &a), (&next, &b));
        [(early, next), (early, late), (next, late)]
            .into_iter()
            .try_for_each(|(x, y)| refute(p, x, y))
    }
}

/// An index, and a ball around the term there.
type Term<'a> = (&'a BigInt, &'a Ball);

/// Two terms that are within `2^-p` of the limit must be within twice that of each other.
fn refute(p: i64, (n, x): Term<'_>, (m, y): Term<'_>) -> Result<()> {
    if x.sub(y, p + 2 * GUARD_BITS).lower() <= Mag::pow2(1 - p) {
        return Ok(());
    }
    let (precision, first, second) = (p.unsigned_abs(), n.clone(), m.clone());
    Err(ErrorKind::RefutedModulus { precision, first, second }.into())
}
