//! Adds up terms, at less than the cost of evaluating each to the full precision.
//!
//! A small term needs few bits. And where each divisor is a short multiple of the one before, as in
//! `x^k / k!`, a *run* of consecutive terms is put over its last divisor, and costs one long
//! division in all.

use crate::Real;
use crate::arithmetic::ball::{Ball, EXACT, Mag};
use crate::arithmetic::big::count_len;
use crate::error::Result;
use crate::graph::{Binary, Evaluator, GUARD_BITS, Shape};

/// Below this precision a division is too cheap to be worth saving.
const RUN_BITS: i64 = 2048;

/// The most bits that a divisor in a run may be longer than the one before.
const FACTOR_BITS: i64 = 256;

pub(super) struct Adder {
    precision: i64,
    /// The length in bits of the number of terms.
    count_bits: i64,
    sum: Ball,
    /// The latest terms, which are not yet in `sum`.
    run: Option<Quotient>,
    /// The size of the last term that was not zero, as a guess at that of the next.
    size: Mag,
}

struct Quotient {
    dividend: Ball,
    /// Exact, and not zero.
    divisor: Ball,
}

impl Adder {
    pub(super) fn new(sum: Ball, count: u64, precision: i64) -> Adder {
        let size = sum.upper().max(Mag::ONE);
        Adder { precision, count_bits: count_len(count), sum, run: None, size }
    }

    pub(super) fn add(&mut self, term: &Real, evaluator: &mut Evaluator<'_>) -> Result<()> {
        let working = self.precision + self.count_bits;
        let Some((dividend, divisor)) = self.split(term, evaluator) else {
            self.end_run()?;
            let term = self.evaluate(term, Mag::ONE, evaluator)?;
            self.sum = self.sum.add(&term, working);
            return Ok(());
        };
        let mut dividend = self.evaluate(&dividend, divisor.lower(), evaluator)?;
        match self.run.as_ref().and_then(|run| Some((run, factor(&run.divisor, &divisor)?))) {
            Some((run, factor)) => {
                dividend = run.dividend.mul(&factor, working).add(&dividend, working);
            }
            None => self.end_run()?,
        }
        self.run = Some(Quotient { dividend, divisor });
        Ok(())
    }

    pub(super) fn sum(&mut self) -> Result<Ball> {
        self.end_run()?;
        Ok(self.sum.clone())
    }

    fn end_run(&mut self) -> Result<()> {
        if let Some(Quotient { dividend, divisor }) = self.run.take() {
            let working = self.precision + self.count_bits;
            let bits = self.bits_for(dividend.upper().over(divisor.lower())).min(working);
            self.sum = self.sum.add(&dividend.div(&divisor, bits)?, working);
        }
        Ok(())
    }

    /// The radius that one term may have: a share of at most `1/count` of the sum's radius, or of
    /// `2^-precision` if that is larger. As `(1 + 1/count)^count < 3`, all terms together less than
    /// triple it.
    fn allowed_radius(&self) -> Mag {
        self.sum.rad().max(Mag::pow2(-self.precision)).scale(-self.count_bits)
    }

    /// The bits that should keep a term of this size within [`Adder::allowed_radius`].
    fn bits_for(&self, size: Mag) -> i64 {
        (size.top() - self.allowed_radius().top()).max(0).bits() + 2 * GUARD_BITS
    }

    /// A ball around `x`, which is `scale` times a term. It tries fewer bits first, and the full
    /// precision only if the ball is too wide.
    fn evaluate(&mut self, x: &Real, scale: Mag, evaluator: &mut Evaluator<'_>) -> Result<Ball> {
        let bits = self.bits_for(self.size);
        let saves = bits + 4 * GUARD_BITS < self.precision;
        let ball = match saves.then(|| evaluator.pass(x, bits)) {
            Some(Ok(ball)) if ball.rad() <= self.allowed_radius() * scale => ball,
            Some(Err(error)) if !error.is_open() => return Err(error),
            _ => evaluator.term(x, self.precision)?,
        };
        if !ball.is_zero() {
            self.size = ball.upper().over(scale);
        }
        Ok(ball)
    }

    /// The dividend and the exact divisor of a term that may join a run over a common divisor. Only
    /// an exact divisor starts a run.
    fn split(&self, term: &Real, evaluator: &mut Evaluator<'_>) -> Option<(Real, Ball)> {
        if self.precision < RUN_BITS {
            return None;
        } else if let Some(exact) = term.exact() {
            let dividend = Real::from_whole(exact.num.clone());
            return Some((dividend, Ball::integer(exact.den.clone())));
        }
        let Shape::Binary(Binary::Div, [dividend, divisor]) = &term.node()?.shape else {
            return None;
        };
        // A divisor that fails here fails again, and is reported, as part of its term.
        let may_join = self.run.is_some() || divisor.exact().is_some();
        let divisor = may_join.then(|| evaluator.pass(divisor, self.precision))?.ok()?;
        (divisor.is_exact() && !divisor.is_zero()).then(|| (dividend.clone(), divisor))
    }
}

/// `to / from` for exact numbers, if that is a short integer.
fn factor(from: &Ball, to: &Ball) -> Option<Ball> {
    let bits =
        Some((to.top() - from.top()).bits()).filter(|bits| (0..=FACTOR_BITS).contains(bits))?;
    let guess = Ball::integer(to.div(from, bits + GUARD_BITS).ok()?.nearest_scaled(0));
    from.mul(&guess, EXACT).sub(to, EXACT).is_zero().then_some(guess)
}
