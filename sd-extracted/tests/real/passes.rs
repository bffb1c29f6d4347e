//! How much is evaluated, counted by the progress hook.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use sd_extracted::real::{Evaluator, Formula, Progress};
use sd_extracted::sd_core::{BigInt, BigRational};

use crate::{int, number, places};

/// Every step that `work` evaluates.
fn steps_of(work: impl FnOnce(&mut Evaluator)) -> Vec<Progress> {
    let steps = Arc::new(Mutex::new(Vec::new()));
    let seen = steps.clone();
    work(&mut Evaluator::new().with_progress(move |step| {
        seen.lock().unwrap().push(step);
        ControlFlow::Continue(())
    }));
    Arc::into_inner(steps).unwrap().into_inner().unwrap()
}

/// The precision of each pass.
fn passes(x: &Formula, count: usize) -> Vec<usize> {
    let steps = steps_of(|evaluator| drop(evaluator.places(x, count).unwrap()));
    steps.iter().filter(|step| step.done == 0).map(|step| step.bits).collect()
}

#[test]
fn a_hint_leads_straight_to_enough_bits() {
    assert_eq!(passes(&int(2).sqrt(), 100).len(), 1);
    let large = int(3).sqrt().pow(2001);
    assert_eq!(passes(&large, 100).len(), 2);
    assert!(matches!(passes(&large, 10_000)[..], [128, 34_800..35_000]));
}

#[test]
fn only_an_angle_gets_the_bits_before_its_point() {
    let x = (int(2).sqrt() * number("1e3000")).sin();
    assert!(matches!(passes(&x, 30)[..], [..300, ..300]));
    let many: Formula = (1..300).map(|k| int(10 * k).exp().sin()).sum();
    assert!(passes(&many, 30).len() < 10);
}

#[test]
fn a_shared_term_is_one_step() {
    let x = (0..200).fold(int(1), |x, _| &x + &x);
    assert_eq!(steps_of(|evaluator| assert!(evaluator.sign(&x).unwrap().is_gt())).len(), 201);
    let pis = Formula::pi() + Formula::pi().tagged(1);
    assert_eq!(steps_of(|evaluator| drop(evaluator.fraction(&pis)))[0].steps, 2);
}

#[test]
fn a_loop_that_compares_evaluates_only_its_new_steps() {
    let steps = steps_of(|evaluator| {
        let half = number("0.5");
        let mut x = half.sqrt();
        for k in 0..3000 {
            assert_eq!(evaluator.compare(&int(k), &int(1500)).unwrap(), k.cmp(&1500));
            x = if evaluator.compare(&x, &half).unwrap().is_lt() { 2 * x } else { 2 - 2 * x };
        }
        assert_eq!(evaluator.places(&x, 20).unwrap().to_string(), "0.78505084588810768180");
    });
    assert!(steps.len() < 100_000, "{}", steps.len());
}

#[test]
fn a_loop_that_asks_for_fractions_does_not_start_again_when_it_loses_accuracy() {
    let steps = steps_of(|evaluator| {
        let mut x = number("0.1");
        for k in 0..2000 {
            x = 4 * &x * (1 - &x);
            let is_exact = evaluator.fraction(&x).unwrap().is_some();
            assert!(if k < 8 { is_exact } else { k < 20 || !is_exact });
        }
    });
    assert!(steps.len() < 20_000, "{}", steps.len());
}

#[test]
fn a_loop_may_ask_about_several_long_chains_in_turn() {
    let steps = steps_of(|evaluator| {
        let long = |start| (0..40_000).fold(int(start), |x, _| -x);
        let mut chains = [long(1), long(2), long(3), long(4), long(1) / 0];
        for round in 0..50 {
            for (start, x) in (1..).zip(&mut chains) {
                *x += 1;
                let expected = (start < 5).then(|| BigInt::from(start + round + 1).into());
                assert_eq!(evaluator.fraction(x).ok().flatten(), expected);
            }
        }
    });
    assert!(steps.len() < 400_000, "{}", steps.len());
}

#[test]
fn a_number_that_was_forgotten_is_evaluated_again() {
    let mut evaluator = Evaluator::new();
    let sums = (1..30_000).scan(int(0), |sum, k| {
        *sum += k;
        Some(sum.clone())
    });
    let sums: Vec<Formula> = sums.collect();
    for k in [29_999, 5, 20_000, 29_998, 12_000, 29_999] {
        let twice = BigRational::from(BigInt::from(k * (k + 1)));
        assert_eq!(evaluator.fraction(&(&sums[k - 1] * 2)).unwrap(), Some(twice));
    }
}

#[test]
fn long_chains_need_no_stack() {
    let work = || {
        let x = (0..50_000).fold(int(2).sqrt(), |x, k| if k % 2 == 0 { x + 3 } else { 1 + x });
        assert_eq!(places(&x, 5), "100001.41421");
        let chain = (0..1_000_000).fold(x, |x, _| -x);
        assert!(format!("{chain:?}").contains("negation"));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn questions_about_any_number_of_chains_evaluate_each_once() {
    for count in [3, 12] {
        let steps = steps_of(|evaluator| {
            let sum = |from| (from..from + 2000).map(|k| int(k).sqrt()).sum();
            let sums: Vec<Formula> = (1..=count).map(sum).collect();
            for (k, sum) in (1..100).flat_map(|k| sums.iter().map(move |sum| (k, sum))) {
                assert!(evaluator.compare(&(sum / k), &int(1)).unwrap().is_gt());
            }
        });
        assert!(steps.len() < 7000 * count as usize, "{}", steps.len());
    }
}

#[test]
fn ten_variables_may_be_updated_in_turn() {
    let steps = steps_of(|evaluator| {
        let mut variables: Vec<Formula> = (1..=10).map(|k| int(k).sqrt()).collect();
        for _ in 0..25_000 {
            for x in &mut variables {
                *x += 1;
                assert!(evaluator.sign(x).unwrap().is_gt());
            }
        }
    });
    assert!(steps.len() < 3 * 250_000, "{}", steps.len());
}

#[test]
fn a_running_sum_is_kept_at_every_length() {
    for count in [300, 3000, 3020, 30_000] {
        let steps = steps_of(|evaluator| {
            let mut sum = int(0);
            for k in 0..200 {
                sum += int(k).sqrt();
                evaluator.places(&sum, count).unwrap();
            }
        });
        assert!(steps.len() < 3000, "{} steps for {count} places", steps.len());
    }
}

#[test]
fn a_long_formula_gets_the_bits_for_a_small_difference() {
    let series: Formula = (0..=1200).map(|k| 1 / Formula::factorial(k)).sum();
    assert!(Evaluator::new().compare(&Formula::e(), &series).unwrap().is_gt());
    let sines = || (1..=2000).map(|k| int(k).sin()).sum::<Formula>();
    let tiny = Evaluator::new().significant(&(int(-1000).exp() + sines() - sines()), 5);
    assert_eq!(tiny.unwrap().to_string(), "5.0760e-435");
}
