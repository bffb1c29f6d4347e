//! Preconditions that can be checked, because the input is exact.

/// An exact argument breaks a precondition.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A rational has no signed digit stream.
    #[error("a stream's value must lie in [-1, 1]")]
    OutOfRange,
    /// The two cases of a split do not overlap.
    #[error("a split needs a lower bound that is less than its upper bound")]
    NoOverlap,
}
