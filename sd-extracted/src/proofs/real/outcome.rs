// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The outcome of one step

use crate::proofs::real::ball::Ball;
use crate::proofs::real::number::{Number, of_ball};

/// A step has a value, which is `Found`; or its arguments are `Outside` the domain of its function;
/// or this precision leaves the question `Open`.
///
/// ```coq
/// Inductive Outcome : Type := Found (value : Number) | Outside | Open.
/// ```
#[derive(Clone)]
pub enum Outcome {
    Found(Number),
    Outside,
    Open,
}

/// The outcome of a function that was computed on balls.
///
/// ```coq
/// Definition found_ball (p : nat) (a : Ball) : Outcome := Found (of_ball p a).
/// ```
pub fn found_ball(p: usize, a: Ball) -> Outcome {
    Outcome::Found(of_ball(p, a))
}
