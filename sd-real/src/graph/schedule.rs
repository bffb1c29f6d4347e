//! Which precision to try next, and when to give up.
//!
//! The *request* is the number of accurate bits that the caller needs. The plain way is to start at
//! that precision and double it. Each rule here departs from that, and its comment gives its
//! *gain*: how many times more work a benchmark or the named formula takes without that one rule,
//! by the evaluator's own count. No rule bears on whether a digit is right.

use super::clues::Clues;
use crate::arithmetic::ball::Ball;
use crate::error::{Error, Limit, Result};
use crate::size::{MAX_RESULT_BITS, MAX_WORKING_BITS};

/// A pass works with this many bits more than it expects to need. Sources whose cost grows fast
/// with their accuracy, such as slow series, leave these bits out.
pub(crate) const GUARD_BITS: i64 = 32;

/// The bits added to the request besides [`GUARD_BITS`]. A source that leaves out the guard bits
/// still needs a few spare ones, and these decide all but one rounding in 32. The gain is 1.1 to
/// 1.6 on chains of series and roots, and a short formula costs 2% more.
const MARGIN: i64 = 6;

/// A request above this starts with a pass at [`PROBE`] bits, which shows how many bits get lost
/// and adds 4% to the cost of 1,000 places. The gain is 2.2 for 30,000 places of
/// `exp(pi sqrt(2011))`.
const PROBE_ABOVE: i64 = 2048;
const PROBE: i64 = 128;

/// The most bits that can be asked of a series whose number of terms doubles with each bit.
const SHORT_REQUEST: i64 = 96;

// Passes without progress may be chasing a zero, so they have a budget. Work is in nanoseconds.

/// What passes without progress may cost by default: about as long as an answer still feels prompt.
const SHORT_WORK: f64 = 3e8;

/// What passes without progress may cost if there is reason to expect an end.
const LONG_WORK: f64 = 2e10;

/// Whatever they cost, passes without progress go on for this many more bits, so that a large
/// formula can cancel 100 digits too.
const LEAST_BITS: i64 = 400;

/// An end is expected up to this many times the [spread](Clues::spread) of the formula: `sin(x) - x`
/// cancels twice the bits between `x` and 1, and `cos(x) - 1 + x^2/2` four times.
const CANCELLATION: i64 = 4;

/// Each level of a formula may lose some bits, or bring two steps of a recurrence that converges some
/// bits closer. So a deep formula looks like zero at first, and an end is expected up to this many
/// bits for each level.
const BITS_PER_LEVEL: i64 = 16;

/// The default limit on precision leaves room for any formula to lose a million digits.
const HEADROOM: i64 = 1 << 22;

/// Why a pass did not answer.
#[derive(Clone, Copy)]
pub(super) enum Setback {
    /// The ball is too wide by this many bits.
    Lacks(i64),
    /// It lies across a boundary, or an operation could not go on, such as a division by a ball
    /// around zero. There is no telling how far to go.
    Open,
}

/// What a pass that did not answer has shown.
#[derive(Clone, Copy)]
struct Attempt {
    precision: i64,
    setback: Setback,
    clues: Clues,
    work: f64,
}

/// Chooses each precision from what the passes before it have shown.
#[derive(Default)]
pub(super) struct Schedule {
    pub(super) precision: i64,
    /// The bits that were asked for, and that number plus the bits before the point.
    pub(super) asked: i64,
    request: i64,
    max_bits: Option<i64>,
    /// Whether the formula has a limit or a series, so that each further bit may double its cost.
    pub(super) may_be_slow: bool,
    pub(super) height: u32,
    /// Whether the number is shown not to be zero, so that enough bits will end the search.
    pub(super) is_nonzero: bool,
    bit_by_bit: bool,
    inherited: bool,
    /// The greatest spread so far. A pass that finds its balls in caches sees none.
    spread: i64,
    /// The greatest [length](Clues::length) so far, and the one that the ceiling has room for.
    length: i64,
    room: i64,
    last: Option<Attempt>,
    /// Whether the last forecast was above the ceiling.
    out_of_reach: bool,
    /// The passes in a row without progress, the precision of the first, and the work of all such.
    stalls: u32,
    stalled_at: i64,
    stalled_work: f64,
}

impl Schedule {
    pub(super) fn new(request: i64, max_bits: Option<i64>, may_probe: bool) -> Result<Schedule> {
        if request > MAX_RESULT_BITS as i64 {
            return Err(Error::too_many_digits());
        }
        let request = request.max(1);
        let first = if may_probe && request > PROBE_ABOVE { PROBE } else { request };
        let precision = (first + MARGIN + GUARD_BITS).min(max_bits.unwrap_or(i64::MAX));
        Ok(Schedule { precision, asked: request, request, max_bits, ..Schedule::default() })
    }

    /// Spends bits sparingly, for a formula whose cost may double with each one. If the request is
    /// at most [`SHORT_REQUEST`], the first pass gets one spare bit instead of [`MARGIN`], and
    /// later passes add only the bits that are surely needed. The gain is 32 when the sum of
    /// `1/k^2` is computed to four places.
    pub(super) fn go_bit_by_bit(&mut self) {
        if self.request <= SHORT_REQUEST {
            self.bit_by_bit = true;
            self.precision = self.precision.min(self.request + 1 + GUARD_BITS);
        }
    }

    /// Starts at the precision that the [earlier steps](super::history) of a recurrence have
    /// needed, and at least doubles it if that is not enough. On the tent map, these two rules have
    /// gains of 2.0 and 2.8.
    pub(super) fn inherit(&mut self, precision: Option<i64>) {
        if let Some(precision) = precision {
            (self.precision, self.inherited) = (precision.min(self.ceiling()), true);
        }
    }

    /// Starts anew at this precision, with another formula for the number.
    pub(super) fn restart(&mut self, precision: i64) {
        (self.precision, self.last, self.stalls) = (precision, None, 0);
    }

    /// Starts where an earlier search has ended.
    pub(super) fn resume(&mut self, precision: i64) {
        self.request = self.request.max(precision - MARGIN - GUARD_BITS);
        self.restart(precision);
    }

    /// Once the size of the value is known, its bits before the point are part of the request.
    pub(super) fn learn_size(&mut self, ball: &Ball, lacking: i64) -> Result<()> {
        if ball.sign().is_some() {
            self.request = (ball.accuracy() + lacking).max(self.request).bits();
        }
        if self.request > MAX_RESULT_BITS as i64 { Err(Error::too_many_digits()) } else { Ok(()) }
    }

    /// Raises the default ceiling for a very long angle or literal, and says whether there is a new one.
    /// That can wait until the decision procedure has failed, which finds `sin(1e30000000 pi)` at once.
    pub(super) fn make_room(&mut self) -> bool {
        let is_new = self.max_bits.is_none() && self.length > self.room;
        if is_new {
            self.room = self.length;
            self.restart(self.precision);
        }
        is_new
    }

    /// Moves to the next precision, unless the budget has ended. `work` is that of the last pass.
    pub(super) fn advance(&mut self, setback: Setback, clues: Clues, work: f64) -> bool {
        self.spread = self.spread.max(clues.spread);
        self.length = self.length.max(clues.length);
        let (precision, ceiling) = (self.precision, self.ceiling());
        let now = Attempt { precision, setback, clues, work };
        let forecast = self.forecast(now);
        self.out_of_reach = forecast.is_some_and(|more| more > ceiling - precision);
        let step = match forecast.filter(|_| !self.out_of_reach) {
            Some(more) => {
                self.stalls = 0;
                self.step_by_forecast(now, more)
            }
            None if self.may_stall(work) => self.step_without_forecast(now),
            None => return false,
        };
        let step = if std::mem::take(&mut self.inherited) { step.max(precision) } else { step };
        (self.precision, self.last) = ((precision + step).min(ceiling), Some(now));
        self.precision > precision
    }

    /// The further bits that should be enough, if the passes so far point to an end.
    fn forecast(&self, now: Attempt) -> Option<i64> {
        let last = self.last.unwrap_or(Attempt { setback: Setback::Open, ..now });
        let added = (now.precision - last.precision) as f64;
        // Shares of different totals would show progress where a cache has only run out.
        let shares = last.clues.accurate_share.zip(now.clues.accurate_share);
        match (shares.filter(|_| last.clues.total == now.clues.total), last.setback, now.setback) {
            // A recurrence that loses bits at a steady rate gets further with each pass, so its
            // progress is extrapolated linearly. The gain over doubling is 4.2 on the logistic map.
            (Some((then, now)), ..) if now > then => {
                Some((added * (1.0 - now) / (now - then) + self.request as f64) as i64)
            }
            // Each added bit of precision gives at most one bit of accuracy, and the last two
            // passes show the rate. The gain is 3.2 on the cube root of a formula that equals zero
            // but is not known to.
            (_, Setback::Lacks(then), Setback::Lacks(now)) => {
                (now < then).then(|| (now as f64 * (added / (then - now) as f64).max(1.0)) as i64)
            }
            // With no rate to go by, add the bits that are lacking. The gain over doubling is 2.7
            // on `sin(exp(30000))`.
            (_, _, Setback::Lacks(bits)) => Some(bits),
            (_, _, Setback::Open) => None,
        }
    }

    fn step_by_forecast(&self, now: Attempt, more: i64) -> i64 {
        if let Setback::Lacks(bits @ ..SHORT_REQUEST) = now.setback
            && self.bit_by_bit
            && now.clues.accurate_share.is_none()
        {
            // The count `bits` includes the 8 extra bits (`TIE_BITS`) that rounding needs to call a
            // tie. Most values are not that near a tie, so those bits are left out. On values near
            // a tie, this is over 12 times as fast.
            return (bits - 8).max(1);
        }
        // Adding at least an eighth keeps the number of passes logarithmic. A very wide ball may
        // overstate the bits needed by far, so the precision grows at most about eightfold. The
        // gain is 5,000 on 90 steps of the logistic map.
        let more = more.clamp(now.precision / 8, 7 * now.precision + 2 * self.request);
        // Add a few spare bits, since falling just short costs a whole pass. The gain is 1.9 on
        // `(exp(z) - 1)/z` at `z = 1e-200000`.
        more + (more / 32 + MARGIN).min(GUARD_BITS)
    }

    /// Doubles the precision, unless that may cost far more than the last pass.
    fn step_without_forecast(&self, Attempt { setback, clues, work, .. }: Attempt) -> i64 {
        let mut step = self.precision;
        // A cached ball that has lost most of its bits stays as it is up to its own precision, so
        // the lacking bits count from there. With this rule, the digits of `hyper(1, 1; 2; z)` at
        // `z = 1 - 1e-40000` take milliseconds after its sign, instead of over five seconds.
        if let Setback::Lacks(bits) = setback
            && clues.cached > 4096
        {
            step = step.min(clues.cached - self.precision + bits + 2 * GUARD_BITS);
        }
        // A literal of many bits shows what precision resolves it, so the step stops there. The
        // gain is 2.1 on `gamma(-3 + 1e-50000)`. Doing so for a literal of few bits only adds a
        // pass, which makes the logistic map 1.4 times as costly.
        if self.spread > 4096 && self.precision < self.reach(1) {
            step = step.min(self.reach(1) - self.precision);
        }
        // Doubling the precision squares the number of terms of a slowly converging series, and
        // caches can hide that it is slow. A series that has reached 512 bits is not that slow.
        // With this rule, a search on the sum of `1/k^4` gives up in a second.
        if self.may_be_slow && self.precision < 512 {
            step = step.min(self.precision / 8 + 1);
        }
        // Assume that the work goes on growing exponentially with the precision, and let the next
        // pass take ten times as much. The gain is 1.9 on the search on the sum of `1/k^4`, and a
        // search on the sum of `1/k^40` does not run into the limit on terms.
        if let Some(last) = self.last.filter(|last| self.may_be_slow && work > last.work) {
            let rate = (work / last.work).log10() / (self.precision - last.precision) as f64;
            step = step.min(rate.recip() as i64).max(1);
        }
        step
    }

    /// Counts a pass without progress, and says whether the budget allows another.
    fn may_stall(&mut self, work: f64) -> bool {
        if self.stalls == 0 {
            self.stalled_at = self.precision;
        }
        (self.stalls, self.stalled_work) = (self.stalls + 1, self.stalled_work + work);
        let least = if self.may_be_slow { 0 } else { self.stalled_at + LEAST_BITS };
        if self.max_bits.is_some() || self.stalls <= 2 || self.precision < least.max(self.request) {
            return true;
        }
        let expected = self.reach(CANCELLATION) + self.bits_for_levels();
        let should_end = self.is_nonzero || self.precision < expected;
        let budget = if should_end && !self.may_be_slow { LONG_WORK } else { SHORT_WORK };
        // Twice the bits cost about three times as much.
        self.stalled_work + 3.0 * work <= budget
    }

    /// Whether it is time to ask the decision procedure.
    ///
    /// A deep formula is first tried with [`BITS_PER_LEVEL`] bits for each level, within a
    /// twentieth of the work that the procedure may spend in vain. That makes pivoting by `compare`
    /// 30 times as fast, and over 100 times with `pi` in the matrix.
    pub(super) fn has_stalled(&self) -> bool {
        let tried = self.precision >= self.bits_for_levels() || self.stalled_work > 1e8;
        self.stalls >= 2 && (tried || self.may_be_slow)
    }

    fn bits_for_levels(&self) -> i64 {
        BITS_PER_LEVEL * i64::from(self.height)
    }

    /// The precision that meets the request after the spread has cancelled so many times.
    fn reach(&self, times: i64) -> i64 {
        self.request + times * self.spread + 2 * GUARD_BITS
    }

    /// By default there is room for the fourth root of a zero, which takes four times the request.
    fn ceiling(&self) -> i64 {
        let default = 4 * self.request + self.spread + self.room + HEADROOM;
        self.max_bits.unwrap_or(default).min(MAX_WORKING_BITS as i64)
    }

    /// The limit that the search has met, if it ends at the present precision.
    pub(super) fn limit(&self) -> Limit {
        match self.precision < self.ceiling() {
            true if self.out_of_reach => Limit::PrecisionAhead,
            true => Limit::Work,
            false => Limit::Precision,
        }
    }
}
