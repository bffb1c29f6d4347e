//! A root of a function that changes sign.
//!
//! The method is Abbott's quadratic interval refinement. The secant through the ends of a bracket
//! points at one of `2^n` cells, and the signs at the cell's edges are tested. If they differ, the
//! cell is the new bracket and `n` doubles. If not, `n` halves, down to plain bisection. A guess
//! only chooses where to look: a bracket moves on certain signs alone.

mod bracket;

use std::convert::Infallible;
use std::sync::Mutex;

use crate::Real;
use crate::arithmetic::ball::{Ball, EXACT, Mag};
use crate::arithmetic::cache::lock;
use crate::error::{CallerError, Error, ErrorKind, Question, Result};
use crate::graph::{Evaluator, GUARD_BITS, Source, Verdict};
use bracket::{Bracket, Point};

impl Real {
    /// A root of `f` between `a` and `b`, where `f(a)` and `f(b)` have opposite signs or one of
    /// them is exactly zero.
    ///
    /// You promise that `f` is continuous there. Every digit is then certified by a change of sign.
    /// Near a simple root the digits double with each step. Of several roots one is chosen, and
    /// this number and its clones stay with it.
    ///
    /// Evaluation fails with [`ErrorKind::NoSignChange`] if the signs agree. It is undecided if `f`
    /// cannot be told from zero at an end or on a whole stretch. A change of sign at a pole or a
    /// jump breaks the promise. It is undecided too, once it shows at the precision asked for.
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// let dottie = Real::solve(|x| x.cos() - x, 0, 1);
    /// assert_eq!(dottie.to_decimal(20)?, "0.73908513321516064166");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    pub fn solve(
        f: impl Fn(Real) -> Real + Send + Sync + 'static,
        a: impl Into<Real>,
        b: impl Into<Real>,
    ) -> Real {
        Real::try_solve(move |x| Ok::<_, Infallible>(f(x)), a, b)
    }

    /// [`Real::solve`], for a function that can fail. Its error comes back from the evaluation as
    /// [`ErrorKind::Caller`], unless it is an [`Error`] itself.
    pub fn try_solve<E: Into<CallerError>>(
        f: impl Fn(Real) -> Result<Real, E> + Send + Sync + 'static,
        a: impl Into<Real>,
        b: impl Into<Real>,
    ) -> Real {
        let f = Box::new(move |x| f(x).map_err(Error::from_caller));
        let (a, b) = (a.into(), b.into());
        Real::from_source(Root { f, span: &b - &a, a, b, best: Mutex::new(None) })
    }
}

/// The least `n`. Two cells of 16 are at most a quarter of the bracket.
const CAUTIOUS: i64 = 4;

/// The search runs over the `t` of `x = a + t (b - a)`, so its points are dyadics in `[0, 1]`.
struct Root {
    f: Box<dyn Fn(Real) -> Result<Real> + Send + Sync>,
    a: Real,
    b: Real,
    span: Real,
    /// Each bracket lies inside the one before, so that all balls enclose the same root.
    best: Mutex<Option<Bracket>>,
}

impl Root {
    fn x(&self, t: Ball) -> Real {
        &self.a + Real::from_ball(t) * &self.span
    }

    fn first_bracket(&self, evaluator: &mut Evaluator<'_>) -> Result<Bracket> {
        let values = [(self.f)(self.a.clone())?, (self.f)(self.b.clone())?];
        let mut end = |index: usize| {
            let judge = |value: &Ball, _| {
                Ok(value.sign().map_or(Verdict::Straddles, |_| Verdict::Answer(value.clone())))
            };
            let value =
                evaluator.search(&values[index], GUARD_BITS, judge)?.or_undecided(Question::Sign);
            Ok::<_, Error>(value.map(|value| Point { t: Ball::integer(index), value }))
        };
        // A zero at one end is a root, even if the other has no known sign. An error in `f` ends the
        // search at once: going on would double the work at every level of nested roots.
        let ends = match [end(0)?, end(1)?] {
            [Ok(zero), _] | [_, Ok(zero)] if zero.value.is_zero() => [zero.clone(), zero],
            [low, high] => match [low?, high?] {
                [low, high] if low.value.sign() != high.value.sign() => [low, high],
                _ => return Err(ErrorKind::NoSignChange.into()),
            },
        };
        Ok(Bracket::new(ends, CAUTIOUS))
    }

    /// Narrows the bracket to `t`, if this precision finds the sign there. Says whether it did.
    fn probe(
        &self,
        bracket: &mut Bracket,
        t: Ball,
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<bool> {
        let precision = precision.min(evaluator.budget().max_bits().unwrap_or(i64::MAX));
        match evaluator.pass(&(self.f)(self.x(t.clone()))?, precision) {
            Ok(value) if value.sign().is_some() => bracket.narrow(Point { t, value }),
            Err(error) if !error.is_open() => return Err(error),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// One step towards a width of `2^-places`. Says whether more steps may help.
    fn step(
        &self,
        bracket: &mut Bracket,
        places: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<bool> {
        let width = bracket.width();
        let n = bracket.boldness.min(width.top() + places + 2).max(CAUTIOUS);
        let cell = width.top() - n;
        let precision = bracket.slack - cell;
        for end in bracket.ends.clone() {
            if !bracket.is_sharp(n) && !bracket.width().is_zero() {
                self.probe(bracket, end.t, precision, evaluator)?;
            }
        }
        if bracket.width().is_zero() {
            return Ok(true);
        }
        let mut precise_enough = bracket.is_sharp(n);

        // The guess itself is not tested, since it may well be a hidden zero.
        let guess = bracket.secant(n, cell)?;
        for side in [-1, 1] {
            let t = guess.add(&Ball::dyadic(side, cell), EXACT);
            if bracket.surrounds(&t) {
                self.probe(bracket, t, precision, evaluator)?;
            }
        }
        // Two cells gain n - 1 bits, and the next secant is good to about all the bits gained.
        let hit = bracket.width().upper() <= Mag::pow2(cell + 1);
        bracket.boldness = if hit { bracket.boldness.max(2 * n - 2) } else { n / 2 };

        // Bisection: the middle may be a hidden zero as well, and then a quarter is cut off.
        let mut moved = bracket.width().upper() <= width.upper().scale(-1);
        for quarters in [2, 1, 3] {
            if !moved {
                let t = bracket.quarter(quarters, cell);
                moved = bracket.surrounds(&t) && self.probe(bracket, t, precision, evaluator)?;
            }
        }
        precise_enough &= moved;
        // A root of order m may need m times the bits of t. Beyond 16, the search gives up.
        let may_rise = bracket.slack < 16 * places + (1 << 14);
        if !precise_enough && may_rise {
            bracket.slack *= 2;
        }
        Ok(moved || may_rise)
    }

    /// Stores the successor of the best bracket, unless another thread was faster. Gives the best.
    fn share(&self, bracket: Bracket) -> Bracket {
        let mut best = lock(&self.best);
        match &*best {
            Some(known) if known.steps >= bracket.steps => known.clone(),
            _ => best.insert(bracket).clone(),
        }
    }
}

impl Source for Root {
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let known = lock(&self.best).clone();
        let mut bracket = match known {
            Some(bracket) => bracket,
            None => self.share(self.first_bracket(evaluator)?),
        };
        let places = (precision - GUARD_BITS / 2).max(1);
        let mut hopeful = true;
        while hopeful && bracket.width().top() > -places {
            hopeful = self.step(&mut bracket, places, evaluator)?;
            bracket.count_step();
            bracket = self.share(bracket);
        }
        let root = self.x(bracket.hull());
        // If there is a pole or a jump, f fails on the bracket.
        if bracket.is_suspect() {
            evaluator.pass(&(self.f)(root.clone())?, precision)?;
        }
        evaluator.pass(&root, precision)
    }
}
