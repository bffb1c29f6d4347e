//! Rounding in any base: what digits and floats have in common.

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::ops::ControlFlow::{Break, Continue};

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::direction::{Direction, Jump};
use crate::Real;
use crate::arithmetic::ball::{Ball, Mag, ROUGH_BITS, SPARE_BITS};
use crate::arithmetic::big;
use crate::arithmetic::elementary::{bits_in_digits, digits_before_point, integer_power};
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::decision;
use crate::error::{Error, ErrorKind, Question, Result};
use crate::graph::{Bits, Verdict};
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
    /// The value was neither told from the midpoint of two neighbours, nor shown to be that. The result is the
    /// even one, and is off by less than 0.51 units in the last place.
    UndecidedTie,
    /// Significant digits or a float were asked for, but the value was neither told from zero nor shown to
    /// be zero. The result is zero.
    #[non_exhaustive]
    NearZero {
        /// The value is at most `2^within` in size.
        within: i64,
    },
    /// It is the next result in the [`Direction`] that was asked for, which was not to nearest.
    Directed,
}

/// The numbers to round to: those with at most these places and these significant digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub(crate) base: u32,
    pub(crate) places: Option<i64>,
    pub(crate) significant: Option<i64>,
    pub(crate) direction: Direction,
}

/// The result `digits / base^places`.
pub(crate) struct Rounded {
    pub(crate) negative: bool,
    pub(crate) digits: UBig,
    pub(crate) places: i64,
    pub(crate) rounding: Rounding,
}

/// How a number was rounded.
enum Settled<T> {
    /// By the caller's shortcut, which has written the result in its final form.
    Written(T),
    /// By the general method, so the result has yet to be written.
    Rounded(Rounded),
}

/// Where a number lies, in units of its last place: the nearest point at which the rounded result
/// changes, and the side of that point if it is known.
struct Located {
    places: i64,
    jump: Jump,
    side: Option<Ordering>,
    /// Whether it is known to be an integer.
    whole: bool,
}

/// A radius below `2^-TIE_BITS` units in the last place is narrow enough to call a tie.
const TIE_BITS: i64 = 8;

impl Grid {
    /// The result, in the form that `write` gives it. `if_clear` is a shortcut from a ball to that
    /// form, which may decline.
    #[inline(always)]
    pub(super) fn round<T>(
        self,
        x: &Real,
        budget: &Budget,
        if_clear: impl Fn(&Ball) -> Option<T>,
        write: impl FnOnce(Rounded) -> Result<T>,
    ) -> Result<T> {
        let request = self.bits(self.significant.or(self.places).unwrap_or(0));
        let bits = if self.significant.is_some() { Bits::Significant } else { Bits::Places };
        let first = x.glance(bits(request), &mut decision::evaluator(budget));
        if let Some(result) = first.as_ref().and_then(&if_clear) {
            return Ok(result);
        }
        match self.settle(x, request, first, &if_clear, budget)? {
            Settled::Written(result) => Ok(result),
            Settled::Rounded(rounded) => write(rounded),
        }
    }

    /// Rounds `x`. The `first` ball around it, if there is one, may already be narrow enough.
    fn settle<T>(
        self,
        x: &Real,
        request: i64,
        first: Option<Ball>,
        if_clear: &dyn Fn(&Ball) -> Option<T>,
        budget: &Budget,
    ) -> Result<Settled<T>> {
        if request > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        } else if let Some(ball) = first.filter(|ball| ball.sign().is_some_and(Ordering::is_ne))
            && let Verdict::Answer(located) = self.locate_ball(&ball, budget)?
            && located.side.is_some()
        {
            return Ok(self.finish(located));
        }
        match x.exact() {
            Some(exact) if exact.num.is_zero() => Ok(self.zero(Rounding::Exact)),
            Some(exact) => Ok(self.finish(self.locate_fraction(&exact, budget)?)),
            None => self.search(x, request, if_clear, budget),
        }
    }

    /// Narrows a ball until at most one [`Jump`] is in it, and then asks which side of that `x` is on.
    fn search<T>(
        self,
        x: &Real,
        request: i64,
        if_clear: &dyn Fn(&Ball) -> Option<T>,
        budget: &Budget,
    ) -> Result<Settled<T>> {
        let mut evaluator = decision::evaluator(budget);
        let judge = |ball: &Ball, _| match ball.sign() {
            Some(Equal) => Ok(Verdict::Answer(Break(self.zero(Rounding::Exact)))),
            Some(_) if let Some(result) = if_clear(ball) => {
                Ok(Verdict::Answer(Break(Settled::Written(result))))
            }
            None if self.places.is_none() => {
                Ok(Verdict::unless_wide(ball.upper(), request, Verdict::Straddles))
            }
            _ => Ok(self.locate_ball(ball, budget)?.map(Continue)),
        };
        let mut outcome = evaluator.search(x, request, judge)?;
        let size = outcome.ball.upper().top().bits();
        let mut located = match outcome.answer.take() {
            Some(Continue(located)) => located,
            Some(Break(settled)) => return Ok(settled),
            None if self.places.is_none() && outcome.ball.sign().is_none() && size <= -request => {
                return Ok(self.zero(Rounding::NearZero { within: size }));
            }
            None => return Err(outcome.undecided(Question::Accuracy)),
        };
        if located.side.is_none() {
            let halves = Real::from_whole(located.jump.halves.clone());
            let jump = halves / 2 * Real::from(self.base).pow(-located.places);
            located.side = match evaluator.side(x, jump, outcome.precision) {
                Ok(side) => Some(side),
                Err(error) if self.direction == Direction::Nearest && is_undecided(&error) => None,
                Err(error) => return Err(error),
            };
            located.whole = located.side == Some(Equal) && self.direction != Direction::Nearest;
        }
        Ok(self.finish(located))
    }

    fn finish<T>(self, Located { mut places, jump, side, whole }: Located) -> Settled<T> {
        let rounding = match (side, self.direction) {
            _ if whole => Rounding::Exact,
            (None, _) => Rounding::UndecidedTie,
            (_, Direction::Nearest) => Rounding::Nearest,
            _ => Rounding::Directed,
        };
        let result = jump.round(side.unwrap_or(Equal));
        let (negative, mut digits) = (result < IBig::ZERO, result.unsigned_abs());
        // The result on the side of zero fits. So this one is a power of the base.
        if self.overflows(&digits) {
            (digits, places) = (digits / self.base, places - 1);
        }
        Settled::Rounded(Rounded { negative, digits, places, rounding })
    }

    /// The bits in so many digits, rounded up.
    fn bits(self, digits: i64) -> i64 {
        bits_in_digits(digits, self.base)
    }

    fn zero<T>(self, rounding: Rounding) -> Settled<T> {
        let places = self.places.unwrap_or(0);
        Settled::Rounded(Rounded { negative: false, digits: UBig::ZERO, places, rounding })
    }

    /// The places that a number of at least this size gets, or one more.
    pub(super) fn places_for(self, size: Mag) -> i64 {
        let significant = self.significant.filter(|_| !size.is_zero());
        let places = significant.map(|n| n - digits_before_point(size, self.base));
        places.into_iter().chain(self.places).min().unwrap_or(0)
    }

    /// Whether there are more digits than the significant ones asked for.
    fn overflows(self, digits: &UBig) -> bool {
        self.significant.is_some_and(|n| {
            // base^n is needed only if the logarithms are too close to call.
            let size = Mag::below_big(digits.as_ibig(), 0);
            let excess = size.log2() - n as f64 * f64::from(self.base).log2();
            let close = excess.abs() < 1e-4;
            if close {
                *digits >= big::pow(&UBig::from(self.base), n as usize)
            } else {
                excess > 0.0
            }
        })
    }

    /// Whether the result on either side of the jump has too many digits.
    fn is_too_fine(self, jump: &Jump) -> bool {
        let toward_zero = if jump.halves < IBig::ZERO { Greater } else { Less };
        self.significant.is_some() && self.overflows(&jump.round(toward_zero).unsigned_abs())
    }

    fn locate_fraction(self, x: &Fraction, budget: &Budget) -> Result<Located> {
        let mut places = self.places_for(x.ball(ROUGH_BITS)?.lower());
        loop {
            budget.check()?;
            let power = big::pow(&IBig::from(self.base), big::to_usize(places.abs()));
            let (num, den) = match places {
                0.. => (big::mul(&x.num, &power), x.den.clone().into()),
                _ => (x.num.clone(), big::mul(x.den.as_ibig(), &power)),
            };
            // The quotient is rounded toward zero, and then made the floor.
            let (double, rest) = big::div_rem(&(num << 1), &den);
            let double = double - u8::from(rest < IBig::ZERO);
            let whole = rest.is_zero() && double.trailing_zeros() != Some(0);
            let jump = self.direction.jump(double.clone());
            let side = Some(double.cmp(&jump.halves).then(true.cmp(&rest.is_zero())));
            if !self.is_too_fine(&jump) {
                return Ok(Located { places, jump, side, whole });
            }
            places -= 1;
        }
    }

    /// Locates all members of the ball at once.
    fn locate_ball(self, x: &Ball, budget: &Budget) -> Result<Verdict<Located>> {
        // Too many places give too many digits, and then there is another turn with one fewer.
        let mut places = self.places_for(x.lower());
        loop {
            // A radius of a whole unit or more cannot be rounded, and is cheap to see.
            let unit = -self.bits(places);
            if x.rad().top() > unit + 1 {
                return Ok(Verdict::Lacks((x.rad().top() - unit + TIE_BITS + 1).bits()));
            } else if x.top() - unit > MAX_RESULT_BITS as i64 + SPARE_BITS {
                return Err(Error::too_many_digits());
            }
            let scaled = self.scale(x, places, (x.top() - unit).bits(), budget)?;
            let jump = self.direction.jump(scaled.floor_scaled(1));
            let side = jump.side(&scaled);
            // With a radius below 1/2, all members are less than 1 from the jump.
            if scaled.rad().top() > if side.is_some() { -1 } else { -TIE_BITS } {
                return Ok(Verdict::Lacks((scaled.rad().top() + TIE_BITS).bits()));
            } else if !self.is_too_fine(&jump) {
                let whole = scaled.is_integer();
                return Ok(Verdict::Answer(Located { places, jump, side, whole }));
            }
            places -= 1;
        }
    }

    /// `x * base^places`, which has about `size` bits before the point.
    fn scale(self, x: &Ball, places: i64, size: i64, budget: &Budget) -> Result<Ball> {
        // With all the bits of x and of the result, an exact x that is a tie stays exact.
        let precision = x.useful(size.max(0) + x.bits() + 2 * SPARE_BITS) + SPARE_BITS;
        // Only the odd part of the base costs anything.
        let twos = self.base.trailing_zeros();
        let (odd, count) = (IBig::from(self.base >> twos), places.unsigned_abs());
        let power = if self.bits(count as i64) <= precision {
            Ball::integer(big::pow(&odd, count as usize))
        } else {
            // Half the places keep the power in range.
            let odd = Ball::integer(odd);
            let square =
                integer_power(&odd, &(count / 2).into(), precision, budget)?.square(precision);
            if count % 2 == 1 { square.mul(&odd, precision) } else { square }
        };
        let scaled = if places >= 0 { x.mul(&power, precision) } else { x.div(&power, precision)? };
        Ok(scaled.scale(places * i64::from(twos)))
    }
}

fn is_undecided(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Undecided { .. } | ErrorKind::TooSmall)
}
