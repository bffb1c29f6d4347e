//! The geometric sequence, one of the paper's experiments.

use sd_limit::{iterates, limit};

use crate::{Method, Modulus, Sequence, Stream, block, mul};

/// `x, x^2, x^3, ...`, in the arithmetic of `method`.
///
/// A digit-wise limit consults every term, so each is `x` times the one before. A limit by blocks
/// consults a single late one, which repeated squaring reaches sooner.
pub fn powers(x: &Stream, method: Method) -> impl Sequence + use<> {
    let (x, factor) = (x.clone(), x.clone());
    let one_by_one = iterates(x.clone(), move |_, power| mul(&factor, power));
    move |n: usize| match method {
        Method::Block => by_squaring(&x, n as u128 + 1),
        _ => one_by_one(n),
    }
}

/// `x^exponent`, for a positive exponent.
fn by_squaring(x: &Stream, exponent: u128) -> Stream {
    if exponent == 1 {
        return x.clone();
    }
    let root = by_squaring(x, exponent / 2);
    let square = block::mul(&root, &root);
    if exponent.is_multiple_of(2) { square } else { block::mul(x, &square) }
}

/// The limit of the [`powers`] of `x`, for `|x| <= 1/2`: a roundabout zero.
///
/// Term `n` is at most `2^-(n+1)` in size, so `p -> p` is a modulus.
///
/// ```
/// use sd_apps::{Method, geometric};
///
/// let zero = geometric(&"0.0(+-)".parse().unwrap(), Method::Indirect);
/// assert_eq!(format!("{zero:.8}"), "0.00000000");
/// ```
pub fn geometric(x: &Stream, method: Method) -> Stream {
    limit(method, &Modulus::identity(), powers(x, method))
}
