//! The one place where work may be split over threads.

/// Runs both halves of a computation on numbers of about `bits` bits. The halves are the same
/// with and without threads, and so are the results.
#[cfg(feature = "parallel")]
pub(crate) fn join<A: Send, B: Send>(
    bits: i64,
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
) -> (A, B) {
    /// Shorter work is done before another thread would wake.
    const WORTH_A_THREAD: i64 = 50_000;
    if bits < WORTH_A_THREAD { (left(), right()) } else { rayon::join(left, right) }
}

/// Runs both halves of a computation, one after the other.
#[cfg(not(feature = "parallel"))]
pub(crate) fn join<A, B>(
    _bits: i64,
    left: impl FnOnce() -> A,
    right: impl FnOnce() -> B,
) -> (A, B) {
    (left(), right())
}
