//! Long integers as strings of digits.

use bytemuck::cast_slice;
use dashu_int::UBig;

use crate::arithmetic::big::is_long;
use crate::budget::Budget;
use crate::error::Result;

/// The digits of `value` in a base from 2 to 36.
pub(crate) fn to_radix(value: &UBig, base: u32, budget: &Budget) -> Result<String> {
    let words = value.as_words();
    if !is_long(words.len() / 16) {
        return Ok(value.in_radix(base as u8).to_string());
    }
    // The conversion stops only if the budget has run out. A second check then gives the error.
    loop {
        match sd_mul::to_digits_while(cast_slice(words), base, &|| budget.check().is_ok()) {
            Some(digits) => return Ok(digits),
            None => budget.check()?,
        }
    }
}
