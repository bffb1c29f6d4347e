//! Stack from the heap, so that recursion, calls and drops go to any depth.

use std::ops::Deref;

/// Stack that one level can count on. It also covers the caller's closures.
const RED_ZONE: usize = 256 << 10;
/// Stack taken from the heap whenever less than [`RED_ZONE`] remains.
const SEGMENT: usize = 8 << 20;

/// One level of a recursion.
pub(crate) fn deep<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, SEGMENT, level)
}

/// A link in a chain of any length. Dropping it is one level of a recursion.
pub(super) struct Link<T>(Option<T>);

impl<T> Link<T> {
    pub(super) fn new(value: T) -> Link<T> {
        Link(Some(value))
    }
}

impl<T> Deref for Link<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.as_ref().expect("a link is emptied only when it is dropped")
    }
}

impl<T> Drop for Link<T> {
    fn drop(&mut self) {
        deep(|| self.0 = None);
    }
}
