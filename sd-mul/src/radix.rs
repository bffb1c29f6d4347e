//! Digits in a base, by a scaled remainder tree.
//!
//! The digits of a fraction `y` are those of its leading half, followed by those of the fractional
//! part of `y base^k`. So each node of the tree costs one product and no division, and the product
//! may wrap around, since only its middle is wanted.
//!
//! A node for `count` digits keeps a word more of `y` than they need. Cutting `y` there and
//! wrapping around move `y base^count` by at most `3/B`, for `B = 2^64`, modulo `base^count`. A
//! node therefore gives digits and a *rest* in `[0, 1)` whose sum is very near to `y base^count`.
//! Where the true rest is near 0 or 1 the digits may be off by one, which the digits that follow
//! them reveal.

use std::borrow::Cow;

use crate::factor::Factor;
use crate::product::Engine;
use crate::short::big;
use crate::threads::fork;
use crate::words::{leading, scale, shifted, trim};

/// Shorter integers are left to `dashu-int`.
const LONG: usize = 256;

/// The length of the transforms just above the leaves.
const LOWEST: usize = 64;

/// More than the error of any rest, in units of `1/B`: 3 for each of at most 64 levels, and 1 for
/// each of the fewer than `2 LOWEST` steps of a leaf.
const REST_ERROR: u64 = 3 * 64 + 2 * LOWEST as u64;

/// Asked now and then whether the digits are still wanted.
pub(crate) type Proceed<'a> = &'a (dyn Fn() -> bool + Sync);

/// The words of a fraction that determine `count` digits, and one more.
fn precision(base: u32, count: usize) -> usize {
    // The factor outweighs the rounding of the doubles.
    let words = (count as f64 * f64::from(base).log2() / 64.0 * (1.0 + 1e-12)) as usize + 2;
    assert!(words <= usize::MAX / 64, "{count} digits have more bits than a usize counts");
    words
}

impl Engine {
    /// For `a` without leading zero words.
    pub(crate) fn to_digits(self, a: &[u64], base: u32, proceed: Proceed) -> Option<String> {
        if a.len() < LONG || base.is_power_of_two() {
            return Some(big(a).in_radix(base as u8).to_string());
        }
        let count = ((64.0 * a.len() as f64 / f64::from(base).log2()) as usize).saturating_add(2);
        let words = precision(base, count);
        // The fraction is a / base^count, with the twos of the base as a shift.
        let twos = count * base.trailing_zeros() as usize;
        let mut power = self.pow(&[u64::from(base >> base.trailing_zeros())], count as u64);
        let carry = scale(&mut power, 1 << (twos % 64));
        power.push(carry);
        proceed().then_some(())?;
        let mut fraction = self.estimate(a, words - twos / 64, trim(&power));
        drop(power);
        fraction.resize(words, 0);
        let (mut digits, rest) = self.expand(&fraction, base, count, proceed)?;
        correct(&mut digits, base, rest, 0);
        digits.drain(..digits.iter().take_while(|&&digit| digit == 0).count());
        Some(text(digits))
    }

    pub(crate) fn fraction_to_digits(self, fraction: &[u64], base: u32, count: usize) -> String {
        let y = &*match precision(base, count).saturating_sub(fraction.len()) {
            0 => Cow::Borrowed(fraction),
            missing => Cow::Owned(shifted(fraction, missing)),
        };
        let (mut digits, rest) = self.expand(y, base, count, &|| true).unwrap_or_default();
        if rest.wrapping_add(REST_ERROR) < 2 * REST_ERROR {
            let scaled = self.mul(y, &self.pow(&[base.into()], count as u64));
            correct(&mut digits, base, rest, scaled.get(y.len() - 1).copied().unwrap_or(0));
        }
        text(digits)
    }

    /// The values of `count` digits of `y`, and the leading word of their rest.
    fn expand(self, y: &[u64], base: u32, count: usize, go: Proceed) -> Option<(Vec<u8>, u64)> {
        // The twos of base^k are a shift by whole words if 64 divides k. So a node cut after k digits
        // multiplies only by the power of the odd part, and wraps at its precision less that shift.
        let twos = base.trailing_zeros() as usize;
        let span = |count: usize, k: usize| precision(base, count) - k * twos / 64;
        let leaf = 64 * (1..).take_while(|k| span(2 * 64 * k, 64 * k) <= LOWEST).count();
        let levels = count.div_ceil(leaf).next_power_of_two().ilog2() as usize;
        let mut powers: Vec<Vec<u64>> = Vec::new();
        while powers.len() < levels {
            go().then_some(())?;
            powers.push(match powers.last() {
                Some(power) => self.mul(power, power),
                None => self.pow(&[u64::from(base >> twos)], leaf as u64),
            });
        }
        // The highest levels have few nodes and the longest transforms, which are not worth keeping.
        let uses = |level: usize| count / (leaf << level) / 3;
        let factor = |(level, power)| {
            let len = span(count, leaf << level).next_power_of_two().min(LOWEST << level);
            Factor::new(self, Vec::as_slice(power), len, uses(level))
        };
        let powers = powers.iter().enumerate().map(factor).collect();
        let mut digits = vec![0; count];
        let rest = Tree { base, leaf, powers, proceed: go }.node(y, &mut digits)?;
        Some((digits, rest))
    }
}

struct Tree<'a> {
    base: u32,
    /// The most digits of a leaf.
    leaf: usize,
    /// The odd part of `base^(leaf 2^level)` for each level.
    powers: Vec<Factor<'a>>,
    proceed: Proceed<'a>,
}

impl Tree<'_> {
    /// Fills in the digits of `y`, and returns the leading word of their rest.
    fn node(&self, y: &[u64], digits: &mut [u8]) -> Option<u64> {
        let y = leading(y, precision(self.base, digits.len()));
        if digits.len() <= self.leaf {
            return Some(leaf(y, self.base, digits));
        }
        let level = ((digits.len() - 1) / self.leaf).ilog2() as usize;
        (level < 4 || (self.proceed)()).then_some(())?;
        let (first, second) = digits.split_at_mut(self.leaf << level);
        let point = y.len() - first.len() * self.base.trailing_zeros() as usize / 64;
        let (first_rest, rest) = fork(
            y.len(),
            || self.node(y, first),
            || {
                let product = self.powers[level].times(&y[..point]);
                let tail = leading(&product[..point], precision(self.base, second.len())).to_vec();
                drop(product);
                self.node(&tail, second)
            },
        );
        // The digit that follows gives the true rest within 1/(2 base) <= 1/4.
        let following = u64::MAX / u64::from(2 * self.base) * u64::from(2 * second[0] + 1);
        correct(first, self.base, first_rest?, following);
        rest
    }
}

/// Takes a word's worth of digits at a time from the top of `y`, and drops the words that no longer
/// matter. Each cut costs the rest up to `1/B`.
fn leaf(y: &[u64], base: u32, digits: &mut [u8]) -> u64 {
    let (mut y, base, mut left) = (y.to_vec(), u64::from(base), digits.len());
    let (run, len) = (u64::MAX.ilog(base) as usize, y.len());
    // Rounded up, in units of 2^-16 words.
    let digit_size = ((base as f64).log2() * 1024.0) as usize + 1;
    for digits in digits.chunks_mut(run) {
        let needed = ((left * digit_size) >> 16) + 2;
        let (mut top, power) = (y[len - 1], base.pow(digits.len() as u32));
        let value = scale(&mut y[len.saturating_sub(needed)..], power);
        // As `power < B`, the top word alone has the same digits, or else the next word up has.
        top += u64::from(top.carrying_mul(power, 0).1 != value);
        for digit in &mut *digits {
            let (rest, whole) = top.carrying_mul(base, 0);
            (top, *digit) = (rest, whole as u8);
        }
        left -= digits.len();
    }
    y[len - 1]
}

/// Adds the integer nearest to `(rest - true_rest) / B` to the digits, and lets them wrap around.
fn correct(digits: &mut [u8], base: u32, rest: u64, true_rest: u64) {
    if rest.abs_diff(true_rest) > u64::MAX / 2 {
        let step = if rest > true_rest { 1 } else { base as u8 - 1 };
        let wrapped = if rest > true_rest { 0 } else { base as u8 - 1 };
        for digit in digits.iter_mut().rev() {
            *digit = (*digit + step) % base as u8;
            if *digit != wrapped {
                break;
            }
        }
    }
}

fn text(mut digits: Vec<u8>) -> String {
    for digit in &mut digits {
        *digit += if *digit < 10 { b'0' } else { b'a' - 10 };
    }
    String::from_utf8(digits).expect("digits are ASCII")
}
