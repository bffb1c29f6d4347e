//! The operations: what each does to exact rationals, what it does to balls, and what it costs.

use std::num::NonZeroU64;

use dashu_int::ops::Gcd;

use super::{Evaluator, Source, Symbol};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::elementary::{self, Constant};
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Identity,
    Neg,
    Abs,
    Root(u32),
    Exp,
    Ln,
    Log2,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Min,
    Max,
    Pow,
    /// `|x|^y` with the sign of `x`.
    OddPow,
    Atan2,
}

/// A numerator and a denominator in lowest terms.
type Words = (i64, NonZeroU64);

/// The cost of an operation, in rough multiples of one multiplication.
pub(crate) type Weight = f64;

const LINEAR: Weight = 0.02;
const DIVISION: Weight = 3.0;
const TRANSCENDENTAL: Weight = 60.0;

impl Unary {
    /// The result, if it is a small rational.
    pub(crate) fn fold(self, x: &Fraction) -> Option<Fraction> {
        use Unary::*;
        let at = |point: u8, value: u8| {
            (*x == Fraction::integer(point)).then(|| Fraction::integer(value))
        };
        match self {
            Identity => Some(x.clone()),
            Neg => Some(x.neg()),
            Abs => Some(x.abs()),
            Root(n) => x.root(n),
            Log2 => x.log(2),
            Log10 => x.log(10),
            Exp | Cos | Cosh => at(0, 1),
            Ln | Acos | Acosh => at(1, 0),
            Sin | Tan | Asin | Atan | Sinh | Tanh | Asinh | Atanh => at(0, 0),
        }
    }

    pub(super) fn apply(
        self,
        x: Ball,
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Ball> {
        use Unary::*;
        let budget = evaluator.budget();
        let log = |base: Constant| {
            let ln = elementary::ln(&x, precision + 2, budget)?;
            ln.div(&base.ball(ln.useful(precision + 2), budget)?, precision)
        };
        match self {
            Identity => Ok(x),
            Neg => Ok(-x),
            Abs => Ok(x.abs()),
            Root(n) => elementary::root(&x, n, precision, budget),
            Exp => elementary::exp(&x, precision, budget),
            Ln => elementary::ln(&x, precision, budget),
            Log2 => log(Constant::Ln2),
            Log10 => log(Constant::Ln10),
            Sin => Ok(evaluator.sin_cos(x, precision)?.0),
            Cos => Ok(evaluator.sin_cos(x, precision)?.1),
            Tan => elementary::tan(evaluator.sin_cos(x, precision)?, precision),
            Asin => elementary::asin(&x, precision, budget),
            Acos => elementary::acos(&x, precision, budget),
            Atan => elementary::atan(&x, precision, budget),
            Sinh => elementary::sinh(&x, precision, budget),
            Cosh => elementary::cosh(&x, precision, budget),
            Tanh => elementary::tanh(&x, precision, budget),
            Asinh => elementary::asinh(&x, precision, budget),
            Acosh => elementary::acosh(&x, precision, budget),
            Atanh => elementary::atanh(&x, precision, budget),
        }
    }

    /// Whether the result needs the places of the argument, however large that is.
    pub(super) fn is_periodic(self) -> bool {
        matches!(self, Unary::Sin | Unary::Cos | Unary::Tan)
    }

    /// For an exponential, about how many bits before the point of its exponent are unknown.
    pub(super) fn exponent_loss(self, x: &Ball) -> i64 {
        if matches!(self, Unary::Exp | Unary::Sinh | Unary::Cosh) {
            x.rad().top().bits()
        } else {
            0
        }
    }

    /// The cost at `x`. A series has few terms near its centre, which matters only for long numbers.
    pub(super) fn weight(self, x: &Ball, precision: i64) -> Weight {
        let series = |offset: &Ball| {
            TRANSCENDENTAL
                .min(2.0 * DIVISION + precision as f64 / (-offset.top()).max(1).bits() as f64)
        };
        match self {
            Unary::Identity | Unary::Neg | Unary::Abs => LINEAR,
            Unary::Root(n) => DIVISION * f64::from(n.max(2).ilog2()),
            _ if precision < 1 << 16 => TRANSCENDENTAL,
            Unary::Ln | Unary::Log2 | Unary::Log10 => series(&x.sub(&Ball::ONE, precision)),
            _ => series(x),
        }
    }
}

impl Binary {
    /// The result, if it is a small rational.
    pub(crate) fn fold(self, x: &Fraction, y: &Fraction) -> Option<Fraction> {
        match self {
            Binary::Add => x.add(y),
            Binary::Sub => x.add(&y.neg()),
            Binary::Mul => x.mul(y),
            Binary::Div => x.div(y),
            Binary::Min => Some(x.min(y).clone()),
            Binary::Max => Some(x.max(y).clone()),
            Binary::Pow => y.is_integer().then(|| x.pow(&y.num))?,
            Binary::OddPow => None,
            Binary::Atan2 => (x.sign().is_eq() && y.sign().is_gt()).then(|| x.clone()),
        }
    }

    /// The same for the field operations on fractions of two words, where no part overflows.
    pub(crate) fn fold_words(self, x: Words, y: Words) -> Option<Words> {
        let [a, c] = [x.0, y.0];
        let [b, d] = [i64::try_from(x.1.get()).ok()?, i64::try_from(y.1.get()).ok()?];
        let (num, den) = match self {
            Binary::Add => (a.checked_mul(d)?.checked_add(c.checked_mul(b)?)?, b.checked_mul(d)?),
            Binary::Sub => (a.checked_mul(d)?.checked_sub(c.checked_mul(b)?)?, b.checked_mul(d)?),
            Binary::Mul => (a.checked_mul(c)?, b.checked_mul(d)?),
            Binary::Div => (a.checked_mul(d * c.signum())?, b.checked_mul(c.checked_abs()?)?),
            _ => return None,
        };
        let den = NonZeroU64::new(den.unsigned_abs())?;
        if den.get() == 1 || num == 1 {
            return Some((num, den));
        }
        let common = num.unsigned_abs().gcd(den.get());
        Some((num / common.cast_signed(), NonZeroU64::new(den.get() / common)?))
    }

    pub(super) fn apply(self, x: &Ball, y: &Ball, precision: i64, budget: &Budget) -> Result<Ball> {
        match self {
            Binary::Add => Ok(x.add(y, precision)),
            Binary::Sub => Ok(x.sub(y, precision)),
            Binary::Mul => Ok(x.mul(y, precision)),
            Binary::Div => x.div(y, precision),
            Binary::Min => Ok(x.min(y, precision)),
            Binary::Max => Ok(x.max(y, precision)),
            Binary::Pow => elementary::power(x, y, precision, budget),
            Binary::OddPow => elementary::odd_power(x, y, precision, budget),
            Binary::Atan2 => elementary::atan2(x, y, precision, budget),
        }
    }

    /// For a power, about how many bits before the point of `y ln x` are unknown.
    pub(super) fn exponent_loss(self, x: &Ball, y: &Ball) -> i64 {
        match self {
            Binary::Pow | Binary::OddPow if x.sign().is_some() => {
                (y.top() - x.accuracy()).max(y.rad().top()).bits()
            }
            _ => 0,
        }
    }

    /// The cost with `y` as the second operand.
    pub(super) fn weight(self, y: &Ball) -> Weight {
        match self {
            Binary::Add | Binary::Sub | Binary::Min | Binary::Max => LINEAR,
            Binary::Mul | Binary::Div if y.bits() <= 64 => 2.0 * LINEAR,
            Binary::Mul => 1.0,
            Binary::Div => DIVISION,
            Binary::Pow if y.is_integer() => y.top().within(1, 120) as f64,
            Binary::Pow | Binary::OddPow | Binary::Atan2 => 2.0 * TRANSCENDENTAL,
        }
    }
}

impl Source for Constant {
    fn ball(&self, precision: i64, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        // A constant inside a closure comes from its cache nearly every time.
        evaluator
            .charge(if evaluator.depth() == 0 { TRANSCENDENTAL / 4.0 } else { LINEAR }, precision);
        Constant::ball(*self, precision, evaluator.budget())
    }

    fn symbol(&self) -> Option<Symbol> {
        match self {
            Constant::Pi => Some(Symbol::Pi),
            Constant::E => Some(Symbol::E),
            _ => None,
        }
    }
}
