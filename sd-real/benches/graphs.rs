//! Large graphs to 30 places: building, evaluating and dropping them, with the memory that takes.

use divan::AllocProfiler;
use sd_real::{Real, Result};

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

fn main() {
    divan::main();
}

#[divan::bench(args = [10_000, 100_000], max_time = 2)]
fn sum_of_square_roots(terms: u32) -> Result<String> {
    (1..=terms).map(|k| Real::from(k).sqrt()).sum::<Real>().to_decimal(30)
}

#[divan::bench(args = [1_000_000, 10_000_000], sample_count = 3)]
fn sum_of_inverse_squares(terms: u64) -> Result<String> {
    (1..=terms).map(|k| Real::ONE / (k * k)).sum::<Real>().to_decimal(30)
}

#[divan::bench(args = [1000, 10_000], max_time = 2)]
fn logistic_map(steps: u32) -> Result<String> {
    let (rate, start) = (Real::from(15) / 4, (Real::ONE / 2).sqrt());
    (0..steps).fold(start, |x, _| &rate * &x * (1 - &x)).to_decimal(30)
}

/// How long the default budget takes to give up. The zero is one that no cache remembers.
#[divan::bench(sample_count = 3)]
fn division_by_a_hidden_zero() -> bool {
    let x = || Real::from(3).sqrt().exp();
    (Real::ONE / (x() - x())).to_decimal(30).is_err()
}
