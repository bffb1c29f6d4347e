//! A rounded number, and where its point goes.

use std::cmp::Ordering;
use std::fmt;
use std::sync::OnceLock;

use sd_core::{BigInt, integer};

use super::Format;
use crate::proofs::real::formula as proved;

/// How a [`Decimal`] is proved to stand to the true value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Closeness {
    /// It is the value.
    Exact,
    /// It is the nearest to the value, or the nearest in the [`Direction`](super::Direction) that was
    /// asked for. An exact tie goes to the neighbour whose digits form an even integer.
    Nearest,
    /// The value could not be told from a tie. It is rounded to the even neighbour, which is off by
    /// 0.49 to 0.51 in the last place. That may carry into a new first digit, as from 9.5 to `1e1`.
    NearTie,
}

impl Closeness {
    pub(super) fn of(closeness: proved::Closeness) -> Closeness {
        match closeness {
            proved::Closeness::Exactly => Closeness::Exact,
            proved::Closeness::Nearest => Closeness::Nearest,
            proved::Closeness::NearTie => Closeness::NearTie,
        }
    }
}

/// An integer times a power of ten, or of the base of its [`Format`].
///
/// `Display` writes places as `-0.00120`, and never a negative zero. It writes significant digits
/// in the same way unless that needs zeros before the point that are not significant, or more than
/// five after it. Then it writes `1.20e-40`, as `{:e}` always does. In a base above 10, `@` stands
/// for `e`. The exponent counts powers of the base, and is itself decimal.
#[derive(Clone, Debug)]
pub struct Decimal {
    integer: BigInt,
    /// Written when they are first asked for.
    digits: OnceLock<String>,
    exponent: i64,
    closeness: Closeness,
    format: Format,
}

impl Decimal {
    pub(super) fn new(k: BigInt, exponent: i64, closeness: Closeness, format: Format) -> Self {
        // Zero has no significant digit, and so is written without places.
        let exponent = if format.significant && k == BigInt::ZERO { 0 } else { exponent };
        Decimal { integer: k, digits: OnceLock::new(), exponent, closeness, format }
    }

    /// The number is this integer times `base^exponent`.
    pub fn integer(&self) -> &BigInt {
        &self.integer
    }

    /// The digits of the integer, without a sign.
    pub fn digits(&self) -> &str {
        self.digits.get_or_init(|| match self.format.base {
            10 => integer::to_digits(&self.integer),
            base => self.integer.magnitude().to_str_radix(base),
        })
    }

    /// The last digit counts units of `base^exponent`.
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
        let Format { significant, base, .. } = self.format;
        [-unit, unit].map(|offset| {
            let new = |k, exponent| Decimal::new(k, exponent, Closeness::Exact, self.format);
            let bound = new(&self.integer + offset, self.exponent);
            // Next to a power of the base, the count of significant digits has changed by one.
            match bound.digits().len().cmp(&self.digits().len()) {
                Ordering::Less if significant => new(bound.integer * base, self.exponent - 1),
                Ordering::Greater if significant => new(bound.integer / base, self.exponent + 1),
                _ => bound,
            }
        })
    }

    /// This number without zeros at the end of its fraction: `0.25` for `0.2500`, and `1e40`
    /// for `1.000e40`.
    #[must_use]
    pub fn trimmed(self) -> Decimal {
        let places = usize::try_from(-self.exponent).unwrap_or(usize::MAX);
        self.without_zeros(places)
    }

    /// This number with up to `most` fewer zeros at its end.
    pub(super) fn without_zeros(mut self, most: usize) -> Decimal {
        let cut = most.min(self.digits().len() - self.digits().trim_end_matches('0').len());
        if self.integer == BigInt::ZERO {
            self.exponent = 0;
        } else {
            self.digits = OnceLock::new();
            self.integer = integer::quotient(&self.integer, &integer::power(self.format.base, cut));
            self.exponent += cut as i64;
        }
        self
    }
}

/// Equal decimals have the same integer, base, exponent and closeness, so `0.5` is not `0.50`.
impl PartialEq for Decimal {
    fn eq(&self, other: &Decimal) -> bool {
        (&self.integer, self.format.base, self.exponent, self.closeness)
            == (&other.integer, other.format.base, other.exponent, other.closeness)
    }
}

impl Eq for Decimal {}

impl Decimal {
    fn with_point(&self, at: usize) -> String {
        match self.digits().split_at(at) {
            (whole, "") => whole.to_owned(),
            (whole, fraction) => [whole, ".", fraction].concat(),
        }
    }

    fn before_point(&self) -> i64 {
        self.digits().len() as i64 + self.exponent
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self.before_point() {
            point if self.format.significant && (self.exponent > 0 || point < -5) => {
                return fmt::LowerExp::fmt(self, f);
            }
            point @ 1.. => self.with_point(point as usize),
            point => format!("0.{}{}", "0".repeat(-point as usize), self.digits()),
        };
        f.pad_integral(self.integer >= BigInt::ZERO, "", &text)
    }
}

impl fmt::LowerExp for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = if self.format.base <= 10 { 'e' } else { '@' };
        let text = format!("{}{mark}{}", self.with_point(1), self.before_point() - 1);
        f.pad_integral(self.integer >= BigInt::ZERO, "", &text)
    }
}
