//! Why a change of sign is a root.
//!
//! A pole or a jump changes sign too. So `f` is also evaluated on a whole bracket, as one ball.
//! Every function of balls fails on a ball where it is not continuous, so a result shows that `f`
//! is, and the intermediate value theorem gives the root. That evaluation never assumes that an
//! argument near the boundary of a domain is inside, as there may be a gap where `f` has no value.
//!
//! Two kinds of `f` cannot be evaluated on a bracket. One that branches on a comparison, such as
//! `sign(x) x^2`, fails around the point where its cases meet. One such as `x sqrt(1 - cos x)`
//! fails around the point where an argument touches the boundary of a domain. That point is often a
//! simple rational, so we test whether `f` is exactly zero there.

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

/// Replaces [`FAILED_BITS`] where `f` gives a final error on the bracket, since each such try may
/// use up a whole budget.
const REFUSED_BITS: i64 = 256;

pub(super) enum Certificate {
    /// A bracket holds a root, and so does every narrower one.
    Bracket,
    /// `f` is exactly zero here.
    Zero(Real),
}

impl Root {
    /// Shows that the bracket holds a root. `root` is the ball of `x` over the bracket.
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
        // The ball must contain zero, as f changes sign. It may not if f itself solves an equation,
        // and picks another root this time.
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
