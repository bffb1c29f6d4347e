//! Rounding to nearest, in any base: what digits and floats have in common.

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::Real;
use crate::arithmetic::ball::{Ball, Mag, NOISE};
use crate::arithmetic::big::bit_len;
use crate::arithmetic::elementary::integer_power;
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};
use crate::graph::{Evaluator, Verdict};
use crate::size::MAX_RESULT_BITS;

/// How a rounded result stands to the true value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// It is the value.
    Exact,
    /// It is the nearest to the value, or the even one in an exact tie. It may still be equal to
    /// the value, as `1.00` is to `sqrt(2)^2 / 2`.
    Nearest,
    /// The budget could not tell the value from the midpoint of two neighbours. The result is the
    /// even one, and is off by less than 0.51 units in the last place.
    UndecidedTie,
    /// Significant digits were asked for, but the budget could not tell the value from zero. The
    /// result is zero.
    #[non_exhaustive]
    NearZero {
        /// The value is at most `2^within` in size.
        within: i64,
    },
}

/// The numbers to round to: those with at most these places and these significant digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub(crate) base: u32,
    pub(crate) places: Option<i64>,
    pub(crate) significant: Option<i64>,
}

/// The result `digits / base^places`.
pub(crate) struct Rounded {
    pub(crate) negative: bool,
    pub(crate) digits: UBig,
    pub(crate) places: i64,
    pub(crate) rounding: Rounding,
}

/// A radius below `2^-TIE_BITS` units in the last place is narrow enough to call a tie.
const TIE_BITS: i64 = 8;

impl Grid {
    pub(crate) fn round(self, x: &Real, budget: &Budget) -> Result<Rounded> {
        let request = self.bits(self.significant.or(self.places).unwrap_or(0));
        if request > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        }
        if let Some(exact) = x.exact() {
            return self.round_fraction(&exact, budget);
        }
        let mut tie = None;
        let judge = |ball: &Ball, _| {
            tie = None;
            Ok(match self.round_ball(ball, request, budget)? {
                Verdict::Answer(rounded) if rounded.rounding == Rounding::UndecidedTie => {
                    tie = Some(rounded);
                    Verdict::Straddles
                }
                verdict => verdict,
            })
        };
        let mut outcome = Evaluator::new(budget).search(x, request, judge)?;
        let size = outcome.ball.upper().top();
        match outcome.answer.take().or(tie) {
            Some(rounded) => Ok(rounded),
            None if self.places.is_none() && outcome.ball.sign().is_none() && size <= -request => {
                Ok(self.zero(Rounding::NearZero { within: size }))
            }
            None => Err(outcome.undecided(Question::Accuracy)),
        }
    }

    /// The bits in so many digits, rounded up.
    fn bits(self, digits: i64) -> i64 {
        (digits as f64 * f64::from(self.base).log2()).ceil() as i64
    }

    fn zero(self, rounding: Rounding) -> Rounded {
        Rounded { negative: false, digits: UBig::ZERO, places: self.places.unwrap_or(0), rounding }
    }

    /// The places that a number of at least this size gets, or one more.
    fn places_for(self, size: Mag) -> i64 {
        // The logarithm is below 2^33, so f64 has it to better than 1e-4.
        let before_point = (size.log2() / f64::from(self.base).log2() - 1e-4).floor() + 1.0;
        let significant =
            self.significant.filter(|_| !size.is_zero()).map(|n| n - before_point as i64);
        significant.into_iter().chain(self.places).min().unwrap_or(0)
    }

    /// Whether there are more digits than the significant ones asked for.
    fn overflows(self, digits: &UBig) -> bool {
        self.significant.is_some_and(|n| {
            // base^n is needed only if the logarithms are too close to call.
            let size = Mag::below_big(digits.as_ibig(), 0);
            let excess = size.log2() - n as f64 * f64::from(self.base).log2();
            let close = excess.abs() < 1e-4;
            if close { *digits >= UBig::from(self.base).pow(n as usize) } else { excess > 0.0 }
        })
    }

    fn round_fraction(self, x: &Fraction, budget: &Budget) -> Result<Rounded> {
        if x.num.is_zero() {
            return Ok(self.zero(Rounding::Exact));
        }
        let mut places = self.places_for(x.ball(NOISE)?.lower());
        loop {
            budget.check()?;
            let power = UBig::from(self.base).pow(places.unsigned_abs() as usize);
            let (num, den) = match (&x.num).unsigned_abs() {
                num if places >= 0 => (num * power, x.den.clone()),
                num => (num, &x.den * power),
            };
            let (floor, rest) = num.div_rem(&den);
            let rounding = if rest.is_zero() { Rounding::Exact } else { Rounding::Nearest };
            let up = (rest << 1).cmp(&den).then(floor.bit(0).cmp(&false)).is_gt();
            let digits = floor + u8::from(up);
            if !self.overflows(&digits) {
                return Ok(Rounded { negative: x.sign().is_lt(), digits, places, rounding });
            }
            places -= 1;
        }
    }

    /// Rounds all members of the ball at once. A narrow ball across a tie is an undecided tie.
    fn round_ball(self, x: &Ball, request: i64, budget: &Budget) -> Result<Verdict<Rounded>> {
        if x.is_zero() {
            return Ok(Verdict::Answer(self.zero(Rounding::Exact)));
        } else if self.places.is_none() && x.sign().is_none() {
            return Ok(Verdict::unless_wide(x.upper(), request, Verdict::Straddles));
        }
        // Too many places give too many digits, and then there is another turn with one fewer.
        let mut places = self.places_for(x.lower());
        loop {
            // A radius of a whole unit or more cannot be rounded, and is cheap to see.
            let unit = -self.bits(places);
            if x.rad().top() > unit + 1 {
                return Ok(Verdict::Lacks(x.rad().top() - unit + TIE_BITS + 1));
            } else if x.top() - unit > MAX_RESULT_BITS as i64 + NOISE {
                return Err(Error::too_many_digits());
            }
            let scaled = self.scale(&x.abs(), places, x.top() - unit, budget)?;
            let (low, high, rounding) = nearest_integers(&scaled);
            let undecided = low != high;
            if undecided && scaled.rad().top() > -TIE_BITS {
                return Ok(Verdict::Lacks(scaled.rad().top() + TIE_BITS));
            }
            let (low, high) = (low.unsigned_abs(), high.unsigned_abs());
            if !self.overflows(&low) {
                let rounding = if undecided { Rounding::UndecidedTie } else { rounding };
                let (digits, places) = match low.bit(0) {
                    true if undecided && self.overflows(&high) => (high / self.base, places - 1),
                    true => (high, places),
                    false => (low, places),
                };
                let negative = x.mid_is_negative();
                return Ok(Verdict::Answer(Rounded { negative, digits, places, rounding }));
            }
            places -= 1;
        }
    }

    /// `x * base^places`, which has about `size` bits before the point.
    fn scale(self, x: &Ball, places: i64, size: i64, budget: &Budget) -> Result<Ball> {
        // With all the bits of x and of the result, an exact x that is a tie stays exact.
        let precision = x.useful(size.max(0) + x.bits() + 2 * NOISE) + NOISE;
        // Only the odd part of the base costs anything. Half the places keep it in range.
        let twos = self.base.trailing_zeros();
        let (odd, count) = (Ball::integer(self.base >> twos), places.unsigned_abs());
        let mut power =
            integer_power(&odd, &(count / 2).into(), precision, budget)?.square(precision);
        if count % 2 == 1 {
            power = power.mul(&odd, precision);
        }
        let scaled = if places >= 0 { x.mul(&power, precision) } else { x.div(&power, precision)? };
        Ok(scaled.scale(places * i64::from(twos)))
    }
}

/// Bounds on the integers nearest to the members of a ball, and how they are rounded if equal.
fn nearest_integers(x: &Ball) -> (IBig, IBig, Rounding) {
    let nearest = x.nearest_scaled(0);
    if x.is_exact() {
        let (integer, halves) = (x.mid_is_multiple_of(0), x.mid_is_multiple_of(-1));
        let even = &nearest - u8::from(halves && !integer && nearest.bit(0));
        return (even.clone(), even, if integer { Rounding::Exact } else { Rounding::Nearest });
    }
    // A neighbour is ruled out if the ball stays strictly on this side of the tie with it.
    let precision = x.bits() + bit_len(&nearest) + NOISE;
    let reaches = |step: i8| {
        let tie = Ball::dyadic(&nearest * 2u8 + step, -1);
        u8::from(x.sub(&tie, precision).sign().is_none())
    };
    (&nearest - reaches(-1), &nearest + reaches(1), Rounding::Nearest)
}
