//! The binary floats of IEEE 754: as answers, as steps and as inputs.

use sd_core::BigInt;

use super::evaluator::Ties;
use super::{Closeness, Direction, Error, ErrorKind, Evaluator, Formula};
use crate::proofs::real::formula::{Answer, Question, Unary};
use crate::proofs::real::grid::Grid;

/// A format whose significands have `digits` bits, and whose finite numbers are below `2^top`.
#[derive(Clone, Copy)]
struct Layout {
    digits: i32,
    top: i32,
}

const SINGLE: Layout = Layout { digits: 24, top: 128 };
const DOUBLE: Layout = Layout { digits: 53, top: 1024 };

impl Layout {
    /// The exponent of the least positive number.
    fn least(self) -> i32 {
        3 - self.top - self.digits
    }

    fn step(self) -> Unary {
        Unary::ToFloat(self.digits as usize, self.least().into(), self.top.into())
    }

    /// The encoding of the size `k 2^e`, or of infinity. The leading bit of a normal `k` adds one to
    /// the biased exponent.
    fn encode(self, k: u64, e: i64) -> u64 {
        let field =
            |n: i64| n.clamp(0, (2 * self.top - 1).into()).unsigned_abs() << (self.digits - 1);
        (field(e - i64::from(self.least())) + k).min(field(i64::MAX))
    }
}

impl Evaluator {
    /// `x` rounded to a double, and how that stands to `x`.
    ///
    /// Subnormal numbers and overflow are as in IEEE 754: beyond the largest double the result is
    /// infinite, unless the direction leads back to that double. A negative number that rounds to
    /// zero gives `-0.0`. A number whose sign is undecided gives `0.0`.
    ///
    /// ```
    /// use sd_extracted::real::{Direction, Evaluator, Formula};
    ///
    /// let (mut evaluator, x) = (Evaluator::new(), Formula::try_from(1e5)?.tanh());
    /// assert_eq!(evaluator.to_f64(&x, Direction::Up)?.0, 1.0);
    /// assert_eq!(evaluator.to_f64(&x, Direction::Down)?.0, 1.0_f64.next_down());
    /// # Ok::<(), sd_extracted::real::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`digits`](Evaluator::digits).
    pub fn to_f64(&mut self, x: &Formula, direction: Direction) -> Result<(f64, Closeness), Error> {
        let (negative, size, closeness) = self.float(x, DOUBLE, direction)?;
        Ok((f64::from_bits(u64::from(negative) << 63 | size), closeness))
    }

    /// `x` rounded once to an `f32`, by the rules of [`to_f64`](Evaluator::to_f64).
    ///
    /// # Errors
    /// As for [`digits`](Evaluator::digits).
    pub fn to_f32(&mut self, x: &Formula, direction: Direction) -> Result<(f32, Closeness), Error> {
        let (negative, size, closeness) = self.float(x, SINGLE, direction)?;
        Ok((f32::from_bits(u32::from(negative) << 31 | size as u32), closeness))
    }

    /// Whether the float is negative, and the encoding of its size.
    fn float(
        &mut self,
        x: &Formula,
        layout: Layout,
        direction: Direction,
    ) -> Result<(bool, u64, Closeness), Error> {
        let grid = Grid::Floating(2.into(), layout.digits as usize, Some(layout.least().into()));
        let infinity = layout.encode(0, i64::MAX / 2);
        let (negative, size, closeness) =
            match self.ask(x, Question::Rounding(grid, direction.proved()), Ties::Search)? {
                Answer::Overflow(negative) => (negative, infinity, Closeness::Nearest),
                Answer::GridPoint(k, e, closeness) => {
                    let digits = k.magnitude().try_into().unwrap_or(u64::MAX >> 1);
                    let size = layout.encode(digits, e.try_into().unwrap_or(i64::MAX / 2));
                    (k < BigInt::ZERO, size, Closeness::of(closeness))
                }
                _ => unreachable!("a correct answer fits its question"),
            };
        if size == infinity {
            let away = if negative { Direction::Down } else { Direction::Up };
            let is_infinite = direction == Direction::Nearest || direction == away;
            let closeness =
                if closeness == Closeness::Exact { Closeness::Nearest } else { closeness };
            return Ok((negative, infinity - u64::from(!is_infinite), closeness));
        } else if size > 0 || closeness == Closeness::Exact {
            return Ok((negative, size, closeness));
        }
        match self.sign(x) {
            Ok(sign) => Ok((sign.is_lt(), 0, closeness)),
            Err(error) => match error.kind() {
                ErrorKind::Undecided { .. } | ErrorKind::TooSmall => Ok((false, 0, closeness)),
                _ => Err(error),
            },
        }
    }
}

impl Formula {
    /// The nearest double, as an exact number. There is none if that is infinite.
    #[must_use]
    pub fn nearest_f64(&self) -> Formula {
        self.clone().apply(DOUBLE.step())
    }

    /// The nearest `f32`, as an exact number. There is none if that is infinite.
    #[must_use]
    pub fn nearest_f32(&self) -> Formula {
        self.clone().apply(SINGLE.step())
    }
}

/// The exact value of the double, so that `0.1` is a little more than a tenth.
impl TryFrom<f64> for Formula {
    type Error = Error;

    fn try_from(x: f64) -> Result<Formula, Error> {
        if !x.is_finite() {
            return Err(Error::about(&0.into(), ErrorKind::NotFinite));
        }
        let (field, fraction) = ((x.to_bits() >> 52 & 0x7ff) as i32, x.to_bits() & ((1 << 52) - 1));
        let size = BigInt::from(fraction | u64::from(field > 0) << 52);
        let (k, e) = (if x < 0.0 { -size } else { size }, field.max(1) - 1 + DOUBLE.least());
        Ok(match e.unsigned_abs() {
            places if e < 0 => Formula::from(k) / (BigInt::from(1) << places),
            zeros => (k << zeros).into(),
        })
    }
}
