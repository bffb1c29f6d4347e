//! Two points between which a function changes sign.

use crate::arithmetic::ball::{Ball, EXACT};
use crate::error::Result;
use crate::graph::GUARD_BITS;

/// An exact `t`, and a ball around `f` there whose sign is certain.
#[derive(Clone)]
pub(super) struct Point {
    pub(super) t: Ball,
    pub(super) value: Ball,
    /// The precision that gave the value.
    pub(super) precision: i64,
}

#[derive(Clone)]
pub(super) struct Bracket {
    /// Two points with opposite signs, the lower first, or one exact zero twice.
    pub(super) ends: [Point; 2],
    /// The next step divides the bracket into about `2^cell_bits` cells.
    pub(super) cell_bits: i64,
    /// The bits that evaluating `f` needs beyond those of `t`.
    pub(super) slack: i64,
    pub(super) steps: u64,
}

impl Bracket {
    pub(super) fn new(ends: [Point; 2], cell_bits: i64) -> Bracket {
        Bracket { ends, cell_bits, slack: 2 * GUARD_BITS, steps: 0 }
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

    /// How many bits of the secant's zero the balls at the ends determine, less a margin of two or
    /// more.
    pub(super) fn secant_bits(&self) -> i64 {
        let [low, high] = self.ends.each_ref().map(|end| &end.value);
        (low.lower().max(high.lower()).top() - (low.rad() + high.rad()).top() - 3).bits()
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
