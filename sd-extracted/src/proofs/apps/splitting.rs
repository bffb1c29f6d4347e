// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Taylor polynomials by blocks: rectangular splitting
//!
//! Carry `y^j` times the bracket, with `j` counting down from `width`. A step from `y^(j+1) b` to
//! `y^j (1 - yb/d)` is then a short division, subtracted from a power in a table. Only when `j` has
//! reached 0 does it take a long product, with `y^width`.

use crate::proofs::apps::horner::factorial_ratio;
use crate::proofs::core::block::from_approximations;
use crate::runtime::{BigInt, Fun, Stream, nat, sequence, z};

/// The product in fixed point.
///
/// ```coq
/// Definition times (places : nat) (a b : Z) : Z := shr (a * b) places.
/// ```
pub fn times(places: usize, a: &BigInt, b: &BigInt) -> BigInt {
    z::shr(z::mul(a, b), places)
}

/// If `y` is in coI and not negative, there is a table of its powers.
///
/// Each factor adds one unit of error, and so does each shift.
///
/// ```coq
/// Lemma power_table (places : nat) y (code : CoI y) (range : 0 <= y <= 1) :
///   {power : nat -> Z | Table places y power}.
/// ```
pub fn power_table(places: usize, code: Stream) -> Fun<usize, BigInt> {
    let base = code.approx(places);
    sequence::iterates(
        z::shl(BigInt::from(1), places),
        Fun::new(move |_: usize| {
            let base = base.clone();
            Fun::new(move |power: BigInt| times(places, &power, &base))
        }),
    )
}

/// Brackets `k` down to 1, where `sum` is `y^(k mod width)` times what is inside them.
///
/// ```coq
/// Fixpoint split_sum (places first width : nat) (power : nat -> Z) (k : nat) (sum : Z) : Z :=
///   match k with
///   | O => sum
///   | S i =>
///       let sum := if k mod width =? 0 then times places (power width) sum else sum in
///       split_sum places first width power i
///         (power (i mod width)%nat - Z.quot sum (factorial_ratio first k))%Z
///   end%nat.
/// ```
pub fn split_sum(
    places: usize,
    first: usize,
    width: usize,
    power: Fun<usize, BigInt>,
    mut k: usize,
    mut sum: BigInt,
) -> BigInt {
    loop {
        match nat::view(k) {
            None => return sum,
            Some(i) => {
                let sum0 = if nat::eqb(nat::modulo(k, width), 0) {
                    times(places, &power(width), &sum)
                } else {
                    sum
                };
                (k, sum) =
                    (i, power(nat::modulo(i, width)) - z::quot(&sum0, &factorial_ratio(first, k)));
            }
        }
    }
}

/// If `y` is in coI and not negative, then so are `n` brackets, by about `2 sqrt n` long products.
///
/// Three guard bits shrink six units of error to less than one, and dropping them costs another.
///
/// ```coq
/// Lemma brackets_by_blocks (first : nat) y (code : CoI y) (n : nat) (range : 0 <= y <= 1) :
///   CoI (brackets first y n 1).
/// ```
pub fn brackets_by_blocks(first: usize, code: Stream, n: usize) -> Stream {
    let width = nat::add(nat::sqrt(n), 1);
    from_approximations(Fun::new(move |p: usize| {
        let code = code.clone();
        Fun::new(move |_: ()| {
            let places = nat::add(p, 3);
            let s = power_table(places, code.clone());
            let sum = split_sum(places, first, width, s.clone(), n, s(nat::modulo(n, width)));
            z::shr(sum, 3)
        })
    }))
}
