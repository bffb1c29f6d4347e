//! A rounded number, and where its point goes.

use std::cmp::Ordering;
use std::fmt;
use std::sync::OnceLock;

use sd_core::{BigInt, integer};

use crate::proofs::real::formula::{self as proved, Closeness::Exactly};

/// How a [`Decimal`] is proved to stand to the true value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Closeness {
    /// It is the value.
    Exact,
    /// It is the nearest to the value. An exact tie goes to the even digit.
    Nearest,
    /// The value could not be told from a tie. It is rounded to the even neighbour, which is off by
    /// 0.49 to 0.51 in the last place. That may carry into a new first digit, as from 9.5 to `1e1`.
    NearTie,
}

/// An integer times a power of ten.
///
/// `Display` writes places as `-0.00120`, and never a negative zero. It writes significant digits
/// in the same way unless that needs zeros before the point that are not significant, or more than
/// five after it. Then it writes `1.20e-40`.
#[derive(Clone, Debug)]
pub struct Decimal {
    integer: BigInt,
    /// Written when they are first asked for.
    digits: OnceLock<String>,
    exponent: i64,
    closeness: Closeness,
    significant: bool,
}

impl Decimal {
    pub(super) fn new(k: BigInt, exponent: i64, how: proved::Closeness, significant: bool) -> Self {
        let closeness = match how {
            proved::Closeness::Exactly => Closeness::Exact,
            proved::Closeness::Nearest => Closeness::Nearest,
            proved::Closeness::NearTie => Closeness::NearTie,
        };
        // Zero has no significant digit, and so is written without places.
        let exponent = if significant && k == BigInt::ZERO { 0 } else { exponent };
        Decimal { integer: k, digits: OnceLock::new(), exponent, closeness, significant }
    }

    /// The number is this integer times `10^exponent`.
    pub fn integer(&self) -> &BigInt {
        &self.integer
    }

    /// The digits of the integer, without a sign.
    pub fn digits(&self) -> &str {
        self.digits.get_or_init(|| integer::to_digits(&self.integer))
    }

    /// The last digit counts units of `10^exponent`.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// How the number stands to the true value.
    pub fn closeness(&self) -> Closeness {
        self.closeness
    }

    /// A lower and an upper bound of the true value, written like this number. They are one unit
    /// of its last digit away, unless it is exact. Each is `Exact`, as a number of its own.
    pub fn bounds(&self) -> [Decimal; 2] {
        let unit = i8::from(self.closeness != Closeness::Exact);
        [-unit, unit].map(|offset| {
            let new = |k, exponent| Decimal::new(k, exponent, Exactly, self.significant);
            let bound = new(&self.integer + offset, self.exponent);
            // Next to a power of ten, the count of significant digits has changed by one.
            match bound.digits().len().cmp(&self.digits().len()) {
                Ordering::Less if self.significant => new(bound.integer * 10, self.exponent - 1),
                Ordering::Greater if self.significant => new(bound.integer / 10, self.exponent + 1),
                _ => bound,
            }
        })
    }

    /// This number without zeros at the end of its fraction: `0.25` for `0.2500`, and `1e40`
    /// for `1.000e40`.
    #[must_use]
    pub fn trimmed(mut self) -> Decimal {
        let zeros = self.digits().len() - self.digits().trim_end_matches('0').len();
        let cut = usize::try_from(-self.exponent).map_or(zeros, |places| places.min(zeros));
        if self.integer == BigInt::ZERO {
            self.exponent = 0;
        } else {
            self.digits = OnceLock::new();
            self.integer = integer::quotient(&self.integer, &integer::power(10, cut));
            self.exponent += cut as i64;
        }
        self
    }
}

/// Equal decimals have the same integer, exponent and closeness, so `0.5` is not `0.50`.
impl PartialEq for Decimal {
    fn eq(&self, other: &Decimal) -> bool {
        (&self.integer, self.exponent, self.closeness)
            == (&other.integer, other.exponent, other.closeness)
    }
}

impl Eq for Decimal {}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, before_point) = (self.digits(), self.digits().len() as i64 + self.exponent);
        let with_point = |at: usize| match digits.split_at(at) {
            (whole, "") => whole.to_owned(),
            (whole, fraction) => [whole, ".", fraction].concat(),
        };
        let text = if self.significant && (self.exponent > 0 || before_point < -5) {
            format!("{}e{}", with_point(1), before_point - 1)
        } else if before_point > 0 {
            with_point(before_point as usize)
        } else {
            format!("0.{}{digits}", "0".repeat(-before_point as usize))
        };
        f.pad_integral(self.integer >= BigInt::ZERO, "", &text)
    }
}
