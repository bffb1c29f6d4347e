// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The evaluator, one step at a time
//!
//! A table has a number for each step so far. `perform` computes the number of the next step, and
//! `conclude` answers a question about the last.

use crate::proofs::real::ball::{Ball, absolute, is_positive, is_within, size};
use crate::proofs::real::decimal::{round_at, significant};
use crate::proofs::real::formula::{Answer, Question, Step};
use crate::proofs::real::number::{Number, enclose, sign_of, whole};
use crate::proofs::real::operations::{apply_binary, apply_unary};
use crate::proofs::real::outcome::{Outcome, found_ball};
use crate::proofs::real::pi::pi;
use crate::runtime::{BigInt, Stream, Table, nat, z};

/// The number that holds every real.
///
/// ```coq
/// Definition unknown : Number := Near Whole.
/// ```
pub fn unknown() -> Number {
    Number::Near(Ball::Whole)
}

/// The ball of radius `2^-p` around the first `p` digits of a stream.
///
/// ```coq
/// Definition read (p : nat) x (code : CoI x) : Ball := Around (approx x code p) 1 (- Z.of_nat p).
/// ```
pub fn read(p: usize, code: Stream) -> Ball {
    Ball::Around(code.approx(p), BigInt::from(1), -z::of_nat(p))
}

/// The outcome of one step, with about `p` bits. It is `Open` if the step names a position that the
/// table does not have.
///
/// ```coq
/// Definition perform (p : nat) (numbers : Table Number) (step : Step) : Outcome :=
///   match step with
///   | Integer n => Found (whole n)
///   | Pi => found_ball p (pi p)
///   | Digits x code => Found (Near (read p x code))
///   | Apply f i =>
///       if (i <? table.size numbers)%nat then apply_unary p f (get unknown numbers i) else Open
///   | Combine f i j =>
///       if (Nat.max i j <? table.size numbers)%nat
///       then apply_binary p f (get unknown numbers i) (get unknown numbers j) else Open
///   end.
/// ```
pub fn perform(p: usize, numbers: Table<Number>, step: &Step) -> Outcome {
    match step {
        Step::Integer(n) => Outcome::Found(whole(n.clone())),
        Step::Pi => found_ball(p, pi(p)),
        Step::Digits(code) => Outcome::Found(Number::Near(read(p, code.clone()))),
        Step::Apply(f, i) => {
            if nat::ltb(*i, numbers.size()) {
                apply_unary(p, f, (*Table::get(&unknown(), &numbers, *i)).clone())
            } else {
                Outcome::Open
            }
        }
        Step::Combine(f, i, j) => {
            if nat::ltb(usize::max(*i, *j), numbers.size()) {
                apply_binary(
                    p,
                    *f,
                    (*Table::get(&unknown(), &numbers, *i)).clone(),
                    (*Table::get(&unknown(), &numbers, *j)).clone(),
                )
            } else {
                Outcome::Open
            }
        }
    }
}

/// Whether a number stops the evaluation: it has no bound, or its binary exponent is above 2^62.
/// Without that limit, repeated squaring would make the exponents themselves long.
///
/// ```coq
/// Definition is_lost (v : Number) : bool :=
///   match v with
///   | Exact _ _ => false
///   | Near Whole => true
///   | Near a => (4611686018427387904 <? ball.size a)%Z
///   end.
/// ```
pub fn is_lost(v: &Number) -> bool {
    match v {
        Number::Exact(_, _) => false,
        Number::Near(a) => match a {
            Ball::Whole => true,
            Ball::Around(_, _, _) => BigInt::from(4611686018427387904i128) < size(a),
        },
    }
}

/// Underflow: a ball whose binary exponent is below -2^62 becomes a ball around zero.
///
/// ```coq
/// Definition flush (v : Number) : Number :=
///   match v with
///   | Exact _ _ => v
///   | Near a =>
///       let least := (-4611686018427387904)%Z in
///       if (ball.size a <? least)%Z && is_within a least then Near (Around 0 1 least) else v
///   end.
/// ```
pub fn flush(v: Number) -> Number {
    match &v {
        Number::Exact(_, _) => v,
        Number::Near(a) => {
            let least = BigInt::from(-4611686018427387904i128);
            if if size(a) < least { is_within(a, &least) } else { false } {
                Number::Near(Ball::Around(BigInt::ZERO, BigInt::from(1), least))
            } else {
                v
            }
        }
    }
}

/// An undecided answer, with the binary logarithms of the size and the error of `v` as a hint for
/// the next try. A size is given only if the sign is known.
///
/// ```coq
/// Definition undecided (position : nat) (v : Number) : Answer :=
///   match enclose 32 v with
///   | Whole => Undecided position None None
///   | Around m r e as a =>
///       Undecided position (if is_positive (absolute a) then Some (ball.size a) else None)
///         (match v with
///          | Near _ => if (r =? 0)%Z then None else Some (e + Z.of_nat (bits r))%Z
///          | Exact _ _ => None
///          end)
///   end.
/// ```
pub fn undecided(position: usize, v: &Number) -> Answer {
    match enclose(32, v) {
        Ball::Whole => Answer::Undecided(position, None, None),
        Ball::Around(m, r, e) => {
            let a = Ball::Around(m, r.clone(), e.clone());
            Answer::Undecided(
                position,
                if is_positive(&absolute(&a)) { Some(size(&a)) } else { None },
                match v {
                    Number::Exact(_, _) => None,
                    Number::Near(_) => {
                        if r == BigInt::ZERO {
                            None
                        } else {
                            Some(e + z::of_nat(z::bits(&r)))
                        }
                    }
                },
            )
        }
    }
}

/// The operand that is to blame when a step stays open: the last, or a base of unknown sign.
///
/// ```coq
/// Definition culprit (numbers : Table Number) (step : Step) : Number :=
///   match step with
///   | Apply _ i => get unknown numbers i
///   | Combine _ i j =>
///       match sign_of (get unknown numbers j), sign_of (get unknown numbers i) with
///       | Some _, None => get unknown numbers i
///       | _, _ => get unknown numbers j
///       end
///   | _ => unknown
///   end.
/// ```
pub fn culprit(numbers: Table<Number>, step: &Step) -> Number {
    match step {
        Step::Apply(_, i) => (*Table::get(&unknown(), &numbers, *i)).clone(),
        Step::Combine(_, i, j) => match sign_of(&*Table::get(&unknown(), &numbers, *j)) {
            Some(_) => match sign_of(&*Table::get(&unknown(), &numbers, *i)) {
                Some(_) => (*Table::get(&unknown(), &numbers, *j)).clone(),
                None => (*Table::get(&unknown(), &numbers, *i)).clone(),
            },
            None => (*Table::get(&unknown(), &numbers, *j)).clone(),
        },
        _ => unknown(),
    }
}

/// The answer to a question about a number, which is the value of the step at `position`.
///
/// ```coq
/// Definition conclude (p position : nat) (question : Question) (v : Number) : Answer :=
///   match question with
///   | Places n =>
///       match round_at p v (Z.of_nat n) with
///       | Some (k, closeness) => Decimal k (Z.of_nat n) closeness
///       | None => undecided position v
///       end
///   | Significant n =>
///       match significant p v n with
///       | Some (k, places, closeness) => Decimal k places closeness
///       | None => undecided position v
///       end
///   | WhichSign => match sign_of v with Some sign => Signed sign | None => undecided position v end
///   | WhichFraction => match v with Exact n d => Rational n d | Near _ => undecided position v end
///   end.
/// ```
pub fn conclude(p: usize, position: usize, question: Question, v: &Number) -> Answer {
    match question {
        Question::Places(n) => match round_at(p, v, z::of_nat(n)) {
            Some(p0) => {
                let (k, closeness) = p0;
                Answer::Decimal(k, z::of_nat(n), closeness)
            }
            None => undecided(position, v),
        },
        Question::Significant(n) => match significant(p, v, n) {
            Some(p0) => {
                let (p1, closeness) = p0;
                let (k, places) = p1;
                Answer::Decimal(k, places, closeness)
            }
            None => undecided(position, v),
        },
        Question::WhichSign => match sign_of(v) {
            Some(sign) => Answer::Signed(sign),
            None => undecided(position, v),
        },
        Question::WhichFraction => match v {
            Number::Exact(n, d) => Answer::Rational(n.clone(), d.clone()),
            Number::Near(_) => undecided(position, v),
        },
    }
}
