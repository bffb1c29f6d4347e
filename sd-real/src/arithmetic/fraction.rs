//! Exact rationals, for as long as they are small.
//!
//! An operation gives `None` where it has no small rational result. The caller then builds a node
//! of the expression graph, whose evaluation also reports errors such as a division by zero.

use std::cmp::Ordering;
use std::ops;

use dashu_int::ops::{BitTest, DivRemEuclid, EstimatedLog2, Gcd, PowerOfTwo, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};

use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::{self, bit_len};
use crate::arithmetic::recent;
use crate::error::Result;
use crate::size::{EXACT_FRACTION_BITS, EXACT_INTEGER_BITS};

/// A rational in lowest terms, with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fraction {
    pub(crate) num: IBig,
    pub(crate) den: UBig,
}

impl Fraction {
    pub(crate) const ZERO: Fraction = Fraction { num: IBig::ZERO, den: UBig::ONE };
    pub(crate) const ONE: Fraction = Fraction { num: IBig::ONE, den: UBig::ONE };

    /// `num/den`, where the two must be coprime.
    pub(crate) fn ratio(num: i8, den: u32) -> Fraction {
        Fraction { num: num.into(), den: den.into() }
    }

    pub(crate) fn integer(value: impl Into<IBig>) -> Fraction {
        Fraction { num: value.into(), den: UBig::ONE }
    }

    /// `num / 2^places`, which needs no gcd.
    #[inline]
    pub(crate) fn dyadic(num: IBig, places: usize) -> Fraction {
        let twos = num.trailing_zeros().map_or(places, |zeros| zeros.min(places));
        Fraction {
            num: if twos == 0 { num } else { num >> twos },
            den: UBig::ONE << (places - twos),
        }
    }

    /// The number of binary places after the point, if the denominator is a power of two.
    #[inline]
    fn places(&self) -> Option<usize> {
        let (last, rest) = self.den.as_words().split_last()?;
        (last.is_power_of_two() && rest.iter().all(|&word| word == 0))
            .then(|| size_of_val(rest) * 8 + last.ilog2() as usize)
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.den.is_one()
    }

    pub(crate) fn sign(&self) -> Ordering {
        self.num.cmp(&IBig::ZERO)
    }

    #[inline]
    pub(crate) fn bits(&self) -> i64 {
        bit_len(&self.num) + self.den.bit_len() as i64
    }

    /// An upper bound on the number of bits before the point.
    pub(crate) fn top(&self) -> i64 {
        (bit_len(&self.num) + 1 - self.den.bit_len() as i64).max(0)
    }

    /// The size up to which a result is kept exact.
    fn limit(integer: bool) -> i64 {
        (if integer { EXACT_INTEGER_BITS } else { EXACT_FRACTION_BITS }) as i64
    }

    /// Whether the sum and the product of the two are short enough to compute exactly. No sum or
    /// product is much longer than both together.
    fn fits(&self, other: &Fraction) -> bool {
        self.bits() + other.bits() <= Fraction::limit(self.is_integer() && other.is_integer())
    }

    pub(crate) fn neg(&self) -> Fraction {
        Fraction { num: -&self.num, den: self.den.clone() }
    }

    pub(crate) fn abs(&self) -> Fraction {
        if self.sign().is_lt() { self.neg() } else { self.clone() }
    }

    pub(crate) fn add(&self, other: &Fraction) -> Option<Fraction> {
        let fits = match self.is_integer() && other.is_integer() {
            true => self.bits().max(other.bits()) <= Fraction::limit(true),
            false => self.fits(other),
        };
        fits.then(|| self + other)
    }

    pub(crate) fn mul(&self, other: &Fraction) -> Option<Fraction> {
        self.fits(other).then(|| self * other)
    }

    pub(crate) fn recip(&self) -> Option<Fraction> {
        let num = IBig::from_parts(self.num.sign(), self.den.clone());
        (!self.num.is_zero()).then(|| Fraction { num, den: (&self.num).unsigned_abs() })
    }

    /// The quotient. Integers that are too long for a gcd still have one if they divide evenly, as
    /// in a binomial coefficient.
    pub(crate) fn div(&self, other: &Fraction) -> Option<Fraction> {
        self.mul(&other.recip()?).or_else(|| {
            let integers = self.is_integer() && other.is_integer();
            // A dividend with fewer factors 2 is no multiple, which spares most divisions.
            let twos = |x: &Fraction| x.num.trailing_zeros().unwrap_or(usize::MAX);
            if !integers || self.bits() > Fraction::limit(true) || twos(self) < twos(other) {
                return None;
            }
            let (quotient, remainder) = (&self.num).div_rem_euclid(&other.num);
            remainder.is_zero().then(|| Fraction::integer(quotient))
        })
    }

    pub(crate) fn pow(&self, exponent: &IBig) -> Option<Fraction> {
        let integer =
            if *exponent < IBig::ZERO { bit_len(&self.num) == 1 } else { self.is_integer() };
        self.pow_within(exponent, Fraction::limit(integer))
    }

    /// The power, unless it would have more than about `most` bits.
    pub(crate) fn pow_within(&self, exponent: &IBig, most: i64) -> Option<Fraction> {
        let base = if *exponent < IBig::ZERO { self.recip()? } else { self.clone() };
        let n = if base.is_integer() && bit_len(&base.num) <= 1 && !exponent.is_zero() {
            // The powers of -1, 0 and 1 repeat.
            2 - usize::from(exponent.bit(0))
        } else {
            usize::try_from(exponent.unsigned_abs()).ok()?
        };
        let bits = f64::from(base.num.log2_est().max(0.0) + base.den.log2_est()) * n as f64;
        (bits <= most as f64).then(|| {
            let (sign, size) = base.num.into_parts();
            let sign = if n.is_multiple_of(2) { Sign::Positive } else { sign };
            Fraction { num: sign * recent::power(&size, n), den: recent::power(&base.den, n) }
        })
    }

    /// The real `n`-th root, if it is rational.
    pub(crate) fn root(&self, n: u32) -> Option<Fraction> {
        let negative = self.sign().is_lt();
        if n == 0 || (negative && n.is_multiple_of(2)) || self.bits() > Fraction::limit(true) {
            return None;
        }
        let root = |value: &UBig| {
            // Most fail a cheap test: n divides the count of factors 2, and odd squares are 1 mod
            // 8.
            let twos = value.trailing_zeros().unwrap_or(0);
            let no_square = value.bit(twos + 1) || value.bit(twos + 2);
            if !twos.is_multiple_of(n as usize) || (n.is_multiple_of(2) && no_square) {
                return None;
            }
            let root = if n == 2 { big::sqrt(value) } else { value.nth_root(n as usize) };
            (big::pow(&root, n as usize) == *value).then_some(root)
        };
        let num = IBig::from_parts(self.num.sign(), root(&(&self.num).unsigned_abs())?);
        Some(Fraction { num, den: root(&self.den)? })
    }

    /// The logarithm to an integer base, if it is an integer.
    pub(crate) fn log(&self, base: u8) -> Option<Fraction> {
        let (power, sign) = match self.num.as_ubig()? {
            num if self.is_integer() && !num.is_zero() => (num, 1),
            num if num.is_one() => (&self.den, -1),
            _ => return None,
        };
        // 2 divides each of the bases 2 and 10 once.
        let n = power.trailing_zeros()?;
        // Comparing lengths rejects most numbers, and avoids computing a power far longer than they
        // are.
        let long_enough = power.bit_len() > n.saturating_mul(base.ilog2() as usize);
        (long_enough && big::pow(&UBig::from(base), n) == *power)
            .then(|| Fraction::integer(sign * n as i64))
    }

    pub(crate) fn floor(&self) -> IBig {
        (&self.num).div_rem_euclid(self.den.as_ibig()).0
    }

    pub(crate) fn ceil(&self) -> IBig {
        self.floor() + u8::from(!self.is_integer())
    }

    pub(crate) fn ball(&self, precision: i64) -> Result<Ball> {
        let num = Ball::integer(self.num.clone());
        if self.is_integer() && num.bits() <= precision {
            Ok(num)
        } else if self.den.is_power_of_two() {
            Ok(num.scale(1 - self.den.bit_len() as i64).round(precision))
        } else {
            num.div(&Ball::integer(self.den.clone()), precision)
        }
    }
}

/// The greatest common divisor, for `y > 0`. Euclid's algorithm is quadratic even for a power of
/// two, so the factors 2 are taken out first.
fn gcd(x: &UBig, y: &UBig) -> UBig {
    match (x.trailing_zeros(), y.trailing_zeros()) {
        (Some(i), Some(j)) if i.max(j) >= 64 => (x >> i).gcd(y >> j) << i.min(j),
        _ => x.gcd(y),
    }
}

/// The sum, however long. Only a common factor of the denominators can cancel, so the gcds are
/// short if either is.
impl ops::Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: &Fraction) -> Fraction {
        if self.is_integer() && other.is_integer() {
            return Fraction::integer(&self.num + &other.num);
        } else if let (Some(i), Some(j)) = (self.places(), other.places()) {
            let (coarse, fine) = if i < j { (self, other) } else { (other, self) };
            return Fraction::dyadic((&coarse.num << i.abs_diff(j)) + &fine.num, i.max(j));
        }
        let common = gcd(&self.den, &other.den);
        let rest = &self.den / &common;
        let num = &self.num * (&other.den / &common) + &other.num * &rest;
        let cancel = gcd(&(&num).unsigned_abs(), &common);
        Fraction { num: num / &cancel, den: rest * (&other.den / cancel) }
    }
}

/// The product, however long.
impl ops::Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: &Fraction) -> Fraction {
        if self.is_integer() && other.is_integer() {
            return Fraction::integer(big::mul(&self.num, &other.num));
        } else if let (Some(i), Some(j)) = (self.places(), other.places()) {
            return Fraction::dyadic(big::mul(&self.num, &other.num), i + j);
        }
        let cancel = |x: &Fraction, y: &Fraction| gcd(&(&x.num).unsigned_abs(), &y.den);
        let (g, h) = (cancel(self, other), cancel(other, self));
        Fraction {
            num: (&self.num / &g) * (&other.num / &h),
            den: (&self.den / h) * (&other.den / g),
        }
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Fraction) -> Ordering {
        if self.den == other.den {
            return self.num.cmp(&other.num);
        }
        big::mul(&self.num, other.den.as_ibig()).cmp(&big::mul(&other.num, self.den.as_ibig()))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Fraction) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
