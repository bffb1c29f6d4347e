//! The block path: the same [`Stream`] type, produced from whole integers.
//!
//! A request for `n` digits costs a few operations on `n`-bit integers, where a digit-wise product
//! or quotient costs `n` of them. Either kind of producer reads either kind of stream.
//!
//! - The *digits* of a block stream may depend on the order of the requests. Its *value* does not.
//! - Each request starts afresh, and computes just what is asked for. Only a stream that keeps getting
//!   short requests, as from a reader who goes digit by digit, starts to double its length. That
//!   begins after some 256 digits, and does not compound along a chain.
//! - Of two arguments the second is read first. If one is computed from the other, put it second,
//!   and the other is extended once instead of twice.
//!
//! ```
//! use sd_core::{BigRational, Stream, block};
//!
//! let (third, half): (Stream, Stream) = ("0.(+-)".parse()?, "0.+".parse()?);
//! let quotient = block::div(&third, &half);
//! assert!(quotient.interval(100_000).contains(&BigRational::new(2.into(), 3.into())));
//! # Ok::<(), sd_core::literal::ParseError>(())
//! ```

use num_bigint::BigInt;

use crate::Stream;
use crate::integer::quotient;
use crate::read_ahead::{ReadAhead, towards};
use crate::stream::Node;

/// Extra bits that [`extend`] wants in an approximation, so that an error of 2 shrinks to 1/2.
pub const GUARD: usize = 2;

/// The stream whose next `count` digits, on each request, spell the integer `next(count)`.
///
/// A block outside `|block| <= 2^count - 1` is clamped to that range.
pub fn from_blocks(mut next: impl FnMut(usize) -> BigInt + Send + 'static) -> Stream {
    by_blocks(move |_, count| next(count))
}

/// [`from_blocks`], where `next` may also look at the digits so far.
fn by_blocks(mut next: impl FnMut(&Node, usize) -> BigInt + Send + 'static) -> Stream {
    let mut read_ahead = ReadAhead::default();
    Stream::lazy(move |node, wanted| {
        let known = node.memo().digits.len();
        let count = read_ahead.length(known, wanted) - known;
        let block = clamp(towards(known + count, || next(node, count)), count);
        node.memo().digits.push_block(&block, count);
    })
}

/// The stream of `x` in `[-1, 1]`, given integers with `|2^p x - approximate(p)| <= 2`.
///
/// A request for `n` digits makes one call, with `p = n + 2`.
///
/// ```
/// use sd_core::{BigInt, block};
///
/// let third = block::from_approximations(|p| (BigInt::from(1) << p) / 3);
/// assert_eq!(format!("{third:.8}"), "0.0+0+0+0+");
/// ```
pub fn from_approximations(
    mut approximate: impl FnMut(usize) -> BigInt + Send + 'static,
) -> Stream {
    by_blocks(move |node, count| {
        let known = node.memo().digits.len();
        let approximation = approximate(known + count + GUARD);
        let committed = node.memo().digits.numerator();
        extend(&committed, count, &approximation)
    })
}

/// The extension step: `count` more digits of `x`, as the integer that they spell.
///
/// The first `n` digits spell `committed`, and `|2^(m + 2) x - approximation| <= 2` for
/// `m = n + count`. A quarter of the approximation is within 1/2 of `2^m x`, and rounding it costs
/// another 1/2. What the new digits must add to the old is at most `2^count` in size, so the clamp
/// to what they can spell leaves the error within 1 as well.
pub fn extend(committed: &BigInt, count: usize, approximation: &BigInt) -> BigInt {
    let rounded = (approximation + 2) >> GUARD;
    clamp(rounded - (committed << count), count)
}

/// The integer nearest to `block` that `count` digits can spell.
fn clamp(block: BigInt, count: usize) -> BigInt {
    if block.bits() <= count as u64 {
        return block;
    }
    let largest: BigInt = (BigInt::from(1) << count) - 1;
    block.clamp(-&largest, largest)
}

/// `(x + y) / 2`. Reads one digit ahead.
pub fn average(x: &Stream, y: &Stream) -> Stream {
    let (x, y) = (x.clone(), y.clone());
    // 2^p (x + y)/2 = 2^(p-1) x + 2^(p-1) y, and each term is known to within 1.
    from_approximations(move |p| y.approx(p - 1) + x.approx(p - 1))
}

/// `x / y`, for `|x| <= y` and `1/4 <= y`. Reads five digits ahead.
pub fn div(x: &Stream, y: &Stream) -> Stream {
    let (x, y) = (x.clone(), y.clone());
    from_approximations(move |p| {
        // Raising the divisor to 1/4 only brings it closer to y. Errors of 2^-k in both operands
        // then move the quotient by at most 8 * 2^-k, which is one unit; truncating costs one more.
        let k = p + 3;
        let divisor = y.approx(k).max(BigInt::from(1) << (k - 2));
        // A short divisor padded with zeros should cost only what its length does.
        let zeros = divisor.trailing_zeros().map_or(0, |zeros| p.min(zeros as usize));
        quotient(&(x.approx(k) << (p - zeros)), &(divisor >> zeros))
    })
}
