//! Graphs to 30 places, and decisions: building, evaluating and dropping, with the memory that takes.

use std::cmp::Ordering;

use divan::AllocProfiler;
use sd_real::{Budget, Real, Result};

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

/// A comparison at each step should cost no more than a few times what `min` does.
#[divan::bench(args = [false, true], max_time = 2)]
fn tent_map(by_comparing: bool) -> Result<String> {
    let (rate, half, budget) = (Real::from(19) / 10u8, Real::ONE / 2u8, Budget::new());
    let fold = |x: Real| -> Result<Real> {
        match by_comparing {
            true => Ok(if x.compare(&half, &budget)?.is_lt() { x } else { 1u8 - x }),
            false => Ok(x.min(1u8 - &x)),
        }
    };
    (0..3000).try_fold(half.sqrt(), |x, _| fold(x).map(|x| &rate * x))?.to_decimal(30)
}

/// Mostly the cost of a search and its nodes. No question here stalls, so none is put to the decision
/// procedure.
#[divan::bench(max_time = 2)]
fn short_formula() -> Result<String> {
    ((Real::from(5).sqrt() + 1u8) / 2u8 * Real::pi()).to_decimal(30)
}

/// How long the default budget takes to give up. The zero is one that cannot be decided.
#[divan::bench(sample_count = 3)]
fn division_by_a_hidden_zero() -> bool {
    let x = Real::from(3).sqrt();
    (Real::ONE / ((&x * 2u8).sin() - x.sin() * x.cos() * 2u8)).to_decimal(30).is_err()
}

#[divan::bench(max_time = 2)]
fn equal_by_the_separation_bound() -> Result<Ordering> {
    let root = |n: u8| Real::from(n).sqrt();
    (root(6) * 2u8 + 5u8).sqrt().compare(root(2) + root(3), &Budget::new())
}

#[divan::bench(max_time = 2)]
fn equal_by_the_normal_form() -> Result<Ordering> {
    let ln = |n: u8| Real::from(n).ln();
    (ln(2) + ln(3)).compare(ln(6), &Budget::new())
}

#[divan::bench(args = [1000, 100_000], max_time = 2)]
fn equal_to_itself(terms: u32) -> Result<Ordering> {
    let x: Real = (1..=terms).map(|k| Real::from(k).sqrt()).sum();
    x.compare(&x, &Budget::new())
}
