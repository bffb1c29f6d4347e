//! Taylor series by [`rectangular`] splitting, in fixed point on words.
//!
//! # The error
//!
//! Numbers have `n` words after the point, or fewer in a row whose terms are small. A product is
//! too small by less than `E = n + 2` units of the last word. As `|x| <= 1/2`:
//!
//! - A power is off by less than `2E + 1`: the errors of its factors are at least halved, and by
//!   a factor from `x^2` on at least quartered. Cutting it to the length of a row makes `2E + 2`.
//! - A term adds that error, and 1 for a division. The factor `p/q <= 1` raises no error.
//! - A row starts with a product by the sum so far, which is at most 2. That adds `5E + 4`.
//! - What a row passes on is multiplied in the end by its first term, which makes up for the words
//!   that the row lacks.
//!
//! So all errors together are below `7 (E + 1)` units for each term.

use std::ops::Range;

use dashu_int::{Sign, Word};

use super::taylor::{BIT, Plan, Taylor};
use crate::arithmetic::ball::words::{WORD, add_to_multiple, divide, multiply, words_for};
use crate::arithmetic::ball::{Ball, Mag, high_product};
use crate::arithmetic::big::count_len;
use crate::arithmetic::rectangular::{self, Accumulator};
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

/// With 64 places, errors stay far too small to matter to the word before the point.
const FEWEST_WORDS: usize = 64 / WORD as usize;

/// From so many words on, the budget is checked between products.
const CHECKED_WORDS: usize = 100;

/// A bound on all the rounding errors of a sum in `n` words, in units of the last word.
fn error(plan: &Plan, n: usize) -> u64 {
    7 * (n as u64 + 3) * plan.count
}

impl Taylor {
    /// The sum, to `precision` places. It is undecided unless `|x| <= 1/2`.
    pub(crate) fn by_rectangular_splitting(&self, precision: i64, budget: &Budget) -> Result<Ball> {
        if self.x.upper() > Mag::pow2(-1) {
            return Err(Error::undecided(Question::Size, None));
        }
        let plan = self.plan(precision);
        let n = words_for(precision + count_len(error(&plan, words_for(precision))));
        self.rectangular_sum(&plan, n, precision + 2, budget)
    }

    /// The sum for `|x| <= 1/2`, worked out to `n` words and then rounded to `precision` bits.
    pub(super) fn rectangular_sum(
        &self,
        plan: &Plan,
        n: usize,
        precision: i64,
        budget: &Budget,
    ) -> Result<Ball> {
        let n = n.max(FEWEST_WORDS);
        let width = rectangular::width(plan.count);
        let mut space = vec![0; (width + 3) * (n + 2)];
        let (powers, sums) = space.split_at_mut((width + 1) * (n + 2));
        let (sum, product) = sums[..2 * n + 2].split_at_mut(n + 1);
        powers[n + 1] = 1;
        self.x.copy_scaled(&mut powers[n + 2..][..=n], (n as i64 + 1) * WORD);
        let mut fixed = FixedPoint {
            plan,
            alternating: self.x.mid_is_negative(),
            n,
            powers,
            sum,
            product,
            divisor: 1,
            unused: 0,
            log_first: plan.log_next,
            budget,
        };
        rectangular::add_up(&mut fixed, plan.count, width)?;
        divide(fixed.sum, fixed.divisor);
        // No coefficient exceeds 1, so the derivative is at most 1/(1 - |x|)^2 <= 4.
        let exp = -(n as i64) * WORD;
        let rad = Mag::above(error(plan, n), exp) + plan.tail() + self.x.rad().scale(2);
        Ok(Ball::from_words(Sign::Positive, fixed.sum, exp, rad, precision))
    }
}

/// Horner's partial sum is `sum / divisor`. Dividing is put off while the sum fits.
struct FixedPoint<'a> {
    plan: &'a Plan,
    alternating: bool,
    /// A sum has `n` words after the point and one before it. A power of `|x|` has one more after
    /// it.
    n: usize,
    powers: &'a mut [Word],
    sum: &'a mut [Word],
    product: &'a mut [Word],
    divisor: Word,
    /// The number of low words that the present row omits, and the logarithm of its first term.
    unused: usize,
    log_first: i64,
    budget: &'a Budget,
}

impl Accumulator for FixedPoint<'_> {
    fn tabulate(&mut self, i: usize, j: usize) -> Result<()> {
        let n = self.n;
        let (known, new) = self.powers.split_at_mut((i + j) * (n + 2));
        let power = |j: usize| &known[j * (n + 2)..][..=n];
        high_product(&mut new[..=n], power(i), power(j), n + 1);
        if n < CHECKED_WORDS { Ok(()) } else { self.budget.check() }
    }

    fn begin_row(&mut self, terms: Range<u64>, width: usize) -> Result<()> {
        let (n, is_last) = (self.n, terms.end == self.plan.count);
        self.log_first -= terms.map(|k| self.plan.step(k + 1)).sum::<i64>();
        self.unused =
            ((-self.log_first / (BIT * WORD)) as u64).min((n - FEWEST_WORDS) as u64) as usize;
        if !is_last {
            let (sum, product) = (&mut self.sum[self.unused..], &mut self.product[self.unused..]);
            high_product(product, sum, &self.powers[width * (n + 2)..][self.unused..=n], sum.len());
            sum.copy_from_slice(product);
        }
        if n < CHECKED_WORDS { Ok(()) } else { self.budget.check() }
    }

    #[inline(always)]
    fn add_term(&mut self, k: u64, j: usize) -> Result<()> {
        let (sum, (p, q)) = (&mut self.sum[self.unused..], self.plan.kind.ratio(k + 1));
        let mut next = u128::from(self.divisor) * u128::from(q);
        if next > u128::from(Word::MAX / 4) {
            divide(sum, self.divisor);
            next = q.into();
        }
        self.divisor = next.try_into().expect("long series are summed by binary splitting");
        if p > 1 {
            multiply(sum, p as Word);
        }
        let power = &self.powers[j * (self.n + 2) + self.unused + 1..][..sum.len()];
        // The true partial sum is not negative, so zero is nearer than a negative one.
        if add_to_multiple(sum, self.alternating, power, self.divisor) {
            sum.fill(0);
        }
        Ok(())
    }
}
