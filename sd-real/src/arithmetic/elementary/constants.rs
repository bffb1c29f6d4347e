//! Constants, each kept at the highest precision that has been asked of it.

use super::pi::{BITS_PER_TERM, pi};
use super::{GUARD, exp, ln};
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
        static CACHES: [Cache; 4] = [const { Cache::new() }; 4];
        let cache = &CACHES[self as usize];
        if let Some(ball) = cache.get(precision) {
            return Ok(ball);
        }
        // The functions of one pass each add guard bits of their own. The margin serves them all.
        let working = precision + 8 * GUARD;
        let ball = match self {
            Constant::Pi => pi(working / BITS_PER_TERM + 2, working, budget),
            Constant::E => exp(&Ball::ONE, working, budget),
            Constant::Ln2 => ln(&Ball::integer(2), working, budget),
            Constant::Ln10 => ln(&Ball::integer(10), working, budget),
        }?;
        cache.set(working - GUARD, &ball);
        Ok(ball.round(precision))
    }
}
