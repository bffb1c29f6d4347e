//! Errors, and what the default limits still allow.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use sd_extracted::real::{ErrorKind, Evaluator, Formula, Limit, MAX_DIGITS, MAX_FACTORIAL};

use crate::{failure, hidden_zero, int, number, places, significant};

#[test]
fn a_domain_error_names_its_function() {
    for (x, name) in [
        ((1 - int(2).sqrt()).sqrt(), "sqrt"),
        (int(0) * (hidden_zero() - number("1e-500")).sqrt(), "sqrt"),
        (int(-16).nth_root(4), "a root"),
        (int(0).ln(), "ln"),
        (int(2).log(1), "log"),
        (int(0).pow(-1), "a power"),
        (int(-4).pow(number("0.5")), "a power"),
        (number("1.01").asin(), "asin"),
        (int(-2).acos(), "acos"),
        (number("0.99").acosh(), "acosh"),
        (int(1).atanh(), "atanh"),
    ] {
        assert_eq!((failure(&x).kind(), failure(&x).function()), (ErrorKind::Domain, Some(name)));
    }
    assert_eq!(
        failure(&int(0).ln()).to_string(),
        "outside the domain: ln needs a positive argument"
    );
    assert_eq!(failure(&int(2).nth_root(0)).kind(), ErrorKind::DivisionByZero);
}

#[test]
fn an_error_has_the_nearest_tag_and_spoils_no_later_question() {
    let mut evaluator = Evaluator::new();
    let quotient = int(1) / 0;
    for (x, tag) in [(quotient.clone().tagged(7).tagged(9), 7), (quotient, 8)] {
        let sum = (x.abs() + int(2).sqrt().tagged(6)).tagged(8);
        assert_eq!(evaluator.fraction(&sum).unwrap_err().tag(), Some(tag));
        assert!(evaluator.sign(&int(1)).unwrap().is_gt());
        assert_eq!(evaluator.sign(&sum).unwrap_err().tag(), Some(tag));
    }
}

#[test]
fn a_hidden_zero_is_undecided() {
    let zero = hidden_zero();
    assert_eq!(places(&zero, 3), "0.000");
    for x in
        [1 / &zero, zero.sqrt(), (1 + &zero).asin(), (Formula::pi() / 2_u8 + &zero).tan(), zero]
    {
        assert!(matches!(failure(&x).kind(), ErrorKind::Undecided { limit: Limit::Work, .. }));
    }
}

#[test]
fn max_bits_is_the_last_precision() {
    for (limit, count) in [(2, 5), (1000, 5), (1000, 5000), (20_000, 5000)] {
        let error = Evaluator::new().with_max_bits(limit).places(&(1 / hidden_zero()), count);
        let message = format!("undecided at {limit} bits, the limit on precision: division");
        assert!(error.unwrap_err().to_string().starts_with(&message));
    }
    let exact = Evaluator::new().with_max_bits(2).places(&(int(1) / 3), 5000).unwrap();
    assert_eq!(exact.digits(), "3".repeat(5000));
}

#[test]
fn the_default_limit_allows_what_only_needs_many_bits() {
    let x = (0..10_000).fold(number("0.1"), |x, _| 4 * &x * (1 - &x));
    assert_eq!(places(&x, 20), "0.19577629543271603727");
    let root = int(2).sqrt();
    assert_eq!(significant(&(1 / (&root - number(&places(&root, 5000)))), 10), "-2.420766613e5000");
}

#[test]
fn the_default_limit_allows_a_huge_angle() {
    assert_eq!(places(&number("1e100000").sin(), 20), "0.17223767424731233089");
}

#[test]
fn sizes_are_refused() {
    let googol = number("1e100");
    for (x, kind) in [
        (googol.exp(), ErrorKind::TooLarge),
        (int(10).pow(&googol), ErrorKind::TooLarge),
        ((0..70).fold(int(3), |x, _| &x * &x), ErrorKind::TooLarge),
        (number("1e1000000000").sin(), ErrorKind::TooLarge),
        ((-&googol).exp(), ErrorKind::TooSmall),
        (1 / (-&googol).exp(), ErrorKind::TooSmall),
        (Formula::factorial(MAX_FACTORIAL + 1) * int(0), ErrorKind::TooManyFactors),
    ] {
        assert_eq!(failure(&x).kind(), kind, "{x:?}");
    }
    assert_eq!(places(&(-&googol).exp(), 1000), format!("{:.1000}", 0.0));
    assert_eq!(significant(&(1 + Formula::pi() / &googol).pow(&googol), 10), "23.14069263");

    let mut evaluator = Evaluator::new();
    for (x, count) in [(int(1), MAX_DIGITS + 1), (int(1), usize::MAX), (number("1e50000000"), 0)] {
        assert_eq!(evaluator.places(&x, count).unwrap_err().kind(), ErrorKind::TooManyDigits);
    }
    assert_eq!(evaluator.significant(&int(1), 0).unwrap_err().kind(), ErrorKind::NoDigits);
}

#[test]
fn a_hidden_zero_at_many_places_is_undecided_too() {
    let error = Evaluator::new().places(&(1 / hidden_zero()), 10_000).unwrap_err();
    assert!(matches!(
        error.kind(),
        ErrorKind::Undecided { bits: 33_220.., limit: Limit::Work, .. }
    ));
}

#[test]
fn a_search_can_be_stopped() {
    let endless = || Evaluator::new().with_max_bits(usize::MAX);
    let end = |evaluator: &mut Evaluator| evaluator.sign(&hidden_zero()).unwrap_err().kind();
    assert_eq!(end(&mut endless().with_timeout(Duration::from_millis(1))), ErrorKind::TimedOut);
    assert_eq!(end(&mut endless().with_progress(|_| ControlFlow::Break(()))), ErrorKind::Cancelled);

    let flag = Arc::new(AtomicBool::new(false));
    let mut evaluator = endless().with_cancel(flag.clone());
    std::thread::scope(|scope| {
        let search = scope.spawn(|| end(&mut evaluator));
        flag.store(true, Relaxed);
        assert_eq!(search.join().unwrap(), ErrorKind::Cancelled);
    });
    flag.store(false, Relaxed);
    assert!(evaluator.sign(&int(-1)).unwrap().is_lt());
}
