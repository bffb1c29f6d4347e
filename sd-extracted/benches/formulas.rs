//! The speed of the proved evaluator, from a formula to its text. Run it with `--features fast`.

use sd_extracted::real::{Evaluator, Formula};

const PLACES: [usize; 4] = [1000, 10_000, 100_000, 1_000_000];

fn main() {
    divan::Divan::default().sample_count(5).sample_size(1).config_with_args().main();
}

fn text(x: &Formula, places: usize) -> String {
    Evaluator::new().places(x, places).expect("the formula has a value").to_string()
}

fn int(n: u32) -> Formula {
    n.into()
}

#[divan::bench(args = PLACES)]
fn root_of_two(places: usize) -> String {
    text(&int(2).sqrt(), places)
}

#[divan::bench(args = PLACES)]
fn ln_of_pi(places: usize) -> String {
    text(&Formula::pi().ln(), places)
}

/// The result has 200 bits before its point.
#[divan::bench(args = PLACES)]
fn large_result(places: usize) -> String {
    text(&(Formula::pi() * int(2011).sqrt()).exp(), places)
}

#[divan::bench(args = PLACES)]
fn large_angle(places: usize) -> String {
    text(&int(6).pow(int(6).pow(6)).sin(), places)
}

/// `x -> sqrt(x + k)`, which is three steps a round.
#[divan::bench(args = [50_000, 100_000])]
fn steps(count: u32) -> String {
    text(&(0..count / 3).fold(int(2), |x, k| (x + k).sqrt()), 30)
}

/// The tent map, with a comparison in each round.
#[divan::bench(args = [1500, 3000])]
fn comparisons(rounds: u32) -> Formula {
    let (mut evaluator, half) = (Evaluator::new(), int(1) / 2);
    (0..rounds).fold(half.sqrt(), |x, _| {
        let side = evaluator.compare(&x, &half).expect("an irrational number is not 1/2");
        if side.is_lt() { 2 * x } else { 2 - 2 * x }
    })
}

/// The time until the default limit ends a search.
#[divan::bench]
fn hidden_zero() -> bool {
    let zero = int(2).sin() - 2 * int(1).sin() * int(1).cos();
    Evaluator::new().places(&(1 / zero), 30).is_err()
}
