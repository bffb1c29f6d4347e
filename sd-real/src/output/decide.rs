//! Decisions that always end.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::BitTest;
use num_bigint::BigInt;
use sd_cauchy::Split;

use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::to_public;
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::graph::{Evaluator, Verdict};
use crate::size::MAX_RESULT_BITS;

/// The bits that a decision starts with.
const FIRST_TRY: i64 = 24;

/// # Decisions
///
/// Each fails if evaluating the numbers fails. The sections on errors name only what is added.
impl Real {
    /// How the number compares with zero.
    ///
    /// # Errors
    /// Undecided, if it cannot be told from zero. Only a zero that is computed without any
    /// rounding, such as `0 * pi`, is found to be `Equal`.
    pub fn sign(&self, budget: &Budget) -> Result<Ordering> {
        Evaluator::new(budget).sign(self)
    }

    /// How the number compares with `other`.
    ///
    /// # Errors
    /// Undecided, if the two cannot be told apart.
    pub fn compare(&self, other: impl Into<Real>, budget: &Budget) -> Result<Ordering> {
        let other = other.into();
        match self.exact().zip(other.exact()) {
            Some((x, y)) => Ok(x.compare(&y)),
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
        Evaluator::new(budget)
            .search(&(self - other), bits, judge)?
            .or_undecided(Question::Accuracy)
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
        let mut evaluator = Evaluator::new(budget);
        let judge = |_: &Ball, precision| {
            let mut open = false;
            // The pass has left each case's ball in its node, so this computes nothing anew.
            for (index, case) in cases.iter().enumerate() {
                match Evaluator::new(budget)
                    .pass(case, precision)
                    .map_err(|e| e.close(precision))?
                    .sign()
                {
                    Some(Ordering::Greater) => return Ok(Verdict::Answer(index)),
                    sign => open |= sign.is_none(),
                }
            }
            if open {
                Ok(Verdict::Straddles)
            } else {
                Err(Error::domain("a choice", "a positive case"))
            }
        };
        evaluator.search(&largest, FIRST_TRY, judge)?.or_undecided(Question::Sign)
    }

    /// The greatest integer that is not above the number.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from an integer and is not exactly one.
    pub fn floor(&self, budget: &Budget) -> Result<BigInt> {
        Ok(to_public(&self.floor_and_exactness(budget)?.0))
    }

    /// The least integer that is not below the number.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from an integer and is not exactly one.
    pub fn ceil(&self, budget: &Budget) -> Result<BigInt> {
        Ok(-(-self).floor(budget)?)
    }

    /// The nearest integer. An exact tie goes to the even one.
    ///
    /// # Errors
    /// Undecided, if the number cannot be told from a tie and is not exactly one.
    pub fn round(&self, budget: &Budget) -> Result<BigInt> {
        let (floor, tie) = match self.exact() {
            // Adding a half to a long rational would not be done exactly.
            Some(exact) => {
                let shifted =
                    Fraction { num: &exact.num * 2u8 + &exact.den, den: &exact.den * 2u8 };
                (shifted.floor(), exact.den == 2u8.into())
            }
            None => (self + Real::ONE / 2).floor_and_exactness(budget)?,
        };
        Ok(to_public(&(&floor - u8::from(tie && floor.bit(0)))))
    }

    /// The floor, and whether the number equals it.
    fn floor_and_exactness(&self, budget: &Budget) -> Result<(IBig, bool)> {
        if let Some(exact) = self.exact() {
            return Ok((exact.floor(), exact.is_integer()));
        }
        let judge = |ball: &Ball, _| {
            if ball.lower().top() > MAX_RESULT_BITS as i64 {
                return Err(Error::too_many_digits());
            } else if ball.rad().top() > -2 {
                return Ok(Verdict::Lacks(ball.rad().top() + 2));
            }
            // The floor is settled if the ball lies above it and below the next integer.
            let floor = ball.floor_scaled(0);
            let side =
                |n: IBig| ball.sub(&Ball::integer(n), ball.bits() + ball.top().max(0) + 8).sign();
            Ok(match (side(floor.clone()), side(&floor + 1u8)) {
                (Some(above), Some(_)) => Verdict::Answer((floor, above.is_eq())),
                _ => Verdict::Straddles,
            })
        };
        Evaluator::new(budget).search(self, FIRST_TRY, judge)?.or_undecided(Question::Jump)
    }
}

impl Evaluator<'_> {
    pub(crate) fn sign(&mut self, x: &Real) -> Result<Ordering> {
        if let Some(exact) = x.exact() {
            return Ok(exact.sign());
        }
        let judge = |ball: &Ball, _| {
            let open = || Verdict::unless_wide(ball.rad(), 0, Verdict::Straddles);
            Ok(ball.sign().map_or_else(open, Verdict::Answer))
        };
        self.search(x, FIRST_TRY, judge)?.or_undecided(Question::Sign)
    }
}
