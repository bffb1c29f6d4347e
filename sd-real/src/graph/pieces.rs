//! Long sums and products, evaluated two pieces at a time.
//!
//! The cuts depend only on the length and the precision, so no result depends on the threads. Between
//! two pairs of pieces the evaluating thread reports its progress.

use super::pass::Pass;
use super::value::Value;
use super::{Binary, Evaluator, Node, Shape};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::count_len;
use crate::arithmetic::parallel::join;
use crate::error::Result;

/// The operands in a piece: about a millisecond's worth of square roots, or more.
fn piece_len(precision: i64) -> usize {
    ((1 << 21) / precision.max(1)).clamp(32, 8192) as usize
}

impl Node {
    /// The operation of a chain that is worth cutting. No closure of a user's may run in the pool,
    /// and operands that are deep probably share a history, which each piece would evaluate.
    pub(super) fn cut(&self, precision: i64) -> Option<Binary> {
        let Shape::Chain(op, operands) = &self.shape else { return None };
        (self.is_shallow_arithmetic() && operands.len() >= piece_len(precision)).then_some(*op)
    }
}

impl<'g> Pass<'g> {
    pub(super) fn in_pieces(
        &mut self,
        op: Binary,
        operands: &'g [Real],
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Value> {
        // A chain of n operands rounds n times.
        let working = self.precision + count_len(operands.len() as u64);
        let mut total = Value::from(Ball::integer(op.unit()));
        for pair in operands.chunks(2 * piece_len(self.precision)) {
            let (left, right) = pair.split_at(pair.len() / 2);
            let evaluate = |piece: &'g [Real], mut helper: Evaluator<'_>| {
                let mut pass = Pass::new(piece, self.precision, Some(self.kept_bits));
                let result = pass.combine(op, piece, working, &mut helper);
                let result = result.map_err(|error| pass.blame(error));
                (result, pass.clues, pass.kept_bits - self.kept_bits, helper.spent())
            };
            let helpers = (evaluator.helper(), evaluator.helper());
            let (first, second) =
                join(i64::MAX, || evaluate(left, helpers.0), || evaluate(right, helpers.1));
            let before = evaluator.spent();
            for ((result, clues, kept_bits, spent), piece) in [(first, left), (second, right)] {
                self.clues.absorb(clues, piece.len());
                self.kept_bits += kept_bits;
                evaluator.take_over(before, spent);
                total = op.apply([&total, &result?], working)?;
            }
            evaluator.tick(&self.clues)?;
        }
        self.observe(&total);
        Ok(total)
    }

    fn combine(
        &mut self,
        op: Binary,
        operands: &'g [Real],
        working: i64,
        evaluator: &mut Evaluator<'_>,
    ) -> Result<Value> {
        let mut total = Value::from(Ball::integer(op.unit()));
        for operand in operands {
            let value = self.run(operand, evaluator)?;
            evaluator.charge(op.weight(&value.ball), working);
            total = op.apply([&total, &value], working)?;
            self.observe(&total);
            evaluator.pulse()?;
        }
        Ok(total)
    }
}
