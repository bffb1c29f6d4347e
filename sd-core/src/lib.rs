#![doc = include_str!("../README.md")]

pub mod block;
mod digit;
pub mod exact;
pub mod integer;
pub mod literal;
mod pad;
mod prefix;
mod probe;
mod read_ahead;
pub mod stack;
mod stream;
#[doc(hidden)]
pub mod sync;

/// One module for each lemma or small family, and the two shapes that a rule can have.
mod lemmas {
    pub(crate) mod average;
    pub(crate) mod basic;
    pub(crate) mod coi;
    pub(crate) mod div;
    pub(crate) mod double;
    pub(crate) mod online;
    pub(crate) mod quarter;
    pub(crate) mod shift;
    pub(crate) mod triple;
}

pub use digit::{NotADigit, Sd};
pub use exact::Interval;
pub use lemmas::average::average;
pub use lemmas::basic::{compat, negate, one, sd_times, zero};
pub use lemmas::div::div;
pub use lemmas::double::double;
pub use lemmas::quarter::{q_minus, q_plus};
pub use lemmas::shift::{minus_one, plus_one};
pub use lemmas::triple::{Side, triple_cases};
pub use literal::Literal;
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use prefix::{Prefix, PrefixDigits};
pub use probe::Probe;
pub use stream::{Digits, Next, Stream};

/// The step functions behind the lemmas, for checking, tracing and writing lemmas of your own.
///
/// A rule is either generic over [`CoI`](rules::CoI), or a state that implements
/// [`Online`](rules::Online). Neither can see a digit that it was not handed, so a checker can run
/// the very function that computes on a tail that stands for every stream at once.
pub mod rules {
    pub use crate::lemmas::average::Carry;
    pub use crate::lemmas::basic::{Negation, sd_times_rule};
    pub use crate::lemmas::coi::CoI;
    pub use crate::lemmas::div::Quotient;
    pub use crate::lemmas::double::double_rule;
    pub use crate::lemmas::online::{Online, select_digit};
    pub use crate::lemmas::quarter::{q_minus_rule, q_plus_rule};
    pub use crate::lemmas::shift::{minus_one_step, plus_one_step};
    pub use crate::lemmas::triple::triple_cases_rule;
}
