// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! What rounding means
//!
//! This is part of what the calculator promises, with `real/formula.v`. It has no algorithm.

use crate::runtime::BigInt;

/// ```coq
/// Inductive Direction : Type := ToNearest | Downward | Upward | TowardZero.
/// ```
#[derive(Clone, Copy)]
pub enum Direction {
    ToNearest,
    Downward,
    Upward,
    TowardZero,
}

/// The numbers `k base^e` to which a result is rounded. In fixed point `e` is given. In floating
/// point `k` has so many digits, but `e` may have a least value, as for the subnormal numbers of
/// IEEE 754. The doubles are `Floating 2 53 (Some (-1074))`, below `2^1024` in size.
///
/// ```coq
/// Inductive Grid : Type :=
/// | Fixed (base exponent : Z)
/// | Floating (base : Z) (digits : nat) (least : option Z).
/// ```
#[derive(Clone)]
pub enum Grid {
    Fixed(BigInt, BigInt),
    Floating(BigInt, usize, Option<BigInt>),
}

/// ```coq
/// Definition base_of (grid : Grid) : Z :=
///   match grid with Fixed base _ | Floating base _ _ => base end.
/// ```
pub fn base_of(grid: &Grid) -> BigInt {
    match grid {
        Grid::Fixed(base, _) => base.clone(),
        Grid::Floating(base, _, _) => base.clone(),
    }
}
