//! When a block stream computes more digits than it is asked for.
//!
//! Every request costs as much as all digits up to its end, so a reader who goes digit by digit
//! would pay for the whole stream again at each one. Once a stream sees that, it doubles its length.
//!
//! If every stream of a chain doubled what its reader wants, the factors would compound. So a stream
//! that is read by another block stream doubles only up to the length that the other is working
//! towards, its *horizon*, and past that only the excess. A lookahead of k then costs 2k at most.

use std::cell::Cell;

/// A request is short if it adds no more than this share of the length.
const SHORT: usize = 16;
/// Short requests in a row that show a habit, and not two readers of slightly different lookahead.
const HABIT: usize = 3;
/// The lengths that they must add up to: 256 digits one by one. A limit with a steep modulus gets
/// nowhere near that, and could not afford one digit more than it is asked for.
const WASTE: usize = 1 << 15;

thread_local!(static HORIZON: Cell<usize> = const { Cell::new(0) });

/// The short requests that a stream has had since its last long one.
#[derive(Default)]
pub(crate) struct ReadAhead {
    requests: usize,
    waste: usize,
}

impl ReadAhead {
    /// The length to reach when `known` digits are there and more are `wanted`.
    pub(crate) fn length(&mut self, known: usize, wanted: usize) -> usize {
        if wanted - known > known.div_ceil(SHORT) {
            *self = ReadAhead::default();
        } else {
            self.requests += 1;
            self.waste = self.waste.saturating_add(wanted);
        }
        if self.requests < HABIT || self.waste < WASTE {
            return wanted;
        }
        match HORIZON.get() {
            horizon if wanted <= horizon => horizon.min(2 * wanted),
            horizon => wanted + (wanted - horizon),
        }
    }
}

/// Runs `work`, which computes a block that ends at `length`.
pub(crate) fn towards<T>(length: usize, work: impl FnOnce() -> T) -> T {
    /// Restores the horizon even if a closure panics.
    struct Restore(usize);
    impl Drop for Restore {
        fn drop(&mut self) {
            HORIZON.set(self.0);
        }
    }
    let _outer = Restore(HORIZON.replace(length));
    work()
}
