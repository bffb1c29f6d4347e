//! How far a statement may unfold. The manual lists these.
//!
//! The depths are low in WebAssembly, whose stack cannot grow and may be only half a megabyte.

/// Operations that wait on each other, through all the calls under way.
pub(super) const MAX_DEPTH: u32 = if cfg!(target_family = "wasm") { 250 } else { 1_000_000 };

/// Calls inside one another.
pub(super) const MAX_CALL_DEPTH: u32 = if cfg!(target_family = "wasm") { 100 } else { 250_000 };

/// Outside loops and recursion, only functions that each call the next several times come near this.
pub(super) const MAX_CALLS: u32 = 1_000_000;

/// Remembered results. An outermost call starts with at least half of that room.
pub(super) const MAX_RESULTS: usize = 4_000_000;

/// The growth of the process while the graph of a statement is built.
pub(super) const MAX_MEMORY_GIB: usize = 4;
