//! Doubling.

use crate::rules::CoI;
use crate::{Sd, Stream};

/// `2x`, for `|x| <= 1/2`. Reads one digit ahead.
///
/// Twice `(d + y)/2` is `d + y`. The bound on `x` keeps `y` from having the sign of `d`, which is
/// just what adding or subtracting one requires.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::double(&"0.+-+".parse().unwrap())), "0.++00");
/// ```
#[doc(alias = "CoIToCoIDouble")]
pub fn double(x: &Stream) -> Stream {
    x.then(double_rule)
}

/// The rule of [`double`] on `(digit + rest)/2`.
pub fn double_rule<X: CoI>(digit: Sd, rest: X) -> X {
    match digit {
        Sd::L => rest.minus_one(),
        Sd::M => rest,
        Sd::R => rest.plus_one(),
    }
}
