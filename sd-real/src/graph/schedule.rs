//! Which precision to try next, and when to give up.

use super::GUARD_BITS;
use super::clues::Clues;
use crate::arithmetic::ball::Ball;
use crate::error::{Error, Limit, Result};
use crate::size::{MAX_RESULT_BITS, MAX_WORKING_BITS};

/// The bits on top of a request that let the first try settle all but one rounding in 32.
const MARGIN: i64 = 6;

/// A larger request starts with a cheap pass at [`PROBE`] bits, to learn how many bits get lost.
const PROBE_ABOVE: i64 = 2048;
const PROBE: i64 = 128;

/// The default budget for passes that show no progress: notionally 0.3 seconds. Whatever they cost,
/// two such passes are tried, and the precision rises at least to the request.
const BLIND_WORK: f64 = 3e8;

/// Whatever they cost, they also add this many bits, which is well over a hundred digits.
const LEAST_REACH: i64 = 400;

/// They go on to this many times the [spread](Clues::spread) of the formula: `sin(x) - x` cancels twice
/// the bits between `x` and 1, and `cos(x) - 1 + x^2/2` four times.
const CANCELLATION: i64 = 4;

/// The budget for that, notionally 20 seconds.
const REACH_WORK: f64 = 2e10;

/// The default budget ends this far above four times the request, and the spread.
const HEADROOM: i64 = 1 << 22;

/// Each level of a formula may lose some bits, so a deep one looks like zero at first. This many are
/// tried for each level before the decision procedure is asked.
const BITS_PER_LEVEL: i64 = 16;

/// The budget for that: a twentieth of what the procedure may spend in vain on a deep formula.
const DEPTH_WORK: f64 = 1e8;

/// Up to this precision it costs little to double past the bits that are needed.
const CHEAP_BITS: i64 = 4096;

/// A wary search lets a blind pass cost about this many times as much as the one before.
const WARY_GROWTH: f64 = 10.0;

/// Up to here it also adds at most an eighth, since caches and the work inside a closure can hide
/// the rate of growth. What is exponential does not get this far.
const CREEP_BELOW: i64 = 512;

/// A slow series, whose terms may double with each bit, can meet no longer request than this.
const FRUGAL_BITS: i64 = 96;

/// Why a pass did not answer.
#[derive(Clone, Copy)]
pub(super) enum Setback {
    Lacks(i64),
    Straddles,
    /// An operation could not go on, such as a division by a ball around zero.
    Stuck,
}

/// Chooses each precision from what the passes before it have shown.
pub(super) struct Schedule {
    pub(super) precision: i64,
    /// Whether each further bit may cost a fixed share more, as with a slow series.
    pub(super) wary: bool,
    /// Whether it adds only the bits that are surely needed.
    frugal: bool,
    /// Whether its next step at least doubles the precision, for the [questions to come](super::history).
    ahead: bool,
    /// The bits that were asked for, and those with the bits before the point.
    pub(super) asked: i64,
    request: i64,
    max_bits: Option<i64>,
    /// The greatest spread so far. A pass that finds its balls in caches sees none.
    spread: i64,
    /// The precision, setback and clues of the pass before the last.
    before: Option<(i64, Setback, Clues)>,
    /// The work of that pass.
    work_before: f64,
    /// The passes in a row that showed no progress.
    blind_passes: u32,
    blind_work: f64,
    /// The precision of the first of them.
    blind_from: i64,
    /// Whether the search is known to end, as for a number that is shown not to be zero.
    pub(super) assured: bool,
}

impl Schedule {
    pub(super) fn new(request: i64, max_bits: Option<i64>, may_probe: bool) -> Result<Schedule> {
        if request > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        }
        let request = request.max(1);
        let first = if may_probe && request > PROBE_ABOVE { PROBE } else { request };
        let precision = (first + MARGIN + GUARD_BITS).min(max_bits.unwrap_or(i64::MAX));
        Ok(Schedule {
            precision,
            wary: false,
            frugal: false,
            ahead: false,
            asked: request,
            request,
            max_bits,
            spread: 0,
            before: None,
            work_before: 0.0,
            blind_passes: 0,
            blind_work: 0.0,
            blind_from: 0,
            assured: false,
        })
    }

    /// Once the size of the value is known, its bits before the point are part of the request.
    pub(super) fn learn_size(&mut self, ball: &Ball, lacking: i64) -> Result<()> {
        if ball.sign().is_some() {
            self.request = (ball.accuracy() + lacking).max(self.request).bits();
        }
        if self.request > MAX_RESULT_BITS as i64 { Err(Error::too_many_digits()) } else { Ok(()) }
    }

    /// Takes the margin away from the first try, if each bit may double its cost.
    pub(super) fn be_frugal(&mut self) {
        self.frugal = self.request <= FRUGAL_BITS;
        if self.frugal {
            self.precision = self.precision.min(self.request + 1 + GUARD_BITS);
        }
    }

    fn ceiling(&self) -> i64 {
        self.max_bits
            .unwrap_or(4 * self.request + self.spread + HEADROOM)
            .min(MAX_WORKING_BITS as i64)
    }

    /// The limit that the search has met, if it ends at the present precision.
    pub(super) fn limit(&self) -> Limit {
        if self.precision < self.ceiling() { Limit::Work } else { Limit::Precision }
    }

    /// The precision that meets the request after the spread has cancelled so many times.
    fn reach(&self, times: i64) -> i64 {
        self.request + times * self.spread + 2 * GUARD_BITS
    }

    /// The further bits that should be enough, if the passes so far point to an end.
    fn forecast(&self, setback: Setback, clues: Clues) -> Option<f64> {
        let Some((precision, earlier, earlier_clues)) = self.before else {
            return match setback {
                Setback::Lacks(bits) => Some(bits as f64),
                _ => None,
            };
        };
        let added = (self.precision - precision) as f64;
        // Shares of different totals would show progress where a cache has only run out.
        let comparable = earlier_clues.total == clues.total;
        match (earlier_clues.horizon.zip(clues.horizon).filter(|_| comparable), earlier, setback) {
            // A recurrence that loses bits at a steady rate gets further with each pass.
            (Some((then, now)), ..) if now > then => {
                Some(1.02 * added * (1.0 - now) / (now - then) + self.request as f64)
            }
            // Each added bit gains one, or less: half a bit under the square root of a zero.
            (_, Setback::Lacks(then), Setback::Lacks(now)) => {
                (now < then).then(|| now as f64 * (added / (then - now) as f64).max(1.0))
            }
            (_, _, Setback::Lacks(bits)) => Some(bits as f64),
            _ => None,
        }
    }

    /// The most bits to add blindly, if the work grows exponentially at the rate last seen.
    fn wary_step(&self, work: f64) -> i64 {
        let creep = if self.precision < CREEP_BELOW { self.precision / 8 + 1 } else { i64::MAX };
        let Some((precision, ..)) = self.before else { return creep };
        let rate = (work / self.work_before).max(1.0).ln() / (self.precision - precision) as f64;
        match rate > 0.0 {
            true => ((WARY_GROWTH.ln() / rate) as i64).clamp(1, creep),
            false => creep,
        }
    }

    /// The work that passes without progress may cost in all, as seen from the present precision.
    fn blind_budget(&self) -> f64 {
        let least = self.request.max(if self.wary { 0 } else { self.blind_from + LEAST_REACH });
        if self.max_bits.is_some() || self.blind_passes < 2 || self.precision < least {
            f64::INFINITY
        } else if !self.wary && (self.assured || self.precision < self.reach(CANCELLATION)) {
            REACH_WORK
        } else {
            BLIND_WORK
        }
    }

    /// Whether the bits that a formula of this height may lose have been tried, and nothing points to
    /// an end. For a wary search no bits are cheap.
    pub(super) fn has_stalled(&self, height: u32) -> bool {
        let tried = self.precision >= BITS_PER_LEVEL * i64::from(height);
        self.blind_passes >= 2 && (tried || self.wary || self.blind_work > DEPTH_WORK)
    }

    /// Starts where an earlier search has ended.
    pub(super) fn resume(&mut self, precision: i64) {
        self.request = self.request.max(precision - MARGIN - GUARD_BITS);
        self.restart(precision);
    }

    /// Starts at the precision that the earlier steps of a recurrence have needed, if there is one.
    pub(super) fn inherit(&mut self, precision: Option<i64>) {
        if let Some(precision) = precision {
            (self.precision, self.ahead) = (precision.min(self.ceiling()), true);
        }
    }

    /// Starts anew at this precision, with another formula for the number.
    pub(super) fn restart(&mut self, precision: i64) {
        (self.precision, self.before, self.blind_passes) = (precision, None, 0);
    }

    /// Moves to the next precision, unless the budget has ended. `work` is that of the last pass.
    pub(super) fn advance(&mut self, setback: Setback, clues: Clues, work: f64) -> bool {
        self.spread = self.spread.max(clues.spread);
        let (precision, ceiling) = (self.precision, self.ceiling());
        let forecast =
            self.forecast(setback, clues).filter(|&more| more <= (ceiling - precision) as f64);
        let step = if let Some(more) = forecast {
            self.blind_passes = 0;
            // A forecast from a blurred ball may be far too high, and one too low must not crawl.
            let more = (more as i64).clamp(precision / 8, 7 * precision + 2 * self.request);
            match setback {
                // A rounding asks for 8 bits more than most need. They are added one by one.
                Setback::Lacks(bits @ ..FRUGAL_BITS) if self.frugal && clues.horizon.is_none() => {
                    (bits - 8).max(1)
                }
                _ => more + (more / 32 + MARGIN).min(GUARD_BITS),
            }
        } else {
            self.blind_work += work;
            if self.blind_passes == 0 {
                self.blind_from = precision;
            }
            // The next pass will cost about three times the last.
            if self.blind_work + 3.0 * work > self.blind_budget() {
                return false;
            }
            let step = match (setback, self.blind_passes) {
                // Most near ties are settled by a few more bits.
                (Setback::Straddles, 0) => precision / 8 + 1,
                // A long literal says how many bits it takes to see it. More may cost far more.
                _ if self.spread > CHEAP_BITS && precision < self.reach(1) => {
                    precision.min(self.reach(1) - precision)
                }
                _ => precision,
            };
            self.blind_passes += 1;
            if self.wary { step.min(self.wary_step(work)) } else { step }
        };
        (self.before, self.work_before) = (Some((precision, setback, clues)), work);
        let step = if std::mem::take(&mut self.ahead) { step.max(precision) } else { step };
        self.precision = (precision + step).min(ceiling);
        self.precision > precision
    }
}
