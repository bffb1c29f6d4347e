//! Why a change of sign is a root.
//!
//! A pole or a jump changes sign too. So `f` is also evaluated on a whole bracket, as one ball. Every
//! function of balls fails on a ball where it is not continuous, so a result shows that `f` is, and
//! the intermediate value theorem gives the root. That pass takes no argument to be in its domain, as
//! there may be a gap where `f` has no value.
//!
//! A closure that makes a decision, as that of `sign(x) x^2` does, refuses a bracket around the point
//! where its cases meet, and `x sqrt(1 - cos x)` is in doubt around the point where it touches the edge
//! of a domain. Such a point is often a short rational, and may be a root for all to see.

use super::Root;
use super::bracket::Bracket;
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::error::{Error, ErrorKind, Limit, Question, Result};
use crate::graph::Evaluator;
use crate::real::continued::simplest;

/// The default budget gives up on a bracket that is below `2^-FAILED_BITS`, in itself and as a share of
/// the interval. Near a jump each further bit costs a step of bisection.
const FAILED_BITS: i64 = 4096;

/// The same where the closure refuses, which costs a budget of its own each time.
const REFUSED_BITS: i64 = 256;

pub(super) enum Certificate {
    /// A bracket holds a root, and so does every narrower one.
    Bracket,
    /// `f` is exactly zero here.
    Zero(Real),
}

impl Root {
    /// `root` is the ball of `x` over the bracket.
    pub(super) fn certify(
        &self,
        bracket: &Bracket,
        root: &Ball,
        precision: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Certificate> {
        if bracket.width().is_zero() {
            return Ok(Certificate::Bracket);
        }
        // The value must include those at the ends, which a root that f chooses anew may not.
        let value = (self.f)(self.x(bracket.hull()));
        let failure = match value.and_then(|value| evaluator.strict_pass(&value, precision)) {
            Ok(value) if value.sign().is_none() => return Ok(Certificate::Bracket),
            value => value.err(),
        };
        let refused = failure.as_ref().is_some_and(|error| !error.is_open());
        let at_edge = matches!(
            failure.as_ref().map(Error::kind),
            Some(ErrorKind::Undecided { question: Question::Edge, .. })
        );
        let budget = evaluator.budget();
        if (refused || at_edge)
            && evaluator.may_search()
            && let Ok(x) = simplest(root, budget)
            && self.is_root(&x, evaluator).unwrap_or(false)
        {
            return Ok(Certificate::Zero(x));
        }
        budget.check()?;
        let error = Error::undecided(Question::Continuity, None);
        let bits = -root.rad().top().max(bracket.width().top()).bits();
        let is_final =
            bits > if refused { REFUSED_BITS } else { FAILED_BITS } && budget.max_bits().is_none();
        Err(if is_final { error.close(precision, Limit::Work) } else { error })
    }

    fn is_root(&self, x: &Real, evaluator: &mut Evaluator<'_>) -> Result<bool> {
        let is_inside = evaluator.sign(&((x - &self.a) * (&self.b - x)))?.is_gt();
        Ok(is_inside && evaluator.sign(&(self.f)(x.clone())?)?.is_eq())
    }
}
