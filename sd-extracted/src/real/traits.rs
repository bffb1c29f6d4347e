//! The standard traits of a formula: conversions, operators and text.

use std::borrow::Borrow;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

use sd_core::{BigInt, BigRational, Stream, integer};

use super::{Closeness, Decimal, Error, Evaluator, Formula, ParseFormulaError};
use crate::proofs::real::formula::{Binary, Step, Unary};

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Formula {
            fn from(n: $integer) -> Formula {
                Formula::leaf(Step::Integer(n.into()))
            }
        }
    )*};
}

from_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, BigInt);

impl From<BigRational> for Formula {
    fn from(fraction: BigRational) -> Formula {
        let (numerator, denominator) = fraction.into_raw();
        Formula::from(numerator) / denominator
    }
}

/// The value of the stream. A pass reads as many of its digits as the precision has bits.
impl From<Stream> for Formula {
    fn from(stream: Stream) -> Formula {
        Formula::leaf(Step::Digits(stream))
    }
}

impl From<&Formula> for Formula {
    fn from(x: &Formula) -> Formula {
        x.clone()
    }
}

/// Only `i32` may stand on the left. With a choice, Rust could not type `(1 + x).ln()`.
macro_rules! operators {
    ($($Trait:ident $method:ident, $Assign:ident $assign:ident => $function:ident;)*) => {$(
        operators!(@ $Trait $method $function, [T: Into<Formula>] Formula, T);
        operators!(@ $Trait $method $function, [T: Into<Formula>] &Formula, T);
        operators!(@ $Trait $method $function, [] i32, Formula);
        operators!(@ $Trait $method $function, [] i32, &Formula);

        impl<T: Into<Formula>> $Assign<T> for Formula {
            fn $assign(&mut self, other: T) {
                *self = self.clone().$method(other);
            }
        }
    )*};
    (@ $Trait:ident $method:ident $function:ident, [$($bound:tt)*] $left:ty, $right:ty) => {
        impl<$($bound)*> $Trait<$right> for $left {
            type Output = Formula;

            fn $method(self, other: $right) -> Formula {
                Formula::from(self).combine(Binary::$function, other)
            }
        }
    };
}

operators! {
    Add add, AddAssign add_assign => Plus;
    Sub sub, SubAssign sub_assign => Minus;
    Mul mul, MulAssign mul_assign => Times;
    Div div, DivAssign div_assign => Divide;
}

impl Neg for Formula {
    type Output = Formula;

    fn neg(self) -> Formula {
        self.apply(Unary::Neg)
    }
}

impl Neg for &Formula {
    type Output = Formula;

    fn neg(self) -> Formula {
        -self.clone()
    }
}

impl<T: Borrow<Formula>> Sum<T> for Formula {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Formula {
        terms.map(|x| x.borrow().clone()).reduce(Add::add).unwrap_or_else(|| 0.into())
    }
}

/// Multiplies in pairs, so that exact factors stay short for as long as they can.
impl<T: Borrow<Formula>> Product<T> for Formula {
    fn product<I: Iterator<Item = T>>(factors: I) -> Formula {
        fn balanced(factors: &[impl Borrow<Formula>]) -> Formula {
            match factors.split_at(factors.len() / 2) {
                ([], []) => 1.into(),
                ([], [x]) => x.borrow().clone(),
                (left, right) => balanced(left) * balanced(right),
            }
        }
        balanced(&factors.collect::<Vec<T>>())
    }
}

/// Reads a decimal such as `-12.5`, `.5`, `1_000` or `1.5e-3`, or a quotient of two such as `1/3`.
/// The value is exact.
impl FromStr for Formula {
    type Err = ParseFormulaError;

    fn from_str(text: &str) -> Result<Formula, ParseFormulaError> {
        match text.split_once('/') {
            Some((above, below)) => Ok(decimal(above)? / decimal(below)?),
            None => decimal(text),
        }
    }
}

fn decimal(text: &str) -> Result<Formula, ParseFormulaError> {
    let text = text.replace('_', "");
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = signed(whole, fraction)?;
    let exponent = signed(exponent, "")? - fraction.len();
    Ok(match exponent.bits() {
        0 => digits.into(),
        // Such a power may be beyond the range, and only a step with operands can say so.
        60.. if digits.bits() > 0 => Formula::from(digits) * Formula::from(10).pow(exponent),
        _ => Formula::leaf(Step::Literal(digits, exponent)),
    })
}

/// The integer that `head`, which may have a sign, and `tail` spell together.
fn signed(head: &str, tail: &str) -> Result<BigInt, ParseFormulaError> {
    let digits = [head.strip_prefix(['-', '+']).unwrap_or(head), tail].concat();
    let size = integer::from_digits(digits.as_bytes()).ok_or_else(|| {
        let stray = digits.chars().find(|c| !c.is_ascii_digit());
        stray.map_or(ParseFormulaError::MissingDigits, ParseFormulaError::Unexpected)
    })?;
    Ok(if head.starts_with('-') { -size } else { size })
}

/// `{:.n}` writes `n` places. `{}` writes an exact integer in full, and otherwise 30 significant
/// digits, or fewer if they are exact.
///
/// Formatting cannot report an error, so a formula without an answer is written as the message in
/// angle brackets. Use an [`Evaluator`] to handle it.
impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match shown(self, f.precision()) {
            Ok(decimal) => fmt::Display::fmt(&decimal, f),
            Err(error) => write!(f, "<{error}>"),
        }
    }
}

fn shown(x: &Formula, places: Option<usize>) -> Result<Decimal, Error> {
    let mut evaluator = Evaluator::new();
    if let Some(places) = places {
        return evaluator.places(x, places);
    }
    let decimal = evaluator.significant(x, 30)?;
    match evaluator.fraction(x)? {
        Some(exact) if exact.is_integer() => evaluator.places(x, 0),
        _ if decimal.closeness() == Closeness::Exact => Ok(decimal.trimmed()),
        _ => Ok(decimal),
    }
}

/// `{:.ne}` writes `n` digits after the first, and `{:e}` the digits that `{}` has for a fraction.
/// An error is written as by `Display`.
impl fmt::LowerExp for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Evaluator::new().significant(self, f.precision().map_or(30, |n| n + 1)) {
            Ok(x) if f.precision().is_some() || x.closeness() != Closeness::Exact => {
                fmt::LowerExp::fmt(&x, f)
            }
            Ok(exact) => fmt::LowerExp::fmt(&exact.without_zeros(usize::MAX), f),
            Err(error) => write!(f, "<{error}>"),
        }
    }
}

/// Shows the last operation, and evaluates nothing.
impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Formula")
            .field("operation", &self.node.operation.row().name)
            .field("tag", &self.tag)
            .finish_non_exhaustive()
    }
}
