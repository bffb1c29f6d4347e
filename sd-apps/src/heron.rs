//! Heron's sequence for the square root.

use num_traits::One;
use sd_core::integer::{product, quotient};
use sd_core::{BigInt, block, one};
use sd_limit::iterates;

use crate::arithmetic::{average, div};

use crate::{Method, Modulus, Sequence, Stream};

/// `H(0) = 1` and `H(n+1) = (H(n) + x/H(n)) / 2`, for `1/16 <= x`, in the arithmetic of `method`.
///
/// Every term is at least `sqrt x`, hence at least `x` and 1/4, as division requires. The excess
/// over `sqrt x` obeys `e(n+1) = e(n)^2 / 2H(n) <= e(n)/2`, so `p -> p` is a modulus. Digit by
/// digit, term `n` reads `6n` digits ahead.
///
/// ```
/// use sd_apps::{Method, heron};
///
/// let terms = heron(&"0.+".parse().unwrap(), Method::Direct);
/// assert!(terms(2).interval(40).contains(&"17/24".parse().unwrap()));
/// ```
#[doc(alias = "CoIHeron")]
pub fn heron(x: &Stream, method: Method) -> impl Sequence + use<> {
    let x = x.clone();
    iterates(one(), move |_, h| average(method, h, &div(method, &x, h)))
}

/// `p -> max(1, poslog p)`, a modulus of [`heron`] and [`trimmed_heron`] for `1/8 <= x`.
///
/// The paper's `poslog` holds from 1/4 on. Below that, `H(0)` is more than 1/2 from the root, so
/// `p = 1` needs a later term. [`trimmed_heron`] derives the rest, with room to spare for the exact
/// sequence.
pub fn heron_modulus() -> Modulus {
    Modulus::log().max(&Modulus::constant(1))
}

/// Heron's sequence by blocks, with term `n` rounded up to `2^n + 8` digits before it is used, for
/// `1/8 <= x`.
///
/// Term `n` has only about `2^n` digits right, so nothing is lost, and the divisions halve in size
/// down the chain instead of all being as long as the last.
///
/// [`heron_modulus`] holds because term `n >= 1` exceeds `s = sqrt x > 0.353` by at most
/// `2^-(2^n)`. Let `e(n)` be the excess after rounding. Rounding up keeps it from being negative,
/// and adds at most `2^-(2^n + 7)`. So `e(n+1) <= e(n)^2 / 2(s + e(n)) + 2^-(2^(n+1) + 7)`. From
/// `e(0) < 0.647` that gives `e(1) < 0.212 < 1/4` and `e(2) < 0.041 < (2/3) 2^-4`. From there
/// `e(n) <= (2/3) 2^-(2^n)` is inherited, since `(2/3)^2 / 2s + 2^-7 < 2/3`.
///
/// ```
/// let terms = sd_apps::trimmed_heron(&"0.0+".parse().unwrap());
/// assert!(terms(10).interval(1000).contains(&"1/2".parse().unwrap()));
/// ```
pub fn trimmed_heron(x: &Stream) -> impl Sequence + use<> {
    let x = x.clone();
    iterates(one(), move |n, h| {
        let right = 2_usize.saturating_pow(n.try_into().unwrap_or(u32::MAX));
        block_step(&x, &round_up(h, right.saturating_add(8)))
    })
}

/// Heron's step by blocks, as `h + (x - h^2) / 2h`. It divides only for the digits that are new.
fn block_step(x: &Stream, h: &Stream) -> Stream {
    let (x, h) = (x.clone(), h.clone());
    block::from_approximations(move |p| {
        // As in `block::div`, errors of 2^-k move x/h by at most one unit, which is halved. h and
        // the truncated quotient add 1/16 each, and the last shift one more.
        let k = p + 3;
        let h = h.approx(k).max(BigInt::one() << (p + 1));
        // A short guess padded with zeros should cost only what its length does.
        let zeros = h.trailing_zeros().map_or(0, |zeros| k.min(zeros as usize));
        let short = &h >> zeros;
        let excess = (x.approx(k) << (k - zeros)) - (product(&short, &short) << zeros);
        (quotient(&excess, &short) + (h << 1)) >> 4
    })
}

/// The upper end of the interval that the first `length` digits of `h` leave.
fn round_up(h: &Stream, length: usize) -> Stream {
    let h = h.clone();
    block::from_approximations(move |p| match p.checked_sub(length) {
        Some(zeros) => (h.approx(length) + BigInt::one()) << zeros,
        // The result is within 2^-(length-1) of h: at most one more unit at this precision.
        None => h.approx(p),
    })
}
