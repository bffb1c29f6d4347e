//! Sequences defined by recursion.

use std::sync::{Mutex, PoisonError};

use crate::{Sequence, Stream};

/// The paper's `natRec`: term 0 is `first`, and term `n + 1` is `next(n, term n)`.
///
/// Terms are kept, so that a later term reuses the digits computed for an earlier one.
pub(crate) fn iterates(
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
