//! `exp` and `ln`, from a table of the exponential of each [`Step`].

use std::f64::consts::LOG2_E;

use super::{Short, Step, making_precision, powers};
use crate::arithmetic::ball::{Ball, MODERATE, ROUGH_BITS};
use crate::arithmetic::elementary::taylor::{Kind, Taylor};
use crate::arithmetic::elementary::{exp::by_halving, seed};
use crate::arithmetic::fixed::{Fixed, Length, Rows, Tables, with_length};
use crate::budget::Budget;

pub(crate) struct Exponential {
    steps: Rows,
    ln_2: Rows,
    exp: Short,
    log: Short,
}

pub(crate) static TABLES: Tables<Exponential> = Tables::new(Exponential::new);

impl Exponential {
    fn new(width: usize) -> Option<Exponential> {
        let (bits, budget) = (making_precision(width), &Budget::new());
        let steps = powers(width, |x| by_halving(x, bits, budget).ok(), |x, y| x.mul(y, bits))?;
        // ln 2 = 2 atanh(1/3). The general logarithm would itself call on these tables.
        let third = Ball::ONE.div(&Ball::integer(3), bits).ok()?;
        let sum = Taylor { x: third.square(bits), kind: Kind::Arc }
            .by_rectangular_splitting(bits, budget)
            .ok()?;
        Some(Exponential {
            steps: Rows::new(width, &steps)?,
            ln_2: Rows::new(width, &[sum.mul(&third, bits).scale(1)])?,
            exp: Short::new(Kind::Exp)?,
            log: Short::new(Kind::Log)?,
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at<const W: usize>(&self, step: Step<W>) -> Fixed<W> {
        let (first, others) = step.rows();
        let mut product = self.steps.get(first, step.1);
        for row in others {
            product = product * self.steps.get(row, step.1);
        }
        product
    }

    /// `e^x = e^step e^rest 2^n`, where `x = n ln 2 + step + rest`. It returns `e^step e^rest` and
    /// `n`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn exp<const W: usize>(&self, x: Fixed<W>) -> Option<(Fixed<W>, i64)> {
        let n = super::quotient_below(x, LOG2_E)?;
        let x = x - self.ln_2.get(0, x.length()) * n;
        let step = Step::below(x)?;
        Some((self.at(step) * self.exp.at(x - step.value())?, n))
    }

    /// `ln(m 2^n) = n ln 2 - step + ln(1 + w)`, where `1 + w = m e^step`. For `1/2 <= m <= 1`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn ln<const W: usize>(&self, m: Fixed<W>, n: i64) -> Option<Fixed<W>> {
        let length = m.length();
        let step = Step::near(length, |bits| -seed::ln_of_mantissa(m.to_f64(), bits));
        let w = m * self.at(step) - length.integer(1);
        Some(self.ln_2.get(0, length) * n - step.value() + w * self.log.at(-w)?)
    }
}

pub(crate) fn exp(x: &Ball, precision: i64) -> Option<Ball> {
    #[inline(never)]
    fn at<const W: usize>(length: Length<W>, x: &Ball, precision: i64) -> Option<Ball> {
        let (value, n) = TABLES.get(length)?.exp(length.of(x))?;
        value.value_at(x, n, precision)
    }
    let precision = super::precision_for(x, precision)?;
    // The error of ln 2 is multiplied by about x.
    with_length!(precision + x.top().within(0, MODERATE), at(x, precision))
}

pub(crate) fn ln(x: &Ball, precision: i64) -> Option<Ball> {
    #[inline(never)]
    fn at<const W: usize>(length: Length<W>, x: &Ball, precision: i64) -> Option<Ball> {
        let n = x.top().bits();
        TABLES.get(length)?.ln(length.scaled(x, -n), n)?.value_at(x, 0, precision)
    }
    // The result is about as small as x - 1. The general method is quick if that is tiny.
    let zeros = 1022 - ((x.to_f64() - 1.0).abs().to_bits() >> 52) as i64;
    let is_moderate = x.top().bits().unsigned_abs() < 1 << MODERATE && zeros < MODERATE;
    if !is_moderate || x.accuracy() < ROUGH_BITS || x.mid_is_negative() {
        return None;
    }
    let precision = x.useful(precision);
    with_length!(precision + zeros.max(0), at(x, precision))
}
