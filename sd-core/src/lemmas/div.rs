//! Division, digit by digit.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use crate::rules::{Online, select_digit};
use crate::{Sd, Stream};

/// `x / y`, for `|x| <= y` and `1/4 <= y`. Reads five digits ahead.
///
/// After `n` digits that spell `Q`, the rest must have the value `2^n x/y - Q`. Knowing `n + 6`
/// digits of each input, and a divisor of at least `1/4 - 1/64`, gives that to within
/// `2 * 2^-6 / (15/64) < 1/4`, which is enough to choose a digit. Quadratic time; see
/// [`block::div`](crate::block::div) for many digits.
///
/// ```
/// let (quarter, half) = ("0.0+".parse().unwrap(), "0.+".parse().unwrap());
/// assert_eq!(format!("{:.4}", sd_core::div(&quarter, &half)), "0.+000");
/// ```
#[doc(alias = "CoIDiv")]
pub fn div(x: &Stream, y: &Stream) -> Stream {
    Quotient::run([x, y])
}

/// The state of [`div`], once the digits read spell `X` and `Y` and the `n` emitted spell `Q`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Quotient {
    /// `2^n X - Q Y`.
    remainder: BigInt,
    /// `Y`.
    divisor: BigInt,
    /// `Q`.
    emitted: BigInt,
    /// `2^n`.
    scale: BigInt,
}

impl Quotient {
    /// The estimate `2^n X/Y - Q` of the rest of the output. Meaningless if `Y` is not positive.
    pub fn residual(&self) -> BigRational {
        BigRational::new(self.remainder.clone(), self.divisor.clone().max(BigInt::one()))
    }
}

impl Online<2> for Quotient {
    const DELAY: usize = 5;

    fn start([x, y]: [i32; 2]) -> Quotient {
        let (emitted, scale) = (BigInt::ZERO, BigInt::one());
        Quotient { remainder: x.into(), divisor: y.into(), emitted, scale }
    }

    fn step(self, [a, b]: [Sd; 2]) -> (Sd, Quotient) {
        let Quotient { remainder, divisor, emitted, scale } = self;
        // X becomes 2X + a and Y becomes 2Y + b.
        let remainder = a.mul_add(&scale, (-b).mul_add(&emitted, remainder << 1));
        let divisor = (divisor << 1) + b.value();
        let digit = select_digit(&remainder, &divisor);
        // Q becomes 2Q + digit, and n grows by one.
        let remainder = (-digit).mul_add(&divisor, remainder << 1);
        let emitted = (emitted << 1) + digit.value();
        (digit, Quotient { remainder, divisor, emitted, scale: scale << 1 })
    }
}
