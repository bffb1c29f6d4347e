//! Three ways to add up the terms of a plan.

use dashu_int::IBig;

use super::parameter::{denominators, numerators};
use super::plan::STRIDE;
use super::{Parameter, Plan, Series};
use crate::arithmetic::ball::{Ball, NOISE};
use crate::arithmetic::elementary::splitting::{self, Run};
use crate::arithmetic::fraction::Fraction;
use crate::arithmetic::special::Argument;
use crate::error::Result;

/// A divisor is put off until it has this many bits.
const DIVISOR_BITS: i64 = 192;

/// Beyond this exponent, a row of factors or of powers may leave the range although no term does.
const EXTREME_BITS: f64 = (1_u64 << 30) as f64;

impl Series<'_> {
    pub(crate) fn sum(&self, plan: &Plan) -> Result<Ball> {
        let is_extreme = |x: &Ball| !x.is_zero() && x.upper().log2().abs() > EXTREME_BITS;
        let parameters = self.upper.iter().chain(&self.lower).map(|a| &a.ball);
        let sum = match self.short_z(plan.precision) {
            _ if plan.count == 1 => Ball::ONE,
            Some(z) => self.by_halves(z, plan)?,
            None if parameters.chain([&self.z.rough()?]).any(is_extreme) => self.by_terms(plan)?,
            None => self.by_rows(plan)?,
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
    fn by_halves(&self, z: &Fraction, &Plan { count, precision, .. }: &Plan) -> Result<Ball> {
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
        let (t, q) = splitting::sum(leaves, &leaf, precision, self.budget)?;
        t.add(&q, precision).div(&q, precision)
    }

    /// Rectangular splitting: Horner's rule in `z^width`, with the lower powers from a table. With
    /// short parameters, `n` terms cost `2 sqrt n` long products.
    fn by_rows(&self, &Plan { count, precision, ref sizes, .. }: &Plan) -> Result<Ball> {
        let [above, below] =
            [&self.lower, &self.upper].map(|list| Ball::integer(denominators(list)));
        let z = self.z.ball(precision)?.mul(&above, precision).div(&below, precision)?;
        let width = (count / 2).isqrt().clamp(1, 1 + (1 << 30) / precision as u64);
        let mut powers = vec![Ball::ONE];
        for n in 0..width as usize {
            self.budget.check()?;
            powers.push(powers[n].mul(&z, precision));
        }
        // The terms from k on, over the coefficient of term k, are `sum / divisor`.
        let (mut sum, mut divisor) = (Ball::ZERO, Ball::ONE);
        for start in (0..count.div_ceil(width)).rev().map(|row| row * width) {
            // Small terms need that many bits fewer.
            let precision = (precision - sizes[(start / STRIDE) as usize]).max(2 * NOISE);
            sum = sum.mul(&powers[width as usize], precision);
            for k in (start..count.min(start + width)).rev() {
                self.budget.check()?;
                if k + 1 < count {
                    let [p, q] = [&self.upper, &self.lower].map(|list| factor(list, k, precision));
                    if divisor.bits() > DIVISOR_BITS && q.bits() <= DIVISOR_BITS {
                        (sum, divisor) = (sum.div(&divisor, precision)?, Ball::ONE);
                    }
                    (sum, divisor) = (sum.mul(&p, precision), divisor.mul(&q, precision));
                }
                sum = sum.add(&powers[(k - start) as usize].mul(&divisor, precision), precision);
            }
            // A rounded divisor must not pass its error on to the larger terms.
            if !divisor.is_exact() {
                (sum, divisor) = (sum.div(&divisor, precision)?, Ball::ONE);
            }
        }
        sum.div(&divisor, precision)
    }
}

/// The product of all `a + k`, without the denominators of the short ones.
fn factor(parameters: &[Parameter], k: u64, precision: i64) -> Ball {
    let short = Ball::integer(numerators(parameters, k, &IBig::ONE));
    let long = parameters.iter().filter(|a| a.short.is_none());
    long.fold(short, |product, a| product.mul(&a.at(k, precision), precision))
}
