//! Constants, each kept at the highest precision that has been asked of it.

use super::{exp, ln, pi};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::cache::Cache;
use crate::budget::Budget;
use crate::error::Result;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Constant {
    Pi,
    E,
    Ln2,
    Ln10,
}

impl Constant {
    pub(crate) fn ball(self, precision: i64, budget: &Budget) -> Result<Ball> {
        static CACHES: [Cache; 3] = [const { Cache::new() }; 3];
        let ln_of = |n: u8| move |bits| ln(&Ball::integer(n), bits, budget);
        match self {
            Constant::Pi => pi::ball(precision, budget),
            Constant::E => CACHES[0].constant(precision, |bits| exp(&Ball::ONE, bits, budget)),
            Constant::Ln2 => CACHES[1].constant(precision, ln_of(2)),
            Constant::Ln10 => CACHES[2].constant(precision, ln_of(10)),
        }
    }
}
