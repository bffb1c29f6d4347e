//! What a reader's habits cost, counted in digits computed.

use std::sync::{Arc, Barrier, Mutex, OnceLock};

use sd_core::*;

use crate::support::*;

/// A third on the block path, and the precisions that it has been computed to.
fn third() -> (Stream, Arc<Mutex<Vec<usize>>>) {
    let log = Arc::new(Mutex::new(Vec::new()));
    let requests = Arc::clone(&log);
    let approximate = move |p| {
        requests.lock().unwrap().push(p);
        (BigInt::from(1) << p) / 3
    };
    (block::from_approximations(approximate), log)
}

/// A corecursion of a user's, which does not say how far it reads.
fn copy(x: &Stream) -> Stream {
    Stream::corec(x.clone(), |x| {
        let (digit, rest) = x.uncons();
        (digit, Next::Continue(rest))
    })
}

#[test]
fn digit_by_digit_costs_a_few_requests() {
    const N: usize = 50_000;
    let readers: [fn(&Stream); 5] = [
        |x| assert_eq!(x.iter().take(N).count(), N),
        |x| (0..N).for_each(|n| assert!(x.iter().nth(n).is_some())),
        |x| copy(x).force(N),
        |x| block::average(&copy(x), &zero()).force(N),
        |x| assert_eq!(block::average(x, x).iter().take(N).count(), N),
    ];
    for read in readers {
        let (x, requests) = third();
        read(&x);
        assert!(requests.lock().unwrap().iter().sum::<usize>() < 5 * N);
        assert!(x.interval(N).contains(&q("1/3")));
    }
}

#[test]
fn the_first_digits_and_long_requests_are_not_read_ahead() {
    let (x, requests) = third();
    x.iter().take(200).for_each(drop);
    [100_000, 100_001, 100_002, 150_000].into_iter().for_each(|n| x.force(n));
    let expected = (1..=200).chain([100_000, 100_001, 100_002, 150_000]).map(|n| n + block::GUARD);
    assert_eq!(*requests.lock().unwrap(), Vec::from_iter(expected));
}

#[test]
fn reading_ahead_does_not_compound() {
    const DEPTH: usize = 30;
    let (x, probe) = Probe::attach(&third().0);
    let chain = (0..DEPTH).fold(x, |x, _| {
        let x = copy(&x);
        block::average(&x, &x)
    });
    let digits: Prefix = chain.iter().take(3000).collect();
    assert!(digits.interval().contains(&q("1/3")));
    assert!(probe.demanded() <= 2 * 3000 + 4 * DEPTH, "{}", probe.demanded());
}

#[test]
fn nth_skips_in_one_request() {
    let (x, requests) = third();
    let mut digits = x.iter();
    assert_eq!((digits.nth(999), requests.lock().unwrap().len()), (Some(Sd::R), 1));
    assert_eq!(digits.next(), x.prefix(1001).get(1000));
}

#[test]
fn a_knot_between_two_threads_is_reported() {
    let (pair, both_inside) = (Arc::new(OnceLock::<[Stream; 2]>::new()), Arc::new(Barrier::new(2)));
    let reading = |other: usize| {
        let (pair, both_inside) = (Arc::clone(&pair), Arc::clone(&both_inside));
        Stream::from_fn(move |_| {
            both_inside.wait();
            pair.get().unwrap()[other].head()
        })
    };
    let streams = pair.get_or_init(|| [reading(1), reading(0)]).clone();
    let threads = streams.map(|x| std::thread::spawn(move || x.head()));
    let panics = threads.map(|thread| thread.join().unwrap_err());
    assert!(
        panics
            .iter()
            .any(|panic| panic.downcast_ref() == Some(&"a stream waits for its own digits"))
    );
}
