// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The evaluator, one step at a time
//!
//! A table has a number for each step so far. `perform` computes the number of the next step, and
//! `conclude` answers a question about the last.

use crate::proofs::real::ball::{Ball, absolute, is_positive, is_within, size};
use crate::proofs::real::continued::continued_fraction;
use crate::proofs::real::decimal::{round_at, significant};
use crate::proofs::real::field::div;
use crate::proofs::real::formula::{Answer, Binary, Question, Step};
use crate::proofs::real::grid::{Direction, Grid};
use crate::proofs::real::integers::literal;
use crate::proofs::real::number::{Number, enclose, sign_of, whole};
use crate::proofs::real::operations::{apply_binary, apply_unary};
use crate::proofs::real::outcome::{Outcome, found_ball};
use crate::proofs::real::pi::pi;
use crate::proofs::real::rounding::{compare_with, to_grid};
use crate::runtime::{BigInt, Ordering, Stream, Table, nat, z};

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
///   | Literal digits exponent => Found (literal p digits exponent)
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
                    f,
                    (*Table::get(&unknown(), &numbers, *i)).clone(),
                    (*Table::get(&unknown(), &numbers, *j)).clone(),
                )
            } else {
                Outcome::Open
            }
        }
        Step::Literal(digits, exponent) => {
            Outcome::Found(literal(p, digits.clone(), exponent.clone()))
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

/// The operand that is to blame when a step stays open: the last, or a base of unknown sign. For
/// a remainder it is the quotient, whose floor is wanted.
///
/// ```coq
/// Definition culprit (numbers : Table Number) (step : Step) : Number :=
///   match step with
///   | Apply _ i => get unknown numbers i
///   | Combine Modulo i j =>
///       match sign_of (get unknown numbers j) with
///       | Some _ =>
///           Near (div 64 (enclose 64 (get unknown numbers i)) (enclose 64 (get unknown numbers j)))
///       | None => get unknown numbers j
///       end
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
        Step::Combine(f, i, j) => match f {
            Binary::Modulo => match sign_of(&*Table::get(&unknown(), &numbers, *j)) {
                Some(_) => Number::Near(div(
                    64,
                    &enclose(64, &*Table::get(&unknown(), &numbers, *i)),
                    &enclose(64, &*Table::get(&unknown(), &numbers, *j)),
                )),
                None => (*Table::get(&unknown(), &numbers, *j)).clone(),
            },
            _ => match sign_of(&*Table::get(&unknown(), &numbers, *j)) {
                Some(_) => match sign_of(&*Table::get(&unknown(), &numbers, *i)) {
                    Some(_) => (*Table::get(&unknown(), &numbers, *j)).clone(),
                    None => (*Table::get(&unknown(), &numbers, *i)).clone(),
                },
                None => (*Table::get(&unknown(), &numbers, *j)).clone(),
            },
        },
        _ => unknown(),
    }
}

/// Whether the number is seen to be beyond `2^1024` in size, and then whether it is negative.
///
/// ```coq
/// Definition overflows (v : Number) (bound : Bound) : option bool :=
///   match compare_with 64 v bound (whole (shl 1 1024)),
///         compare_with 64 v bound (whole (- shl 1 1024)) with
///   | Some Gt, _ => Some false
///   | _, Some Lt => Some true
///   | _, _ => None
///   end.
/// ```
pub fn overflows(v: &Number, bound: &Option<(Ordering, Number)>) -> Option<bool> {
    match compare_with(64, v, bound, &whole(z::shl(BigInt::from(1), 1024))) {
        Some(c) => match c {
            Ordering::Greater => Some(false),
            _ => match compare_with(64, v, bound, &whole(-z::shl(BigInt::from(1), 1024))) {
                Some(c0) => match c0 {
                    Ordering::Less => Some(true),
                    _ => None,
                },
                None => None,
            },
        },
        None => match compare_with(64, v, bound, &whole(-z::shl(BigInt::from(1), 1024))) {
            Some(c) => match c {
                Ordering::Less => Some(true),
                _ => None,
            },
            None => None,
        },
    }
}

/// A grid with a least exponent is that of a float, for which a huge number has an answer too.
///
/// ```coq
/// Definition grid_answer (p position : nat) (grid : Grid) (direction : Direction) (v : Number)
///     (bound : Bound) : Answer :=
///   match to_grid p grid direction v bound, grid with
///   | Some (k, e, closeness), _ => GridPoint k e closeness
///   | None, Floating _ _ (Some _) =>
///       match overflows v bound with
///       | Some negative => Overflow negative
///       | None => undecided position v
///       end
///   | None, _ => undecided position v
///   end.
/// ```
pub fn grid_answer(
    p: usize,
    position: usize,
    grid: &Grid,
    direction: Direction,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
) -> Answer {
    match to_grid(p, grid, direction, v, bound) {
        Some(p0) => {
            let (p1, closeness) = p0;
            let (k, e) = p1;
            Answer::GridPoint(k, e, closeness)
        }
        None => match grid {
            Grid::Fixed(_, _) => undecided(position, v),
            Grid::Floating(_, _, least) => match least {
                Some(_) => match overflows(v, bound) {
                    Some(negative) => Answer::Overflow(negative),
                    None => undecided(position, v),
                },
                None => undecided(position, v),
            },
        },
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
///   | Rounding grid direction => grid_answer p position grid direction v None
///   | Terms n => let (terms, complete) := continued_fraction p v n in Continued terms complete
///   end.
/// ```
pub fn conclude(p: usize, position: usize, question: &Question, v: Number) -> Answer {
    match question {
        Question::Places(n) => match round_at(p, &v, z::of_nat(*n)) {
            Some(p0) => {
                let (k, closeness) = p0;
                Answer::Decimal(k, z::of_nat(*n), closeness)
            }
            None => undecided(position, &v),
        },
        Question::Significant(n) => match significant(p, &v, *n) {
            Some(p0) => {
                let (p1, closeness) = p0;
                let (k, places) = p1;
                Answer::Decimal(k, places, closeness)
            }
            None => undecided(position, &v),
        },
        Question::WhichSign => match sign_of(&v) {
            Some(sign) => Answer::Signed(sign),
            None => undecided(position, &v),
        },
        Question::WhichFraction => match &v {
            Number::Exact(n, d) => Answer::Rational(n.clone(), d.clone()),
            Number::Near(_) => undecided(position, &v),
        },
        Question::Rounding(grid, direction) => {
            grid_answer(p, position, grid, *direction, &v, &None)
        }
        Question::Terms(n) => {
            let (terms, complete) = continued_fraction(p, v, *n);
            Answer::Continued(terms, complete)
        }
    }
}

/// `conclude`, for a number that comes with a strict bound. That can show a sign, or the side of a
/// point of the grid.
///
/// ```coq
/// Definition conclude_bounded (p position : nat) (question : Question) (v : Number) (bound : Bound)
///     : Answer :=
///   match question, sign_of v with
///   | WhichSign, None =>
///       match compare_with 64 v bound (whole 0) with
///       | Some sign => Signed sign
///       | None => undecided position v
///       end
///   | Rounding grid direction, _ => grid_answer p position grid direction v bound
///   | _, _ => conclude p position question v
///   end.
/// ```
pub fn conclude_bounded(
    p: usize,
    position: usize,
    question: &Question,
    v: Number,
    bound: &Option<(Ordering, Number)>,
) -> Answer {
    match question {
        Question::WhichSign => match sign_of(&v) {
            Some(_) => conclude(p, position, question, v),
            None => match compare_with(64, &v, bound, &whole(BigInt::ZERO)) {
                Some(sign) => Answer::Signed(sign),
                None => undecided(position, &v),
            },
        },
        Question::Rounding(grid, direction) => {
            grid_answer(p, position, grid, *direction, &v, bound)
        }
        _ => conclude(p, position, question, v),
    }
}
