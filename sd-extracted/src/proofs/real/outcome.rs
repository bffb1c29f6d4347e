// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! What one step comes to

use crate::proofs::real::ball::Ball;
use crate::proofs::real::number::{Number, of_ball};

/// A value; or that there is none; or that this precision does not tell.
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

/// ```coq
/// Definition found_ball (p : nat) (a : Ball) : Outcome := Found (of_ball p a).
/// ```
pub fn found_ball(p: usize, a: Ball) -> Outcome {
    Outcome::Found(of_ball(p, a))
}
