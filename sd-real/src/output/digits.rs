//! Digits, and how they are written.

use std::fmt;

use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::radix::to_radix;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::output::rounding::{Grid, Rounded, Rounding};
use crate::output::{Direction, clear};
use crate::size::MAX_RESULT_BITS;

/// Which digits to ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    count: u64,
    significant: bool,
    base: u32,
    direction: Direction,
}

impl Format {
    /// Exactly `count` decimal places after the point.
    pub const fn places(count: u64) -> Format {
        Format { count, significant: false, base: 10, direction: Direction::Nearest }
    }

    /// Exactly `count` significant decimal digits, at least one.
    pub const fn significant(count: u64) -> Format {
        Format { count, significant: true, base: 10, direction: Direction::Nearest }
    }

    /// This format in another base, from 2 to 36. Digits after 9 are `a` to `z`.
    #[must_use]
    pub const fn in_base(self, base: u32) -> Format {
        Format { base, ..self }
    }

    /// This format, rounded in another direction than to nearest.
    ///
    /// ```
    /// use sd_real::{Budget, Direction, Format, Real};
    ///
    /// let format = Format::places(4).rounded(Direction::Down);
    /// assert_eq!(Real::pi().digits(format, &Budget::new())?.to_string(), "3.1415");
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    #[must_use]
    pub const fn rounded(self, direction: Direction) -> Format {
        Format { direction, ..self }
    }

    /// The decimals of a ball whose members all round alike, by the shortcut in [`clear`].
    fn of_clear(self, grid: Grid, x: &Ball) -> Option<Digits> {
        let places = if self.significant { grid.places_for(x.lower()) } else { self.count as i64 };
        let digits = (self.base == 10).then(|| clear::decimals(x, places, self.direction))??;
        let is_nearest = self.direction == Direction::Nearest;
        let rounding = if is_nearest { Rounding::Nearest } else { Rounding::Directed };
        let (negative, fits) = (x.mid_is_negative(), digits.len() as u64 == self.count);
        (fits || !self.significant).then_some(Digits {
            negative,
            digits,
            exponent: -places,
            format: self,
            rounding,
        })
    }

    fn grid(self) -> Result<Grid> {
        if !(2..=36).contains(&self.base) {
            return Err(Error::domain("a format", "a base from 2 to 36"));
        } else if self.significant && self.count == 0 {
            return Err(Error::domain("a format", "at least one significant digit"));
        }
        let count = self.count.min(2 * MAX_RESULT_BITS) as i64;
        let (places, significant) =
            ((!self.significant).then_some(count), self.significant.then_some(count));
        Ok(Grid { base: self.base, places, significant, direction: self.direction })
    }
}

/// A number rounded to a [`Format`]: its sign, times its digits, times `base^exponent`.
///
/// `Display` writes places as `-0.00120`, and never a negative zero. It writes significant digits
/// in the same way unless that needs zeros before the point that are not significant, or more than
/// five after it. Then it writes `1.20e-40`. In a base above 10, `@` stands for `e`. The exponent
/// counts powers of the base, and is itself decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digits {
    negative: bool,
    digits: String,
    exponent: i64,
    format: Format,
    rounding: Rounding,
}

impl Digits {
    /// Whether the rounded number is below zero.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The digits, without sign, point or leading zeros. Zero is `"0"`.
    pub fn digits(&self) -> &str {
        &self.digits
    }

    /// The last digit counts units of `base^exponent`.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// How these digits stand to the true value.
    pub fn rounding(&self) -> Rounding {
        self.rounding
    }

    /// A lower and an upper bound of the true value, written like this number. They are one unit
    /// of its last digit away, unless it is exact. With [`Rounding::NearZero`] there is no last
    /// digit, and that variant has the bound.
    pub fn bounds(&self) -> Option<[Digits; 2]> {
        match self.rounding {
            Rounding::NearZero { .. } => None,
            Rounding::Exact => Some([self.clone(), self.clone()]),
            _ => Some([self.neighbour(true), self.neighbour(false)]),
        }
    }

    /// This number less one unit of its last digit if `down`, and otherwise plus one.
    fn neighbour(&self, down: bool) -> Digits {
        let base = self.format.base;
        let negative = if self.digits == "0" { down } else { self.negative };
        // Away from zero a carry runs through the highest digits, and toward it a borrow through zeros.
        let (step, passed, left) =
            if negative == down { (1, base - 1, 0) } else { (-1, 0, base - 1) };
        let symbol = |digit| char::from_digit(digit, base).unwrap_or('0');
        let mut digits = self.digits.trim_end_matches(symbol(passed)).to_owned();
        let run = self.digits.len() - digits.len();
        let last = digits.pop().and_then(|digit| digit.to_digit(base)).unwrap_or(0);
        digits.push(symbol(last.wrapping_add_signed(step)));
        digits.extend(std::iter::repeat_n(symbol(left), run));

        // Next to a power of the base, the count of digits has changed by one.
        let mut exponent = self.exponent;
        if digits.len() > 1 && digits.starts_with('0') {
            digits.remove(0);
            if self.format.significant {
                digits.push('0');
                exponent -= 1;
            }
        } else if self.format.significant && digits.len() > self.digits.len() {
            digits.pop();
            exponent += 1;
        } else if self.format.significant && digits == "0" {
            exponent = 0;
        }
        let negative = negative && digits != "0";
        Digits { negative, digits, exponent, format: self.format, rounding: Rounding::Exact }
    }

    /// This number without zeros at the end of its fraction: `0.25` for `0.2500`, and `1e40`
    /// for `1.000e40`.
    #[must_use]
    pub fn trimmed(self) -> Digits {
        let places = usize::try_from(-self.exponent).unwrap_or(usize::MAX);
        self.without_zeros(places)
    }

    /// This number with up to `most` fewer zeros at its end.
    pub(super) fn without_zeros(mut self, most: usize) -> Digits {
        if self.digits == "0" {
            self.exponent = 0;
        } else {
            let cut = most.min(self.digits.len() - self.digits.trim_end_matches('0').len());
            self.digits.truncate(self.digits.len() - cut);
            self.exponent += cut as i64;
        }
        self
    }

    /// The digits with a point after the first, then `mark` and the exponent.
    pub(super) fn scientific(&self, mark: char) -> String {
        let (first, rest) = self.digits.split_at(1);
        let point = if rest.is_empty() { "" } else { "." };
        format!("{first}{point}{rest}{mark}{}", rest.len() as i64 + self.exponent)
    }

    /// What `to_string` gives, without a copy of what may be millions of digits.
    fn into_text(mut self) -> String {
        match usize::try_from(self.digits.len() as i64 + self.exponent) {
            Ok(0) => self.digits.insert_str(0, "0."),
            Ok(point) if self.exponent < 0 => self.digits.insert(point, '.'),
            _ => return self.to_string(),
        }
        if self.negative {
            self.digits.insert(0, '-');
        }
        self.digits
    }

    fn unsigned(&self) -> String {
        let (digits, before_point) = (&self.digits, self.digits.len() as i64 + self.exponent);
        if self.format.significant && (self.exponent > 0 || before_point < -5) {
            self.scientific(if self.format.base <= 10 { 'e' } else { '@' })
        } else if self.exponent == 0 {
            digits.clone()
        } else if before_point > 0 {
            let (whole, fraction) = digits.split_at(before_point as usize);
            format!("{whole}.{fraction}")
        } else {
            format!("0.{}{digits}", "0".repeat(-before_point as usize))
        }
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad_integral(!self.negative, "", &self.unsigned())
    }
}

impl Real {
    /// The number rounded to the format: by default to nearest, with exact ties to even.
    ///
    /// ```
    /// use sd_real::{Budget, Format, Real, Rounding};
    ///
    /// let budget = Budget::new();
    /// let tiny = Real::from(-100).exp().digits(Format::significant(5), &budget)?;
    /// assert_eq!(tiny.to_string(), "3.7201e-44");
    /// let pi = Real::pi().digits(Format::places(8).in_base(16), &budget)?;
    /// assert_eq!((pi.to_string().as_str(), pi.rounding()), ("3.243f6a89", Rounding::Nearest));
    /// # Ok::<(), sd_real::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the format is invalid or too long, or the evaluation fails. A hidden tie or a hidden zero
    /// is no error: see [`Rounding`]. In another [`Direction`] than to nearest, it is undecided if
    /// the number cannot be told from a result and is not shown to equal it.
    pub fn digits(&self, format: Format, budget: &Budget) -> Result<Digits> {
        let grid = format.grid()?;
        let write = |Rounded { negative, digits, places, rounding }| {
            let digits = to_radix(&digits, format.base, budget)?;
            Ok(Digits { negative, digits, exponent: -places, format, rounding })
        };
        grid.round(self, budget, |ball| format.of_clear(grid, ball), write)
    }

    /// The number to so many decimal places, under the default budget. See [`Real::digits`].
    ///
    /// # Errors
    /// If the evaluation fails.
    pub fn to_decimal(&self, places: u64) -> Result<String> {
        Ok(self.digits(Format::places(places), &Budget::new())?.into_text())
    }
}
