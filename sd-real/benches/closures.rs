//! Sums, series and roots whose cost could grow faster than their job, with the memory they take.

use divan::AllocProfiler;
use sd_real::{BigInt, Budget, Real, Result};

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

fn main() {
    divan::main();
}

fn two_over_factorial(n: u64) -> Real {
    2 / Real::factorial(n)
}

#[divan::bench(args = [3000, 30_000], max_time = 2)]
fn series_for_e(places: u64) -> Result<String> {
    Real::series(|k| 1 / Real::factorial(k), two_over_factorial).to_decimal(places)
}

/// The memory should not grow with the number of terms.
#[divan::bench(args = [30_000, 100_000], max_time = 2)]
fn sum_of_long_terms(terms: u64) -> Result<String> {
    Real::sum_of(terms, |k| 1 / Real::from(2).pow(k)).to_decimal(30)
}

/// The first 56,000 powers are exact integers.
#[divan::bench(sample_count = 3)]
fn sum_of_powers_of_a_fifth() -> Result<String> {
    Real::sum_of(300_001, |k| 1 / Real::from(5).pow(k)).to_decimal(30)
}

/// About `2 * 10^places` terms are needed.
#[divan::bench(args = [4, 5], max_time = 2)]
fn series_with_a_slow_tail(places: u64) -> Result<String> {
    Real::series(|k| Real::from(k + 1).pow(-2), |n| Real::ONE / n).to_decimal(places)
}

/// Implicit Euler for `y' = -sin y`.
#[divan::bench(args = [200, 600], max_time = 2)]
fn chain_of_roots(steps: u32) -> Result<String> {
    let step = |y: Real, _| Real::solve(move |z| &z - &y + z.sin() / 100u8, 0, 2);
    (0..steps).fold(Real::ONE, step).to_decimal(30)
}

/// Iterates `exp(-x)`.
#[divan::bench(args = [500, 1000], max_time = 2)]
fn chain_of_series(steps: u32) -> Result<String> {
    let step =
        |x: Real, _| Real::series(move |k| (-&x).pow(k) / Real::factorial(k), two_over_factorial);
    (0..steps).fold(Real::ONE / 2, step).to_decimal(30)
}

#[divan::bench(args = [10_000, 100_000], max_time = 2)]
fn continued_fraction(terms: u64) -> Result<Vec<BigInt>> {
    Real::from(2).cbrt().continued_fraction(terms, &Budget::new())
}
