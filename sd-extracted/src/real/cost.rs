//! Estimates of the memory of a number and of the time of a step. Neither can change an answer.

use std::sync::Arc;

use super::formula::Operation;
use crate::proofs::real::ball::Ball;
use crate::proofs::real::formula::{Binary, Step, Unary};
use crate::proofs::real::number::Number;

/// The room of a number besides its digits.
const NUMBER_BYTES: u32 = 200;

/// An operation on short numbers takes about as long as if they were this many words longer.
const OVERHEAD_WORDS: u64 = 8;

/// A division takes as long as this many products.
const DIVISION: u64 = 3;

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
        Number::Exact(..) => (length(result), products(operation).min(1)),
        // A fraction becomes a ball by a division.
        Number::Near(_) => {
            let is_fraction =
                |x: &&Arc<Number>| matches!(&***x, Number::Exact(_, d) if d.bits() > 1);
            let fractions = operands.iter().flatten().filter(is_fraction).count() as u64;
            (bits as u64, products(operation) + DIVISION * fractions)
        }
    };
    let words = bits.div_ceil(64) + OVERHEAD_WORDS;
    words + products * words * words.isqrt()
}

fn products(operation: &Operation) -> u64 {
    use {Binary::*, Operation::*, Unary::*};
    match operation {
        Leaf(Step::Integer(_)) | Apply(Neg | Abs) | Combine(Plus | Minus | Min | Max) => 0,
        Combine(Times) => 1,
        Combine(Divide) | Apply(Sqrt) => DIVISION,
        // A stream may take far more than linear time, so this allows a few thousand digits.
        Leaf(Step::Digits(_)) => 1 << 16,
        _ => 64,
    }
}
