//! Deep, wide and shared graphs, and the tags on their nodes.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use sd_real::{Budget, ErrorKind, Format, Real};

use crate::formula::real;
use crate::{assert_near, failure};

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_million_nodes_deep_evaluate_and_drop() {
    on_a_small_stack(|| {
        let steps: [fn(Real) -> Real; 4] =
            [|x| x + 1, |x| 3 - x, |x| -x, |x| [x, 3.into()].into_iter().sum()];
        let x = steps.iter().cycle().take(1_000_000).fold(Real::pi(), |x, step| step(x));
        assert_eq!(x.to_decimal(5).unwrap(), "250003.14159");
    });
}

#[test]
fn limits_nest_deep_and_then_give_an_error() {
    on_a_small_stack(|| {
        let nest = |depth| (0..depth).fold(Real::pi(), |x, _| Real::limit(|_| 0, move |_| &x + 1));
        assert_eq!(nest(3000).to_decimal(5).unwrap(), "3003.14159");
        assert!(matches!(failure(&nest(100_000)).kind(), ErrorKind::TooLarge { .. }));

        fn endless() -> Real {
            Real::try_limit(|_| Ok(0), |_| endless().floor(&crate::small()).map(Real::from))
        }
        assert!(matches!(failure(&endless()).kind(), ErrorKind::TooLarge { .. }));
    });
}

/// One third, which counts how often it is evaluated.
fn counted() -> (Real, Arc<AtomicUsize>) {
    let count = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&count);
    // Each evaluation asks the modulus about this precision once.
    let modulus =
        move |p| counter.fetch_add(usize::from(p == 32), Ordering::Relaxed) * usize::from(p == 0);
    (Real::limit(modulus, |_| Real::ONE / 3), count)
}

#[test]
fn a_shared_node_is_evaluated_once() {
    let (third, count) = counted();
    let x = (0..200).fold(third, |x, _| (&x + &x) / 2);
    assert_eq!(x.to_decimal(30).unwrap(), format!("0.{}", "3".repeat(30)));
    assert_eq!(x.to_decimal(5).unwrap(), "0.33333");
    assert_eq!(count.load(Ordering::Relaxed), 1);
}

#[test]
fn a_captured_node_is_not_evaluated_for_each_term() {
    let (third, count) = counted();
    let geometric = Real::series(move |k| third.pow(k), |n| 2 / Real::from(3).pow(n));
    assert_eq!(geometric.to_decimal(30).unwrap(), format!("1.5{}", "0".repeat(29)));
    assert_eq!(count.load(Ordering::Relaxed), 1);
}

#[test]
fn a_long_product_agrees_with_the_factorial() {
    assert_near(&((1..=50_000).product::<Real>() / Real::factorial(50_000)), &Real::ONE, 200);
}

/// A long chain is cut into pieces, and a fold is not.
#[test]
fn a_long_chain_agrees_with_its_fold_and_reports_its_first_error() {
    let shared = real("exp(1/3)");
    let terms = || (1..=20_001).map(|k| 1 + &shared / Real::from(k * 5).sqrt() / k);
    assert_near(&terms().sum(), &terms().fold(Real::ZERO, |sum, term| sum + term), 100);
    assert_near(&terms().product(), &terms().fold(Real::ONE, |product, term| product * term), 100);

    let faults = |k| [real("asin(1 + 1e-100)").tagged(k), real("1/0").tagged(k + 1)];
    let sum = terms().chain(faults(1)).chain(terms()).chain(faults(3)).sum();
    assert_eq!(failure(&sum).tag(), Some(1));
}

#[test]
fn closures_and_progress_stay_on_the_evaluating_thread() {
    let home = thread::current().id();
    let at_home = move || assert_eq!(thread::current().id(), home);
    let budget = Budget::new().with_progress(move |_| at_home());
    let two = Real::limit(|_| 0, move |_| (at_home(), Real::from(2)).1);
    for factor in [two, Real::from(2)] {
        let sum: Real = (0..20_000).map(|_| &factor * Real::pi()).sum();
        assert_eq!(sum.digits(Format::places(3), &budget).unwrap().to_string(), "125663.706");
    }
}

#[test]
fn threads_share_one_graph() {
    let build = || real("iterate(x -> cos(x)*x + 1, 1, 50)");
    let x = build();
    thread::scope(|scope| {
        for places in [10, 300, 40, 700] {
            let x = &x;
            scope.spawn(move || {
                assert_eq!(x.to_decimal(places).unwrap(), build().to_decimal(places).unwrap());
            });
        }
    });
}

#[test]
fn errors_carry_the_nearest_tag() {
    let tag = |x: Real| failure(&(Real::e().tagged(1) + x).tagged(2)).tag();
    assert_eq!(tag(real("1/0").tagged(3)), Some(3));
    assert_eq!(tag(real("1/0")), Some(2));
    assert_eq!(tag(real("exp(1/(pi-pi))").tagged(3).tagged(4)), Some(3));
    assert_eq!(tag(real("-2").tagged(3).pow(real("3/2")).tagged(4)), Some(4));
    assert_eq!(tag(Real::limit(|p| p, |_| real("ln(0)").tagged(3)).tagged(4)), Some(3));
    assert_eq!(tag(Real::limit(|p| p, Real::from).tagged(4)), Some(4));
    assert_eq!(tag(Real::solve(|x| x, 1, 2).tagged(4)), Some(4));

    let shared = real("10^10^20");
    assert_eq!(tag(shared.clone().tagged(5)), Some(5));
    assert_eq!(failure(&shared).tag(), None);
}

/// Each map loses almost a bit at each step. The values are those of mpmath at 6,000 bits.
#[test]
fn a_question_at_each_step_does_not_evaluate_the_history_again() {
    type Step = fn(&Real, &Budget) -> sd_real::Result<Real>;
    fn stretch(x: &Real) -> Real {
        x * 19u8 / 10u8
    }
    let tent: Step = |x, budget| {
        let left = x.compare(Real::ONE / 2u8, budget)?.is_lt();
        Ok(if left { stretch(x) } else { stretch(&(1u8 - x)) })
    };
    let maps: [(Step, &str); 4] = [
        (tent, "0.502740302531317723360860366197"),
        (|x, budget| stretch(x).modulo(1, budget), "0.947808882994139595617232634494"),
        (
            |x, budget| Ok(stretch(x) - stretch(x).floor(budget)?),
            "0.947808882994139595617232634494",
        ),
        (|x, budget| Ok(stretch(x) - x.sign(budget)? as i8), "0.296937507657164612686328077401"),
    ];
    for (step, expected) in maps {
        let operations = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&operations);
        let budget = Budget::new().with_progress(move |pass| {
            counter
                .fetch_add(if pass.done == 0 { pass.total as usize } else { 0 }, Ordering::Relaxed);
        });
        let x = (0..3000).try_fold(real("sqrt(1/2)"), |x, _| step(&x, &budget)).unwrap();
        assert_eq!(x.to_decimal(30).unwrap(), expected);
        let operations = operations.load(Ordering::Relaxed);
        assert!(operations < 20 * 3000, "{operations}");
    }
}
