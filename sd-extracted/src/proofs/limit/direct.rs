// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The direct proof: coinduction on sequences of streams, with no rationals

use crate::proofs::core::double::coi_to_coi_double;
use crate::proofs::core::quarter::{q_minus, q_plus};
use crate::proofs::core::triple::{Side, triple_cases};
use crate::runtime::{Fun, Next, Sd, Stream, nat, sequence, stream};

/// If `x` is in coI, and lies in the half of `[-1, 1]` that `d` names, then `2x - d` is in coI.
///
/// ```coq
/// Lemma zoom (d : Sd) x (code : CoI x) (suits : Suits d x) : CoI (2 * x - d).
/// ```
pub fn zoom(d: Sd, code: Stream) -> Stream {
    match d {
        Sd::L => coi_to_coi_double(coi_to_coi_double(q_plus(code))),
        Sd::M => coi_to_coi_double(code),
        Sd::R => coi_to_coi_double(coi_to_coi_double(q_minus(code))),
    }
}

/// If `x` is in coI, then some digit suits every real in `[-1, 1]` that is within 1/8 of `x`.
///
/// ```coq
/// Lemma choose_digit x (code : CoI x) :
///   {d | forall y, -1 <= y <= 1 -> Rabs (y - x) <= 1 / 8 -> Suits d y}.
/// ```
pub fn choose_digit(code: Stream) -> Sd {
    match triple_cases(code) {
        Side::Left => Sd::L,
        Side::Middle => Sd::M,
        Side::Right => Sd::R,
    }
}

/// The limit `x` of a sequence in coI. Two details serve only the speed of the program: `codes` is
/// told how many digits will be read, and the stream of the term at `M 4` is kept at hand, since a
/// slow modulus consults one term for many digits.
///
/// ```coq
/// Inductive Limit : Type :=
///   limit_of (xs : nat -> R) (x : R) (M : nat -> nat)
///     (codes : forall n (digits : nat), CoI (xs n)) (term : CoI (xs (M 4%nat)))
///     (conv : Conv xs x M).
/// ```
#[derive(Clone)]
pub struct Limit(
    pub(crate) Fun<usize, usize>,
    pub(crate) Fun<usize, Fun<usize, Stream>>,
    pub(crate) Stream,
);

/// If every `xs n` is in coI, and `xs` converges to `x` with the modulus `M`, then `x` is in coI:
/// by coinduction on streams alone.
///
/// From `M 4` on, the terms are within 1/16 of `x`, so within 1/8 of each other. Hence three digits
/// of the term at `M 4` give a digit `d` that suits `x` and all later terms. Then `2x - d` is again
/// a limit: of the later terms, each doubled less `d`, with the modulus `p -> M (p + 1)`.
///
/// ```coq
/// Theorem SdLimDirect (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
///   (conv : Conv xs x M) : CoI x.
/// ```
pub fn sd_lim_direct(m: Fun<usize, usize>, codes: Fun<usize, Stream>) -> Stream {
    let fetch = Fun::new(move |n: usize| {
        let codes = codes.clone();
        sequence::new(move |digits: usize| {
            stream::prefetch(
                {
                    let codes = codes.clone();
                    stream::delay(move || codes(n))
                },
                digits,
            )
        })
    });
    stream::coinduction(
        Fun::new(move |state: Limit| {
            let Limit(m0, codes0, term) = state;
            let index = m0(4);
            let s = choose_digit(term.clone());
            let zoomed = Fun::new(move |n: usize| {
                let codes0 = codes0.clone();
                sequence::new(move |digits: usize| {
                    zoom(s, {
                        let codes0 = codes0.clone();
                        stream::delay(move || codes0(usize::max(index, n))(nat::add(digits, 1)))
                    })
                })
            });
            let next_term =
                {
                    let m0 = m0.clone();
                    let zoomed = zoomed.clone();
                    stream::delay(move || {
                        if nat::leb(m0(5), index) { zoom(s, term) } else { zoomed(m0(5))(3) }
                    })
                };
            (
                s,
                Next::Continue(Limit(
                    Fun::new(move |p: usize| m0(nat::add(p, 1))),
                    zoomed,
                    next_term,
                )),
            )
        }),
        Limit(m.clone(), fetch.clone(), stream::delay(move || fetch(m(4))(3))),
    )
}
