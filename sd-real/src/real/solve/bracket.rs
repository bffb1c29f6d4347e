//! Two points between which a function changes sign.

use crate::arithmetic::ball::{Ball, EXACT, Mag};
use crate::error::Result;
use crate::graph::GUARD_BITS;

/// An exact `t`, and a ball around `f` there whose sign is certain.
#[derive(Clone)]
pub(super) struct Point {
    pub(super) t: Ball,
    pub(super) value: Ball,
}

#[derive(Clone)]
pub(super) struct Bracket {
    /// Two points with opposite signs, the lower first, or one exact zero twice.
    pub(super) ends: [Point; 2],
    /// The `n` of the next step.
    pub(super) boldness: i64,
    /// The bits that evaluating `f` needs beyond those of `t`.
    pub(super) slack: i64,
    /// Two earlier brackets. The first is at least `2^MILESTONE_BITS` times as wide as the second,
    /// unless both are the whole interval.
    milestones: [Milestone; 2],
    pub(super) steps: u64,
}

/// The width of a bracket, and a bound on `|f|` at its ends.
#[derive(Clone, Copy)]
struct Milestone {
    width: Mag,
    size: Mag,
}

/// Over so many halvings, `|f|` at the ends falls by more than half near a root of order above 1/7.
const MILESTONE_BITS: i64 = 8;

impl Bracket {
    pub(super) fn new(ends: [Point; 2], boldness: i64) -> Bracket {
        let milestones = [Milestone { width: Mag::ONE, size: size(&ends) }; 2];
        Bracket { ends, boldness, slack: 2 * GUARD_BITS, milestones, steps: 0 }
    }

    pub(super) fn count_step(&mut self) {
        self.steps += 1;
        let (width, last) = (self.width().upper(), self.milestones[1]);
        if width.scale(MILESTONE_BITS) <= last.width {
            self.milestones = [last, Milestone { width, size: size(&self.ends) }];
        }
    }

    /// Whether the values at the ends have stopped falling, as they do at a pole or a jump.
    pub(super) fn is_suspect(&self) -> bool {
        size(&self.ends).scale(1) > self.milestones[0].size
    }

    pub(super) fn width(&self) -> Ball {
        self.ends[1].t.sub(&self.ends[0].t, EXACT)
    }

    pub(super) fn hull(&self) -> Ball {
        let half = self.width().scale(-1);
        self.ends[0].t.add(&half, EXACT).widen(half.upper())
    }

    pub(super) fn surrounds(&self, t: &Ball) -> bool {
        let below = |a: &Ball, b: &Ball| a.sub(b, EXACT).mid_is_negative();
        below(&self.ends[0].t, t) && below(t, &self.ends[1].t)
    }

    /// The point so many quarters across, rounded down to a multiple of `2^cell`.
    pub(super) fn quarter(&self, quarters: u8, cell: i64) -> Ball {
        let offset = self.width().mul(&Ball::dyadic(quarters, -2), EXACT);
        Ball::dyadic(self.ends[0].t.add(&offset, EXACT).floor_scaled(-cell), cell)
    }

    /// Moves the end that has the sign of `point`.
    pub(super) fn narrow(&mut self, point: Point) {
        if point.value.is_zero() {
            self.ends = [point.clone(), point];
        } else {
            let end = usize::from(point.value.sign() != self.ends[0].value.sign());
            self.ends[end] = point;
        }
    }

    /// Whether the values at the ends place the secant's zero to `n` bits.
    pub(super) fn is_sharp(&self, n: i64) -> bool {
        let [low, high] = self.ends.each_ref().map(|end| &end.value);
        (low.rad() + high.rad()).scale(n + 3) <= low.lower().max(high.lower())
    }

    /// The multiple of `2^cell` that is nearest to the zero of the secant.
    pub(super) fn secant(&self, n: i64, cell: i64) -> Result<Ball> {
        let [low, high] = self.ends.each_ref().map(|end| end.value.mid().abs());
        let share = low.div(&low.add(&high, n + GUARD_BITS), n + GUARD_BITS)?;
        let zero = self.ends[0]
            .t
            .add(&share.mid().mul(&self.width(), n + GUARD_BITS).mid(), -cell + GUARD_BITS);
        Ok(Ball::dyadic(zero.nearest_scaled(-cell), cell))
    }
}

fn size([low, high]: &[Point; 2]) -> Mag {
    low.value.upper().max(high.value.upper())
}
