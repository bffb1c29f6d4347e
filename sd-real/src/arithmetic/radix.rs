//! Long integers as strings of digits.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem};

use crate::arithmetic::parallel::join;
use crate::budget::Budget;
use crate::error::Result;

/// Pieces of up to this many digits are converted in one go. Cutting longer numbers ourselves lets
/// the conversion be cancelled, and shared between threads.
const PIECE: usize = 50_000;

/// The digits of `value` in a base from 2 to 36.
pub(crate) fn to_radix(value: &UBig, base: u32, budget: &Budget) -> Result<String> {
    let count = (value.bit_len() as f64 / f64::from(base).log2()) as usize + 2;
    if count <= PIECE || base.is_power_of_two() {
        return Ok(value.in_radix(base as u8).to_string());
    }
    // Level n cuts off `width * 2^n` digits, so every cut is in the middle.
    let levels = count.div_ceil(PIECE).next_power_of_two().ilog2() as usize;
    let width = count.div_ceil(1 << levels);
    let mut powers = vec![UBig::from(base >> base.trailing_zeros()).pow(width)];
    while powers.len() < levels {
        budget.check()?;
        powers.push(powers[powers.len() - 1].sqr());
    }
    let padded = Halving { base, width, budget }.convert(value.clone(), &powers)?;
    Ok(padded.trim_start_matches('0').to_owned())
}

struct Halving<'a> {
    base: u32,
    width: usize,
    budget: &'a Budget,
}

impl Halving<'_> {
    /// Exactly `width * 2^powers.len()` digits. `powers` holds the odd parts of the divisors.
    fn convert(&self, value: UBig, powers: &[UBig]) -> Result<String> {
        self.budget.check()?;
        let Some((odd, smaller)) = powers.split_last() else {
            let digits = value.in_radix(self.base as u8).to_string();
            return Ok("0".repeat(self.width - digits.len()) + &digits);
        };
        // The twos of the divisor are a shift, which shortens the division.
        let twos = (self.width << smaller.len()) * self.base.trailing_zeros() as usize;
        let (last_bits, first_bits) = value.split_bits(twos);
        let (high, rest) = first_bits.div_rem(odd);
        let low = rest << twos | last_bits;
        let bits = odd.bit_len() as i64;
        let (high, low) = join(bits, || self.convert(high, smaller), || self.convert(low, smaller));
        Ok(high? + &low?)
    }
}
