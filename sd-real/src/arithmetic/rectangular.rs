//! Rectangular splitting: `n` terms of a series in a long `x` cost `2 sqrt n` long products.
//!
//! Term 0 is 1, and term `k + 1` is term `k` times `x r(k)`, for a short ratio `r(k)`. The sum is
//! Horner's rule in `x^width`. Inside a row of `width` terms the powers of `x` come from a table,
//! so the only other work is with the ratios. See Johansson, *Efficient implementation of
//! elementary functions in the medium-precision range*.

use std::ops::Range;

use crate::error::Result;

/// The state of a rectangular splitting, in fixed point or in balls: a sum that starts at 0, and a
/// table of powers that starts with 1 and `x`.
pub(crate) trait Accumulator {
    /// Makes `x^(i + j)`, the next entry of the table, from `x^i` and `x^j`.
    fn tabulate(&mut self, i: usize, j: usize) -> Result<()>;

    /// Switches to the precision that this row of terms needs, and multiplies the sum by `x^width`.
    fn begin_row(&mut self, terms: Range<u64>, width: usize) -> Result<()>;

    /// Replaces the sum by `x^j + r(k) sum`.
    fn add_term(&mut self, k: u64, j: usize) -> Result<()>;
}

/// The best length of a row, for `count` terms. The product for a row costs half as much as that
/// for a power, since rows average half the precision.
pub(crate) fn width(count: u64) -> usize {
    (count / 2).isqrt().max(1) as usize
}

/// Adds up `count` terms, from the last to the first.
pub(crate) fn add_up(sum: &mut impl Accumulator, count: u64, width: usize) -> Result<()> {
    (2..=width).try_for_each(|j| sum.tabulate(j / 2, j - j / 2))?;
    for start in (0..count.div_ceil(width as u64)).rev().map(|row| row * width as u64) {
        let row = start..count.min(start + width as u64);
        sum.begin_row(row.clone(), width)?;
        for k in row.rev() {
            sum.add_term(k, (k - start) as usize)?;
        }
    }
    Ok(())
}
