//! The Taylor polynomials of sine and cosine in Horner's form, `1 - y/d(1) (1 - y/d(2) (1 - ...))`.
//!
//! Here `y` is the square of the argument. Every bracket lies in `[0, 1]`, since each `d(k) >= 2`.

use std::iter::repeat_n;

use num_traits::One;
use sd_cauchy::from_rational;
use sd_core::block::from_approximations;
use sd_core::integer::product;
use sd_core::{BigInt, BigRational, Sd, one, plus_one};

use crate::{Method, Stream, mul};

/// Extra bits of [`by_blocks`]: its six units of error shrink to less than one.
const GUARD: usize = 3;

/// `n` brackets of the series whose `first` power is 0 (cosine) or 1 (sine, divided by `x`).
pub(crate) fn brackets(method: Method, y: &Stream, first: usize, n: usize) -> Stream {
    match method {
        Method::Block => by_blocks(y, first, n),
        _ => by_digits(y, first, n),
    }
}

/// `d(k)`: the ratio of the factorials under summands `k` and `k - 1`.
fn divisor(first: usize, k: usize) -> BigInt {
    let power = BigInt::from(k) * 2 + first;
    (&power - 1) * power
}

/// Bracket by bracket. What is added to 1 lies in `[-1/2, 0]`, where `plus_one` applies.
///
/// The greatest power of two up to `d(k)` is divided out by putting zeros in front. From `k = 5` on
/// they make up for the digits that two products read ahead, so inner brackets are ever shorter,
/// and the lookahead does not grow with the number of terms.
fn by_digits(y: &Stream, first: usize, n: usize) -> Stream {
    (1..=n).rev().fold(one(), |bracket, k| {
        let divisor = divisor(first, k);
        let zeros = divisor.bits() as usize - 1;
        let ratio = BigRational::new(BigInt::from(-1) << zeros, divisor);
        let ratio = from_rational(&ratio).expect("the divisor is at least 2^zeros");
        let product = mul(&ratio, &mul(&bracket, y));
        plus_one(&Stream::concat(repeat_n(Sd::M, zeros).collect(), &product))
    })
}

/// By rectangular splitting (Paterson and Stockmeyer): about `2 sqrt n` long products in all.
///
/// Carry `y^j` times the bracket, with `j` counting down from `width`. A step from `y^(j+1) b` to
/// `y^j (1 - yb/d)` is then a short division, subtracted from a power in the table. Only when `j`
/// has reached 0 does it take a long product, with `y^width`.
///
/// Power `j` is off by at most `2j` units: each factor adds one, and so does each shift. The sum is
/// off by at most `4j + 6`. A step keeps that, as `2j + (4(j + 1) + 6)/2 + 1 = 4j + 6`, and so does
/// the long product, as `6 + 2 width + 1 <= 4 width + 6`. At the end `j` is 0.
fn by_blocks(y: &Stream, first: usize, n: usize) -> Stream {
    let (y, width) = (y.clone(), n.isqrt() + 1);
    from_approximations(move |p| {
        let places = p + GUARD;
        let times = |a: &BigInt, b: &BigInt| product(a, b) >> places;
        let (y, mut powers) = (y.approx(places), vec![BigInt::one() << places]);
        for j in 0..width {
            powers.push(times(&powers[j], &y));
        }
        let sum = (1..=n).rev().fold(powers[n % width].clone(), |sum, k| {
            let sum = if k % width == 0 { times(&powers[width], &sum) } else { sum };
            &powers[(k - 1) % width] - sum / divisor(first, k)
        });
        sum >> GUARD
    })
}
