// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! What the calculator promises
//!
//! Formulas, their meaning, and when an answer is correct. `real/theorem.v` proves that every
//! answer of the evaluator is. To know what that says, read this file: it imports no algorithm, and
//! every function on the reals in it is the standard library's. Of ours it uses only `CoI x`, a
//! stream of signed digits for an `x` in `[-1, 1]`.

use crate::runtime::{BigInt, Ordering, Stream};

/// `Degrees` reads its argument as an angle in degrees, and gives it in radians.
///
/// ```coq
/// Inductive Unary : Type :=
/// | Neg | Abs | Sqrt | Root (degree : positive)
/// | Exp | Ln | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh
/// | Degrees | Sin | Cos | Tan | Asin | Acos | Atan.
/// ```
#[derive(Clone)]
pub enum Unary {
    Neg,
    Abs,
    Sqrt,
    Root(BigInt),
    Exp,
    Ln,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Degrees,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
}

/// `Log` takes the base second.
///
/// ```coq
/// Inductive Binary : Type := Plus | Minus | Times | Divide | Min | Max | Power | Log.
/// ```
#[derive(Clone, Copy)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    Divide,
    Min,
    Max,
    Power,
    Log,
}

/// A formula is a list of steps. A step names earlier ones by their positions, from 0. `Digits` is
/// the real that a stream stands for.
///
/// ```coq
/// Inductive Step : Type :=
/// | Integer (n : Z)
/// | Pi
/// | Digits (x : R) (code : CoI x)
/// | Apply (f : Unary) (i : nat)
/// | Combine (f : Binary) (i j : nat).
/// ```
#[derive(Clone)]
pub enum Step {
    Integer(BigInt),
    Pi,
    Digits(Stream),
    Apply(Unary, usize),
    Combine(Binary, usize, usize),
}

/// ** Questions and answers
///
/// ```coq
/// Inductive Question : Type :=
///   Places (n : nat) | Significant (n : nat) | WhichSign | WhichFraction.
/// ```
#[derive(Clone, Copy)]
pub enum Question {
    Places(usize),
    Significant(usize),
    WhichSign,
    WhichFraction,
}

/// ```coq
/// Inductive Closeness : Type := Exactly | Nearest | NearTie.
/// ```
#[derive(Clone, Copy)]
pub enum Closeness {
    Exactly,
    Nearest,
    NearTie,
}

/// ```coq
/// Inductive Answer : Type :=
/// (** The number [k / 10^places], where [places] may be negative. *)
/// | Decimal (k places : Z) (closeness : Closeness)
/// | Signed (sign : comparison)
/// (** Not always in lowest terms. *)
/// | Rational (numerator denominator : Z)
/// (** The step at this position is outside its domain. *)
/// | NoValue (position : nat)
/// (** This promises nothing, not even that more precision would help. It carries a hint for the next
///     try: where the evaluation stopped, and about the binary logarithms of the size and of the error
///     of the number that stopped it. *)
/// | Undecided (position : nat) (size error : option Z).
/// ```
#[derive(Clone)]
pub enum Answer {
    Decimal(BigInt, BigInt, Closeness),
    Signed(Ordering),
    Rational(BigInt, BigInt),
    NoValue(usize),
    Undecided(usize, Option<BigInt>, Option<BigInt>),
}
