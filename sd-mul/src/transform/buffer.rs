//! Memory for transforms. Touching a fresh page costs as much as transforming it, so buffers are
//! used again, and long ones ask for huge pages.

#![cfg_attr(not(target_os = "linux"), allow(clippy::infallible_destructuring_match))]

use std::ops::{Deref, DerefMut};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// At most so many doubles lie idle: 16 MB.
const IDLE: usize = 2 << 20;

/// The doubles in a cache line.
const LINE: usize = 8;

enum Memory {
    Heap(Vec<f64>),
    #[cfg(target_os = "linux")]
    Mapped(memmap2::MmapMut),
}

impl Memory {
    fn new(len: usize) -> Memory {
        #[cfg(target_os = "linux")]
        if size_of::<f64>() * len >= 2 << 20
            && let Ok(map) = memmap2::MmapMut::map_anon(size_of::<f64>() * len)
        {
            // Only a hint: small pages work as well.
            let _ = map.advise(memmap2::Advice::HugePage);
            return Memory::Mapped(map);
        }
        Memory::Heap(vec![0.0; len + LINE])
    }
}

/// Doubles of any value, aligned to a cache line.
pub(crate) struct Buffer {
    memory: Memory,
    capacity: usize,
    len: usize,
}

/// The memory not in use, with its capacity, the oldest first.
fn idle() -> MutexGuard<'static, Vec<(usize, Memory)>> {
    static IDLE: Mutex<Vec<(usize, Memory)>> = Mutex::new(Vec::new());
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Buffer {
    pub(super) fn new(len: usize) -> Buffer {
        let mut idle = idle();
        let fitting = (0..idle.len()).rev().filter(|&k| (len..=4 * len).contains(&idle[k].0));
        let found = fitting.min_by_key(|&k| idle[k].0).map(|k| idle.remove(k));
        drop(idle);
        let (capacity, memory) = found.unwrap_or_else(|| (len, Memory::new(len)));
        Buffer { memory, capacity, len }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        if self.capacity <= IDLE {
            let mut idle = idle();
            idle.push((self.capacity, std::mem::replace(&mut self.memory, Memory::Heap(vec![]))));
            while idle.iter().map(|entry| entry.0).sum::<usize>() > IDLE {
                idle.remove(0);
            }
        }
    }
}

/// The doubles from the start of `all` to the next cache line.
fn padding(all: &[f64]) -> usize {
    (all.as_ptr().addr() / size_of::<f64>()).wrapping_neg() % LINE
}

impl Deref for Buffer {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        let all: &[f64] = match &self.memory {
            Memory::Heap(doubles) => doubles,
            #[cfg(target_os = "linux")]
            Memory::Mapped(bytes) => bytemuck::cast_slice(bytes),
        };
        &all[padding(all)..][..self.len]
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [f64] {
        let all: &mut [f64] = match &mut self.memory {
            Memory::Heap(doubles) => doubles,
            #[cfg(target_os = "linux")]
            Memory::Mapped(bytes) => bytemuck::cast_slice_mut(bytes),
        };
        let start = padding(all);
        &mut all[start..][..self.len]
    }
}
