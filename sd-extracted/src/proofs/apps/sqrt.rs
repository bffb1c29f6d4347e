// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The square root on all of `[0, 1]`

use crate::proofs::apps::heron::{Trimmed, coi_heron, trimmed_heron};
use crate::proofs::apps::heron_sequence::heron_modulus;
use crate::proofs::core::basic::coi_zero;
use crate::proofs::core::prefix::{Heads, split_at};
use crate::proofs::core::shift::NonNegative;
use crate::proofs::core::stream::{Closure, coi_closure, coi_closure_inv};
use crate::proofs::limit::method::{Method, sd_lim};
use crate::runtime::{BigInt, Fun, Next, Sd, Stream, stream};

/// If `x` is in coI and `1/8 <= x`, then `sqrt x` is in coI, as the limit of Heron's sequence.
///
/// Any modulus from `poslog` upwards will do, once it is at least 1.
///
/// ```coq
/// Lemma root_of_large (method : Method) (M : nat -> nat) x (code : CoI x) (large : 1 / 8 <= x)
///   (monotone : Mon M) (late : forall p, (poslog p <= M p)%nat) : CoI (sqrt x).
/// ```
pub fn root_of_large(method: Method, m: Fun<usize, usize>, code: Stream) -> Stream {
    stream::delay(move || {
        let modulus = Fun::new(move |p: usize| usize::max(m(p), 1));
        match method {
            Method::Block => {
                let Trimmed(terms) = trimmed_heron(code);
                sd_lim(Method::Block, modulus, terms)
            }
            _ => sd_lim(method, modulus, coi_heron(method, code)),
        }
    })
}

/// What three digits show of `0 <= x`.
///
/// ```coq
/// Inductive SqrtCase (x : R) : Type :=
/// | IsZero (zero : x = 0)
/// | IsSmall (quadruple : CoI (4 * x))
/// | IsLarge (large : 1 / 8 <= x).
/// ```
#[derive(Clone)]
pub enum SqrtCase {
    IsZero,
    IsSmall(Stream),
    IsLarge,
}

/// If `x` is in coI and `0 <= x`, then `x = 0`, or `4x` is in coI, or `1/8 <= x`.
///
/// Three digits spell `t` with `8x = t + y`.
///
/// ```coq
/// Lemma sqrt_cases x (code : CoI x) (sign : 0 <= x) : SqrtCase x.
/// ```
pub fn sqrt_cases(code: Stream) -> SqrtCase {
    let Heads(spelt, rest) = split_at(stream::prefetch(code, 3), 3);
    if spelt <= BigInt::from(-1) {
        SqrtCase::IsZero
    } else if spelt <= BigInt::from(1) {
        SqrtCase::IsSmall(coi_closure_inv(if spelt == BigInt::ZERO { Sd::M } else { Sd::R }, rest))
    } else {
        SqrtCase::IsLarge
    }
}

/// If `x` is in coI and `0 <= x`, then `sqrt x` is in coI, with any modulus `M` from `poslog`
/// upwards for Heron's sequence.
///
/// Heron's divisions need `x` away from zero. A small `x` has `sqrt x = (0 + sqrt 4x)/2`, which
/// gives a digit and the same problem again.
///
/// ```coq
/// Theorem CoISqrtWith (method : Method) (M : nat -> nat) x (code : CoI x) (sign : 0 <= x)
///   (monotone : Mon M) (late : forall p, (poslog p <= M p)%nat) : CoI (sqrt x).
/// ```
pub fn coi_sqrt_with(method: Method, m: Fun<usize, usize>, code: Stream) -> Stream {
    stream::coinduction(
        Fun::new(move |state: NonNegative| {
            let NonNegative(code0) = state;
            match sqrt_cases(code0.clone()) {
                SqrtCase::IsZero => (Sd::M, Next::Stop(coi_zero())),
                SqrtCase::IsSmall(quadruple) => (Sd::M, Next::Continue(NonNegative(quadruple))),
                SqrtCase::IsLarge => {
                    let Closure(d, rest) = coi_closure(root_of_large(method, m.clone(), code0));
                    (d, Next::Stop(rest))
                }
            }
        }),
        NonNegative(code),
    )
}

/// If `x` is in coI and `0 <= x`, then `sqrt x` is in coI.
///
/// ```coq
/// Theorem CoISqrt (method : Method) x (code : CoI x) (sign : 0 <= x) : CoI (sqrt x).
/// ```
pub fn coi_sqrt(method: Method, code: Stream) -> Stream {
    coi_sqrt_with(method, Fun::new(move |p: usize| heron_modulus(p)), code)
}
