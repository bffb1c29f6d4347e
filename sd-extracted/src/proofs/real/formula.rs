// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! What the calculator promises
//!
//! Formulas, their meaning, and when an answer is correct. `real/theorem.v` proves that every
//! answer of the evaluator is. To know what that says, read `real/grid.v`, on rounding, and this
//! file. They import no algorithm, and every function on the reals in them is the standard
//! library's. Of ours they use only `CoI x`, a stream of signed digits for an `x` in `[-1, 1]`.

use crate::proofs::coq::datatypes::List;
use crate::proofs::real::grid::{Direction, Grid};
use crate::runtime::{BigInt, Ordering, Stream};

/// `Degrees` reads its argument as an angle in degrees, and gives it in radians. `ToFloat` rounds to
/// the nearest binary float with `digits` bits, whose last bit counts at least `2^least`. It has no
/// value if the result reaches `2^top` in size.
///
/// ```coq
/// Inductive Unary : Type :=
/// | Neg | Abs | Sqrt | Root (degree : positive)
/// | Exp | Ln | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh
/// | Degrees | Sin | Cos | Tan | Asin | Acos | Atan
/// | Expm1 | Log1p | Erf | Erfc
/// | ToInteger (direction : Direction) | ToFloat (digits : nat) (least top : Z).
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
    Expm1,
    Log1p,
    Erf,
    Erfc,
    ToInteger(Direction),
    ToFloat(usize, BigInt, BigInt),
}

/// `Log` takes the base second, and `Atan2` the ordinate first. `PowerModulo m` is `x^y mod m`.
///
/// ```coq
/// Inductive Binary : Type :=
/// | Plus | Minus | Times | Divide | Min | Max | Power | Log
/// | Atan2 | Modulo | PowerModulo (modulus : Z) | Gcd | Lcm | Binomial.
/// ```
#[derive(Clone)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    Divide,
    Min,
    Max,
    Power,
    Log,
    Atan2,
    Modulo,
    PowerModulo(BigInt),
    Gcd,
    Lcm,
    Binomial,
}

/// A formula is a list of steps. A step names earlier ones by their positions, from 0. `Digits` is
/// the real that a stream stands for, and `Literal d e` is `d 10^e`.
///
/// ```coq
/// Inductive Step : Type :=
/// | Integer (n : Z)
/// | Pi
/// | Digits (x : R) (code : CoI x)
/// | Apply (f : Unary) (i : nat)
/// | Combine (f : Binary) (i j : nat)
/// | Literal (digits exponent : Z).
/// ```
#[derive(Clone)]
pub enum Step {
    Integer(BigInt),
    Pi,
    Digits(Stream),
    Apply(Unary, usize),
    Combine(Binary, usize, usize),
    Literal(BigInt, BigInt),
}

/// ** Questions and answers
///
/// ```coq
/// Inductive Question : Type :=
/// | Places (n : nat) | Significant (n : nat) | WhichSign | WhichFraction
/// | Rounding (grid : Grid) (direction : Direction) | Terms (n : nat).
/// ```
#[derive(Clone)]
pub enum Question {
    Places(usize),
    Significant(usize),
    WhichSign,
    WhichFraction,
    Rounding(Grid, Direction),
    Terms(usize),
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
/// | Undecided (position : nat) (size error : option Z)
/// (** The number [k base^e]. Here [Nearest] means correctly rounded in the direction asked for. *)
/// | GridPoint (k e : Z) (closeness : Closeness)
/// (** The number is beyond [2^1024] in size, and so beyond every double. *)
/// | Overflow (negative : bool)
/// (** The first terms of the continued fraction, which may be fewer than were asked for. *)
/// | Continued (terms : list Z) (complete : bool).
/// ```
#[derive(Clone)]
pub enum Answer {
    Decimal(BigInt, BigInt, Closeness),
    Signed(Ordering),
    Rational(BigInt, BigInt),
    NoValue(usize),
    Undecided(usize, Option<BigInt>, Option<BigInt>),
    GridPoint(BigInt, BigInt, Closeness),
    Overflow(bool),
    Continued(List<BigInt>, bool),
}
