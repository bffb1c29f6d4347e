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
//!
//! WebAssembly is the exception. Its engine keeps a stack of calls that no program can extend, and
//! ends a recursion after some hundreds or thousands of levels.

use std::any::Any;
use std::cell::RefCell;
use std::ops::Deref;

/// Stack that one level can count on. It also covers the caller's closures.
const RED_ZONE: usize = 256 << 10;
/// Stack taken from the heap whenever less than [`RED_ZONE`] remains.
const SEGMENT: usize = 8 << 20;

/// One level of a recursion.
pub fn deep<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, SEGMENT, level)
}

/// Drops `owner` without recursion: if that leads here again, the later owners wait their turn.
#[doc(hidden)]
pub fn drop_in_turn(owner: impl Any) {
    thread_local!(static WAITING: RefCell<Option<Vec<Box<dyn Any>>>> = const { RefCell::new(None) });
    let is_first = WAITING.with_borrow_mut(|waiting| {
        let is_first = waiting.is_none();
        waiting.get_or_insert_default().push(Box::new(owner));
        is_first
    });
    if is_first {
        while let Some(owner) = WAITING.with_borrow_mut(|waiting| waiting.as_mut()?.pop()) {
            drop(owner);
        }
        WAITING.set(None);
    }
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
