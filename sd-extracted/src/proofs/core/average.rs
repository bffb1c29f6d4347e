// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The average

use crate::proofs::core::digit::sd_int;
use crate::proofs::core::reading::online_coinduction;
use crate::proofs::core::stream::{Closure, coi_closure};
use crate::runtime::{BigInt, Fun, Next, Sd, Stream, z};

/// The number `(x + y + i)/4`, for `x` and `y` in coI and a carry `|i| <= 2`.
///
/// ```coq
/// Inductive Carry : Type :=
///   with_carry (i : Z) (x y : R) (x_code : CoI x) (y_code : CoI y) (small : (-2 <= i <= 2)%Z).
/// ```
#[derive(Clone)]
pub struct Carry(pub(crate) BigInt, pub(crate) Stream, pub(crate) Stream);

/// An integer `|k| <= 6` is `4d + j`, for a digit `d` and a carry `|j| <= 2`.
///
/// ```coq
/// Lemma carry_digit (k : Z) (small : (-6 <= k <= 6)%Z) : {d | (-2 <= k - 4 * sd_int d <= 2)%Z}.
/// ```
pub fn carry_digit(k: &BigInt) -> Sd {
    if *k <= BigInt::from(-3) {
        Sd::L
    } else if BigInt::from(3) <= *k {
        Sd::R
    } else {
        Sd::M
    }
}

/// If `x` and `y` are in coI, then so is `(x + y)/2`.
///
/// The coinduction is on numbers `(x + y + i)/4` with a carry `|i| <= 2`. One more digit of each
/// input turns that into `(x' + y' + k)/8` with `|k| <= 6`, and `k = 4d + j` splits into a digit
/// `d` and the next carry `j`.
///
/// ```coq
/// Theorem CoIAverage x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
/// ```
pub fn coi_average(x_code: Stream, y_code: Stream) -> Stream {
    online_coinduction(
        x_code.clone(),
        y_code.clone(),
        1,
        Fun::new(move |state: Carry| {
            let Carry(i, x_code0, y_code0) = state;
            let Closure(d, rest) = coi_closure(x_code0);
            let Closure(d0, rest0) = coi_closure(y_code0);
            let k = sd_int(d) + sd_int(d0) + z::mul(&BigInt::from(2), &i);
            let s = carry_digit(&k);
            (s, Next::Continue(Carry(k - z::mul(&BigInt::from(4), &sd_int(s)), rest, rest0)))
        }),
        Fun::new(move |_: ()| {
            let Closure(d, rest) = coi_closure(x_code.clone());
            let Closure(d0, rest0) = coi_closure(y_code.clone());
            Carry(sd_int(d) + sd_int(d0), rest, rest0)
        }),
    )
}
