// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! From Cauchy reals to streams

use crate::proofs::cauchy::rea::{Rea, rea_approx, rea_zoom};
use crate::proofs::core::online::select_digit;
use crate::runtime::{Fun, Next, Sd, Stream, stream};

/// The first digit of `x`, and the Cauchy real that remains.
///
/// ```coq
/// Inductive FirstDigit (x : R) : Type :=
///   first_digit (d : Sd) (y : R) (rest : Rea y) (bound : -1 <= y <= 1) (split : x = (d + y) / 2).
/// ```
#[derive(Clone)]
pub struct FirstDigit(pub(crate) Sd, pub(crate) Rea);

/// If `x` is a Cauchy real and `|x| <= 1`, then `x = (d + y)/2` for a digit `d` and a Cauchy real
/// `y` with `|y| <= 1`.
///
/// Splitting at -1/2 and 0, then at 0 and 1/2, finds a half of `[-1, 1]` that holds `x`. Both
/// splits consult the term at `M 3`, so it is computed once and compared with -1/4 and 1/4.
///
/// ```coq
/// Lemma CsToStrAux x (real : Rea x) (bound : -1 <= x <= 1) : FirstDigit x.
/// ```
pub fn cs_to_str_aux(real: &Rea) -> FirstDigit {
    let estimate = rea_approx(real, 3);
    let d = select_digit(&estimate.0, &estimate.1);
    FirstDigit(d, rea_zoom(d, real))
}

/// A Cauchy real in `[-1, 1]`.
///
/// ```coq
/// Inductive Bounded : Type := in_range (x : R) (real : Rea x) (bound : -1 <= x <= 1).
/// ```
#[derive(Clone)]
pub struct Bounded(pub(crate) Rea);

/// If `x` is a Cauchy real and `|x| <= 1`, then `x` is in coI.
///
/// By coinduction: after its first digit, such a real is again such a real.
///
/// ```coq
/// Theorem CsToStr x (real : Rea x) (bound : -1 <= x <= 1) : CoI x.
/// ```
pub fn cs_to_str(real: Rea) -> Stream {
    stream::coinduction(
        Fun::new(move |state: Bounded| {
            let Bounded(real0) = state;
            let FirstDigit(d, rest) = cs_to_str_aux(&real0);
            (d, Next::Continue(Bounded(rest)))
        }),
        Bounded(real),
    )
}
