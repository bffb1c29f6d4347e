//! The remembered results of functions that call themselves.
//!
//! Other functions are left out: a long loop over one would fill the memory for nothing.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem;
use std::sync::{Arc, Mutex};

use super::Value;
use super::limits::MAX_RESULTS;
use crate::lock;
use crate::syntax::Function;

/// The address of a function. No memory outlasts a function, so no address is used twice.
pub(super) type Address = usize;

pub(super) fn address(function: &Arc<Function>) -> Address {
    Arc::as_ptr(function).addr()
}

/// A function and its arguments.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Key {
    pub(super) fingerprint: u64,
    function: Address,
    arguments: Vec<Value>,
}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.fingerprint.hash(state);
    }
}

/// Results that hold under one set of definitions.
#[derive(Debug, Default)]
pub(super) struct Memory(Mutex<Tables>);

#[derive(Debug, Default)]
struct Tables {
    recursive: HashSet<Address>,
    results: HashMap<Key, Value>,
}

impl Memory {
    /// The key of a call, if the function calls itself now or has done so before.
    pub(super) fn key<'a>(
        &self,
        function: Address,
        calls_itself: bool,
        arguments: impl Iterator<Item = &'a Value>,
    ) -> Option<Key> {
        let recursive = &mut lock(&self.0).recursive;
        if calls_itself {
            recursive.insert(function);
        } else if !recursive.contains(&function) {
            return None;
        }
        let (arguments, mut hasher) = (Vec::from_iter(arguments.cloned()), DefaultHasher::new());
        (function, &arguments).hash(&mut hasher);
        Some(Key { fingerprint: hasher.finish(), function, arguments })
    }

    pub(super) fn recall(&self, key: &Key) -> Option<Value> {
        lock(&self.0).results.get(key).cloned()
    }

    /// Says whether there was room.
    pub(super) fn keep(&self, key: Key, result: Value) -> bool {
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
