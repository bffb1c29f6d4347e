//! Sequences of streams.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use sd_core::stack::{Link, deep};
use sd_core::sync::lock;

use crate::Stream;

/// More terms of [`iterates`] than memory holds.
const MAX_TERMS: u64 = if usize::BITS < 64 { 1 << 26 } else { 1 << 32 };

/// A sequence of streams: any closure from index to stream that can be shared between threads.
///
/// It may be called many times with one index, and must give the same value each time.
pub trait Sequence: Fn(usize) -> Stream + Send + Sync + 'static {}

impl<F: Fn(usize) -> Stream + Send + Sync + 'static> Sequence for F {}

/// The sequence whose term 0 is `first`, and whose term `n + 1` is `next(n, term n)`.
///
/// Terms are kept, so that a later term reuses the digits computed for an earlier one. `next`
/// may read earlier terms of the sequence itself. It runs under no lock, so two threads may both
/// take a step; one result is kept.
///
/// # Panics
///
/// If the step to a term asks for that term or a later one, or an index is `2^32` or more
/// (`2^26` on a 32-bit target).
///
/// ```
/// use sd_limit::{Sd, Stream, iterates, sd_core::one};
///
/// let halvings = iterates(one(), |_, x| Stream::cons(Sd::M, x));
/// assert_eq!(format!("{:.5}", halvings(3)), "0.000++");
/// ```
#[doc(alias = "natRec")]
pub fn iterates(
    first: Stream,
    next: impl Fn(usize, &Stream) -> Stream + Send + Sync + 'static,
) -> impl Sequence + Clone {
    let shared = Arc::new((Mutex::new(vec![first]), Link::new(next)));
    move |index: usize| loop {
        assert!(
            (index as u64) < MAX_TERMS,
            "iterates keeps at most 2^{} terms, but term {index} is wanted; is a modulus too steep?",
            MAX_TERMS.ilog2()
        );
        let (terms, next) = &*shared;
        let (n, latest) = {
            let terms = lock(terms);
            let n = index.min(terms.len() - 1);
            (n, terms[n].clone())
        };
        if n == index {
            return latest;
        }
        let term = working_on(terms, n + 1, || next(n, &latest));
        let mut terms = lock(terms);
        if terms.len() == n + 1 {
            terms.push(term);
        }
    }
}

/// `sequence` as one that can be cloned, so that two limits can have it. All clones share each term,
/// and with it every digit that is computed. Terms are kept for as long as a clone is.
///
/// ```
/// use sd_limit::{Modulus, Stream, block, direct, share};
///
/// let terms = share(|n| format!("0.{}", "+-".repeat(n)).parse::<Stream>().unwrap());
/// let limits = [direct(&Modulus::identity(), terms.clone()), block(&Modulus::identity(), terms)];
/// assert!(limits.iter().all(|x| x.interval(30).contains(&"1/3".parse().unwrap())));
/// ```
pub fn share(sequence: impl Sequence) -> impl Sequence + Clone {
    let shared = Arc::new((Mutex::new(HashMap::<usize, Stream>::new()), Link::new(sequence)));
    move |index: usize| {
        let (terms, sequence) = &*shared;
        let known = lock(terms).get(&index).cloned();
        known.unwrap_or_else(|| {
            let term = working_on(terms, index, || sequence(index));
            lock(terms).entry(index).or_insert_with(|| term.clone()).clone()
        })
    }
}

/// Runs `make`, which gives the term at `index` of `terms`, unless that goes round in a circle.
fn working_on<T>(terms: &T, index: usize, make: impl FnOnce() -> Stream) -> Stream {
    /// Meeting a term again is no proof of a circle: a thread that waits for a pool takes on other
    /// tasks, which may want the same term. It just starts again, and only a circle does so for ever.
    const MOST_ATTEMPTS: usize = 64;
    /// The address of a sequence, and an index.
    type Term = (usize, usize);
    thread_local!(static ATTEMPTS: RefCell<HashMap<Term, usize>> = RefCell::default());
    /// Ends an attempt even if `make` panics.
    struct Attempt {
        term: Term,
        earlier: usize,
    }
    impl Drop for Attempt {
        fn drop(&mut self) {
            ATTEMPTS.with_borrow_mut(|all| match self.earlier {
                0 => all.remove(&self.term),
                earlier => all.insert(self.term, earlier),
            });
        }
    }
    let term = (std::ptr::from_ref(terms).addr(), index);
    let earlier = ATTEMPTS.with_borrow(|all| all.get(&term).copied().unwrap_or(0));
    assert!(
        earlier < MOST_ATTEMPTS,
        "term {index} of a sequence is defined by itself or a later one"
    );
    ATTEMPTS.with_borrow_mut(|all| all.insert(term, earlier + 1));
    let _attempt = Attempt { term, earlier };
    deep(make)
}
