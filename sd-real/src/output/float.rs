//! Rounding to an `f64` or an `f32`.

use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::{ErrorKind, Question, Result};
use crate::output::rounding::{Grid, Rounded, Rounding};
use crate::output::{Direction, clear};

/// A binary format of IEEE 754.
struct Layout {
    /// The bits of a significand, with the leading one.
    bits: i64,
    /// The finite numbers are below `2^top`.
    top: i64,
}

const SINGLE: Layout = Layout { bits: 24, top: 128 };
const DOUBLE: Layout = Layout { bits: 53, top: 1024 };

impl Real {
    /// The nearest `f64`, under the default budget. See [`Real::nearest_f64`].
    ///
    /// ```
    /// assert_eq!(sd_real::Real::pi().to_f64()?, std::f64::consts::PI);
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn to_f64(&self) -> Result<f64> {
        Ok(self.nearest_f64(&Budget::new())?.0)
    }

    /// The nearest `f64`, and how it stands to the number. As in IEEE 754, ties go to even, a
    /// number beyond the largest double gives an infinity, and a negative one that rounds to zero
    /// gives `-0.0`. Zero itself gives `0.0`. So does a number whose [sign](Real::sign) the budget
    /// cannot find, with [`Rounding::NearZero`].
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn nearest_f64(&self, budget: &Budget) -> Result<(f64, Rounding)> {
        self.rounded_f64(Direction::Nearest, budget)
    }

    /// [`Real::nearest_f64`] in any direction. Beyond the largest double, a direction that leads
    /// back to it gives that double.
    ///
    /// # Errors
    /// As for [`Real::digits`].
    #[inline(always)]
    pub fn rounded_f64(&self, direction: Direction, budget: &Budget) -> Result<(f64, Rounding)> {
        let (size, negative, rounding) = DOUBLE.round(self, direction, budget)?;
        Ok((f64::from_bits(u64::from(negative) << 63 | size), rounding))
    }

    /// The nearest `f32`, under the default budget. It rounds once, and so may differ from
    /// `to_f64()? as f32`, which rounds twice. See [`Real::nearest_f32`].
    ///
    /// ```
    /// use sd_real::Real;
    ///
    /// let above_a_tie = Real::from(16_777_217) + Real::from(10).pow(-20);
    /// assert_eq!(above_a_tie.to_f32()?, 16_777_218.0);
    /// assert_eq!(above_a_tie.to_f64()? as f32, 16_777_216.0);
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn to_f32(&self) -> Result<f32> {
        Ok(self.nearest_f32(&Budget::new())?.0)
    }

    /// The nearest `f32`, and how it stands to the number, by the rules of [`Real::nearest_f64`].
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn nearest_f32(&self, budget: &Budget) -> Result<(f32, Rounding)> {
        self.rounded_f32(Direction::Nearest, budget)
    }

    /// An `f32`, by the rules of [`Real::rounded_f64`].
    ///
    /// # Errors
    /// As for [`Real::digits`].
    #[inline(always)]
    pub fn rounded_f32(&self, direction: Direction, budget: &Budget) -> Result<(f32, Rounding)> {
        let (size, negative, rounding) = SINGLE.round(self, direction, budget)?;
        Ok((f32::from_bits(u32::from(negative) << 31 | size as u32), rounding))
    }
}

impl Layout {
    /// The float: the encoding of its size, and whether it is negative.
    #[inline(always)]
    fn round(
        self,
        x: &Real,
        direction: Direction,
        budget: &Budget,
    ) -> Result<(u64, bool, Rounding)> {
        let Layout { bits, top } = self;
        // The least normal number is 2^(2 - top), and no float has a place after its last.
        let last = top - 2 + bits - 1;
        let is_nearest = direction == Direction::Nearest;
        let grid = Grid { base: 2, places: Some(last), significant: Some(bits), direction };
        // The leading bit of the digits adds one to the biased exponent, unless the number is
        // subnormal. Then its places end at the last, and the field stays zero.
        let field = |exponent: i64| exponent.min(2 * top - 1).unsigned_abs() << (bits - 1);
        let if_clear = |ball: &Ball| {
            let places = bits - ball.top().within(-top, top);
            let is_normal = (bits - top + 1..=last).contains(&places);
            let digits = (is_normal && is_nearest).then(|| clear::nearest_word(ball, places))??;
            Some((field(last - places) + digits, ball.mid_is_negative(), Rounding::Nearest))
        };
        let write = |Rounded { negative, digits, places, rounding }| {
            let digits = u64::try_from(&digits).unwrap_or(u64::MAX);
            let (size, infinity) = (field(last - places).saturating_add(digits), field(2 * top));
            // An infinity is never exact, and only the tie with the largest float leaves it in doubt.
            let rounding = match rounding {
                Rounding::UndecidedTie if size == infinity => Rounding::UndecidedTie,
                _ if size >= infinity && is_nearest => Rounding::Nearest,
                _ if size >= infinity => Rounding::Directed,
                rounding => rounding,
            };
            let away = if negative { Direction::Down } else { Direction::Up };
            Ok((
                size.min(infinity - u64::from(!is_nearest && direction != away)),
                negative,
                rounding,
            ))
        };
        let rounded = x.ask_clamped(
            top,
            #[inline(always)]
            |x| grid.round(x, budget, if_clear, write),
        );
        match rounded? {
            (0, _, rounding) if rounding != Rounding::Exact => {
                signed_zero(x, -last, rounding, budget)
            }
            rounded => Ok(rounded),
        }
    }
}

/// The float for a number of size at most `2^within`, which has been rounded to zero.
#[cold]
fn signed_zero(
    x: &Real,
    within: i64,
    rounding: Rounding,
    budget: &Budget,
) -> Result<(u64, bool, Rounding)> {
    let within = match x.sign(budget) {
        Ok(sign) => {
            return Ok((0, sign.is_lt(), if sign.is_eq() { Rounding::Exact } else { rounding }));
        }
        Err(error) => match *error.kind() {
            ErrorKind::Undecided { question: Question::Sign, within: Some(bound), .. } => {
                bound.min(within)
            }
            ErrorKind::Undecided { .. } | ErrorKind::TooSmall | ErrorKind::TooLarge { .. } => {
                within
            }
            _ => return Err(error),
        },
    };
    Ok((0, false, Rounding::NearZero { within }))
}
