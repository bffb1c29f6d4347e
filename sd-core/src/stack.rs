//! Stack from the heap, so that recursion, calls and drops go to any depth.
//!
//! ```
//! use sd_core::stack::{Link, deep};
//!
//! let mut count: Box<dyn Fn() -> u32> = Box::new(|| 0);
//! for _ in 0..100_000 {
//!     let before = Link::new(count);
//!     count = Box::new(move || deep(|| before() + 1));
//! }
//! assert_eq!(count(), 100_000);
//! ```

use std::ops::Deref;

/// Stack that one level can count on. It also covers the caller's closures.
const RED_ZONE: usize = 256 << 10;
/// Stack taken from the heap whenever less than [`RED_ZONE`] remains.
const SEGMENT: usize = 8 << 20;

/// One level of a recursion.
pub fn deep<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, SEGMENT, level)
}

/// A link in a chain of any length. Dropping it is one level of a recursion.
#[derive(Debug)]
pub struct Link<T>(Option<T>);

impl<T> Link<T> {
    /// Holds `value`, which may own the rest of the chain.
    pub fn new(value: T) -> Link<T> {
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
