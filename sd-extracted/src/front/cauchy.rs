//! The twins of the lemmas of `sd-cauchy`.

use sd_cauchy::{Error, Split};
use sd_core::BigRational;
use sd_core::exact::compare;

use super::convert;
use crate::proofs::cauchy::{approx_split, complete, cs_to_str, rational, rea, str_to_cs};
use crate::runtime::Fun;
use crate::{Modulus, Rea, Sd, Stream};

/// The stream of a rational, by long division.
///
/// # Errors
///
/// [`Error::OutOfRange`] unless `|value| <= 1`.
#[doc(alias = "Rationals")]
pub fn from_rational(value: &BigRational) -> Result<Stream, Error> {
    let rea::Fraction(numerator, denominator) = convert::fraction(value.clone());
    if numerator.magnitude() > denominator.magnitude() {
        return Err(Error::OutOfRange);
    }
    Ok(rational::rationals(numerator, denominator))
}

/// The Cauchy real of a stream: term `n` is the sum of its first `n + 1` digits.
#[doc(alias = "StrToCs")]
pub fn str_to_cs(x: &Stream) -> Rea {
    convert::written_real(str_to_cs::str_to_cs(x.clone()))
}

/// Decides `x <= upper` or `lower <= x`, for rational bounds.
///
/// # Errors
///
/// [`Error::NoOverlap`] unless `lower < upper`.
#[doc(alias = "ApproxSplit")]
pub fn approx_split(lower: &BigRational, upper: &BigRational, x: &Rea) -> Result<Split, Error> {
    if compare(lower, upper).is_ge() {
        return Err(Error::NoOverlap);
    }
    let [lower, upper] = [lower, upper].map(|bound| convert::fraction(bound.clone()));
    Ok(convert::written_split(approx_split::approx_split(&lower, &upper, &convert::real(x))))
}

/// Decides `x <= upper` or `lower <= x`, for real bounds with `lower + 2^-p <= upper`.
pub fn approx_split_reals(lower: &Rea, upper: &Rea, p: usize, x: &Rea) -> Split {
    let [lower, upper, x] = [lower, upper, x].map(convert::real);
    convert::written_split(approx_split::approx_split_reals(&lower, &upper, p, &x))
}

/// A digit `d` and a real `|y| <= 1` with `x = (d + y)/2`, for `|x| <= 1`.
#[doc(alias = "CsToStrAux")]
pub fn cs_to_str_aux(x: &Rea) -> (Sd, Rea) {
    let cs_to_str::FirstDigit(digit, rest) = cs_to_str::cs_to_str_aux(&convert::real(x));
    (digit, convert::written_real(rest))
}

/// The stream of a Cauchy real, for `|x| <= 1`.
///
/// A modulus that saturates at `usize::MAX` is a further promise, which no theorem covers: that
/// the sequence has settled before that index. See [`Modulus::guarded`].
#[doc(alias = "CsToStr")]
pub fn cs_to_str(x: &Rea) -> Stream {
    cs_to_str::cs_to_str(convert::real(x))
}

/// The limit of a sequence of reals whose terms from `M(p)` on are within `2^-p` of each other.
///
/// A modulus that saturates at `usize::MAX` is a further promise, which no theorem covers: that
/// the sequence has settled before that index. See [`Modulus::guarded`].
#[doc(alias = "RealComplete")]
pub fn real_complete(
    modulus: &Modulus,
    sequence: impl Fn(usize) -> Rea + Send + Sync + 'static,
) -> Rea {
    let reals = Fun::new(move |n| convert::real(&sequence(n)));
    convert::written_real(complete::real_complete(convert::modulus(modulus), reals).0)
}
