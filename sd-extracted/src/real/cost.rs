//! Estimates of the memory of a number and of the time of a step. Neither can change an answer.

use std::sync::Arc;

use super::formula::Operation;
use super::functions::DIVISION;
use crate::proofs::real::ball::Ball;
use crate::proofs::real::number::Number;

/// The room of a number besides its digits.
const NUMBER_BYTES: u32 = 200;

/// An operation on short numbers takes about as long as if they were this many words longer.
const OVERHEAD_WORDS: u64 = 8;

/// The bits of the integers in a number.
fn length(number: &Number) -> u64 {
    match number {
        Number::Exact(numerator, denominator) => numerator.bits() + denominator.bits(),
        Number::Near(Ball::Around(midpoint, ..)) => midpoint.bits(),
        Number::Near(Ball::Whole) => 0,
    }
}

pub(super) fn bytes(number: &Number) -> u32 {
    u32::try_from(length(number) / 8).unwrap_or(u32::MAX).saturating_add(NUMBER_BYTES)
}

/// The time of a step with these bits, in units of which a product of `n` words takes `n^1.5`.
pub(super) fn work(
    operation: &Operation,
    operands: &[Option<Arc<Number>>; 2],
    result: &Number,
    bits: usize,
) -> u64 {
    let (bits, products) = match result {
        Number::Exact(..) => (length(result), operation.row().products.min(1)),
        // A fraction becomes a ball by a division.
        Number::Near(_) => {
            let is_fraction =
                |x: &&Arc<Number>| matches!(&***x, Number::Exact(_, d) if d.bits() > 1);
            let fractions = operands.iter().flatten().filter(is_fraction).count() as u64;
            (bits as u64, operation.row().products + DIVISION * fractions)
        }
    };
    let words = bits.div_ceil(64) + OVERHEAD_WORDS;
    words + products * words * words.isqrt()
}
