//! How far a statement may unfold. The manual lists these.
//!
//! The depths are low in WebAssembly, whose stack cannot grow and may be only half a megabyte.

/// The tour's page is always optimised, so its frames are smaller, and it survives a full stack.
const WASM_FACTOR: u32 = if cfg!(feature = "_shared") { 2 } else { 1 };

/// Whether the depths are so low that a correct recursion may well pass them.
pub(super) const IS_SHALLOW: bool = cfg!(target_family = "wasm");

/// Operations that wait on each other, through all the calls under way.
pub(super) const MAX_DEPTH: u32 = if IS_SHALLOW { 250 * WASM_FACTOR } else { 1_000_000 };

/// Calls inside one another.
pub(super) const MAX_CALL_DEPTH: u32 = if IS_SHALLOW { 100 * WASM_FACTOR } else { 250_000 };

/// Outside loops and recursion, only functions that each call the next several times come near this.
pub(super) const MAX_CALLS: u32 = 1_000_000;

/// Remembered results. An outermost call starts with at least half of that room.
pub(super) const MAX_RESULTS: usize = 4_000_000;

/// The growth of the process while the graph of a statement is built.
pub(super) const MAX_MEMORY_GIB: usize = 4;
