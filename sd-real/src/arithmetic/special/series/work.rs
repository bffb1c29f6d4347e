//! What a sum would cost, so that a hopeless one is refused before it starts.
//!
//! These are estimates. They decide whether a sum is attempted, and no enclosure depends on them.

use super::Hypergeometric;
use crate::arithmetic::ball::Mag;
use crate::error::{Error, Result};
use crate::size::{MAX_SERIES_TERMS, MAX_SERIES_WORK, MAX_WORKING_BITS};

/// The limit on work always allows a series so many terms for each bit of the result.
const TERMS_PER_BIT: f64 = 64.0;

impl Hypergeometric<'_> {
    /// Refuses `count` terms at `working` bits for a result of `asked` bits, if that passes a
    /// limit.
    pub(super) fn afford(&self, count: u64, working: i64, asked: i64) -> Result<()> {
        let fair = TERMS_PER_BIT * asked as f64 * self.steps_per_term(asked);
        let is_lifted = self.budget.max_bits().is_some_and(|bits| working <= bits);
        let steps = count as f64 * self.steps_per_term(working);
        if count >= MAX_SERIES_TERMS {
            Err(Error::too_large("a series needs more than 2^27 terms"))
        } else if working > MAX_WORKING_BITS as i64 {
            Err(Error::too_large("the terms of a series cancel in more than 2^29 bits"))
        } else if steps > fair.max(MAX_SERIES_WORK as f64) && !is_lifted {
            Err(Error::too_large(
                "a series needs more than 2^34 steps of work; a high `--max-bits` \
                 (`Budget::with_max_bits`) lifts that limit",
            ))
        } else {
            Ok(())
        }
    }

    /// The cost of one term, counted in products of two words. The constants are fitted to measured
    /// times.
    fn steps_per_term(&self, precision: i64) -> f64 {
        let (bits, words) = (precision as f64, precision as f64 / 64.0);
        let short = match self.short_z(precision) {
            Some(_) => 2.0 * bits.log2().powi(2),
            None => 200.0 + 2.0 * words,
        };
        let long = short + 4.0 * words.powf(1.5);
        let parameters = self.upper.iter().chain(&self.lower);
        parameters.map(|a| if a.short.is_some() { short } else { long }).sum()
    }

    /// Extrapolates from term `k`, of this size, in strides that grow with `k`. Gives about how
    /// many terms there are until `is_done(k, size, peak)`, and the peak. Sizes are binary
    /// logarithms.
    pub(super) fn forecast(
        &self,
        z: Mag,
        (mut k, mut size, mut peak): (u64, f64, f64),
        is_done: impl Fn(u64, f64, f64) -> bool,
    ) -> Result<(u64, f64)> {
        // The strides would step over a factor that is zero.
        let ends = self.upper.iter().filter(|a| a.ball.is_integer() && a.ball.mid_is_negative());
        let last = ends.map(|a| -a.ball.to_f64() as u64).fold(MAX_SERIES_TERMS, u64::min);
        while k < last && !is_done(k, size, peak) {
            self.budget.check()?;
            let stride = k.div_ceil(64).min(last - k);
            size += stride as f64 * self.ratio(z, k + stride / 2)?.log2();
            (k, peak) = (k + stride, peak.max(size));
        }
        Ok((k, peak))
    }
}
