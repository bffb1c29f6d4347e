// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Comparing a real with two bounds at once, which unlike one comparison always ends

use crate::proofs::cauchy::rea::{Fraction, Rea, rea_approx};
use crate::runtime::{nat, z};

/// A true statement about `x`. Between the bounds both are true.
///
/// ```coq
/// Inductive Split (lower upper x : R) : Type :=
/// | AtMostUpper (below : x <= upper)
/// | AtLeastLower (above : lower <= x).
/// ```
#[derive(Clone, Copy)]
pub enum Split {
    AtMostUpper,
    AtLeastLower,
}

/// Whether `q` is at most the midpoint of `a` and `b`.
///
/// ```coq
/// Definition up_to_midpoint (q a b : Fraction) : bool :=
///   (num q * shl (den a * den b) 1 <=? (num a * den b + num b * den a) * den q)%Z.
/// ```
pub fn up_to_midpoint(q: &Fraction, a: &Fraction, b: &Fraction) -> bool {
    z::mul(&q.0, &z::shl(z::mul(&a.1, &b.1), 1))
        <= z::mul(&(z::mul(&a.0, &b.1) + z::mul(&b.0, &a.1)), &q.1)
}

/// A precision that is at most half the gap from `a` to `b`: `2^(p-1)` exceeds `1/(b - a)`.
///
/// ```coq
/// Definition gap_precision (a b : Fraction) : nat :=
///   S (bits (Z.quot (den a * den b) (num b * den a - num a * den b))).
/// ```
pub fn gap_precision(a: &Fraction, b: &Fraction) -> usize {
    nat::add(z::bits(&z::quot(&z::mul(&a.1, &b.1), &(z::mul(&b.0, &a.1) - z::mul(&a.0, &b.1)))), 1)
}

/// If `x` is a Cauchy real and `a < b` are rationals, then `x <= b` or `a <= x`.
///
/// Approximate `x` to within half the gap, and see on which side of the midpoint that falls.
///
/// ```coq
/// Lemma ApproxSplit (a b : Fraction) x (real : Rea x) (order : a < b) : Split a b x.
/// ```
pub fn approx_split(a: &Fraction, b: &Fraction, real: &Rea) -> Split {
    let p = gap_precision(a, b);
    if up_to_midpoint(&rea_approx(real, p), a, b) {
        Split::AtMostUpper
    } else {
        Split::AtLeastLower
    }
}

/// If `a`, `b` and `x` are Cauchy reals and `a + 2^-p <= b`, then `x <= b` or `a <= x`.
///
/// The midpoint is at least `2^-(p+1)` from either bound, and knowing it and `x` to within
/// `2^-(p+2)` each uses up just that.
///
/// ```coq
/// Lemma ApproxSplitReals a b x (lower : Rea a) (upper : Rea b) (p : nat) (real : Rea x)
///   (apart : a + / 2 ^ p <= b) : Split a b x.
/// ```
pub fn approx_split_reals(lower: &Rea, upper: &Rea, p: usize, real: &Rea) -> Split {
    if up_to_midpoint(
        &rea_approx(real, nat::add(p, 2)),
        &rea_approx(lower, nat::add(p, 2)),
        &rea_approx(upper, nat::add(p, 2)),
    ) {
        Split::AtMostUpper
    } else {
        Split::AtLeastLower
    }
}
