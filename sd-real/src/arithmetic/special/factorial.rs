//! The factorial: from a recent one, by multiplying it out, or by Stirling's series.

use std::cell::RefCell;
use std::f64::consts::E;

use super::stirling::Stirling;
use super::{Argument, gamma};
use crate::arithmetic::ball::{Ball, EXACT, Mag, SPARE_BITS};
use crate::arithmetic::elementary::factorial_ratio;
use crate::arithmetic::fraction::Fraction;
use crate::budget::Budget;
use crate::error::Result;
use crate::size::MAX_FACTORIAL_BITS;

/// A series asks for `k!` again and again with a slightly different `k`, and for a few such at a
/// time. So a thread keeps its last results, if they have at most [`KEPT_BITS`].
const KEPT: usize = 8;
const KEPT_BITS: i64 = 1 << 22;

thread_local! {
    /// Each `n` with a ball around `n!`, the latest first. It is unavailable while its thread shuts
    /// down.
    static RECENT: RefCell<Vec<(u64, Ball)>> = const { RefCell::new(Vec::new()) };
}

/// About the length of `n!`, from `n! >= (n/e)^n`.
pub(crate) fn factorial_bits(n: u64) -> f64 {
    n as f64 * (n as f64 / E).max(1.0).log2()
}

/// `n!`. It is exact if the precision can hold it.
pub(crate) fn factorial(n: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    // Fewer than n of its bits are factors 2, which take no room. Otherwise each step from one
    // factorial to the next may lose a last place, and the spare bits last for millions of steps.
    let may_fit = factorial_bits(n) - n as f64 <= precision as f64;
    let working = if may_fit { EXACT } else { precision + SPARE_BITS };
    let (m, known) = nearest(n, if may_fit { EXACT } else { precision });
    let bits = (factorial_bits(n) - factorial_bits(m)).abs();
    // Multiplying out costs a product for each `precision` bits, and the series one for each term.
    let is_long = bits > precision as f64 * (precision as f64 / 64.0).max(64.0);
    let value = if bits > MAX_FACTORIAL_BITS as f64
        || (is_long && Stirling::plan(Mag::below(n, 0), precision).is_some())
    {
        gamma(&Argument::Exact(Fraction::integer(u128::from(n) + 1)), working, budget)?
    } else if m <= n {
        known.mul(&factorial_ratio(n, m, working, budget)?, working)
    } else {
        // An exact quotient is no longer than its dividend.
        let length = if known.is_exact() { working.min(known.bits()) } else { working };
        known.div(&factorial_ratio(m, n, working, budget)?, length)?
    };
    let value = value.in_range()?;
    if value.bits() <= KEPT_BITS {
        let _ = RECENT.try_with(|recent| {
            let mut recent = recent.borrow_mut();
            recent.truncate(KEPT - 1);
            recent.insert(0, (n, value.clone()));
        });
    }
    Ok(value.round(precision))
}

/// The `m` and `m!` from which `n!` is soonest reached, among `0!` and the recent factorials that
/// have a few bits more than `precision` right.
fn nearest(n: u64, precision: i64) -> (u64, Ball) {
    // The way down ends in a division, which costs several products.
    let distance = |m: u64| n.checked_sub(m).unwrap_or_else(|| 4 * (m - n));
    let found = RECENT.try_with(|recent| {
        let recent = recent.borrow();
        let good = recent.iter().filter(|(m, x)| distance(*m) < n && x.accuracy() > precision + 4);
        good.min_by_key(|(m, _)| distance(*m)).cloned()
    });
    found.ok().flatten().unwrap_or((0, Ball::ONE))
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::*;

    #[test]
    fn the_order_of_requests_costs_no_accuracy() {
        let walk = [0, 1, 5, 4, 30, 29, 700, 701, 701, 690, 3000, 2999, 2500, 3100, 20, 2501, 0];
        for n in walk {
            let exact = Ball::integer((1..=n).map(IBig::from).product::<IBig>());
            let near_fit = [-40, -1, 0, 1].map(|more| (exact.bits() + more).max(2));
            for precision in [2, 50, 40_000, 300, 60].into_iter().chain(near_fit) {
                let value = factorial(n, precision, &Budget::new()).unwrap();
                assert!(value.meets(&exact) && value.accuracy() >= precision - 2, "{n}!");
                assert!(value == exact || precision < exact.bits(), "{n}! in {precision} bits");
            }
        }
    }

    /// Each term finds its neighbour, and that is no longer than the precision needs.
    #[test]
    fn a_step_up_or_down_is_one_short_operation() {
        let budget = Budget::new();
        assert!(factorial(20_000, 1 << 20, &budget).unwrap().is_exact());
        for k in 1..3000 {
            for n in [20_000 + k, 20_000 - k, 1_000_000_000 + k] {
                let (m, known) = nearest(n, 100);
                assert!(k == 1 || (m.abs_diff(n) == 1 && known.bits() < 200), "{n}! from {m}!");
                factorial(n, 100, &budget).unwrap();
            }
        }
    }
}
