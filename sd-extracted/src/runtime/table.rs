//! The tables of `proofs/core/table.v`.

use std::sync::{Arc, OnceLock};

/// The first `size` slots of an array that its clones share.
///
/// A slot is filled once, so a table can grow into a free one without a change to any clone.
#[derive(Clone)]
pub(crate) struct Table<T> {
    slots: Arc<[OnceLock<Arc<T>>]>,
    size: usize,
}

impl<T: Clone> Table<T> {
    pub(crate) fn empty() -> Table<T> {
        Table { slots: Arc::new([]), size: 0 }
    }

    pub(crate) fn size(&self) -> usize {
        self.size
    }

    /// Moves to an array of twice the size, unless the next slot is free.
    pub(crate) fn push(mut self, entry: T) -> Table<T> {
        let entry = Arc::new(entry);
        if self.slots.get(self.size).is_none_or(|slot| slot.set(entry.clone()).is_err()) {
            let filled = self.slots[..self.size].iter().cloned().chain([entry.into()]);
            self.slots = filled.chain((0..self.size).map(|_| OnceLock::new())).collect();
        }
        self.size += 1;
        self
    }

    /// What the last `push` was given.
    pub(crate) fn pop(mut self) -> Option<(Table<T>, T)> {
        self.size = self.size.checked_sub(1)?;
        let last = T::clone(self.slots[self.size].get()?);
        Some((self, last))
    }

    /// The entry itself, which is not copied to be read.
    pub(crate) fn get(default: &T, table: &Table<T>, index: usize) -> Arc<T> {
        let entry = table.slots[..table.size].get(index).and_then(OnceLock::get);
        entry.map_or_else(|| Arc::new(default.clone()), Arc::clone)
    }

    /// Copies the array if it is shared, but no entry.
    pub(crate) fn set(mut self, index: usize, entry: T) -> Table<T> {
        if index < self.size {
            Arc::make_mut(&mut self.slots)[index] = Arc::new(entry).into();
        }
        self
    }
}
