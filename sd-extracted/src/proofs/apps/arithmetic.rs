// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The arithmetic that builds a sequence's terms
//!
//! By blocks if the limit is taken by blocks, else digit by digit.

use crate::proofs::apps::block_mul::block_product;
use crate::proofs::apps::mul::coi_mult;
use crate::proofs::core::average::coi_average;
use crate::proofs::core::block::{block_average, block_div};
use crate::proofs::core::div::coi_div;
use crate::proofs::limit::method::Method;
use crate::runtime::Stream;

/// If `x` and `y` are in coI, then so is `(x + y)/2`, in the arithmetic of `method`.
///
/// ```coq
/// Lemma average_by (method : Method) x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
/// ```
pub fn average_by(method: Method, x_code: Stream, y_code: Stream) -> Stream {
    match method {
        Method::Block => block_average(x_code, y_code),
        _ => coi_average(x_code, y_code),
    }
}

/// If `x` and `y` are in coI with `|x| <= y` and `1/4 <= y`, then so is `x/y`, in the arithmetic of
/// `method`.
///
/// ```coq
/// Lemma div_by (method : Method) x y (x_code : CoI x) (y_code : CoI y)
///   (below : Rabs x <= y) (large : 1 / 4 <= y) : CoI (x / y).
/// ```
pub fn div_by(method: Method, x_code: Stream, y_code: Stream) -> Stream {
    match method {
        Method::Block => block_div(x_code, y_code),
        _ => coi_div(x_code, y_code),
    }
}

/// If `x` and `y` are in coI, then so is `xy`, in the arithmetic of `method`.
///
/// ```coq
/// Lemma mul_by (method : Method) x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
/// ```
pub fn mul_by(method: Method, x_code: Stream, y_code: Stream) -> Stream {
    match method {
        Method::Block => block_product(x_code, y_code),
        _ => coi_mult(x_code, y_code),
    }
}
