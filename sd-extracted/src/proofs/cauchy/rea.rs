// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Cauchy reals

use crate::proofs::core::digit::sd_int;
use crate::runtime::{BigInt, Fun, Sd, nat, z};

/// A rational. It is never reduced, and no program here lets its denominator grow.
///
/// ```coq
/// Record Fraction : Set := fraction { num : Z; den : Z; den_positive : 0 < IZR den }.
/// ```
#[derive(Clone)]
pub struct Fraction(pub(crate) BigInt, pub(crate) BigInt);

/// `x` is the limit of rationals that have a Cauchy modulus.
///
/// Term `n` is `2^scale * sequence n - offset`, and the modulus is `p -> M (p + scale)`, so that
/// the step from `x` to `2x - d` nests no functions.
///
/// ```coq
/// Inductive Rea (x : R) : Type :=
///   scaled_rea (sequence : nat -> Fraction) (M : nat -> nat) (scale : nat) (offset : Z)
///     (limit : CauchyLimit (fun n => 2 ^ scale * sequence n - IZR offset) x
///                (fun p => M (p + scale)%nat)).
/// ```
#[derive(Clone)]
pub struct Rea(
    pub(crate) Fun<usize, Fraction>,
    pub(crate) Fun<usize, usize>,
    pub(crate) usize,
    pub(crate) BigInt,
);

/// `2^scale q - offset`.
///
/// ```coq
/// Definition rescale (q : Fraction) (scale : nat) (offset : Z) : Fraction :=
///   fraction (shl (num q) scale - offset * den q) (den q) (den_positive q).
/// ```
pub fn rescale(q: &Fraction, scale: usize, offset: &BigInt) -> Fraction {
    Fraction(z::shl(&q.0, scale) - z::mul(offset, &q.1), q.1.clone())
}

/// The rational at index `n`.
///
/// ```coq
/// Definition rea_term x (real : Rea x) (n : nat) : Fraction :=
///   let (sequence, _, scale, offset, _) := real in rescale (sequence n) scale offset.
/// ```
pub fn rea_term(real: &Rea, n: usize) -> Fraction {
    let Rea(sequence, _, scale, offset) = real;
    rescale(&(*sequence)(n), *scale, offset)
}

/// The Cauchy modulus. A precision of 0 is read as 1.
///
/// ```coq
/// Definition rea_modulus x (real : Rea x) (p : nat) : nat :=
///   let (_, M, scale, _, _) := real in M (Nat.max p 1 + scale)%nat.
/// ```
pub fn rea_modulus(real: &Rea, p: usize) -> usize {
    let Rea(_, m, scale, _) = real;
    (*m)(nat::add(usize::max(p, 1), *scale))
}

/// A rational within `2^-p` of the real: the term at `M p`.
///
/// ```coq
/// Definition rea_approx x (real : Rea x) (p : nat) : Fraction :=
///   rea_term x real (rea_modulus x real p).
/// ```
pub fn rea_approx(real: &Rea, p: usize) -> Fraction {
    rea_term(real, rea_modulus(real, p))
}

/// Every limit of rationals that have a Cauchy modulus is a Cauchy real.
///
/// ```coq
/// Lemma rea_of x (terms : nat -> Fraction) (M : nat -> nat) (limit : CauchyLimit terms x M) : Rea x.
/// ```
pub fn rea_of(terms: Fun<usize, Fraction>, m: Fun<usize, usize>) -> Rea {
    Rea(terms, m, 0, BigInt::ZERO)
}

/// If `x` is a Cauchy real, then so is `2x - d`. Doubling the terms costs the modulus one bit.
///
/// ```coq
/// Lemma rea_zoom (d : Sd) x (real : Rea x) : Rea (2 * x - d).
/// ```
pub fn rea_zoom(d: Sd, real: &Rea) -> Rea {
    let Rea(sequence, m, scale, offset) = real;
    Rea(sequence.clone(), m.clone(), nat::add(*scale, 1), z::shl(offset, 1) + sd_int(d))
}
