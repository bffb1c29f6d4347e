//! Whether this thread's floating-point operations round to nearest, as every kernel assumes.
//!
//! A host program in another language may have changed the direction, which each thread has for
//! itself. So an operation asks as it starts, and so does a thread that takes over a part of it.

use std::hint::black_box;

#[cfg(test)]
use tests::add;

/// The two sums lie between 1 and the next double. Rounding to nearest takes them to different
/// ends, and any other direction to the same.
#[inline]
pub(crate) fn is_to_nearest() -> bool {
    // The compiler must not work the sums out itself.
    let one = black_box(1.0);
    add(one, 0.25 * f64::EPSILON) < add(one, 0.75 * f64::EPSILON)
}

#[cfg(not(test))]
#[inline]
fn add(x: f64, y: f64) -> f64 {
    x + y
}

/// Safe Rust cannot change the direction, so these tests give the detector a model of the addition.
#[cfg(test)]
pub(crate) mod tests {
    use std::cell::Cell;

    use super::is_to_nearest;
    use crate::level::Level;
    use crate::product::Engine;

    /// For positive sums, toward zero is down.
    #[derive(Clone, Copy)]
    pub(crate) enum Direction {
        Nearest,
        Down,
        Up,
    }

    thread_local!(pub(crate) static DIRECTION: Cell<Direction> = const { Cell::new(Direction::Nearest) });

    /// For `x >= y >= 0`, where the error of the nearest sum is exact.
    pub(super) fn add(x: f64, y: f64) -> f64 {
        let sum = x + y;
        match (DIRECTION.get(), y - (sum - x)) {
            (Direction::Down, error) if error < 0.0 => sum.next_down(),
            (Direction::Up, error) if error > 0.0 => sum.next_up(),
            _ => sum,
        }
    }

    #[test]
    fn another_direction_is_noticed_and_gets_products_of_integers() {
        // (B^n - 1)^2 = (B^n - 2) B^n + 1.
        let ones = [u64::MAX; 500];
        let square = [&[1], &[0; 499][..], &[u64::MAX - 1], &ones[1..]].concat();
        for direction in [Direction::Down, Direction::Up] {
            DIRECTION.set(direction);
            assert!(!is_to_nearest() && Engine::best().level.is_none());
            assert!(!crate::try_high_words(&mut [0; 500], &ones, &ones, 500));
            assert_eq!(crate::sqr(&ones), square);
        }
        DIRECTION.set(Direction::Nearest);
        assert!(is_to_nearest());
        assert_eq!(Engine::best().level.is_some(), Level::available().next().is_some());
    }
}
