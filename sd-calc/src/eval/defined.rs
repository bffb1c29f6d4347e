//! Calls of the script's own functions, which may call themselves and each other.

use std::sync::Arc;

use super::evaluator::Evaluator;
use super::limits::{MAX_CALL_DEPTH, MAX_CALLS};
use super::memory::{Key, address};
use super::names::Locals;
use super::value::Argument;
use super::{Fault, Number, Result, Value};
use crate::syntax::{Function, Site};

impl<N: Number> Evaluator<N> {
    pub(super) fn apply_defined(
        &mut self,
        f: &Arc<Function>,
        arguments: &[Argument<N>],
        site: Site,
    ) -> Result<Value<N>> {
        if self.call_depth == 0 {
            self.calls = 0;
            self.globals.memory.make_room();
        } else if self.call_depth >= MAX_CALL_DEPTH {
            return Err(Fault::CallsTooDeep.at(site));
        } else if self.calls > MAX_CALLS {
            return Err(Fault::TooManyCalls.at(site));
        }
        let calls_itself = self.under_way.contains(&address(f));
        let is_recursive = self.globals.memory.is_recursive(address(f), calls_itself);
        let key = is_recursive.then(|| self.key(f, arguments)).transpose()?;
        // A limit whose terms recalled that very limit would wait for itself, out of our sight.
        let earlier = key.as_ref().filter(|key| key.fingerprint != self.innermost);
        if let Some(known) = earlier.and_then(|key| self.globals.memory.recall(key)) {
            return Ok(known);
        }

        let mut inner = self.clone();
        (inner.call_depth, inner.calls) = (self.call_depth + 1, self.calls + 1);
        if !calls_itself {
            inner.under_way.insert_mut(address(f));
        }
        // What is remembered is worked out once, however many calls and loops are around it.
        if let Some(key) = &key {
            (inner.innermost, inner.calls, inner.repeats) = (key.fingerprint, 0, 1);
        }
        let mut locals = Locals::default();
        for (name, (value, _)) in f.parameters.iter().zip(arguments) {
            locals.push_front_mut((name.clone(), value.clone()));
        }
        let value = inner.value(&f.body, &locals)?;
        match key.map(|key| self.globals.memory.keep(key, value.clone())) {
            None => self.calls = inner.calls,
            Some(false) => return Err(Fault::TooManyResults.at(site)),
            Some(true) => {}
        }
        Ok(value)
    }

    /// This is kept out of the frames that a deep recursion piles up.
    #[inline(never)]
    fn key(&self, f: &Arc<Function>, arguments: &[Argument<N>]) -> Result<Key<N::Key>> {
        let mut keys = Vec::with_capacity(arguments.len());
        for (value, site) in arguments {
            keys.push(N::key(value, &self.watch, *site)?);
        }
        Ok(Key::new(address(f), keys))
    }
}
