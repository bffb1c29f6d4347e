//! Which digits to ask for, and which way to round.

use crate::proofs::real::formula::Question;
use crate::proofs::real::grid::{self, Grid};

/// Which of its two neighbours a number is rounded to.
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

impl Direction {
    pub(super) fn proved(self) -> grid::Direction {
        match self {
            Direction::Nearest => grid::Direction::ToNearest,
            Direction::Down => grid::Direction::Downward,
            Direction::Up => grid::Direction::Upward,
            Direction::Zero => grid::Direction::TowardZero,
        }
    }
}

/// Which digits to ask [`Evaluator::digits`](super::Evaluator::digits) for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Format {
    pub(super) count: usize,
    pub(super) significant: bool,
    pub(super) base: u32,
    direction: Direction,
}

impl Format {
    /// Exactly `count` decimal places after the point, rounded to nearest.
    pub const fn places(count: usize) -> Format {
        Format { count, significant: false, base: 10, direction: Direction::Nearest }
    }

    /// Exactly `count` significant decimal digits, at least one, rounded to nearest.
    pub const fn significant(count: usize) -> Format {
        Format { significant: true, ..Format::places(count) }
    }

    /// This format in a base from 2 to 36. Digits after 9 are `a` to `z`.
    #[must_use]
    pub const fn in_base(self, base: u32) -> Format {
        Format { base, ..self }
    }

    /// This format with another direction of rounding.
    #[must_use]
    pub const fn rounded(self, direction: Direction) -> Format {
        Format { direction, ..self }
    }

    /// The nearest decimals have questions of their own, whose answers say more about a near tie.
    pub(super) fn question(self) -> Question {
        let Format { count, significant, base, direction } = self;
        let grid = match (base, direction, significant) {
            (10, Direction::Nearest, false) => return Question::Places(count),
            (10, Direction::Nearest, true) => return Question::Significant(count),
            (_, _, false) => Grid::Fixed(base.into(), -sd_core::BigInt::from(count)),
            (_, _, true) => Grid::Floating(base.into(), count, None),
        };
        Question::Rounding(grid, direction.proved())
    }
}
