//! The twins of the lemmas of `sd-core`.

use sd_core::Side;

use crate::proofs::core::{average, basic, div, double, quarter, shift, triple};
use crate::{Sd, Stream};

/// 0.
#[doc(alias = "CoIZero")]
pub fn zero() -> Stream {
    basic::coi_zero()
}

/// 1.
#[doc(alias = "CoIOne")]
pub fn one() -> Stream {
    basic::coi_one()
}

/// `x` again: the program of the proof that equal reals have the same streams.
#[doc(alias = "CoICompat")]
pub fn compat(x: &Stream) -> Stream {
    basic::coi_compat(x.clone())
}

/// `-x`.
#[doc(alias = "CoIUMinus")]
pub fn negate(x: &Stream) -> Stream {
    basic::coi_u_minus(x.clone())
}

/// `digit * x`.
#[doc(alias = "CoISdTimes")]
pub fn sd_times(digit: Sd, x: &Stream) -> Stream {
    basic::coi_sd_times(digit, x.clone())
}

/// `x + 1`, for `x <= 0`.
#[doc(alias = "CoINegToCoIPlusOne")]
pub fn plus_one(x: &Stream) -> Stream {
    shift::coi_neg_to_coi_plus_one(x.clone())
}

/// `x - 1`, for `0 <= x`.
#[doc(alias = "CoIPosToCoIMinusOne")]
pub fn minus_one(x: &Stream) -> Stream {
    shift::coi_pos_to_coi_minus_one(x.clone())
}

/// `2x`, for `|x| <= 1/2`.
#[doc(alias = "CoIToCoIDouble")]
pub fn double(x: &Stream) -> Stream {
    double::coi_to_coi_double(x.clone())
}

/// `x/2 + 1/4`.
#[doc(alias = "QPlus")]
pub fn q_plus(x: &Stream) -> Stream {
    quarter::q_plus(x.clone())
}

/// `x/2 - 1/4`.
#[doc(alias = "QMinus")]
pub fn q_minus(x: &Stream) -> Stream {
    quarter::q_minus(x.clone())
}

/// Where three digits place `x`.
#[doc(alias = "TripleCases")]
pub fn triple_cases(x: &Stream) -> Side {
    match triple::triple_cases(x.clone()) {
        triple::Side::Left => Side::Left,
        triple::Side::Middle => Side::Middle,
        triple::Side::Right => Side::Right,
    }
}

/// `(x + y) / 2`.
#[doc(alias = "CoIAverage")]
pub fn average(x: &Stream, y: &Stream) -> Stream {
    average::coi_average(x.clone(), y.clone())
}

/// `x / y`, for `|x| <= y` and `1/4 <= y`.
#[doc(alias = "CoIDiv")]
pub fn div(x: &Stream, y: &Stream) -> Stream {
    div::coi_div(x.clone(), y.clone())
}
