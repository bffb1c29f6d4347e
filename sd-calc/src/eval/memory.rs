//! The remembered results of functions that call themselves.
//!
//! Other functions are left out: a long loop over one would fill the memory for nothing.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem;
use std::sync::{Arc, Mutex};

use super::arithmetic::Arithmetic;
use super::limits::MAX_RESULTS;
use super::value::Value;
use crate::lock;
use crate::syntax::Function;

/// The address of a function. No memory outlasts a function, so no address is used twice.
pub(super) type Address = usize;

pub(super) fn address(function: &Arc<Function>) -> Address {
    Arc::as_ptr(function).addr()
}

/// A function and its arguments.
#[derive(PartialEq, Eq)]
pub(super) struct Key<A> {
    pub(super) fingerprint: u64,
    function: Address,
    arguments: Vec<A>,
}

impl<A: Hash> Key<A> {
    pub(super) fn new(function: Address, arguments: Vec<A>) -> Key<A> {
        let mut hasher = DefaultHasher::new();
        (function, &arguments).hash(&mut hasher);
        Key { fingerprint: hasher.finish(), function, arguments }
    }
}

impl<A> Hash for Key<A> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.fingerprint.hash(state);
    }
}

/// Results that hold under one set of definitions.
pub(super) struct Memory<N: Arithmetic>(Mutex<Tables<N>>);

struct Tables<N: Arithmetic> {
    recursive: HashSet<Address>,
    results: HashMap<Key<N::Key>, Value<N>>,
}

impl<N: Arithmetic> Default for Memory<N> {
    fn default() -> Memory<N> {
        Memory(Mutex::new(Tables { recursive: HashSet::new(), results: HashMap::new() }))
    }
}

impl<N: Arithmetic> Memory<N> {
    /// Whether the function calls itself now or has done so before.
    pub(super) fn is_recursive(&self, function: Address, calls_itself: bool) -> bool {
        let recursive = &mut lock(&self.0).recursive;
        if calls_itself {
            recursive.insert(function);
        }
        calls_itself || recursive.contains(&function)
    }

    pub(super) fn recall(&self, key: &Key<N::Key>) -> Option<Value<N>> {
        lock(&self.0).results.get(key).cloned()
    }

    /// Says whether there was room.
    pub(super) fn keep(&self, key: Key<N::Key>, result: Value<N>) -> bool {
        let mut tables = lock(&self.0);
        tables.results.insert(key, result);
        tables.results.len() <= MAX_RESULTS
    }

    /// For the start of an outermost call.
    pub(super) fn make_room(&self) {
        if lock(&self.0).results.len() > MAX_RESULTS / 2 {
            self.forget();
        }
    }

    /// A result may hold a closure that holds this memory, so dropping it would not be enough.
    pub(super) fn forget(&self) {
        drop(mem::take(&mut lock(&self.0).results));
    }
}
