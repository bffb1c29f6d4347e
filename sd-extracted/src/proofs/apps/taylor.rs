// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Sine and cosine as limits of Taylor polynomials

use crate::proofs::apps::arithmetic::mul_by;
use crate::proofs::apps::horner::brackets_by_digits;
use crate::proofs::apps::splitting::brackets_by_blocks;
use crate::proofs::apps::taylor_series::taylor_modulus;
use crate::proofs::core::basic::coi_one;
use crate::proofs::limit::method::{Method, sd_lim};
use crate::runtime::{Fun, Stream, sequence};

/// If the square of `x` is in coI, then so are `n` of Horner's brackets, in the arithmetic of
/// `method`.
///
/// ```coq
/// Lemma brackets_by (method : Method) (first : nat) x (square : CoI (x * x)) (n : nat) :
///   CoI (brackets first (x * x) n 1).
/// ```
pub fn brackets_by(method: Method, first: usize, square: Stream, n: usize) -> Stream {
    match method {
        Method::Block => brackets_by_blocks(first, square, n),
        _ => brackets_by_digits(first, square, n, coi_one()),
    }
}

/// If `x` is in coI, then so is `x - x^3/3! + ...` up to the power `2n + 1`, for every `n`.
///
/// ```coq
/// Lemma sin_series (method : Method) x (code : CoI x) : forall n, CoI (polynomial 1 x n).
/// ```
pub fn sin_series(method: Method, code: Stream) -> Fun<usize, Stream> {
    let square = mul_by(method, code.clone(), code.clone());
    sequence::new(move |n: usize| {
        mul_by(method, code.clone(), brackets_by(method, 1, square.clone(), n))
    })
}

/// If `x` is in coI, then so is `1 - x^2/2! + ...` up to the power `2n`, for every `n`.
///
/// ```coq
/// Lemma cos_series (method : Method) x (code : CoI x) : forall n, CoI (polynomial 0 x n).
/// ```
pub fn cos_series(method: Method, code: Stream) -> Fun<usize, Stream> {
    let square = mul_by(method, code.clone(), code);
    sequence::new(move |n: usize| brackets_by(method, 0, square.clone(), n))
}

/// If `x` is in coI, then so is `sin x`, the limit of its Taylor polynomials.
///
/// ```coq
/// Theorem CoISin (method : Method) x (code : CoI x) : CoI (sin x).
/// ```
pub fn coi_sin(method: Method, code: Stream) -> Stream {
    sd_lim(method, Fun::new(move |p: usize| taylor_modulus(p)), sin_series(method, code))
}

/// If `x` is in coI, then so is `cos x`, the limit of its Taylor polynomials.
///
/// ```coq
/// Theorem CoICos (method : Method) x (code : CoI x) : CoI (cos x).
/// ```
pub fn coi_cos(method: Method, code: Stream) -> Stream {
    sd_lim(method, Fun::new(move |p: usize| taylor_modulus(p)), cos_series(method, code))
}
