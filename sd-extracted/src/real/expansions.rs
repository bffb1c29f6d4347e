//! Enclosures, continued fractions and streams.

use sd_core::exact::{Interval, dyadic};
use sd_core::{BigInt, Stream};

use super::evaluator::Ties;
use super::{Closeness, Direction, Error, ErrorKind, Evaluator, Formula, MAX_BITS, MAX_DIGITS};
use crate::proofs::coq::datatypes::List;
use crate::proofs::real::formula::{Answer, Question};
use crate::proofs::real::grid::Grid;

impl Evaluator {
    /// An interval of width at most `2^-bits` that contains `x`. Unlike rounding down and up, this
    /// has an answer also where `x` cannot be told from a multiple of `2^-bits`.
    ///
    /// # Errors
    /// If `x` has no value, or a limit is reached.
    pub fn enclose(&mut self, x: &Formula, bits: usize) -> Result<Interval, Error> {
        let places = bits.saturating_add(1);
        let (k, closeness) = self.scaled(x, places)?;
        let unit = u8::from(closeness != Closeness::Exact);
        Ok(Interval::between(dyadic(&k - unit, places), dyadic(k + unit, places)))
    }

    /// An integer within 0.51 of `x 2^places`.
    fn scaled(&mut self, x: &Formula, places: usize) -> Result<(BigInt, Closeness), Error> {
        if places > 4 * MAX_DIGITS {
            return Err(Error::about(x, ErrorKind::TooManyDigits));
        }
        let grid = Grid::Fixed(2.into(), -BigInt::from(places));
        match self.ask(x, Question::Rounding(grid, Direction::Nearest.proved()), Ties::Accept)? {
            Answer::GridPoint(k, e, closeness) if e == -BigInt::from(places) => {
                Ok((k, Closeness::of(closeness)))
            }
            _ => unreachable!("a correct answer fits its question"),
        }
    }

    /// The first `count` terms of the continued fraction of `x`, or all if there are fewer; and
    /// whether the fraction is seen to end with them.
    ///
    /// ```
    /// use sd_extracted::real::{Evaluator, Formula};
    ///
    /// let (terms, is_complete) = Evaluator::new().continued_fraction(&Formula::pi(), 4)?;
    /// assert_eq!((terms, is_complete), ([3, 7, 15, 1].map(Into::into).into(), false));
    /// # Ok::<(), sd_extracted::real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `x` has no value, or a limit is reached, as it is for a fraction that is not exact.
    pub fn continued_fraction(
        &mut self,
        x: &Formula,
        count: usize,
    ) -> Result<(Vec<BigInt>, bool), Error> {
        if count > MAX_DIGITS {
            return Err(Error::about(x, ErrorKind::TooManyDigits));
        }
        match self.ask(x, Question::Terms(count), Ties::Search)? {
            Answer::Continued(list, complete) => {
                let is_complete = complete && terms(&list).nth(count).is_none();
                Ok((terms(&list).take(count).cloned().collect(), is_complete))
            }
            _ => unreachable!("a correct answer fits its question"),
        }
    }
}

pub(super) fn terms(mut list: &List<BigInt>) -> impl Iterator<Item = &BigInt> {
    std::iter::from_fn(move || {
        let List::Cons(term, later) = list else { return None };
        list = later.look();
        Some(term)
    })
}

impl Formula {
    /// The stream of a number from -1 to 1, so that the paper's theorems apply to it.
    ///
    /// No number of digits shows that a number is at most 1. One that is outside by less than
    /// `2^-64` may be accepted, and gets the stream of the nearer end.
    ///
    /// ```
    /// use sd_extracted::real::Formula;
    /// use sd_extracted::{Method, Modulus, limit};
    ///
    /// // 2^(n-1) sin(2^-n) is within 2^-n of 1/2.
    /// let term = |n: usize| {
    ///     let power = Formula::from(2).pow(n);
    ///     ((1 / &power).sin() * power / 2).to_stream().unwrap()
    /// };
    /// let half = Formula::from(limit(Method::Direct, &Modulus::identity(), term));
    /// assert_eq!(format!("{half:.10}"), "0.5000000000");
    /// ```
    ///
    /// # Errors
    /// If the formula has no value, that value is outside the interval, or a limit is reached.
    ///
    /// # Panics
    /// A stream cannot return an error, so its reader panics if a limit on size is reached later.
    pub fn to_stream(&self) -> Result<Stream, Error> {
        let mut evaluator = Evaluator::new();
        let (rough, _) = evaluator.scaled(&self.abs().min(2), 65)?;
        if rough > BigInt::from(1) << 65 {
            return Err(Error::about(self, ErrorKind::NotInUnitInterval));
        }
        let (x, mut evaluator) = (self.min(1).max(-1), evaluator.with_max_bits(MAX_BITS));
        Ok(crate::block::from_approximations(move |places| match evaluator.scaled(&x, places) {
            Ok((k, _)) => k,
            Err(error) => panic!("a formula has no stream of {places} digits: {error}"),
        }))
    }
}
