//! Adding and subtracting one.

use crate::rules::CoI;
use crate::{Next, Sd, Stream};

/// `x + 1`, for `x <= 0`. Reads no digit ahead.
///
/// The result is at least 0, so it can start with `+`. With `x = (d + y)/2` the remainder is then
/// `d + y + 1`: that is `y` for `d = -1`, and the same problem again for `d = 0`. For `d = 1` the
/// bound leaves only `y = -1`, and the remainder is 1.
///
/// ```
/// assert_eq!(format!("{:.6}", sd_core::plus_one(&"0.00-0+".parse().unwrap())), "0.+++0+0");
/// ```
#[doc(alias = "CoINegToCoIPlusOne")]
pub fn plus_one(x: &Stream) -> Stream {
    corec_on_digits(x, plus_one_step)
}

/// The step of [`plus_one`] on `(digit + rest)/2`.
pub fn plus_one_step<X: CoI>(digit: Sd, rest: X) -> (Sd, Next<X, X>) {
    match digit {
        Sd::L => (Sd::R, Next::Stop(rest)),
        Sd::M => (Sd::R, Next::Continue(rest)),
        Sd::R => (Sd::R, Next::Stop(X::one())),
    }
}

/// `x - 1`, for `0 <= x`. Reads no digit ahead.
///
/// The mirror image of [`plus_one`].
///
/// ```
/// assert_eq!(format!("{:.6}", sd_core::minus_one(&"0.00+0-".parse().unwrap())), "0.---0-0");
/// ```
#[doc(alias = "CoIPosToCoIMinusOne")]
pub fn minus_one(x: &Stream) -> Stream {
    corec_on_digits(x, minus_one_step)
}

/// The step of [`minus_one`] on `(digit + rest)/2`.
pub fn minus_one_step<X: CoI>(digit: Sd, rest: X) -> (Sd, Next<X, X>) {
    match digit {
        Sd::L => (Sd::L, Next::Stop(X::one().negate())),
        Sd::M => (Sd::L, Next::Continue(rest)),
        Sd::R => (Sd::L, Next::Stop(rest)),
    }
}

/// Corecursion whose state is the unread input, and whose step starts with the destructor.
fn corec_on_digits(x: &Stream, step: fn(Sd, Stream) -> (Sd, Next<Stream>)) -> Stream {
    Stream::corec_reading([x.clone()], 0, x.clone(), move |x| {
        let (digit, rest) = x.uncons();
        step(digit, rest)
    })
}
