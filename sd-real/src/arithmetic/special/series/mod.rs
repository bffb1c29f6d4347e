//! Partial sums of hypergeometric series.
//!
//! Term 0 is 1, and term `k + 1` is term `k` times `z (a1 + k)...(ap + k) / (b1 + k)...(bq + k)`.
//! The `k!` of the usual definition is one more lower parameter here, which is 1.

mod boundary;
mod parameter;
mod plan;
mod sum;
mod work;

use self::parameter::Parameter;
pub(super) use self::plan::{End, Plan};
use super::{Argument, GUARD};
use crate::arithmetic::ball::Ball;
use crate::budget::Budget;
use crate::error::Result;

pub(super) struct Hypergeometric<'a> {
    upper: Vec<Parameter>,
    lower: Vec<Parameter>,
    z: &'a Argument,
    budget: &'a Budget,
}

impl<'a> Hypergeometric<'a> {
    /// `precision` is that of the parameters which are not short rationals.
    pub(super) fn new(
        [upper, lower]: [&[Argument]; 2],
        z: &'a Argument,
        precision: i64,
        budget: &'a Budget,
    ) -> Result<Hypergeometric<'a>> {
        let [upper, lower] = [upper, lower].map(|list| {
            list.iter().map(|a| Parameter::new(a, precision + GUARD)).collect::<Result<_>>()
        });
        Ok(Hypergeometric { upper: upper?, lower: lower?, z, budget })
    }

    /// An upper and a lower parameter at a time, until both lists are used up.
    fn pairs(&self) -> impl Iterator<Item = (Option<&Parameter>, Option<&Parameter>)> {
        (0..self.upper.len().max(self.lower.len())).map(|i| (self.upper.get(i), self.lower.get(i)))
    }

    /// The terms up to `end`, and a bound on what follows.
    pub(super) fn value(&self, end: End, precision: i64) -> Result<Ball> {
        self.sum(&self.plan(end, precision)?)
    }
}
