//! The sum of a series with a bound on its tail.

mod adder;

use std::convert::Infallible;
use std::sync::Mutex;

use sd_cauchy::sd_core::sync::lock;

use self::adder::Adder;
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag};
use crate::error::{CallerError, Error, ErrorKind, Question, Result};
use crate::graph::{Evaluator, GUARD_BITS, Source, places_at};
use crate::size::MAX_SERIES_TERMS;

/// The outermost series adds at least this many terms, and tries out its tail bound on them.
const CHECKED_TERMS: u64 = 16;

impl Real {
    /// The sum of `term(k)` over all `k >= 0`.
    ///
    /// You promise that for every `n >= 1` the terms from `n` on add up to at most `|tail(n)|` in
    /// size, and that `tail(n)` tends to zero. That cannot be verified, and **digits are only as
    /// true as the promise**. It is tried out on the first terms, and if they refute it, the error
    /// names them. Terms are made, added and dropped one by one.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// // ln 2 is the sum of 1 / ((k + 1) 2^(k+1)), and the terms from n on are below 2^-n in all.
    /// let half = |n| (Real::ONE / 2).pow(n);
    /// let ln2 = Real::series(move |k| half(k + 1) / (k + 1), half);
    /// assert_eq!(ln2.to_decimal(20)?, "0.69314718055994530942");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    pub fn series(
        term: impl Fn(u64) -> Real + Send + Sync + 'static,
        tail: impl Fn(u64) -> Real + Send + Sync + 'static,
    ) -> Real {
        Real::try_series(move |k| Ok::<_, Infallible>(term(k)), move |n| Ok(tail(n)))
    }

    /// [`Real::series`], for closures that can fail. Their error comes back from the evaluation as
    /// [`ErrorKind::Caller`], unless it is an [`Error`] itself.
    pub fn try_series<E: Into<CallerError>>(
        term: impl Fn(u64) -> Result<Real, E> + Send + Sync + 'static,
        tail: impl Fn(u64) -> Result<Real, E> + Send + Sync + 'static,
    ) -> Real {
        Real::from_source(Series {
            term: Box::new(move |k| term(k).map_err(Error::from_caller)),
            tail: Box::new(move |n| tail(n).map_err(Error::from_caller)),
            partial: Mutex::new(None),
        })
    }
}

type Sequence = Box<dyn Fn(u64) -> Result<Real> + Send + Sync>;

struct Series {
    term: Sequence,
    tail: Sequence,
    /// A number of terms and their sum, from the last evaluation.
    partial: Mutex<Option<(u64, Ball)>>,
}

impl Series {
    /// A bound on the tail from term `n` on. A low precision will do, unless it leaves open whether
    /// the tail is small enough for `precision`.
    fn tail(&self, n: u64, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Mag> {
        let (tail, places) = ((self.tail)(n)?, places_at(precision));
        let is_telling = |ball: &Ball| ball.accuracy() > 8 || ball.upper().top() <= -places;
        let rough = evaluator.pass(&tail, precision.min(2 * GUARD_BITS));
        let fine = match rough {
            Ok(rough) if is_telling(&rough) => return Ok(rough.upper()),
            Err(error) if !error.is_open() => return Err(error),
            _ if evaluator.may_search() => return Ok(evaluator.within(&tail, places + 2)?.upper()),
            _ if precision > 2 * GUARD_BITS => evaluator.pass(&tail, precision)?,
            rough => rough?,
        };
        let blurred = || Error::undecided(Question::Accuracy, None);
        is_telling(&fine).then(|| fine.upper()).ok_or_else(blurred)
    }

    /// A number of terms, within a sixteenth of the least, whose tail is small enough.
    fn plan(
        &self,
        least: u64,
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<(u64, Mag)> {
        let (mut too_few, mut enough, places) = (least - 1, least, places_at(precision));
        let mut tail = self.tail(enough, precision, evaluator)?;
        while tail.top() > -places {
            if enough >= MAX_SERIES_TERMS {
                return Err(Error::too_large("a series needs more than 2^27 terms"));
            }
            (too_few, enough) = (enough, 2 * enough);
            tail = self.tail(enough, precision, evaluator)?;
        }
        while enough - too_few > 1 + enough / 16 {
            let middle = too_few.midpoint(enough);
            match self.tail(middle, precision, evaluator)? {
                bound if bound.top() <= -places => (enough, tail) = (middle, bound),
                _ => too_few = middle,
            }
        }
        Ok((enough, tail))
    }
}

impl Source for Series {
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        // A sum that is still accurate enough is continued. Otherwise the first term comes before
        // all else, so that what the closures share is evaluated once, at the highest precision.
        let (known, doubtful) = (lock(&self.partial).clone(), evaluator.doubtful_passes);
        let (done, sum) = match known {
            Some((done, sum)) if sum.rad().top() < -places_at(precision) - 4 => (done, sum),
            _ => (1, evaluator.term(&(self.term)(0)?, precision)?),
        };
        let checked = if evaluator.depth() == 1 { CHECKED_TERMS } else { 1 };
        let (count, tail) = self.plan(checked.max(done), precision, evaluator)?;
        let (mut adder, mut early) = (Adder::new(sum, count, precision), Vec::new());
        for k in done..count {
            if k.is_power_of_two() && k < CHECKED_TERMS {
                early.push((k, adder.sum()?));
            }
            adder.add(&(self.term)(k)?, evaluator)?;
        }
        let sum = adder.sum()?;
        // The terms from n to the last are the tail from n less the tail that is left out.
        for (n, partial) in early {
            if sum.sub(&partial, precision).lower() > self.tail(n, precision, evaluator)? + tail {
                return Err(ErrorKind::RefutedTail { from: n, to: count - 1 }.into());
            }
        }
        // A sum is not cached if a term assumed that an argument was inside its domain, since a
        // later pass would not know of that assumption.
        if evaluator.doubtful_passes == doubtful {
            *lock(&self.partial) = Some((count, sum.clone()));
        }
        Ok(sum.widen(tail))
    }

    fn may_be_slow(&self) -> bool {
        true
    }
}
