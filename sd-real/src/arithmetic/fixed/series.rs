//! Power series whose coefficients are in a table.

use super::{Fixed, Rows, pow2};
use crate::arithmetic::ball::Ball;

/// Binary logarithms are counted in units of `1/BIT`.
const BIT: i64 = 256;

/// The series `c(0) + c(1) x + c(2) x^2 + ...`, with `c(k) >= 0`. Whoever makes one must show that
/// wherever it is used, the error of truncating it is at most twice the first term that is left
/// out.
pub(crate) struct Series {
    coefficients: Rows,
    /// An upper bound on the logarithm of each coefficient.
    logs: Vec<i64>,
}

impl Series {
    /// The series with these coefficients, which are stored with `width` words after the point.
    pub(crate) fn new(width: usize, coefficients: &[Ball]) -> Option<Series> {
        let logs = coefficients.iter().map(|c| c.upper().top().bits() * BIT).collect();
        Some(Series { coefficients: Rows::new(width, coefficients)?, logs })
    }

    /// The sum at `x` by Horner's rule, up to the first term that is below a quarter of the last
    /// place.
    #[inline]
    pub(crate) fn at<const W: usize>(&self, x: Fixed<W>) -> Fixed<W> {
        let (length, negative) = (x.length, x.head().0 < 0);
        // An upper bound on log2 |x|. Read as an integer, the bits of a float interpolate its
        // logarithm linearly between powers of two, which is less than 0.0861 too low.
        let log_x = (x.size().to_bits() >> 44) as i64 - 1023 * BIT + 24;
        let is_small = |(log, k): (&i64, i64)| log + k * log_x <= (-length.places - 2) * BIT;
        let Some(count @ 1..) = self.logs.iter().zip(0..).position(is_small) else {
            return x.unless(true);
        };
        // With |x| for x, no partial sum has a sign, which spares work.
        let (x, c) = (x.negate_if(negative), |k| self.coefficients.get(k, length));
        let mut sum = c(count - 1);
        for k in (0..count - 1).rev() {
            sum = c(k).add_or_sub(negative, sum * x);
        }
        sum.widen(pow2(length.bits() - length.places - 1))
    }
}
