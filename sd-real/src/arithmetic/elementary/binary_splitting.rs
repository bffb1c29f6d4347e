//! Taylor series at a short argument, by binary splitting.

use std::iter::successors;
use std::ops::Range;

use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;

use super::taylor::{BIT, Kind, Plan, Taylor};
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::{self, count_len};
use crate::arithmetic::binary::{Run, Runs, Tree};
use crate::budget::Budget;
use crate::error::Result;

/// A leaf has up to this many bits, or up to this many terms if they are long.
const LEAF_BITS: i64 = 2000;
const LEAF_TERMS: i64 = 4;

/// The terms after the first, so that term `k` here is term `k + 1` of the Taylor series.
struct Terms<'a> {
    taylor: &'a Taylor,
    plan: &'a Plan,
    /// `|x|`, `|x|^2` and so on for the length of a leaf, as multiples of `2^exp`.
    powers: Vec<UBig>,
    exp: i64,
    /// `x` to the length of a leaf, and its repeated squares.
    squares: Vec<Ball>,
}

impl Taylor {
    /// The sum as a numerator and a denominator, for a series whose `p(k)` is 1. The argument must
    /// be exact, and if it is negative, at least `-q(2)`.
    pub(super) fn by_binary_splitting(
        &self,
        precision: i64,
        budget: &Budget,
    ) -> Result<(Ball, Ball)> {
        self.binary_sum(&self.plan(precision), precision, budget)
    }

    /// [`Taylor::by_binary_splitting`] with the number of terms that `plan` gives.
    pub(super) fn binary_sum(
        &self,
        plan: &Plan,
        precision: i64,
        budget: &Budget,
    ) -> Result<(Ball, Ball)> {
        debug_assert!(self.x.is_exact() && matches!(self.kind, Kind::Exp | Kind::Versine));
        if plan.count == 1 {
            return Ok((Ball::ONE.widen(plan.tail()), Ball::ONE));
        }
        let places = (self.x.bits() - self.x.top().bits()).max(0);
        let term_bits = places + count_len(self.kind.ratio(plan.count).1);
        let tree = Tree::new(plan.count - 1, (LEAF_BITS / term_bits).max(LEAF_TERMS) as u64);

        let size = self.x.floor_scaled(places).unsigned_abs();
        let powers = successors(Some(size.clone()), |power| Some(big::mul(power, &size)));
        let shifts = (0..tree.leaf as i64).rev().map(|rest| big::to_usize(rest * places));
        let powers: Vec<UBig> = shifts.zip(powers).map(|(shift, power)| power << shift).collect();
        let exp = -places * tree.leaf as i64;
        let negative = self.x.mid_is_negative() && tree.leaf % 2 == 1;
        let mut squares =
            vec![Ball::dyadic(powers[powers.len() - 1].clone(), exp).negate_if(negative)];
        for level in 1..tree.levels as usize {
            budget.check()?;
            squares.push(squares[level - 1].square(precision));
        }

        let terms = Terms { taylor: self, plan, powers, exp, squares };
        let (t, q) = tree.sum(&terms, precision, budget)?;
        Ok((q.add(&t, precision).widen(plan.tail() * q.upper()), q))
    }
}

impl Runs for Terms<'_> {
    /// The loop computes `|t|`. The terms of an alternating series shrink, so its partial sums all
    /// have the sign of the first term.
    fn run(&self, terms: Range<u64>) -> Run {
        let alternating = self.taylor.x.mid_is_negative();
        let (mut t, mut q) = (UBig::ZERO, UBig::ONE);
        for ((index, power), k) in self.powers.iter().enumerate().zip(terms) {
            let factor = self.taylor.kind.ratio(k + 1).1;
            t *= factor;
            q *= factor;
            if alternating && index % 2 == 1 { t -= power } else { t += power }
        }
        Run {
            p: Ball::ZERO,
            q: Ball::integer(q),
            t: Ball::dyadic(t, self.exp).negate_if(alternating),
        }
    }

    /// As `q(j) >= q(k) (j/k)^2` for `j <= k`, the mean of [`Plan::step`] up to `k` is within
    /// `2 log2 e < 3` bits of its last value.
    fn zeros(&self, k: u64) -> i64 {
        (k as i64 * (-self.plan.step(k + 1) - 3 * BIT) / BIT).max(0)
    }

    fn product(&self, level: u32) -> Option<&Ball> {
        self.squares.get(level as usize)
    }
}
