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

/// Gaussian elimination on `1/(i + j + shift)`, whose pivots lose hundreds of bits.
fn eliminate(shift: &Real, compare: impl Fn(Real, Real) -> Result<Ordering>) -> Result<String> {
    const SIZE: usize = 30;
    let row = |i| (0..SIZE).map(|j| (shift + (i + j)).recip()).collect();
    let mut rows: Vec<Vec<Real>> = (0..SIZE).map(row).collect();
    for k in 0..SIZE {
        for i in k + 1..SIZE {
            if compare(rows[i][k].abs(), rows[k][k].abs())?.is_gt() {
                rows.swap(i, k);
            }
        }
        let (done, rest) = rows.split_at_mut(k + 1);
        for row in rest {
            let factor = &row[k] / &done[k][k];
            (k + 1..SIZE).for_each(|j| row[j] -= &factor * &done[k][j]);
        }
    }
    rows[SIZE - 1][SIZE - 1].to_decimal(60)
}

fn shift(name: &str) -> Real {
    if name == "pi" { Real::pi() } else { Real::from(2).sqrt() }
}

#[divan::bench(args = ["sqrt(2)", "pi"], max_time = 2)]
fn pivoting_by_compare(name: &str) -> Result<String> {
    eliminate(&shift(name), |x, y| x.compare(y, &Budget::new()))
}

/// What the same costs when no equality needs a proof.
#[divan::bench(args = ["sqrt(2)", "pi"], max_time = 2)]
fn pivoting_by_a_tolerance(name: &str) -> Result<String> {
    eliminate(&shift(name), |x, y| x.compare_within(y, 200, &Budget::new()))
}

#[divan::bench(args = [4000, 8000, 16_000], max_time = 2)]
fn path_equal_to_its_reverse(count: u32) -> Result<Ordering> {
    let double = |x: f64| Real::try_from(x).expect("the coordinates are finite");
    let point = |k| [f64::from(k).sin(), f64::from(k).sqrt()].map(double);
    let length = |points: &[[Real; 2]]| -> Real {
        let square = |pair: &[[Real; 2]], axis: usize| (&pair[0][axis] - &pair[1][axis]).pow(2);
        points.windows(2).map(|pair| (square(pair, 0) + square(pair, 1)).sqrt()).sum()
    };
    let mut points: Vec<_> = (0..count).map(point).collect();
    let forward = length(&points);
    points.reverse();
    forward.compare(length(&points), &Budget::new())
}

#[divan::bench(args = [1000, 100_000], max_time = 2)]
fn equal_to_itself(terms: u32) -> Result<Ordering> {
    let x: Real = (1..=terms).map(|k| Real::from(k).sqrt()).sum();
    x.compare(&x, &Budget::new())
}
