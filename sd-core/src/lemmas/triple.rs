//! Locating a real from three digits.

use crate::{Sd, Stream};

/// One of three overlapping parts of `[-1, 1]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// `x <= -1/8`.
    Left,
    /// `|x| <= 1/4`.
    Middle,
    /// `1/8 <= x`.
    Right,
}

/// A [`Side`] on which `x` lies. Reads three digits, at once.
///
/// Three digits that spell `t` confine `x` to `[t - 1, t + 1] / 8`.
///
/// ```
/// use sd_core::{Side, triple_cases};
///
/// assert_eq!(triple_cases(&"0.+--".parse().unwrap()), Side::Middle);
/// assert_eq!(triple_cases(&"0.+-0".parse().unwrap()), Side::Right);
/// ```
#[doc(alias = "TripleCases")]
pub fn triple_cases(x: &Stream) -> Side {
    triple_cases_rule(x.split().0)
}

/// The rule of [`triple_cases`].
pub fn triple_cases_rule(digits: [Sd; 3]) -> Side {
    match Sd::spell(digits) {
        ..=-2 => Side::Left,
        -1..=1 => Side::Middle,
        2.. => Side::Right,
    }
}
