// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The indirect proof: translate, use completeness, translate back

use crate::proofs::cauchy::complete::{ReaLimit, real_complete};
use crate::proofs::cauchy::cs_to_str::cs_to_str;
use crate::proofs::cauchy::str_to_cs::str_to_cs;
use crate::proofs::core::basic::coi_compat;
use crate::runtime::{Fun, Stream, nat, stream};

/// If every `xs n` is in coI, and `xs` converges to `x` with the modulus `M`, then `x` is in coI:
/// by way of the Cauchy reals.
///
/// The terms are Cauchy reals, and have the Cauchy modulus `p -> M (p + 1)`. So they converge to a
/// Cauchy real, which lies in `[-1, 1]` and therefore has a stream. That real is `x`.
///
/// ```coq
/// Theorem SdLimIndirect (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
///   (conv : Conv xs x M) : CoI x.
/// ```
pub fn sd_lim_indirect(m: Fun<usize, usize>, codes: Fun<usize, Stream>) -> Stream {
    let reals = Fun::new(move |n: usize| {
        str_to_cs({
            let codes = codes.clone();
            stream::delay(move || codes(n))
        })
    });
    let ReaLimit(real) = real_complete(Fun::new(move |p: usize| m(nat::add(p, 1))), reals);
    coi_compat(cs_to_str(real))
}
