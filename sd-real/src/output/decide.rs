//! Decisions that always end.

use std::cmp::Ordering;

use num_bigint::BigInt;
use sd_cauchy::Split;

use super::Direction;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::to_public;
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::decision;
use crate::error::{Error, Question, Result};
use crate::graph::{Bits, Evaluator, FIRST_TRY, Verdict};
use crate::size::MAX_RESULT_BITS;

/// # Decisions
///
/// Two numbers are called equal only with a proof. Within the budget there is one for all algebraic
/// numbers, among them the sines of rational multiples of `pi`; for logarithms of rationals and
/// their exponentials; and for a term that cancels itself. Both numbers must be shown to have a value.
/// `docs/real.md` in the repository says exactly what is decided.
///
/// ```
/// use sd_real::{Budget, Real};
///
/// let (budget, root) = (Budget::new(), |n: i32| Real::from(n).sqrt());
/// let nested = (5i32 + 2i32 * root(6)).sqrt();
/// assert!(nested.compare(root(2) + root(3), &budget)?.is_eq());
/// assert_eq!((Real::from(8).ln() / Real::from(2).ln()).floor(&budget)?, 3.into());
/// # Ok::<(), sd_real::Error>(())
/// ```
///
/// Each method fails if evaluating the numbers fails. The sections on errors name only what is added.
impl Real {
    /// How the number compares with zero.
    ///
    /// # Errors
    /// Undecided, if it can neither be told from zero nor be shown to be zero.
    pub fn sign(&self, budget: &Budget) -> Result<Ordering> {
        let first = self.glance(Bits::Significant(0), &mut decision::evaluator(budget));
        first
            .and_then(|ball| ball.sign())
            .map_or_else(|| decision::evaluator(budget).sign(self), Ok)
    }

    /// How the number compares with `other`.
    ///
    /// # Errors
    /// Undecided, if the two can neither be told apart nor be shown to be equal.
    pub fn compare(&self, other: impl Into<Real>, budget: &Budget) -> Result<Ordering> {
        let other = other.into();
        match self.exact().zip(other.exact()) {
            Some((x, y)) => Ok(x.cmp(&y)),
            None => (self - &other).sign(budget),
        }
    }

    /// Compares to a tolerance. `Less` and `Greater` are strictly true, and `Equal` means
    /// `|self - other| <= 2^-bits`. Where two answers are true, either may be given.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// let two = Real::from(2).sqrt().pow(2);
    /// assert!(two.compare_within(2, 1000, &Budget::new())?.is_eq());
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// None of its own, under a budget that reaches the tolerance.
    pub fn compare_within(
        &self,
        other: impl Into<Real>,
        bits: u64,
        budget: &Budget,
    ) -> Result<Ordering> {
        let bits = i64::try_from(bits).map_err(|_| Error::too_many_digits())?;
        let judge = |gap: &Ball, _| {
            Ok(match gap.sign() {
                Some(sign) => Verdict::Answer(sign),
                None => Verdict::unless_wide(gap.upper(), bits, Verdict::Answer(Ordering::Equal)),
            })
        };
        let search = |gap: &Real| decision::evaluator(budget).search(gap, bits, judge);
        (self - other).ask_clamped(1, search)?.or_undecided(Question::Accuracy)
    }

    /// Finds that `self <= upper` or that `lower <= self`. If `lower < upper`, one of them is true
    /// with room to spare, so this ends even when `self` equals a bound.
    ///
    /// # Errors
    /// Those of [`Real::choose`], which need `lower >= upper` or a budget too small for the gap.
    #[doc(alias = "ApproxSplit")]
    pub fn split(
        &self,
        lower: impl Into<Real>,
        upper: impl Into<Real>,
        budget: &Budget,
    ) -> Result<Split> {
        let case = Real::choose(&[upper.into() - self, self - lower], budget)?;
        Ok([Split::AtMostUpper, Split::AtLeastLower][case])
    }

    /// The index of some positive number among `cases`. It ends if there is one, whatever hidden
    /// zeros are among the others. Which of several is found may differ from call to call.
    ///
    /// ```
    /// use sd_real::{Budget, Real};
    ///
    /// let zero = Real::pi().sin();
    /// assert_eq!(Real::choose(&[zero.clone(), 1 - zero], &Budget::new())?, 1);
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// Outside the domain if none is positive, or undecided if that cannot be told.
    pub fn choose(cases: &[Real], budget: &Budget) -> Result<usize> {
        let largest = cases.iter().fold(Real::ZERO, |largest, case| largest.max(case));
        let judge = |largest: &Ball, precision| {
            // The pass has left each case's ball in its node, so this computes nothing anew.
            let ball = |case| decision::evaluator(budget).pass(case, precision).ok();
            let positive =
                |case| ball(case).and_then(|ball| ball.sign()) == Some(Ordering::Greater);
            match (cases.iter().position(positive), largest.sign()) {
                (None, None) => Ok(Verdict::Straddles),
                (None, Some(Ordering::Equal)) => Err(Error::domain("a choice", "a positive case")),
                (index, _) => Ok(Verdict::Answer(index)),
            }
        };
        let search = |x: &Real| decision::evaluator(budget).search(x, FIRST_TRY, judge);
        let outcome = largest.ask_clamped(0, search)?;
        let open = outcome.undecided(Question::Sign);
        // A case that only the decision procedure can see to be positive is looked for by its sign.
        let by_sign = || cases.iter().position(|case| case.sign(budget).is_ok_and(Ordering::is_gt));
        outcome
            .answer
            .and_then(|index| index.or_else(by_sign))
            .ok_or_else(|| budget.check().err().unwrap_or(open))
    }

    /// The greatest integer that is not above the number.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from an integer and is not shown to be one.
    pub fn floor(&self, budget: &Budget) -> Result<BigInt> {
        self.to_integer(Direction::Down, budget)
    }

    /// The least integer that is not below the number.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from an integer and is not shown to be one.
    pub fn ceil(&self, budget: &Budget) -> Result<BigInt> {
        self.to_integer(Direction::Up, budget)
    }

    /// The integer part: the number, rounded toward zero.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from an integer other than 0 and is not shown to be
    /// one.
    pub fn trunc(&self, budget: &Budget) -> Result<BigInt> {
        self.to_integer(Direction::Zero, budget)
    }

    /// The nearest integer. An exact tie goes to the even one.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from a tie and is not shown to be one.
    pub fn round(&self, budget: &Budget) -> Result<BigInt> {
        self.to_integer(Direction::Nearest, budget)
    }

    fn to_integer(&self, direction: Direction, budget: &Budget) -> Result<BigInt> {
        if let Some(exact) = self.exact() {
            let jump =
                direction.jump(Fraction { num: &exact.num << 1, den: exact.den.clone() }.floor());
            let side = (*exact).cmp(&Fraction::dyadic(jump.halves.clone(), 1));
            return Ok(to_public(&jump.round(side)));
        }
        let judge = |ball: &Ball, _| {
            if ball.lower().top() > MAX_RESULT_BITS as i64 {
                return Err(Error::too_many_digits());
            }
            Ok(Verdict::within(ball, 2))
        };
        let mut evaluator = decision::evaluator(budget);
        let outcome = evaluator.search(self, FIRST_TRY, judge)?;
        if outcome.answer.is_none() {
            return Err(outcome.undecided(Question::Jump));
        }
        let jump = direction.jump(outcome.ball.floor_scaled(1));
        let point = || Real::from_fraction(Fraction::dyadic(jump.halves.clone(), 1));
        let side = match jump.side(&outcome.ball) {
            Some(side) => side,
            None => evaluator.side(self, point(), outcome.precision)?,
        };
        Ok(to_public(&jump.round(side)))
    }
}

impl Evaluator<'_> {
    pub(crate) fn sign(&mut self, x: &Real) -> Result<Ordering> {
        match x.exact() {
            Some(exact) => Ok(exact.sign()),
            None => x.ask_clamped(0, |x| self.search_sign(x, None)?.or_undecided(Question::Sign)),
        }
    }

    /// The side of a `jump` that `x` is on, where a pass at this precision could not tell.
    pub(super) fn side(&mut self, x: &Real, jump: Real, precision: i64) -> Result<Ordering> {
        self.search_sign(&(x - jump), Some(precision))?.or_undecided(Question::Jump)
    }
}

impl Real {
    /// Answers a question that has one answer for all numbers from `2^bits` on, and one for their
    /// negatives. Where this number is above the range, it is asked of that bound.
    #[inline(always)]
    pub(crate) fn ask_clamped<T>(
        &self,
        bits: i64,
        mut ask: impl FnMut(&Real) -> Result<T>,
    ) -> Result<T> {
        match ask(self) {
            Err(error) if error.is_overflow() => {
                let bound = Real::from(2).pow(bits);
                ask(&self.min(&bound).max(-bound))
            }
            answer => answer,
        }
    }
}
