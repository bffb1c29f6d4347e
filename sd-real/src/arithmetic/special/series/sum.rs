//! Adding up the terms of a [`Plan`]: by binary splitting, by rectangular splitting, or one by one.

use std::ops::Range;

use dashu_int::IBig;

use super::parameter::{denominators, numerators};
use super::plan::STRIDE;
use super::{Hypergeometric, Parameter, Plan};
use crate::arithmetic::ball::{Ball, ROUGH_BITS};
use crate::arithmetic::binary::{self, Run};
use crate::arithmetic::fraction::Fraction;
use crate::arithmetic::rectangular::{self, Accumulator};
use crate::arithmetic::special::Argument;
use crate::budget::Budget;
use crate::error::Result;

/// Divisors are multiplied together, and the division is put off, until they have this many bits.
const DIVISOR_BITS: i64 = 192;

/// Beyond this exponent, a row of factors or of powers may leave the range although no term does.
const EXTREME_BITS: f64 = (1_u64 << 30) as f64;

impl Hypergeometric<'_> {
    pub(crate) fn sum(&self, plan: &Plan) -> Result<Ball> {
        let is_extreme = |x: &Ball| !x.is_zero() && x.upper().log2().abs() > EXTREME_BITS;
        let parameters = self.upper.iter().chain(&self.lower).map(|a| &a.ball);
        let sum = match self.short_z(plan.precision) {
            _ if plan.count == 1 => Ball::ONE,
            Some(z) => self.by_binary_splitting(z, plan)?,
            None if parameters.chain([&self.z.rough()?]).any(is_extreme) => self.by_terms(plan)?,
            None => self.by_rectangular_splitting(plan)?,
        };
        Ok(sum.widen(plan.tail))
    }

    /// `z`, if it and all the parameters are short rationals.
    pub(super) fn short_z(&self, precision: i64) -> Option<&Fraction> {
        let all_short = self.upper.iter().chain(&self.lower).all(|a| a.short.is_some());
        let Argument::Exact(z) = self.z else { return None };
        (all_short && z.bits() <= 64 + precision / 64).then_some(z)
    }

    /// Each term from the one before, multiplying and dividing in turn.
    fn by_terms(&self, &Plan { count, precision, .. }: &Plan) -> Result<Ball> {
        let (z, mut term, mut sum) = (self.z.ball(precision)?, Ball::ONE, Ball::ONE);
        for k in 0..count - 1 {
            term = term.mul(&z, precision);
            for (a, b) in self.pairs() {
                self.budget.check()?;
                let [a, b] = [a, b].map(|x| x.map_or(Ball::ONE, |x| x.at(k, precision)));
                term = term.mul(&a, precision).div(&b, precision)?;
            }
            sum = sum.add(&term, precision);
        }
        Ok(sum)
    }

    /// Binary splitting, for short rationals. A leaf is a few terms, in plain integers.
    fn by_binary_splitting(
        &self,
        z: &Fraction,
        &Plan { count, precision, .. }: &Plan,
    ) -> Result<Ball> {
        const LEAF: u64 = 16;
        let (above, below) =
            (&z.num * denominators(&self.lower), &z.den * denominators(&self.upper));
        let leaf = |index: u64| {
            let (mut p, mut q, mut t) = (IBig::ONE, IBig::ONE, IBig::ZERO);
            for k in index * LEAF..(count - 1).min((index + 1) * LEAF) {
                let divisor = numerators(&self.lower, k, &below);
                p *= numerators(&self.upper, k, &above);
                t = t * &divisor + &p;
                q *= divisor;
            }
            Run { p: Ball::integer(p), q: Ball::integer(q), t: Ball::integer(t) }
        };
        let leaves = 0..(count - 1).div_ceil(LEAF);
        let (t, q) = binary::sum(leaves, &leaf, precision, self.budget)?;
        t.add(&q, precision).div(&q, precision)
    }

    /// Rectangular splitting, with a table of at most 2^30 bits.
    fn by_rectangular_splitting(
        &self,
        plan @ &Plan { count, precision, .. }: &Plan,
    ) -> Result<Ball> {
        let [above, below] =
            [&self.lower, &self.upper].map(|list| Ball::integer(denominators(list)));
        let z = self.z.ball(precision)?.mul(&above, precision).div(&below, precision)?;
        let width = rectangular::width(count).min(1 + (1 << 30) / precision as usize);
        let (powers, sum, divisor) = (vec![Ball::ONE, z], Ball::ZERO, Ball::ONE);
        let mut balls = Balls { series: self, plan, powers, sum, divisor, precision };
        rectangular::add_up(&mut balls, count, width)?;
        balls.sum.div(&balls.divisor, precision)
    }
}

/// Horner's partial sum is `sum / divisor`, at the precision of the present row.
struct Balls<'a> {
    series: &'a Hypergeometric<'a>,
    plan: &'a Plan,
    powers: Vec<Ball>,
    sum: Ball,
    divisor: Ball,
    precision: i64,
}

impl Balls<'_> {
    fn divide(&mut self) -> Result<()> {
        (self.sum, self.divisor) = (self.sum.div(&self.divisor, self.precision)?, Ball::ONE);
        Ok(())
    }
}

impl Accumulator for Balls<'_> {
    fn tabulate(&mut self, i: usize, j: usize) -> Result<()> {
        self.powers.push(self.powers[i].mul(&self.powers[j], self.precision));
        self.series.budget.check()
    }

    fn begin_row(&mut self, terms: Range<u64>, width: usize) -> Result<()> {
        // A rounded divisor must not pass its error on to the larger terms.
        if !self.divisor.is_exact() {
            self.divide()?;
        }
        let smaller_by = self.plan.sizes[(terms.start / STRIDE) as usize];
        self.precision = (self.plan.precision - smaller_by).max(2 * ROUGH_BITS);
        self.sum = self.sum.mul(&self.powers[width], self.precision);
        Ok(())
    }

    fn add_term(&mut self, k: u64, j: usize) -> Result<()> {
        let (series, precision) = (self.series, self.precision);
        if k + 1 < self.plan.count {
            let factor = |list| factor(list, k, precision, series.budget);
            let (p, q) = (factor(&series.upper)?, factor(&series.lower)?);
            if self.divisor.bits() > DIVISOR_BITS && q.bits() <= DIVISOR_BITS {
                self.divide()?;
            }
            self.sum = self.sum.mul(&p, precision);
            self.divisor = self.divisor.mul(&q, precision);
        }
        self.sum = self.sum.add(&self.powers[j].mul(&self.divisor, precision), precision);
        series.budget.check()
    }
}

/// The product of all `a + k`, without the denominators of the short ones.
fn factor(parameters: &[Parameter], k: u64, precision: i64, budget: &Budget) -> Result<Ball> {
    let short = Ball::integer(numerators(parameters, k, &IBig::ONE));
    let mut long = parameters.iter().filter(|a| a.short.is_none());
    long.try_fold(short, |product, a| {
        budget.check().map(|()| product.mul(&a.at(k, precision), precision))
    })
}
