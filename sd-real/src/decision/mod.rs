//! The decision procedure: it uses algebra to find the sign of a number whose balls all contain
//! zero.
//!
//! The graph is read as a list of [`terms`], in which equal subgraphs are one. From the leaves up,
//! each term is [translated](translate) to a [`form`]: a sum of products of powers of [`atom`]s, such
//! as `3 pi^2 - 2^(1/2) ln 3`. On the way, every operand is shown to be in the domain of its
//! operation, so that no error is simplified away. The [`zero`] test then settles what is left, for
//! algebraic numbers by a [`separation`] bound.
//!
//! Every step is an identity, so two numbers are called equal only if they are. Balls serve to show
//! that a number is not zero, and to suggest identities, which are then verified. Nothing depends
//! on the atoms being independent: where they are not, an equality may be missed.

mod algebra;
mod atom;
mod basis;
mod circular;
mod exponential;
mod form;
mod height;
mod recognise;
mod ring;
mod separation;
mod terms;
mod translate;
mod zero;

use std::cmp::Ordering;

use self::atom::Atoms;
use self::basis::Basis;
pub(crate) use self::form::Form;
pub(crate) use self::terms::Call;
use self::terms::Terms;
pub(crate) use self::translate::Law;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::graph::{Evaluator, Finding};

/// Why the decision procedure stops without an answer.
pub(crate) enum Stop {
    /// No rule applies, or a sign that a rule needs is not known.
    Unknown,
    /// The allowance of work, or of size, is used up.
    Spent,
    /// The number has no value, or the budget says to stop.
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Failed(error)
    }
}

pub(crate) type Step<T> = Result<T, Stop>;

/// The precision of the balls that give most signs, and all guesses.
const ROUGH: i64 = 128;

/// The most work for one [`Prover::attempt`]: notionally 0.2 seconds.
const ATTEMPT_WORK: f64 = 2e8;

/// The state of one run of the decision procedure.
pub(crate) struct Prover<'e, 'b> {
    evaluator: &'e mut Evaluator<'b>,
    /// The count of work at which to give up.
    limit: f64,
    /// The precisions at which balls are tried: a low one, and the one that the evaluation has
    /// reached.
    precisions: [i64; 2],
    /// How many zero tests are waiting for the present one.
    depth: u32,
    atoms: Atoms,
    basis: Basis,
}

/// An evaluator that consults this decision procedure.
pub(crate) fn evaluator(budget: &Budget) -> Evaluator<'_> {
    Evaluator::new(examine, budget)
}

fn examine(x: &Real, precision: i64, work: f64, evaluator: &mut Evaluator<'_>) -> Result<Finding> {
    let most = if x.may_be_slow() { Some(precision) } else { evaluator.budget().max_bits() };
    let rough = most.unwrap_or(ROUGH).min(ROUGH);
    let (limit, precisions) = (evaluator.work() + work, [rough, precision.max(rough)]);
    let (atoms, basis) = Default::default();
    match (Prover { evaluator, limit, precisions, depth: 0, atoms, basis }).examine(x) {
        Ok((value, sign)) => Ok(Finding::Simplified { value, sign }),
        Err(Stop::Unknown) => Ok(Finding::Unknown),
        Err(Stop::Spent) => Ok(Finding::Spent),
        Err(Stop::Failed(error)) => Err(error),
    }
}

impl Prover<'_, '_> {
    /// Simplifies `x`, and finds its sign if it can. The first tries treat repeated subformulas as
    /// atoms, which is cheap and is all that `x - x` needs.
    fn examine(&mut self, x: &Real) -> Step<(Real, Option<Ordering>)> {
        let terms = Terms::of(x, self)?;
        let mut outline = None;
        for size in terms.outlines() {
            match self.simplify(&terms, size) {
                Ok((value, Some(sign))) => return Ok((value, Some(sign))),
                Err(Stop::Failed(error)) => return Err(error.into()),
                result => outline = result.ok().or(outline),
            }
        }
        match (self.simplify(&terms, u32::MAX), outline) {
            (Err(Stop::Spent), Some(outline)) => Ok(outline),
            (result, _) => result,
        }
    }

    /// Translates the terms to a form and looks for its sign. Repeated terms above `size` are
    /// atoms.
    ///
    /// Forms that were made before the coprime basis was refined are correct, but may fail to
    /// cancel. So if the basis changed and no sign was found, it starts again.
    fn simplify(&mut self, terms: &Terms<'_>, size: u32) -> Step<(Real, Option<Ordering>)> {
        loop {
            self.atoms = Atoms::default();
            let splits = self.basis.splits;
            match self.translate(terms, size).and_then(|form| self.resolve(form)) {
                Ok((_, None)) | Err(Stop::Unknown) if self.basis.splits > splits => {}
                result => return result.map(|(form, sign)| (self.atoms.real(&form), sign)),
            }
        }
    }

    /// Charges for steps of notionally 20 nanoseconds before they are taken, or stops if the
    /// remaining work does not cover them.
    fn spend(&mut self, steps: u64) -> Step<()> {
        if 20.0 * steps as f64 > self.remaining() {
            return Err(Stop::Spent);
        }
        self.evaluator.charge_steps(steps);
        Ok(self.evaluator.pulse()?)
    }

    fn remaining(&self) -> f64 {
        self.limit - self.evaluator.work()
    }

    /// Runs `line`, which may lead nowhere, with at most half of the remaining work. Gives `None`
    /// if it uses that up or finds no rule.
    fn attempt<T>(&mut self, line: impl FnOnce(&mut Self) -> Step<T>) -> Step<Option<T>> {
        let reserve = self.remaining() - ATTEMPT_WORK.min(self.remaining() / 2.0);
        self.limit -= reserve;
        let result = line(self);
        self.limit += reserve;
        match result {
            Ok(result) => Ok(Some(result)),
            Err(Stop::Spent | Stop::Unknown) => Ok(None),
            Err(failed) => Err(failed),
        }
    }

    /// A ball around a number that has a value, unless this precision or the range is too small.
    fn enclose(&mut self, x: &Real, precision: i64) -> Step<Option<Ball>> {
        self.spend(100)?;
        match self.evaluator.pass(x, precision) {
            Err(error) if matches!(error.kind(), ErrorKind::Cancelled | ErrorKind::TimedOut) => {
                Err(error.into())
            }
            result => Ok(result.ok()),
        }
    }

    /// The sign of a number that has a value, if balls show it.
    fn visible_sign(&mut self, x: &Real) -> Step<Option<Ordering>> {
        for precision in self.precisions {
            if let Some(sign) = self.enclose(x, precision)?.and_then(|ball| ball.sign()) {
                return Ok(Some(sign));
            }
        }
        Ok(None)
    }

    /// Shows that a number is defined, by an evaluation that never assumes that an argument near
    /// the boundary of a domain is inside.
    fn require_value(&mut self, x: &Real) -> Step<()> {
        use ErrorKind::{TooLarge, TooSmall, Undecided};
        for precision in self.precisions {
            self.spend(100)?;
            match self.evaluator.strict_pass(x, precision) {
                Ok(_) => return Ok(()),
                Err(error)
                    if matches!(error.kind(), Undecided { .. } | TooLarge { .. } | TooSmall) => {}
                Err(error) => return Err(error.into()),
            }
        }
        Err(Stop::Unknown)
    }
}
