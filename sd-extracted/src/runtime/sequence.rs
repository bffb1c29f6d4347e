//! Sequences that remember their terms, so that the digits of a term are computed once.

use std::sync::Mutex;

use sd_core::sync::lock;

use super::{Fun, Stream, Value};

/// More terms of [`iterates`] than memory holds.
const MAX_TERMS: u64 = if usize::BITS < 64 { 1 << 26 } else { 1 << 32 };

/// A sequence of streams that remembers its latest term.
///
/// A limit never goes back to an earlier one. The direct limit makes a sequence for each digit, so
/// remembering every term of each would take quadratic space.
pub(crate) fn new(term: impl Fn(usize) -> Stream + Send + Sync + 'static) -> Fun<usize, Stream> {
    let latest = Mutex::new(None);
    Fun::new(move |n| {
        let known = lock(&latest).take().filter(|(index, _)| *index == n);
        let stream = known.map_or_else(|| term(n), |(_, stream)| stream);
        *lock(&latest) = Some((n, stream.clone()));
        stream
    })
}

/// Induction on `nat` that remembers every term, since each is built on the one before.
pub(crate) fn iterates<T: Value>(first: T, next: Fun<usize, Fun<T, T>>) -> Fun<usize, T> {
    let terms = Mutex::new(vec![first]);
    Fun::new(move |index| {
        assert!(
            (index as u64) < MAX_TERMS,
            "iterates keeps at most 2^{} terms, but term {index} is wanted; is a modulus too steep?",
            MAX_TERMS.ilog2()
        );
        let mut terms = lock(&terms);
        for n in terms.len() - 1..index {
            let term = next(n)(terms[n].clone());
            terms.push(term);
        }
        terms[index].clone()
    })
}
