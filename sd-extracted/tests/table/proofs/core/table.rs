// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Tables
//!
//! A table is a list that grows at its end. In Rust it is an array, so `size`, `get` and `push`
//! take constant time, where `nth` on a list walks to its entry. So does `set`, if the old table is
//! not used again. The lemmas give each operation as one on `to_list`.

use crate::proofs::coq::datatypes::List;
use crate::runtime::{Shared, Table, Value};

/// The entries, followed by `later`.
///
/// ```coq
/// Fixpoint entries_before {A} (table : Table A) (later : list A) : list A :=
///   match table with empty => later | push earlier last => entries_before earlier (last :: later) end.
/// ```
pub fn entries_before<T0: Value>(mut table: Table<T0>, mut later: List<T0>) -> List<T0> {
    loop {
        match table.pop() {
            None => return later,
            Some((earlier, last)) => {
                (table, later) = (earlier, List::Cons(last, Shared::new(later)));
            }
        }
    }
}

/// The entries in order.
///
/// ```coq
/// Definition to_list {A} (table : Table A) : list A := entries_before table [].
/// ```
pub fn to_list<T0: Value>(table: Table<T0>) -> List<T0> {
    entries_before(table, List::Nil)
}
