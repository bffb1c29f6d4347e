//! What a pass learns about the precision that would have been enough.

use crate::arithmetic::ball::{Ball, Exponent, Mag, SPARE_BITS};
use crate::size::MAX_EXPONENT;

/// The greatest [spread](Clues::spread) that a search makes up for by default: five million digits,
/// at which one function takes some seconds.
const MAX_SPREAD: i64 = 1 << 24;

#[derive(Clone, Copy, Default)]
pub(super) struct Clues {
    /// The operations in the pass. Those beneath a cached ball do not count.
    pub(super) total: u64,
    pub(super) done: u64,
    /// The share of the operations that were done before one lost all its accuracy, if one did.
    pub(super) accurate_share: Option<f64>,
    /// The bits that an argument lacked, where the result does not show them: an angle, an
    /// exponent, or an argument across the edge of a domain. On `sin(exp(30000))`, doubling instead
    /// takes 1.8 times the work.
    pub(super) hidden_loss: i64,
    /// The most bits in a literal, or between a value and 1: a measure of how much can cancel.
    pub(super) spread: i64,
    /// The bits before the point of an angle, or the bits of a literal, if they are too many to count
    /// as a spread. An angle may be as long as a result, and a result may come back as a literal.
    pub(super) length: i64,
    /// The highest precision at which a ball that came from a cache was computed.
    pub(super) cached: i64,
    /// Whether an argument that could not be told from the edge of its domain was taken to be inside.
    pub(super) at_edge: bool,
    /// Whether a value fell below the range.
    pub(super) underflow: bool,
    /// Whether a value went above the range, and the tag of the first that did.
    pub(super) overflow: Option<Option<u32>>,
}

impl Clues {
    /// Notes the result of one more operation.
    pub(super) fn observe(&mut self, ball: &Ball) {
        let (top, blur) = (ball.top(), ball.rad().top());
        if top > blur {
            self.note_spread(top.bits().abs());
        } else if ball.rad() >= Mag::pow2(-2) {
            self.mark_total_loss();
        } else {
            self.underflow |= !ball.is_exact() && blur < SPARE_BITS - MAX_EXPONENT;
        }
        self.done += 1;
    }

    /// Raises the spread to `bits`, unless that is more than any search could make up for.
    pub(super) fn note_spread(&mut self, bits: i64) {
        if bits > self.spread && bits <= MAX_SPREAD {
            self.spread = bits;
        }
    }

    /// Notes the bits of an angle or a literal.
    pub(super) fn note_length(&mut self, bits: i64) {
        if bits > MAX_SPREAD {
            self.length = self.length.max(bits);
        }
    }

    pub(super) fn note_loss(&mut self, bits: impl Into<Exponent>) {
        self.hidden_loss = bits.into().max(self.hidden_loss).bits();
    }

    pub(super) fn mark_total_loss(&mut self) {
        self.accurate_share.get_or_insert(self.done as f64 / self.total.max(1) as f64);
    }

    /// Takes in the clues of a pass over so many `operands` of a chain.
    pub(super) fn absorb(&mut self, piece: Clues, operands: usize) {
        if piece.accurate_share.is_some() {
            self.mark_total_loss();
        }
        self.done += operands as u64;
        self.note_loss(piece.hidden_loss);
        self.note_spread(piece.spread);
        self.note_length(piece.length);
        self.cached = self.cached.max(piece.cached);
        self.at_edge |= piece.at_edge;
        self.underflow |= piece.underflow;
        self.overflow = self.overflow.or(piece.overflow);
    }
}
