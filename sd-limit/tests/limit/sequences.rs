//! Sequences that read themselves, and sequences with several readers.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use sd_core::{average, one, zero};
use sd_limit::*;

use crate::support::*;

type Itself = Arc<OnceLock<Box<dyn Sequence>>>;

/// `0, 1`, and then the average of term `n` and term `other(n)`.
fn recurrence(other: fn(usize) -> usize) -> impl Sequence {
    let knot = Itself::default();
    let itself = Arc::clone(&knot);
    let terms = iterates(zero(), move |n, latest| match n {
        0 => one(),
        _ => average(latest, &itself.get().unwrap()(other(n))),
    });
    knot.get_or_init(|| Box::new(terms.clone()));
    terms
}

#[test]
fn a_step_may_read_earlier_terms() {
    let terms = recurrence(|n| n - 1);
    assert_value(&terms(4), &q("5/8"), &[30]);
    assert_value(&block(&Modulus::identity(), terms), &q("2/3"), &[100]);
    assert_value(&recurrence(|n| n)(5), &q("1"), &[30]);
}

#[test]
#[should_panic(expected = "term 2 of a sequence is defined by itself or a later one")]
fn a_circle_is_reported() {
    drop(recurrence(|n| n + 1)(5));
}

#[test]
fn threads_agree_on_the_terms() {
    let counter = AtomicUsize::new(0);
    let terms = iterates(one(), move |_, x| {
        std::thread::yield_now();
        Stream::cons(Sd::ALL[counter.fetch_add(1, Ordering::Relaxed) % 3], x)
    });
    let seen = std::thread::scope(|scope| {
        [(); 4].map(|()| scope.spawn(|| terms(200).prefix(200))).map(|t| t.join().unwrap())
    });
    assert!(seen.iter().all(|digits| *digits == terms(200).prefix(200)));
    assert_eq!(terms(200).tail().prefix(199), terms(199).prefix(199));
}

#[test]
fn two_limits_share_their_terms() {
    let made = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&made);
    let terms = share(move |_| {
        counter.fetch_add(1, Ordering::Relaxed);
        stream("0.(+-)")
    });
    for &method in Method::ALL {
        assert_value(&limit(method, &Modulus::constant(99), terms.clone()), &q("1/3"), &[20]);
    }
    assert_eq!(made.load(Ordering::Relaxed), 1);
}

#[test]
fn a_modulus_may_saturate_only_once_the_sequence_has_settled() {
    let slow = |n| (0..root_16(n)).fold(one(), |x, _| Stream::cons(Sd::M, &x));
    let list = |n: usize| stream(["0.+", "0.-", "0.(+-)"][n.min(2)]);
    let steep = Modulus::power(16);
    for method in [Method::Direct, Method::Block] {
        assert_value(&limit(method, &steep, slow), &q("0"), &[12]);
        assert_refused("the modulus overflows", || limit(method, &steep, slow).force(14));
        assert_value(&limit(method, &steep.shifted(1), list), &q("1/3"), &[200]);
    }
    assert_refused("at most 2^36 digits", || indirect(&steep, slow).force(1));
    let halvings = iterates(one(), |_, x| Stream::cons(Sd::M, x));
    assert_refused("at most 2^32 terms", || block(&steep, halvings).force(20));
}

#[test]
fn chains_of_sequences_need_no_large_stack() {
    on_small_stack(|| {
        let mut terms: Box<dyn Sequence> = Box::new(|_| stream("0.(+-)"));
        for _ in 0..20_000 {
            terms = Box::new(share(terms));
        }
        for _ in 0..20_000 {
            terms = Box::new(iterates(zero(), move |n, _| terms(n + 1)));
        }
        assert_value(&terms(1), &q("1/3"), &[20]);
    });
}
