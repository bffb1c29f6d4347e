// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Choosing among the three proofs

use crate::proofs::limit::block::sd_lim_block;
use crate::proofs::limit::direct::sd_lim_direct;
use crate::proofs::limit::indirect::sd_lim_indirect;
use crate::runtime::{Fun, Stream};

/// How a limit is taken.
///
/// ```coq
/// Inductive Method : Set := Direct | Indirect | Block.
/// ```
#[derive(Clone, Copy)]
pub enum Method {
    Direct,
    Indirect,
    Block,
}

/// If every `xs n` is in coI, and `xs` converges to `x` with the modulus `M`, then `x` is in
/// coI.
///
/// ```coq
/// Theorem SdLim (method : Method) (xs : nat -> R) x (M : nat -> nat) (codes : forall n, CoI (xs n))
///   (conv : Conv xs x M) : CoI x.
/// ```
pub fn sd_lim(method: Method, m: Fun<usize, usize>, codes: Fun<usize, Stream>) -> Stream {
    match method {
        Method::Direct => sd_lim_direct(m, codes),
        Method::Indirect => sd_lim_indirect(m, codes),
        Method::Block => sd_lim_block(m, codes),
    }
}
