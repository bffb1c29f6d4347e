//! From Cauchy reals to streams.

use sd_core::rules::select_digit;
use sd_core::{Next, Sd, Stream};

use crate::Rea;

/// A digit `d` and a real `|y| <= 1` with `x = (d + y)/2`, for `|x| <= 1`.
///
/// Splitting at -1/2 and 0, then at 0 and 1/2, finds a half of `[-1, 1]` that holds `x`. Both
/// splits consult the term at `M(3)`, so it is computed once and compared with -1/4 and 1/4.
///
/// ```
/// use sd_cauchy::{BigRational, Rea, Sd, cs_to_str_aux};
///
/// let (digit, rest) = cs_to_str_aux(&Rea::from("1/3".parse::<BigRational>().unwrap()));
/// assert_eq!((digit, rest.term(0).to_string()), (Sd::R, "-1/3".into()));
/// ```
#[doc(alias = "CsToStrAux")]
pub fn cs_to_str_aux(x: &Rea) -> (Sd, Rea) {
    let estimate = x.approx(3);
    let digit = select_digit(estimate.numer(), estimate.denom());
    (digit, x.zoom(digit))
}

/// The stream of a Cauchy real, for `|x| <= 1`. Digit `n` consults the term at `M(n + 2)`.
///
/// The corecursion of [`cs_to_str_aux`]. A modulus that saturates at `usize::MAX` is a
/// [further promise](crate::Modulus::guarded), which no theorem covers.
///
/// ```
/// use sd_cauchy::{BigRational, Rea, cs_to_str};
///
/// let third = cs_to_str(&Rea::from("1/3".parse::<BigRational>().unwrap()));
/// assert_eq!(format!("{third:.6}"), "0.+-+-+-");
/// ```
#[doc(alias = "CsToStr")]
pub fn cs_to_str(x: &Rea) -> Stream {
    Stream::corec(x.clone(), |x| {
        let (digit, rest) = cs_to_str_aux(&x);
        (digit, Next::Continue(rest))
    })
}
