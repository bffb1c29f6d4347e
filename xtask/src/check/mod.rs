//! What a check is, and how its cases are run.
//!
//! A check states a *claim* about one [`Case`], and asks a [`Run`] to try it on a list of cases or
//! on random ones. Since every case is a few literals and a number, any failure can be replayed
//! from the command line.

mod case;
pub mod claims;
mod sample;
mod twin;
mod value;

use std::fmt;

use sd_core::{BigRational, Literal, Stream};

pub use self::case::{Case, edges, prefixes, with_extreme_tails};
use self::sample::Effort;
use self::twin::same_run;
pub use self::value::{Value, ends, q, ulp, within};

/// How much a passing check shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A finite check of the written step, in exact arithmetic, for every state, digit and tail.
    EveryCase,
    /// Every prefix up to a length, with extreme tails.
    Exhaustive {
        /// That length in a default run. A deep run adds one.
        depth: usize,
    },
    /// Seeded random inputs.
    Tested,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Kind::EveryCase => f.pad("checked exhaustively"),
            Kind::Exhaustive { depth } => f.pad(&format!("checked exhaustively to depth {depth}")),
            Kind::Tested => f.pad("tested"),
        }
    }
}

/// Why a claim did not confirm a case.
#[derive(Debug)]
pub enum Fault {
    /// The case breaks a precondition, and is not counted.
    Skip,
    /// The claim is false, for this reason.
    Wrong(String),
}

/// What a claim says of one case.
pub type Verdict<T = ()> = Result<T, Fault>;

/// The number of cases confirmed, or a smallest case that fails.
pub type Outcome = Result<usize, Counterexample>;

/// A case on which a claim is false.
#[derive(Debug, thiserror::Error)]
#[error("on {case}: {reason}")]
pub struct Counterexample {
    /// The inputs.
    pub case: Case,
    /// What is wrong.
    pub reason: String,
}

/// Skips the case unless a precondition holds.
///
/// # Errors
///
/// [`Fault::Skip`].
pub fn assume(precondition: bool) -> Verdict {
    if precondition { Ok(()) } else { Err(Fault::Skip) }
}

/// Fails the case unless a fact holds.
///
/// # Errors
///
/// [`Fault::Wrong`], with the reason.
pub fn ensure(fact: bool, reason: impl FnOnce() -> String) -> Verdict {
    if fact { Ok(()) } else { Err(Fault::Wrong(reason())) }
}

/// Fails the case unless the first `n` digits of `result` are right for `value`.
///
/// # Errors
///
/// [`Fault::Wrong`], with the digits and their interval.
pub fn encloses(result: &Stream, n: usize, value: &BigRational) -> Verdict {
    let digits = result.prefix(n);
    let interval = digits.interval();
    ensure(interval.contains(value), || format!("{digits} leaves {interval}, without {value}"))
}

/// The settings under which checks run.
#[derive(Clone, Debug, Default)]
pub struct Run {
    /// Seeds the random cases.
    pub seed: u64,
    /// Ten times the random cases, and one more digit of depth.
    pub deep: bool,
    /// The prefix length for an exhaustive check.
    pub depth: usize,
    /// The lemmas that a rule may apply, if not all.
    pub uses: Option<&'static [&'static str]>,
    /// A single case to try instead of all others.
    pub only: Option<Case>,
}

impl Run {
    /// Tries `claim` on all `cases`, which come smallest first.
    ///
    /// # Errors
    ///
    /// The first case that fails.
    pub fn all<const N: usize>(
        &self,
        cases: impl IntoIterator<Item = ([Literal; N], usize)>,
        claim: impl Fn(&[Literal; N], usize) -> Verdict,
    ) -> Outcome {
        let try_one = |(literals, n): ([Literal; N], usize)| match claim(&literals, n) {
            Ok(()) => Ok(1),
            Err(Fault::Skip) => Ok(0),
            Err(Fault::Wrong(reason)) => {
                Err(Counterexample { case: Case { literals: literals.into(), n }, reason })
            }
        };
        match self.only.clone() {
            Some(Case { literals, n }) => literals.try_into().map_or(Ok(0), |xs| try_one((xs, n))),
            None => cases.into_iter().map(try_one).sum(),
        }
    }
}
