// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The geometric sequence, one of the paper's experiments

use crate::proofs::apps::block_mul::block_product;
use crate::proofs::apps::mul::coi_mult;
use crate::proofs::coq::nat::odd;
use crate::proofs::limit::method::{Method, sd_lim};
use crate::runtime::{Fun, Stream, nat, sequence, stream};

/// If `x` is in coI, then so is `x^exponent`, where the exponent has `depth + 1` bits.
///
/// Square the power for half the exponent. An odd exponent needs one more factor.
///
/// ```coq
/// Fixpoint by_squaring x (code : CoI x) (depth exponent : nat)
///   (size : (2 ^ depth <= exponent < 2 ^ S depth)%nat) {struct depth} : CoI (x ^ exponent).
/// ```
pub fn by_squaring(code: Stream, depth: usize, exponent: usize) -> Stream {
    match nat::view(depth) {
        None => code,
        Some(n) => {
            let root = {
                let code = code.clone();
                stream::delay(move || by_squaring(code, n, nat::div(exponent, 2)))
            };
            let square = block_product(root.clone(), root);
            if odd(exponent) { block_product(code, square) } else { square }
        }
    }
}

/// If `x` is in coI, then so are `x`, `x^2`, `x^3` and so on, in the arithmetic of `method`.
///
/// A digit-wise limit consults every term, so each is `x` times the one before. A limit by blocks
/// consults a single late one, which repeated squaring reaches sooner.
///
/// ```coq
/// Lemma powers (method : Method) x (code : CoI x) : forall n, CoI (x ^ S n).
/// ```
pub fn powers(method: Method, code: Stream) -> Fun<usize, Stream> {
    let one_by_one = sequence::iterates(code.clone(), {
        let code = code.clone();
        Fun::new(move |_: usize| {
            let code = code.clone();
            Fun::new(move |power: Stream| coi_mult(code.clone(), power))
        })
    });
    sequence::new(move |n: usize| {
        let code = code.clone();
        let one_by_one = one_by_one.clone();
        stream::delay(move || match method {
            Method::Block => by_squaring(code, nat::log2(nat::add(n, 1)), nat::add(n, 1)),
            _ => one_by_one(n),
        })
    })
}

/// If `x` is in coI and `|x| <= 1/2`, then 0 is in coI as the limit of the powers of `x`.
///
/// Each factor at least halves the size. The paper times its limits on this sequence.
///
/// ```coq
/// Theorem Geometric (method : Method) x (code : CoI x) (small : Rabs x <= 1 / 2) : CoI 0.
/// ```
pub fn geometric(method: Method, code: Stream) -> Stream {
    stream::delay(move || sd_lim(method, Fun::new(move |p: usize| p), powers(method, code)))
}
