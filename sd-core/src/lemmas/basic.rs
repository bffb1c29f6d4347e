//! Compatibility, the constants, and multiplication by a digit.

use std::ops::Neg;

use crate::rules::{CoI, Online};
use crate::{Next, Sd, Stream};

/// `x` itself: a code for one real is a code for every equal real.
///
/// Equality has no computational content, so the coinduction hands over the first digit and stops.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::compat(&"0.+-".parse().unwrap())), "0.+-00");
/// ```
#[doc(alias = "CoICompat")]
pub fn compat(x: &Stream) -> Stream {
    Stream::corec(x.clone(), |x| {
        let (digit, rest) = x.uncons();
        (digit, Next::Stop(rest))
    })
}

/// 0, because `0 = (0 + 0)/2`.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::zero()), "0.0000");
/// ```
#[doc(alias = "CoIZero")]
pub fn zero() -> Stream {
    Stream::corec((), |()| (Sd::M, Next::Continue(())))
}

/// 1, because `1 = (1 + 1)/2`.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::one()), "0.++++");
/// ```
#[doc(alias = "CoIOne")]
pub fn one() -> Stream {
    Stream::corec((), |()| (Sd::R, Next::Continue(())))
}

/// `-x`, also written with the operator. Reads no digit ahead.
///
/// From `x = (d + y)/2` follows `-x = (-d + -y)/2`.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::negate(&"0.+0-".parse().unwrap())), "0.-0+0");
/// ```
#[doc(alias = "CoIUMinus")]
pub fn negate(x: &Stream) -> Stream {
    Negation::run([x])
}

/// The only state of [`negate`]: the rest of the output is minus the rest of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Negation;

impl Online<1> for Negation {
    const DELAY: usize = 0;

    fn start(_: [i32; 1]) -> Negation {
        Negation
    }

    fn step(self, [digit]: [Sd; 1]) -> (Sd, Negation) {
        (-digit, Negation)
    }
}

impl Neg for &Stream {
    type Output = Stream;

    fn neg(self) -> Stream {
        negate(self)
    }
}

impl Neg for Stream {
    type Output = Stream;

    fn neg(self) -> Stream {
        negate(&self)
    }
}

/// `digit * x`. Reads no digit ahead.
///
/// ```
/// use sd_core::{Sd, one, sd_times};
///
/// assert_eq!(format!("{:.4}", sd_times(Sd::L, &one())), "0.----");
/// ```
#[doc(alias = "CoISdTimes")]
pub fn sd_times(digit: Sd, x: &Stream) -> Stream {
    sd_times_rule(digit, x.clone())
}

/// The rule of [`sd_times`].
pub fn sd_times_rule<X: CoI>(digit: Sd, x: X) -> X {
    match digit {
        Sd::L => x.negate(),
        Sd::M => X::zero(),
        Sd::R => x,
    }
}
