//! What there is to know of a function. The module `functions` has an entry for each.

use super::evaluator::{DIVISION, Evaluator, TRANSCENDENTAL, Weight};
use super::value::{Trend, Value};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::Result;

/// A function of any number of operands. It may have an *index*, such as the degree of a root.
pub(crate) struct Function {
    pub(crate) name: &'static str,
    /// A ball that contains the value at all members of the operands. If some member has no value,
    /// and is not just beyond the `edge`, it must fail: with an [open](crate::Error::is_open) error,
    /// unless none has a value.
    pub(crate) ball: OnBalls,
    /// The result, where the operands and the index show it at once: `gamma(5)` is 24.
    pub(crate) fold: fn(&[Real], u32) -> Option<Real>,
    /// The edge of the domain of the first operand, if the domain includes it.
    pub(crate) edge: fn(&At<'_>) -> Option<Edge>,
    /// The cost of `ball`, apart from what that charges itself.
    pub(crate) weight: fn(&At<'_>) -> Weight,
    pub(crate) reading: Reading,
    /// Where `ball` fails, about how many bits before the point of an exponent are unknown.
    pub(crate) loss: fn(&At<'_>) -> i64,
    /// What it does where an operand is above the range. Without a trend, that is too large.
    pub(crate) trend: fn(&At<'_>) -> Option<Trend>,
    /// Whether a result that is above the range is negative. Without an answer, it is too large.
    pub(crate) overflows_down: fn(&At<'_>) -> Option<bool>,
    /// Some of the operands, such that the result is not negative if none of those is.
    pub(crate) not_negative_with: fn(&[Real], u32) -> Option<&[Real]>,
    /// What the decision procedure knows of it.
    pub(crate) law: <Function as HasLaw>::Law,
    /// The indices, each with its number of operands, at which the property tests try it.
    #[cfg_attr(not(test), expect(dead_code))]
    pub(crate) tested: &'static [(u32, usize)],
}

/// A *law* is what the decision procedure knows of a function. The graph stores it and never reads
/// it, so its type is left for the module `decision` to supply.
pub(crate) trait HasLaw {
    type Law;
    const NO_LAW: Self::Law;
}

type OnBalls = fn(&At<'_>, &mut Evaluator<'_>) -> Result<Ball>;

impl Function {
    /// A function of one operand that costs as much as a power series, and of which no more is known.
    pub(crate) const fn new(name: &'static str, ball: OnBalls) -> Function {
        Function {
            name,
            ball,
            fold: |_, _| None,
            edge: |_| None,
            weight: |at| at.series_weight(|| at.x().top().bits()),
            reading: Reading::Plain,
            loss: |_| 0,
            trend: |_| None,
            overflows_down: |_| None,
            not_negative_with: |_, _| None,
            law: Function::NO_LAW,
            tested: &[(0, 1)],
        }
    }
}

/// A domain that includes its boundary, which is called its *edge*.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Edge {
    AtLeastZero,
    AtLeastOne,
    WithinOne,
}

/// How many bits of its operands a function needs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reading {
    /// As many as the working precision.
    Plain,
    /// The working precision and, for an exact operand, its bits before the point as well.
    Places,
    /// As many as for `Places`. The one operand is an angle, and the search is told how many of its
    /// bits before the point are unknown.
    Angle,
}

/// Where a function is evaluated.
pub(crate) struct At<'a> {
    pub(crate) operands: &'a [Real],
    pub(crate) values: &'a [Value],
    pub(crate) index: u32,
    pub(crate) precision: i64,
    pub(crate) budget: &'a Budget,
}

impl At<'_> {
    pub(crate) fn x(&self) -> &Ball {
        &self.values[0].ball
    }

    pub(crate) fn y(&self) -> &Ball {
        &self.values[1].ball
    }

    /// The cost of a series in a number below `2^top`. That has few terms if the number is small,
    /// which matters only at a high precision.
    pub(crate) fn series_weight(&self, top: impl FnOnce() -> i64) -> Weight {
        if self.precision < 1 << 16 {
            return TRANSCENDENTAL;
        }
        TRANSCENDENTAL.min(2.0 * DIVISION + self.precision as f64 / -top().min(-1) as f64)
    }
}
