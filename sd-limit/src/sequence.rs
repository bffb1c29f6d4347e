//! Sequences of streams.

use std::sync::{Mutex, PoisonError};

use crate::Stream;

/// A sequence of streams: any closure from index to stream that can be shared between threads.
///
/// It may be called many times with one index, and must give the same value each time.
pub trait Sequence: Fn(usize) -> Stream + Send + Sync + 'static {}

impl<F: Fn(usize) -> Stream + Send + Sync + 'static> Sequence for F {}

/// The sequence whose term 0 is `first`, and whose term `n + 1` is `next(n, term n)`.
///
/// Terms are kept, so that a later term reuses the digits computed for an earlier one.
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
) -> impl Sequence {
    let terms = Mutex::new(vec![first]);
    move |index: usize| {
        let mut terms = terms.lock().unwrap_or_else(PoisonError::into_inner);
        for n in terms.len() - 1..index {
            let term = next(n, &terms[n]);
            terms.push(term);
        }
        terms[index].clone()
    }
}
