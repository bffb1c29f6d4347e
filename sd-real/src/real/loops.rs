//! Finite sums and products that do not keep all their terms.
