//! The table of what is mapped, and the translator, against Coq.
//!
//! `proofs` is generated from `proofs/extraction/table.v`: each example as Rust, and a test that
//! holds the values which Coq computed for it.

mod proofs;
#[path = "../../src/runtime/mod.rs"]
mod runtime;

use proofs::coq::datatypes::List;
use runtime::{BigInt, Fun, Shared, nat};

fn agree(mut list: List<BigInt>, coq: &str) {
    let mut rust = Vec::new();
    while let List::Cons(value, later) = list {
        rust.push(value.to_string());
        list = later.get();
    }
    assert!(!rust.is_empty());
    assert_eq!(rust, Vec::from_iter(coq.split_whitespace()));
}

const DEPTH: usize = 200_000;

#[test]
fn closures_are_called_and_dropped_at_any_depth() {
    let shifted = |inner: Fun<usize, usize>, _| Fun::new(move |p| inner(p + 1));
    assert_eq!((0..DEPTH).fold(Fun::new(|p| p), shifted)(0), DEPTH);
}

#[test]
fn lists_are_walked_and_dropped_at_any_depth() {
    let list = (0..DEPTH).fold(List::Nil, |later, n| List::Cons(n, Shared::new(later)));
    assert_eq!(proofs::coq::datatypes::length(list.clone()), DEPTH);
}

#[test]
fn a_number_beyond_usize_compares_but_never_comes_back() {
    let huge = nat::add(nat::pow(2, 1000), 8);
    assert!(nat::ltb(usize::MAX - 1, huge) && !nat::leb(huge, 5) && !nat::eqb(5, huge));
    assert!(std::panic::catch_unwind(|| nat::sub(huge, 1)).is_err());
    assert!(std::panic::catch_unwind(|| nat::leb(huge, huge)).is_err());
}
