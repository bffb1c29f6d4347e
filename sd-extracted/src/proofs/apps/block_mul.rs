// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Products on the block path

use crate::proofs::coq::datatypes::{List, length};
use crate::proofs::core::block::from_approximations;
use crate::proofs::core::prefix::numerator;
use crate::runtime::{BigInt, Fun, Sd, Stream, nat, stream, z};

/// If `x` and `y` are in coI, then so is `xy`, many digits at a time.
///
/// An error of `2^-(p+1)` in each factor moves the product by at most one unit of `2^-p`. So does
/// the shift.
///
/// ```coq
/// Theorem BlockProduct x y (x_code : CoI x) (y_code : CoI y) : CoI (x * y).
/// ```
pub fn block_product(x_code: Stream, y_code: Stream) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let x_code = x_code.clone();
        let y_code = y_code.clone();
        Fun::new(move |_: ()| {
            z::shr(
                z::mul(&y_code.approx(nat::add(p, 1)), &x_code.approx(nat::add(p, 1))),
                nat::add(p, 2),
            )
        })
    }))
}

/// If `x` is in coI and `|factor| <= 2^places`, then `x factor / 2^places` is in coI, by blocks.
///
/// The factor is exact and at most 1, so one unit of error in `x` stays one. The shift adds
/// another.
///
/// ```coq
/// Lemma block_scale x (code : CoI x) (factor : Z) (places : nat)
///   (small : Rabs (IZR factor) <= 2 ^ places) : CoI (x * (IZR factor / 2 ^ places)).
/// ```
pub fn block_scale(code: Stream, factor: BigInt, places: usize) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let code = code.clone();
        let factor = factor.clone();
        Fun::new(move |_: ()| z::shr(z::mul(&code.approx(p), &factor), places))
    }))
}

/// If `x` is in coI, then so is `x` times the sum of a list of digits, as one product.
///
/// ```coq
/// Lemma BlockMultSum x (code : CoI x) (digits : list Sd) : CoI (x * Sum digits).
/// ```
pub fn block_mult_sum(code: Stream, digits: List<Sd>) -> Stream {
    stream::delay(move || block_scale(code, numerator(digits.clone()), length(digits)))
}
