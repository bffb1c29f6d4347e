//! The averages with 1/2 and -1/2, which the paper calls q+ and q-.

use crate::rules::CoI;
use crate::{Sd, Stream};

/// `x/2 + 1/4`. Reads no digit ahead.
///
/// With `x = (d + y)/2` this is `(d + 1 + y)/4`: two digits that spell `d + 1`, then `y`.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::q_plus(&"0.0-".parse().unwrap())), "0.0+-0");
/// ```
#[doc(alias = "q+")]
pub fn q_plus(x: &Stream) -> Stream {
    x.then(q_plus_rule)
}

/// The rule of [`q_plus`] on `(digit + rest)/2`.
pub fn q_plus_rule<X: CoI>(digit: Sd, rest: X) -> X {
    match digit {
        Sd::L => X::cons(Sd::M, X::cons(Sd::M, rest)),
        Sd::M => X::cons(Sd::M, X::cons(Sd::R, rest)),
        Sd::R => X::cons(Sd::R, X::cons(Sd::M, rest)),
    }
}

/// `x/2 - 1/4`. Reads no digit ahead.
///
/// With `x = (d + y)/2` this is `(d - 1 + y)/4`: two digits that spell `d - 1`, then `y`.
///
/// ```
/// assert_eq!(format!("{:.4}", sd_core::q_minus(&"0.0+".parse().unwrap())), "0.0-+0");
/// ```
#[doc(alias = "q-")]
pub fn q_minus(x: &Stream) -> Stream {
    x.then(q_minus_rule)
}

/// The rule of [`q_minus`] on `(digit + rest)/2`.
pub fn q_minus_rule<X: CoI>(digit: Sd, rest: X) -> X {
    match digit {
        Sd::L => X::cons(Sd::L, X::cons(Sd::M, rest)),
        Sd::M => X::cons(Sd::M, X::cons(Sd::L, rest)),
        Sd::R => X::cons(Sd::M, X::cons(Sd::M, rest)),
    }
}
