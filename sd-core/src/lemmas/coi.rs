//! What a rule may do with a tail that it has not read.

use crate::{Sd, Stream};

/// Evidence that a real has a signed digit code, with the lemmas that make more such evidence.
///
/// A rule that is generic over this trait can pass a tail to earlier lemmas but cannot read it.
/// With [`Stream`] the rule computes. With a type that tracks values and preconditions
/// symbolically, the same rule can be checked for all tails at once.
///
/// Later releases add no required method.
pub trait CoI: Sized {
    /// 0.
    fn zero() -> Self;
    /// 1.
    fn one() -> Self;
    /// `(digit + rest) / 2`.
    fn cons(digit: Sd, rest: Self) -> Self;
    /// `-self`.
    fn negate(self) -> Self;
    /// `self + 1`, for `self <= 0`.
    fn plus_one(self) -> Self;
    /// `self - 1`, for `0 <= self`.
    fn minus_one(self) -> Self;
    /// `2 self`, for `|self| <= 1/2`.
    fn double(self) -> Self;
    /// `self/2 + 1/4`.
    fn q_plus(self) -> Self;
    /// `self/2 - 1/4`.
    fn q_minus(self) -> Self;
}

impl CoI for Stream {
    fn zero() -> Stream {
        crate::zero()
    }

    fn one() -> Stream {
        crate::one()
    }

    fn cons(digit: Sd, rest: Stream) -> Stream {
        Stream::cons(digit, &rest)
    }

    fn negate(self) -> Stream {
        crate::negate(&self)
    }

    fn plus_one(self) -> Stream {
        crate::plus_one(&self)
    }

    fn minus_one(self) -> Stream {
        crate::minus_one(&self)
    }

    fn double(self) -> Stream {
        crate::double(&self)
    }

    fn q_plus(self) -> Stream {
        crate::q_plus(&self)
    }

    fn q_minus(self) -> Stream {
        crate::q_minus(&self)
    }
}
