//! Which of its two neighbours a number is rounded to.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use crate::arithmetic::ball::Ball;

/// The way in which a [`Format`](crate::Format) rounds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// To the nearest, and an exact tie to even.
    #[default]
    Nearest,
    /// Toward minus infinity.
    Down,
    /// Toward plus infinity.
    Up,
    /// Toward zero.
    Zero,
}

/// A point at which rounding to an integer jumps: `halves / 2`.
pub(super) struct Jump {
    pub(super) halves: IBig,
    direction: Direction,
}

impl Direction {
    /// A jump within 1/2 of `x`, given the floor of `2x`.
    pub(super) fn jump(self, floor_of_double: IBig) -> Jump {
        let wrong_parity = floor_of_double.bit(0) != (self == Direction::Nearest);
        Jump { halves: floor_of_double + u8::from(wrong_parity), direction: self }
    }
}

impl Jump {
    /// The side that all members of the ball are on. Rounding toward zero does not jump at zero, so
    /// there a ball that lies across it counts as on it.
    pub(super) fn side(&self, x: &Ball) -> Option<Ordering> {
        let smooth = self.direction == Direction::Zero && self.halves.is_zero();
        let point = Ball::dyadic(self.halves.clone(), -1);
        x.sub(&point, x.bits() + x.top().max(0).bits() + 8).sign().or(smooth.then_some(Equal))
    }

    /// The integer for a number that is on this side of the jump, and less than 1 away.
    pub(super) fn round(&self, side: Ordering) -> IBig {
        let floor = &self.halves >> 1;
        let step: i8 = match (self.direction, side) {
            (Direction::Nearest, Equal) => floor.bit(0).into(),
            (Direction::Nearest | Direction::Up, Greater) => 1,
            (Direction::Down, Less) => -1,
            (Direction::Zero, Greater) if floor < IBig::ZERO => 1,
            (Direction::Zero, Less) if floor > IBig::ZERO => -1,
            _ => 0,
        };
        floor + step
    }
}
