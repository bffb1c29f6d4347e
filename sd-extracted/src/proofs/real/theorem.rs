// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The proved calculator
//!
//! A `Run` of a formula is to its steps what a stream is to a real: data, with the formula erased.
//! Written code makes one with `start` and `advance`, and then asks for an `answer`. It chooses a
//! precision for each step, and which numbers to `forget`. Whatever it chooses, the answer is
//! `Correct`, as `real/formula.v` defines that.

use crate::proofs::coq::datatypes::negb;
use crate::proofs::real::ball::Ball;
use crate::proofs::real::evaluator::{conclude_bounded, culprit, is_lost, undecided, unknown};
use crate::proofs::real::exact_steps::{form_of, kept, perform_exactly};
use crate::proofs::real::form::{Form, bound_of, is_huge};
use crate::proofs::real::formula::{Answer, Question, Step};
use crate::proofs::real::number::Number;
use crate::proofs::real::outcome::Outcome;
use crate::runtime::{Table, nat};

/// ```coq
/// Inductive Run (formula : list Step) : Type :=
/// (** Every step so far has a value, and the tables have a number and a form for each. *)
/// | Running (numbers : Table Number) (forms : Table Form)
///     (sound : exists values, Values formula values /\ Tracks values numbers /\ Describes values
///       forms)
/// (** No later step can change the answer. *)
/// | Stopped (last : Answer) (sound : forall more question, Correct (formula ++ more) question last).
/// ```
#[derive(Clone)]
pub enum Run {
    Running(Table<Number>, Table<Form>),
    Stopped(Answer),
}

/// The run of no steps.
///
/// ```coq
/// Lemma start : Run [].
/// ```
pub fn start() -> Run {
    Run::Running(Table::empty(), Table::empty())
}

/// One more step, with about `p` bits.
///
/// ```coq
/// Lemma advance formula (p : nat) (step : Step) (run : Run formula) : Run (formula ++ [step]).
/// ```
pub fn advance(p: usize, step: &Step, run: Run) -> Run {
    match run {
        Run::Running(numbers, forms) => {
            let position = numbers.size();
            match perform_exactly(p, numbers.clone(), forms.clone(), step) {
                Outcome::Found(value) => {
                    let form = form_of(numbers.clone(), forms.clone(), step, &value);
                    if if is_lost(&value) { negb(is_huge(&form)) } else { false } {
                        let blamed = match &value {
                            Number::Exact(_, _) => value,
                            Number::Near(enclosure) => match enclosure {
                                Ball::Whole => culprit(numbers, step),
                                Ball::Around(_, _, _) => value,
                            },
                        };
                        Run::Stopped(undecided(position, &blamed))
                    } else {
                        Run::Running(numbers.push(kept(value, &form)), forms.push(form))
                    }
                }
                Outcome::Outside => Run::Stopped(Answer::NoValue(position)),
                Outcome::Open => Run::Stopped(undecided(position, &culprit(numbers, step))),
            }
        }
        Run::Stopped(last) => Run::Stopped(last),
    }
}

/// Frees the memory of the step at `position`. A later step that needs it is undecided.
///
/// ```coq
/// Lemma forget formula (position : nat) (run : Run formula) : Run formula.
/// ```
pub fn forget(position: usize, run: Run) -> Run {
    match run {
        Run::Running(numbers, forms) => {
            Run::Running(numbers.set(position, unknown()), forms.set(position, Form::Unnamed))
        }
        Run::Stopped(last) => Run::Stopped(last),
    }
}

/// Every answer is correct.
///
/// ```coq
/// Theorem answer formula (p : nat) (question : Question) (run : Run formula) :
///   {reply : Answer | Correct formula question reply}.
/// ```
pub fn answer(p: usize, question: &Question, run: Run) -> Answer {
    match run {
        Run::Running(numbers, forms) => match nat::view(numbers.size()) {
            None => Answer::Undecided(0, None, None),
            Some(n0) => conclude_bounded(
                p,
                n0,
                question,
                (*Table::get(&unknown(), &numbers, n0)).clone(),
                &bound_of(&*Table::get(&Form::Unnamed, &forms, n0)),
            ),
        },
        Run::Stopped(last) => last,
    }
}
