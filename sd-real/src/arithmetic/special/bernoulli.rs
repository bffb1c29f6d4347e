//! The Bernoulli numbers of even index, exactly, from the zeta function.
//!
//! `|B(2k)| = 2 (2k)! zeta(2k) / (2 pi)^(2k)`, and by von Staudt and Clausen its denominator is the
//! product of the primes `p` for which `p - 1` divides `2k`. So a ball of radius below 1/2 around
//! the numerator determines it.

use std::f64::consts::{E, PI};
use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex};

use dashu_int::IBig;
use sd_cauchy::sd_core::sync::lock;

use super::GUARD;
use super::zeta::{FIRST, Powers};
use crate::arithmetic::ball::{Ball, Mag};
use crate::arithmetic::big::{bit_len, count_len};
use crate::arithmetic::elementary::{Constant, factorial_ratio, integer_power};
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::Result;

/// The greatest number of Bernoulli numbers that are computed. They take 75 MB.
pub(super) const MAX_COUNT: u64 = 8192;

/// The numerator and the denominator of `|B(2k)|`.
pub(super) type Bernoulli = Arc<[Ball; 2]>;

/// `|B(2)|` and at least the `count - 1` after it. They are kept for the life of the process.
pub(super) fn table(count: u64, budget: &Budget) -> Result<Arc<[Bernoulli]>> {
    static TABLE: LazyLock<Mutex<Arc<[Bernoulli]>>> = LazyLock::new(Mutex::default);
    let known = lock(&TABLE).clone();
    let first = known.len() as u64 + 1;
    if count < first {
        return Ok(known);
    }
    // The work for one number grows with the square of its index.
    let middle = (count * 4 / 5).max(first);
    let (early, late) = try_join(
        (count * count) as i64,
        budget,
        || run(first..middle, budget),
        || run(middle..count + 1, budget),
    )?;
    let longer: Arc<[Bernoulli]> = known.iter().cloned().chain(early).chain(late).collect();
    let mut table = lock(&TABLE);
    if table.len() < longer.len() {
        *table = Arc::clone(&longer);
    }
    Ok(longer)
}

/// The numbers for these `k`. They are found from the last to the first, so that each power and
/// factorial comes from the one before, and needs fewer bits.
fn run(indices: Range<u64>, budget: &Budget) -> Result<Vec<Bernoulli>> {
    let Some(last) = indices.clone().last() else { return Ok(Vec::new()) };
    let denominators = denominators(last);
    // Each step may lose a last place.
    let spare = GUARD + 2 * count_len(last);
    let mut needed = 0;
    let precisions: Vec<i64> = (0..=last)
        .map(|k| {
            let size = 2.0 * k as f64 * (k as f64 / (PI * E)).max(1.0).log2();
            needed = needed.max(size as i64 + bit_len(&denominators[k as usize]));
            needed + spare
        })
        .collect();

    let precision = precisions[last as usize];
    let two_pi = Constant::Pi.ball(precision + spare, budget)?.scale(1);
    let step = two_pi.square(precision);
    let mut factor = factorial_ratio(2 * last, 0, precision, budget)?
        .scale(1)
        .div(&integer_power(&two_pi, &(2 * last).into(), precision, budget)?, precision)?;
    let mut powers = Powers::new(&precisions, budget)?;

    let mut numbers = Vec::new();
    for k in indices.rev() {
        budget.check()?;
        let (precision, denominator) =
            (precisions[k as usize], Ball::integer(denominators[k as usize].clone()));
        let numerator = match SMALL.get(k as usize - 1) {
            Some(&numerator) => Ball::integer(numerator),
            None => {
                let value = powers.zeta().mul(&factor, precision);
                only_integer(value.mul(&denominator, precision))
            }
        };
        numbers.push(Arc::new([numerator, denominator]));
        factor =
            factor.mul(&step, precision).div(&Ball::integer(2 * k * (2 * k - 1)), precision)?;
        powers.step_down();
    }
    numbers.reverse();
    Ok(numbers)
}

/// The numerators up to `|B(14)| = 7/6`, for which the series of zeta converges too slowly.
const SMALL: [u32; FIRST - 1] = [1, 1, 1, 1, 5, 691, 7];

/// The integer in a ball that holds one. A ball too wide to say which stays as it is.
fn only_integer(ball: Ball) -> Ball {
    if ball.rad() < Mag::pow2(-1) { Ball::integer(ball.nearest_scaled(0)) } else { ball }
}

/// The denominator of `B(2k)`, for each `k` up to `last`.
fn denominators(last: u64) -> Vec<IBig> {
    let mut products = vec![IBig::from(2); last as usize + 1];
    let is_prime = |&p: &usize| (3..=p.isqrt()).step_by(2).all(|divisor| p % divisor != 0);
    for p in (3..=2 * last as usize + 1).step_by(2).filter(is_prime) {
        products.iter_mut().step_by(p / 2).skip(1).for_each(|product| *product *= p);
    }
    products
}

#[cfg(test)]
mod tests {
    use dashu_int::ops::Gcd;

    use super::*;

    /// `|B(2k)| = 2k T(k) / (4^k (4^k - 1))`, where the tangent numbers come from a recurrence.
    #[test]
    fn they_agree_with_the_tangent_numbers() {
        const COUNT: usize = 150;
        let mut tangent = vec![IBig::ONE; COUNT + 1];
        (2..=COUNT).for_each(|k| tangent[k] = &tangent[k - 1] * (k - 1));
        for k in 2..=COUNT {
            (k..=COUNT)
                .for_each(|j| tangent[j] = &tangent[j - 1] * (j - k) + &tangent[j] * (j - k + 2));
        }
        let budget = Budget::new();
        let in_pieces =
            [1..3, 3..12, 12..13, 13..90, 90..151].map(|run_| run(run_, &budget).unwrap());
        for numbers in [in_pieces.concat(), table(COUNT as u64, &budget).unwrap().to_vec()] {
            for k in 1..=COUNT {
                let four = IBig::ONE << (2 * k);
                let (above, below) = (&tangent[k] * (2 * k), &four * (&four - 1));
                let common = (&above).gcd(&below);
                assert_eq!(
                    *numbers[k - 1],
                    [above, below].map(|x| Ball::integer(x / &common)),
                    "{k}"
                );
            }
        }
    }
}
