//! Coq's `nat`, as `usize`.
//!
//! [`HUGE`] stands for every number from there on. It can be added to, and compared with a smaller
//! number, as an index that is never reached can. What would need its true value panics.

const HUGE: usize = usize::MAX;

pub(super) fn exact(n: usize) -> usize {
    assert!(n < HUGE, "an extracted program needs a natural number beyond usize");
    n
}

/// The number before `n`, unless `n` is 0.
pub(crate) fn view(n: usize) -> Option<usize> {
    exact(n).checked_sub(1)
}

pub(crate) fn add(a: usize, b: usize) -> usize {
    a.saturating_add(b)
}

/// Stops at 0.
pub(crate) fn sub(a: usize, b: usize) -> usize {
    exact(a).saturating_sub(b)
}

pub(crate) fn mul(a: usize, b: usize) -> usize {
    a.saturating_mul(b)
}

/// 0 for a divisor of 0.
pub(crate) fn div(a: usize, b: usize) -> usize {
    exact(a).checked_div(b).unwrap_or(0)
}

/// `a` for a divisor of 0.
pub(crate) fn modulo(a: usize, b: usize) -> usize {
    exact(a).checked_rem(b).unwrap_or(a)
}

pub(crate) fn even(n: usize) -> bool {
    exact(n).is_multiple_of(2)
}

pub(crate) fn pow(base: usize, exponent: usize) -> usize {
    base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX))
}

pub(crate) fn sqrt(n: usize) -> usize {
    exact(n).isqrt()
}

/// 0 for 0.
pub(crate) fn log2(n: usize) -> usize {
    exact(n).checked_ilog2().unwrap_or(0) as usize
}

pub(crate) fn eqb(a: usize, b: usize) -> bool {
    leb(a, b) && leb(b, a)
}

pub(crate) fn leb(a: usize, b: usize) -> bool {
    a == exact(a.min(b))
}

pub(crate) fn ltb(a: usize, b: usize) -> bool {
    !leb(b, a)
}
