//! The bit-burst method, for `exp`, `sin` and `cos` of an argument with many bits.
//!
//! The argument is cut into blocks of consecutive bits, called *bursts*, that grow in length. Each
//! has few bits or is tiny, so binary splitting sums its series quickly. The exponential of the
//! argument is the product of those of the pieces.

use crate::arithmetic::ball::{Ball, EXACT};
use crate::arithmetic::parallel::try_join;
use crate::budget::Budget;
use crate::error::Result;

/// From this precision on, a short argument is summed by binary splitting.
pub(super) const SHORT_BURST_BITS: i64 = 2500;

/// A burst ends at most so many times as far after the point as it starts.
const GROWTH: i64 = 4;

/// A piece costs about so many long products.
const PIECE_COST: i64 = 8;

/// Whether an exact `x` is so short that its series is best summed by binary splitting, and in one
/// piece.
pub(super) fn is_short(x: &Ball, precision: i64) -> bool {
    precision >= SHORT_BURST_BITS && x.top() <= 1 && x.bits() <= 32
}

/// A part of an argument.
pub(super) enum Piece {
    /// A block of bits that ends only a few times as far after the point as it starts. So it is
    /// either short or small, and its series is cheap to sum by binary splitting.
    Burst(Ball),
    /// All the remaining places. It is so small that its series is cheap to sum by rectangular
    /// splitting.
    Rest(Ball),
}

/// Cuts an exact `x` with `0 < x < 1/2` into pieces that add up to it. The last burst ends at
/// `places` after the point.
pub(super) fn pieces(x: &Ball, places: i64) -> Vec<Piece> {
    let (mut pieces, mut rest) = (Vec::new(), x.clone());
    // Each burst ends the same number of times as far out as the one before.
    let reach = places as f64 / -x.top().bits() as f64;
    let count = reach.log(GROWTH as f64).ceil() as i32;
    for later in (0..count).rev() {
        let end = (places as f64 / reach.powf(f64::from(later) / f64::from(count))) as i64;
        let burst = Ball::dyadic(rest.floor_scaled(end), -end);
        rest = rest.sub(&burst, EXACT);
        pieces.extend((!burst.is_zero()).then_some(Piece::Burst(burst)));
    }
    pieces.extend((!rest.is_zero()).then_some(Piece::Rest(rest)));
    pieces
}

/// The product of the `factor`s of one or more pieces, as a balanced tree.
pub(super) fn product<T: Send>(
    pieces: &[Piece],
    precision: i64,
    budget: &Budget,
    factor: &(impl Fn(&Piece) -> Result<T> + Sync),
    times: &(impl Fn(T, T) -> T + Sync),
) -> Result<T> {
    if let [piece] = pieces {
        return factor(piece);
    }
    let (first, last) = pieces.split_at(pieces.len() / 2);
    let half = |pieces| product(pieces, precision, budget, factor, times);
    let (first, last) = try_join(PIECE_COST * precision, budget, || half(first), || half(last))?;
    Ok(times(first, last))
}
