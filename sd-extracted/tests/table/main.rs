//! The table of what is mapped, and the translator, against Coq.
//!
//! `proofs` is generated from `proofs/extraction/table.v`: each example as Rust, and a test that
//! holds the values which Coq computed for it.

mod proofs;
#[path = "../../src/runtime/mod.rs"]
mod runtime;

use proofs::coq::datatypes::List;
use runtime::{BigInt, Fun, Shared, Table, nat, z};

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

#[test]
fn a_loop_fills_and_changes_a_million_entries() {
    assert_eq!(proofs::own::table::triangle(1_000_000), BigInt::from(500_000_500_000_u64));
}

#[test]
fn a_shared_table_grows_without_being_copied() {
    let tables = std::iter::successors(Some(Table::empty()), |t| Some(t.clone().push(t.size())));
    let tables = Vec::from_iter(tables.take(DEPTH));
    assert_eq!([6, 7].map(|index| *Table::get(&0, &tables[7], index)), [6, 0]);
}

#[test]
fn astronomical_amounts_give_short_results_or_say_why_not() {
    let (far, int) = (BigInt::from(10).pow(30), BigInt::from);
    assert_eq!([5, -5].map(|a| z::shiftr(&int(a), &far)), [0, -1].map(int));
    assert_eq!([5, -5].map(|a| z::testbit(&int(a), &far)), [false, true]);
    assert_eq!(z::shiftl(&int(0), &far), int(0));
    assert_eq!([0, 1, -1].map(|a| z::pow(&int(a), &(&far + 1))), [0, 1, -1].map(int));
    for operation in [z::shiftl, z::pow] {
        let panic = std::panic::catch_unwind(|| operation(&int(3), &far)).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().contains("too long for memory"));
    }
}

#[test]
fn long_divisors_agree_with_num_bigint() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut number = |most| {
        let bytes = Vec::from_iter((0..random.usize(1..most)).map(|_| random.u8(..)));
        BigInt::from_signed_bytes_le(&bytes) | BigInt::from(2)
    };
    for most in [20, 40, 600].repeat(100) {
        let common = number(most);
        let (a, b) = (number(most) * &common, number(most) * &common);
        let reduced = sd_core::BigRational::new(a.clone(), b.clone());
        assert_eq!(z::gcd(&a, &b) * reduced.denom(), z::abs(&b));
        assert_eq!(z::div(&a, &b), reduced.floor().to_integer());
    }
    let long = z::shl(BigInt::from(3), 1 << 24) + 3;
    assert_eq!(z::gcd(&BigInt::from(15), &long), BigInt::from(3));
}
