//! Long powers of a small base, each computed from a recent power with a nearby exponent.
//!
//! The terms of a sum ask for `5^k` at one `k` after another. One product by a short number leads
//! from each to the next, in linear time.

use std::cell::RefCell;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::big;
use crate::size::EXACT_INTEGER_BITS;

/// A thread keeps this many powers, of 16 KiB at most.
const KEPT: usize = 8;

/// A recent power is reused if its exponent differs by this much at most.
const NEAR: usize = 16;

/// A shorter power is made afresh as quickly as it is looked up.
const LEAST_BITS: usize = 1024;

thread_local! {
    /// Bases, exponents and powers, the latest first. It is unavailable while its thread shuts
    /// down.
    static RECENT: RefCell<Vec<(u64, usize, UBig)>> = const { RefCell::new(Vec::new()) };
}

pub(crate) fn power(base: &UBig, n: usize) -> UBig {
    // A power of two is only a shift.
    let word = u64::try_from(base).ok().filter(|&word| word > 2 && !word.is_power_of_two());
    let Some(word) = word else { return big::pow(base, n) };
    let neighbour = RECENT.try_with(|recent| {
        let mut recent = recent.borrow_mut();
        let near = recent.iter().position(|&(of, m, _)| of == word && m.abs_diff(n) <= NEAR);
        near.map(|index| recent.remove(index))
    });
    let power = match neighbour.ok().flatten() {
        Some((_, m, known)) if m <= n => known * base.pow(n - m),
        Some((_, m, known)) => known / base.pow(m - n),
        None => big::pow(base, n),
    };
    if (LEAST_BITS..=EXACT_INTEGER_BITS as usize).contains(&power.bit_len()) {
        let _ = RECENT.try_with(|recent| {
            let mut recent = recent.borrow_mut();
            recent.truncate(KEPT - 1);
            recent.insert(0, (word, n, power.clone()));
        });
    }
    power
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_of_requests_changes_no_value() {
        let bases = [3, 5, 0, 1, 2, 6, 7, 9, 10, 11, 12, 13, u64::MAX];
        for n in [0, 1, 700, 701, 701, 717, 702, 734, 1400, 733, 1399, 5, 690] {
            // All the bases together overfill the table.
            for &base in &bases[..if n == 1400 { bases.len() } else { 5 }] {
                assert_eq!(power(&base.into(), n), UBig::from(base).pow(n), "{base}^{n}");
            }
        }
    }
}
