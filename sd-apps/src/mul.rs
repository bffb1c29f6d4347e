//! Multiplication, digit by digit.

use num_traits::One;
use sd_core::exact::dyadic;
use sd_core::rules::{Online, select_digit};
use sd_core::{BigInt, BigRational, Sd, Stream};

/// `x * y`. Reads two digits ahead.
///
/// After `n` digits that spell `P`, the rest must have the value `2^n xy - P`. Knowing `n + 3`
/// digits of each factor gives that to within `2 * 2^-3`, which is enough to choose a digit.
/// Quadratic time; see [`block::mul`](crate::block::mul) for many digits.
///
/// ```
/// let half = "0.+".parse().unwrap();
/// assert_eq!(format!("{:.4}", sd_apps::mul(&half, &half)), "0.0+00");
/// ```
#[doc(alias = "CoIMult")]
pub fn mul(x: &Stream, y: &Stream) -> Stream {
    Product::run([x, y])
}

/// The state of [`mul`], once the digits read spell `X` and `Y` and the `n` emitted spell `P`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Product {
    x: BigInt,
    y: BigInt,
    /// `X Y - 2^scale P`.
    remainder: BigInt,
    /// `n + 4`: `X Y` has `2(n + 2)` binary places, and `P` has `n`.
    scale: usize,
}

impl Product {
    /// The estimate of the rest of the output that the digits read so far give.
    pub fn residual(&self) -> BigRational {
        dyadic(self.remainder.clone(), self.scale)
    }
}

impl Online<2> for Product {
    const DELAY: usize = 2;

    fn start([x, y]: [i32; 2]) -> Product {
        Product { x: x.into(), y: y.into(), remainder: (x * y).into(), scale: 2 * Self::DELAY }
    }

    fn step(self, [a, b]: [Sd; 2]) -> (Sd, Product) {
        let Product { x, y, remainder, scale } = self;
        // (2X + a)(2Y + b) = 4XY + b 2X + a (2Y + b).
        let (doubled, y) = (x << 1, (y << 1) + b.value());
        let remainder = a.mul_add(&y, b.mul_add(&doubled, remainder << 2));
        let unit = BigInt::one() << (scale + 2);
        let digit = select_digit(&remainder, &unit);
        // P becomes 2P + digit, and n grows by one.
        let remainder = (-digit).mul_add(&(unit >> 1), remainder);
        (digit, Product { x: doubled + a.value(), y, remainder, scale: scale + 1 })
    }
}
