//! The field operations, which are built into the graph: on exact rationals, on balls, and on
//! [values above the range](super::value).

use std::num::NonZeroU64;

use dashu_int::ops::Gcd;

use super::evaluator::{DIVISION, LINEAR, Weight};
use super::value::{Trend, Value};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::fraction::Fraction;
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
}

/// A numerator and a denominator in lowest terms.
type Words = (i64, NonZeroU64);

impl Binary {
    /// The sum or the product of no operands.
    pub(crate) fn unit(self) -> u8 {
        u8::from(self == Binary::Mul)
    }

    /// The result, if it is a small rational.
    pub(super) fn fold(self, x: &Fraction, y: &Fraction) -> Option<Fraction> {
        match self {
            Binary::Add => x.add(y),
            Binary::Sub => x.add(&y.neg()),
            Binary::Mul => x.mul(y),
            Binary::Div => x.div(y),
        }
    }

    /// The result for two fractions whose parts are machine words, unless some part overflows.
    pub(super) fn fold_words(self, x: Words, y: Words) -> Option<Words> {
        let [a, c] = [x.0, y.0];
        let [b, d] = [i64::try_from(x.1.get()).ok()?, i64::try_from(y.1.get()).ok()?];
        // Of two powers of two, the larger is a common denominator.
        let (twos, is_dyadic) =
            (b.min(d).trailing_zeros(), x.1.is_power_of_two() && y.1.is_power_of_two());
        let [b_part, d_part] = if is_dyadic { [b >> twos, d >> twos] } else { [b, d] };
        let (num, den) = match self {
            Binary::Add => (
                a.checked_mul(d_part)?.checked_add(c.checked_mul(b_part)?)?,
                b.checked_mul(d_part)?,
            ),
            Binary::Sub => (
                a.checked_mul(d_part)?.checked_sub(c.checked_mul(b_part)?)?,
                b.checked_mul(d_part)?,
            ),
            Binary::Mul => (a.checked_mul(c)?, b.checked_mul(d)?),
            Binary::Div => (a.checked_mul(d * c.signum())?, b.checked_mul(c.checked_abs()?)?),
        };
        let den = NonZeroU64::new(den.unsigned_abs())?;
        if den.get() == 1 || num == 1 {
            return Some((num, den));
        } else if den.is_power_of_two() {
            let twos = num.trailing_zeros().min(den.ilog2());
            return Some((num >> twos, NonZeroU64::new(den.get() >> twos)?));
        }
        let common = num.unsigned_abs().gcd(den.get());
        Some((num / common.cast_signed(), NonZeroU64::new(den.get() / common)?))
    }

    #[inline]
    pub(super) fn apply(self, [x, y]: [&Value; 2], precision: i64) -> Result<Value> {
        let trend = (x.is_ray || y.is_ray).then(|| self.trend(x, y).ok_or_else(Error::overflow));
        let (trend, x, y) = (trend.transpose()?, &x.ball, &y.ball);
        let result = match self {
            Binary::Add => Ok(x.add(y, precision)),
            Binary::Sub => Ok(x.sub(y, precision)),
            Binary::Mul => Ok(x.mul(y, precision)),
            Binary::Div => x.div(y, precision),
        };
        Value::of(result, trend, || None)
    }

    /// The trend, where one of the two at least is above the range.
    #[cold]
    fn trend(self, x: &Value, y: &Value) -> Option<Trend> {
        let is_aligned = |opposed: bool| {
            x.ball.sign() == y.ball.sign().map(|sign| if opposed { sign.reverse() } else { sign })
        };
        match self {
            Binary::Add | Binary::Sub => {
                let grows = x.outweighs(y) || y.outweighs(x) || is_aligned(self == Binary::Sub);
                grows.then_some(Trend::Grows)
            }
            Binary::Div if y.is_ray => (!x.is_ray).then_some(Trend::Shrinks),
            Binary::Mul | Binary::Div => Some(Trend::Grows),
        }
    }

    /// The cost with `y` as the second operand.
    pub(super) fn weight(self, y: &Ball) -> Weight {
        match self {
            Binary::Add | Binary::Sub => LINEAR,
            _ if y.bits() <= 64 => 2.0 * LINEAR,
            Binary::Mul => 1.0,
            Binary::Div => DIVISION,
        }
    }
}
