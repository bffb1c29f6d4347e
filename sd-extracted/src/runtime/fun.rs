//! Closures.

use std::ops::Deref;
use std::sync::Arc;

use super::stack::{Link, deep};

/// A function as a value. It is called as any other, and may be nested to any depth.
#[derive(Clone)]
pub(crate) struct Fun<A, B>(Arc<dyn Fn(A) -> B + Send + Sync>);

impl<A, B> Fun<A, B> {
    pub(crate) fn new(function: impl Fn(A) -> B + Send + Sync + 'static) -> Fun<A, B> {
        let function = Link::new(function);
        Fun(Arc::new(move |argument| deep(|| function(argument))))
    }
}

impl<A, B> Deref for Fun<A, B> {
    type Target = dyn Fn(A) -> B + Send + Sync;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}
