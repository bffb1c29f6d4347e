// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Taylor polynomials in Horner's form, `1 - y/d(1) (1 - y/d(2) (1 - ...))`
//!
//! Here `y` is the square of the argument.

use crate::proofs::apps::mul::coi_mult;
use crate::proofs::cauchy::rational::rationals;
use crate::proofs::core::shift::coi_neg_to_coi_plus_one;
use crate::proofs::core::stream::coi_closure_inv;
use crate::runtime::{BigInt, Sd, Stream, nat, stream, z};

/// `d(k)`: the ratio of the factorials under summands `k` and `k - 1`.
///
/// ```coq
/// Definition factorial_ratio (first k : nat) : Z :=
///   let power := (Z.of_nat k * 2 + Z.of_nat first)%Z in ((power - 1) * power)%Z.
/// ```
pub fn factorial_ratio(first: usize, k: usize) -> BigInt {
    let power = z::mul(&z::of_nat(k), &BigInt::from(2)) + z::of_nat(first);
    z::mul(&(&power - BigInt::from(1)), &power)
}

/// If `x` is in coI, then so is `x / 2^zeros`: put zeros in front.
///
/// ```coq
/// Lemma zeros_in_front (zeros : nat) x (code : CoI x) : CoI (x * / 2 ^ zeros).
/// ```
pub fn zeros_in_front(zeros: usize, code: Stream) -> Stream {
    match nat::view(zeros) {
        None => code,
        Some(n) => coi_closure_inv(Sd::M, stream::delay(move || zeros_in_front(n, code))),
    }
}

/// If `y` and `inner` are in coI and not negative, then the bracket around `inner` is in coI.
///
/// Divide out the greatest power of two up to `d(k)` by zeros in front, and the rest by a product.
/// What is added to 1 is not positive.
///
/// ```coq
/// Lemma one_bracket (first : nat) y (code : CoI y) (k : nat) inner (inside : CoI inner)
///   (y_range : 0 <= y <= 1) (range : 0 <= inner <= 1) : CoI (bracket first y (S k) inner).
/// ```
pub fn one_bracket(first: usize, code: Stream, k: usize, inside: Stream) -> Stream {
    let d = factorial_ratio(first, nat::add(k, 1));
    let zeros = nat::sub(z::bits(&d), 1);
    let ratio = rationals(z::shl(BigInt::from(-1), zeros), d);
    let scaled = coi_mult(ratio, coi_mult(inside, code));
    coi_neg_to_coi_plus_one(zeros_in_front(zeros, scaled))
}

/// If `y` and `inner` are in coI and not negative, then so are `k` brackets around `inner`.
///
/// ```coq
/// Fixpoint brackets_by_digits (first : nat) y (code : CoI y) (k : nat) inner (inside : CoI inner)
///   (y_range : 0 <= y <= 1) (range : 0 <= inner <= 1) {struct k} : CoI (brackets first y k inner).
/// ```
pub fn brackets_by_digits(first: usize, code: Stream, k: usize, inside: Stream) -> Stream {
    stream::delay(move || match nat::view(k) {
        None => inside,
        Some(n) => brackets_by_digits(first, code.clone(), n, one_bracket(first, code, n, inside)),
    })
}
