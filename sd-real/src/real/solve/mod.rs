//! A root of a function that changes sign.
//!
//! The method is Abbott's quadratic interval refinement. The secant through the ends of a bracket
//! points at one of `2^n` cells, and the signs at the cell's ends are tested. If they differ, the
//! cell is the new bracket and `n` doubles. If not, `n` halves, down to plain bisection. A guess
//! only chooses where to look: a bracket moves on certain signs alone.
//!
//! `f` never gets a higher precision than the root does. If it did, a chain of roots that each depend
//! on the one before would evaluate its start again for every link.

mod bracket;
mod certify;
mod start;

use std::convert::Infallible;
use std::sync::{Mutex, OnceLock};

use sd_cauchy::sd_core::sync::lock;

use crate::Real;
use crate::arithmetic::ball::{Ball, EXACT, Mag};
use crate::error::{CallerError, Error, Result};
use crate::graph::{Evaluator, GUARD_BITS, Source};
use bracket::{Bracket, Point};
use certify::Certificate;

impl Real {
    /// A root of `f` between `a` and `b`, where `f(a)` and `f(b)` have opposite signs or one of
    /// them is zero.
    ///
    /// Every digit is certified by a change of sign, on a bracket where `f` is shown to be
    /// continuous. For that, `f` gets the whole bracket as its argument: a number that no budget can
    /// tell from any point of it. If `f` chooses by [`Real::compare_within`] or the like, that shows
    /// nothing, and you promise that its pieces join. Near a simple root the digits double with
    /// each step. Of several roots one is chosen, and this number and its clones stay with it.
    ///
    /// Evaluation fails with [`NoSignChange`](crate::ErrorKind::NoSignChange) if the signs agree. It
    /// is undecided at a pole or a jump, and if `f` cannot be told from zero at an end or on a whole
    /// stretch.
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
    /// [`Caller`](crate::ErrorKind::Caller), unless it is an [`Error`] itself.
    pub fn try_solve<E: Into<CallerError>>(
        f: impl Fn(Real) -> Result<Real, E> + Send + Sync + 'static,
        a: impl Into<Real>,
        b: impl Into<Real>,
    ) -> Real {
        let f = Box::new(move |x| f(x).map_err(Error::from_caller));
        let (a, b) = (a.into(), b.into());
        let (best, certificate) = Default::default();
        Real::from_source(Root { f, span: &b - &a, a, b, best, certificate })
    }
}

/// A step divides the bracket into at least `2^MIN_CELL_BITS` cells. Two cells of 16 are at most a
/// quarter of the bracket.
const MIN_CELL_BITS: i64 = 4;

/// The search runs over the `t` of `x = a + t (b - a)`, so its points are dyadics in `[0, 1]`.
struct Root {
    f: Box<dyn Fn(Real) -> Result<Real> + Send + Sync>,
    a: Real,
    b: Real,
    span: Real,
    /// Each bracket lies inside the one before, so that all balls enclose the same root.
    best: Mutex<Option<Bracket>>,
    /// The evidence that there is a root. No ball is returned without it, and it is set only once.
    certificate: OnceLock<Certificate>,
}

impl Root {
    fn x(&self, t: Ball) -> Real {
        &self.a + Real::from_ball(t) * &self.span
    }

    fn value(&self, t: Ball, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        evaluator.pass(&(self.f)(self.x(t))?, precision)
    }

    /// Narrows the bracket to `t`, if this precision finds the sign there. Says whether it did.
    fn probe(
        &self,
        bracket: &mut Bracket,
        t: Ball,
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<bool> {
        match self.value(t.clone(), precision, evaluator) {
            Ok(value) if value.sign().is_some() => bracket.narrow(Point { t, value, precision }),
            Err(error) if !error.is_open() => return Err(error),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// One step, with at most `most` bits. Says whether more steps may help.
    fn step(
        &self,
        bracket: &mut Bracket,
        most: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<bool> {
        let width = bracket.width();
        let n = bracket.cell_bits.min(width.top().bits() + places(most) + 2).max(MIN_CELL_BITS);
        let precision = (bracket.slack + n - width.top().bits()).min(most);
        for end in bracket.ends.clone() {
            if bracket.secant_bits() < n && end.precision < precision {
                self.probe(bracket, end.t, precision, evaluator)?;
            }
        }
        let (secant_bits, may_rise) = (bracket.secant_bits(), precision < most);
        if bracket.width().is_zero() || (secant_bits <= 0 && !may_rise) {
            return Ok(false);
        } else if secant_bits < n && may_rise {
            bracket.slack *= 2;
            return Ok(true);
        }
        let n = n.min(secant_bits).max(MIN_CELL_BITS);
        let cell = width.top().bits() - n;

        // The guess itself is not tested, since it may be the root, where no ball has a sign.
        let guess = bracket.secant(n, cell)?;
        for side in [-1, 1] {
            let t = guess.add(&Ball::dyadic(side, cell), EXACT);
            if bracket.surrounds(&t) {
                self.probe(bracket, t, precision, evaluator)?;
            }
        }
        // Two cells gain n - 1 bits, and the next secant is good to about all the bits gained.
        let hit = bracket.width().upper() <= Mag::pow2(cell + 1);
        bracket.cell_bits = if hit { bracket.cell_bits.max(2 * n - 2) } else { n / 2 };

        // Bisection: the middle may be the root as well, and then a quarter is cut off.
        let mut moved = bracket.width().upper() <= width.upper().scale(-1);
        for quarters in [2, 1, 3] {
            if !moved {
                let t = bracket.quarter(quarters, cell);
                moved = bracket.surrounds(&t) && self.probe(bracket, t, precision, evaluator)?;
            }
        }
        if !moved && may_rise {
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
        if let Some(Certificate::Zero(x)) = self.certificate.get() {
            return evaluator.pass(x, precision);
        }
        let is_wide = |bracket: &Bracket| bracket.width().top() > -places(precision);
        let known = lock(&self.best).clone();
        let mut bracket = match known {
            None => self.share(self.first_bracket(precision, evaluator)?),
            Some(bracket) => {
                // The steps start with few bits. Evaluating f once at the full precision caches
                // what it depends on for all of them.
                if is_wide(&bracket) {
                    self.value(bracket.ends[0].t.clone(), precision, evaluator)?;
                }
                bracket
            }
        };
        let mut hopeful = true;
        while hopeful && is_wide(&bracket) {
            hopeful = self.step(&mut bracket, precision, evaluator)?;
            bracket.steps += 1;
            bracket = self.share(bracket);
        }
        let root = evaluator.pass(&self.x(bracket.hull()), precision)?;
        if self.certificate.get().is_none() {
            _ = self.certificate.set(self.certify(&bracket, &root, precision, evaluator)?);
        }
        match self.certificate.get() {
            Some(Certificate::Zero(x)) => evaluator.pass(x, precision),
            _ => Ok(root),
        }
    }
}

/// The places of `t` that a pass at this precision gets. The other bits are for the losses in `f`.
fn places(precision: i64) -> i64 {
    (precision - GUARD_BITS / 2).max(1)
}
