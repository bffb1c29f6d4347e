//! The fields by which a data type continues.

use std::sync::{Arc, LazyLock};

use super::Value;
use super::stack::{Link, deep};

type Cell<T> = LazyLock<T, Box<dyn FnOnce() -> T + Send>>;

/// The rest of a list or a tree, which its clones share.
#[derive(Clone)]
pub(crate) struct Shared<T>(Arc<Link<Cell<T>>>);

impl<T: Value> Shared<T> {
    pub(crate) fn new(value: T) -> Shared<T> {
        Shared::delay(move || value)
    }

    /// The rest of a coinductive value, made when it is first needed.
    pub(crate) fn delay(make: impl FnOnce() -> T + Send + 'static) -> Shared<T> {
        Shared(Arc::new(Link::new(Cell::new(Box::new(move || deep(make))))))
    }

    pub(crate) fn look(&self) -> &T {
        &self.0
    }

    pub(crate) fn get(&self) -> T {
        T::clone(&self.0)
    }
}
