//! The one place where work may be split over threads.

/// Shorter work is done before another thread would wake.
const WORTH_A_THREAD: i64 = 50_000;

/// Runs both halves of a computation on numbers of about `bits` bits. The halves are the same
/// with and without threads, and so are the results. They must be pure arithmetic, as
/// [`sd_mul::join`] explains.
pub(crate) fn join<A: Send, B: Send>(
    bits: i64,
    left: impl FnOnce() -> A + Send,
    right: impl FnOnce() -> B + Send,
) -> (A, B) {
    if bits < WORTH_A_THREAD { (left(), right()) } else { sd_mul::join(left, right) }
}
