//! Rectangular splitting in fixed point: `n` terms at a long `x` cost `2 sqrt n` long products.
//!
//! It is Horner's rule in `x^width`. Inside a row of `width` terms the powers of `x` come from a
//! table, and the only other work is with the words `p(k)` and `q(k)`. See Johansson, *Efficient
//! implementation of elementary functions in the medium-precision range*.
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

use dashu_int::{Sign, Word};

use super::taylor::{BIT, Taylor};
use crate::arithmetic::ball::words::{WORD, add_to_multiple, divide, multiply, words_for};
use crate::arithmetic::ball::{Ball, Mag, high_product};
use crate::arithmetic::big::count_len;
use crate::budget::Budget;
use crate::error::{Error, Question, Result};

/// The width of a row over the number of rows, in percent. Rows cost less than powers, as they
/// average half the length.
const ROW_PERCENT: usize = 50;

/// From so many words on, the budget is checked between products.
const CHECKED_WORDS: usize = 100;

impl Taylor {
    /// The sum, to `precision` places. It is undecided unless `|x| <= 1/2`.
    pub(super) fn by_rows(&self, precision: i64, budget: &Budget) -> Result<Ball> {
        if self.x.upper() > Mag::pow2(-1) {
            return Err(Error::undecided(Question::Size, None));
        }
        let plan = self.plan(precision);
        let error = |n: usize| 7 * (n as u64 + 3) * plan.count;
        // With 64 places, errors stay far too small to matter to the word before the point.
        let fewest = words_for(64);
        let n = words_for(precision + count_len(error(words_for(precision)))).max(fewest);
        let check = || if n < CHECKED_WORDS { Ok(()) } else { budget.check() };

        let count = plan.count as usize;
        let width = (count * ROW_PERCENT / 100).isqrt().max(1);
        // A sum has one word before the point. A power has that too, and one more after it.
        let mut space = vec![0; (width + 3) * (n + 2)];
        let (powers, sums) = space.split_at_mut((width + 1) * (n + 2));
        let (sum, product) = sums[..2 * n + 2].split_at_mut(n + 1);
        self.fill_powers(powers, n + 1, check)?;
        let power = |j: usize| &powers[j * (n + 2)..][..n + 2];

        // Horner's partial sum is `sum / divisor`. Dividing is put off while the sum fits.
        let (mut divisor, mut log_first, alternating) =
            (1, plan.log_next, self.x.mid_is_negative());
        for start in (0..count.div_ceil(width)).rev().map(|row| row * width) {
            check()?;
            let row = start..count.min(start + width);
            log_first -= row.clone().map(|k| plan.step(k as u64 + 1)).sum::<i64>();
            let unused = ((-log_first / (BIT * WORD)) as usize).min(n - fewest);
            let (sum, product) = (&mut sum[unused..], &mut product[unused..]);
            if row.end < count {
                high_product(product, sum, &power(width)[unused..=n], sum.len());
                sum.copy_from_slice(product);
            }
            for k in row.rev() {
                let (p, q) = self.kind.ratio(k as u64 + 1);
                let mut next = u128::from(divisor) * u128::from(q);
                if next > u128::from(Word::MAX / 4) {
                    divide(sum, divisor);
                    next = q.into();
                }
                divisor = next.try_into().expect("long series are summed by halves");
                if p > 1 {
                    multiply(sum, p as Word);
                }
                // The true partial sum is not negative, so zero is nearer than a negative one.
                if add_to_multiple(sum, alternating, &power(k - start)[unused + 1..], divisor) {
                    sum.fill(0);
                }
            }
        }
        divide(sum, divisor);
        // No coefficient exceeds 1, so the slope is at most 1/(1 - |x|)^2 <= 4.
        let exp = -(n as i64) * WORD;
        let rad = Mag::above(error(n), exp) + plan.tail() + self.x.rad().scale(2);
        Ok(Ball::from_words(Sign::Positive, sum, exp, rad, precision + 2))
    }

    /// Fills a table with the powers of `|x|` from 1 on, each with `len` words after the point.
    fn fill_powers(
        &self,
        powers: &mut [Word],
        len: usize,
        check: impl Fn() -> Result<()>,
    ) -> Result<()> {
        let stride = len + 1;
        powers[len] = 1;
        self.x.copy_scaled(&mut powers[stride..][..len], len as i64 * WORD);
        for j in 2..powers.len() / stride {
            check()?;
            let (known, new) = powers.split_at_mut(j * stride);
            let power = |j: usize| &known[j * stride..][..len];
            high_product(&mut new[..len], power(j / 2), power(j - j / 2), len);
        }
        Ok(())
    }
}
