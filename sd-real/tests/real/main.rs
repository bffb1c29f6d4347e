//! Tests of `sd-real` through its public interface.

mod budgets;
mod decisions;
mod digits;
mod edges;
mod equalities;
mod everyday;
mod formula;
mod graphs;
mod identities;
mod limits;
mod ordered;
mod paper;
mod range;
mod roots;
mod special;
mod traits;
mod whole;

use proptest::test_runner::{Config, RngSeed};
use sd_real::{Budget, Error, Real};

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// A budget that gives up at once, for the many tests of hidden zeros.
fn small() -> Budget {
    Budget::new().with_max_bits(2000)
}

#[track_caller]
fn failure(x: &Real) -> Error {
    x.digits(sd_real::Format::places(20), &small()).unwrap_err()
}

#[track_caller]
fn assert_near(x: &Real, y: &Real, bits: u64) {
    assert!(x.compare_within(y, bits, &Budget::new()).unwrap().is_eq(), "{x} is not {y}");
}
