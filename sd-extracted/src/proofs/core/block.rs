// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The block path: streams from whole integers

use crate::runtime::{BigInt, Fun, Stream, nat, stream, z};

/// The integer nearest to `block` that `count` digits can spell.
///
/// ```coq
/// Definition clamp (block : Z) (count : nat) : Z :=
///   if (bits block <=? count)%nat then block
///   else let largest := (shl 1 count - 1)%Z in Z.max (- largest) (Z.min block largest).
/// ```
pub fn clamp(block: BigInt, count: usize) -> BigInt {
    if nat::leb(z::bits(&block), count) {
        block
    } else {
        let largest = z::shl(BigInt::from(1), count) - BigInt::from(1);
        z::max(&-largest.clone(), &z::min(&block, &largest))
    }
}

/// If `|2^n x - A| <= 1` and `|2^(n+k+2) x - Q| <= 2`, then `k` more digits spell a `B` with
/// `|2^(n+k) x - 2^k A - B| <= 1`.
///
/// A quarter of `Q` is within 1/2 of `2^(n+k) x`, and rounding it costs another 1/2. What the new
/// digits must add to the old is at most `2^k` in size, so the clamp to what they can spell leaves
/// the error within 1 as well.
///
/// ```coq
/// Lemma BlockExtension x n (committed : Z) (count : nat) (approximation : Z)
///   (so_far : Rabs (2 ^ n * x - IZR committed) <= 1)
///   (close : Rabs (2 ^ (n + count + 2) * x - IZR approximation) <= 2) :
///   {block : Z | (Z.abs block < shl 1 count)%Z /\
///                Rabs (2 ^ (n + count) * x - 2 ^ count * IZR committed - IZR block) <= 1}.
/// ```
pub fn block_extension(committed: &BigInt, count: usize, approximation: &BigInt) -> BigInt {
    let wanted = z::shr(approximation + BigInt::from(2), 2) - z::shl(committed, count);
    clamp(wanted, count)
}

/// The first `length` digits of `x` are fixed, and this is what they spell.
///
/// ```coq
/// Inductive Committed (x : R) : Type :=
///   commit (spelt : Z) (length : nat) (close : Rabs (2 ^ length * x - IZR spelt) <= 1).
/// ```
#[derive(Clone)]
pub struct Committed(pub(crate) BigInt, pub(crate) usize);

/// If `|x| <= 1`, and for each `p >= 3` there is an integer within 2 of `2^p x`, then `x` is in
/// coI.
///
/// Each request extends the digits so far, from one approximation with two guard bits.
///
/// ```coq
/// Theorem from_approximations x (bound : -1 <= x <= 1)
///   (approximate : forall p, (3 <= p)%nat -> {a : Z | Rabs (2 ^ p * x - IZR a) <= 2}) : CoI x.
/// ```
pub fn from_approximations(approximate: Fun<usize, Fun<(), BigInt>>) -> Stream {
    stream::from_blocks(
        Fun::new(move |state: Committed| {
            let Committed(spelt, length) = state;
            let approximate = approximate.clone();
            Fun::new(move |count: usize| {
                let approximate = approximate.clone();
                let spelt = spelt.clone();
                Fun::new(move |_: ()| {
                    let s = approximate(nat::add(nat::add(length, count), 2))(());
                    let s0 = block_extension(&spelt, count, &s);
                    (s0.clone(), Committed(z::shl(&spelt, count) + s0, nat::add(length, count)))
                })
            })
        }),
        Committed(BigInt::ZERO, 0),
    )
}

/// If `x` and `y` are in coI, then so is `(x + y)/2`, many digits at a time.
///
/// `2^p (x + y)/2` is `2^(p-1) x + 2^(p-1) y`, and each term is known to within 1.
///
/// ```coq
/// Theorem BlockAverage x y (x_code : CoI x) (y_code : CoI y) : CoI ((x + y) / 2).
/// ```
pub fn block_average(x_code: Stream, y_code: Stream) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let x_code = x_code.clone();
        let y_code = y_code.clone();
        Fun::new(move |_: ()| y_code.approx(nat::sub(p, 1)) + x_code.approx(nat::sub(p, 1)))
    }))
}

/// `2^p a / b`, rounded towards zero. A short divisor that is padded with zeros costs only what
/// its length does.
///
/// ```coq
/// Definition scaled_quotient (a b : Z) (p : nat) : Z :=
///   let zeros := Nat.min p (trailing_zeros b) in Z.quot (shl a (p - zeros)) (shr b zeros).
/// ```
pub fn scaled_quotient(a: &BigInt, b: &BigInt, p: usize) -> BigInt {
    let zeros = usize::min(p, z::trailing_zeros(b));
    z::quot(&z::shl(a, nat::sub(p, zeros)), &z::shr(b, zeros))
}

/// If `x` and `y` are in coI with `|x| <= y` and `1/4 <= y`, then `x/y` is in coI, many digits at
/// a time.
///
/// Read `k = p + 3` digits of each. Raising the divisor to 1/4 only brings it closer to `y`.
/// Errors of `2^-k` in both operands then move the quotient by at most `8 * 2^-k`, which is one
/// unit, and truncating costs one more.
///
/// ```coq
/// Theorem BlockDiv x y (x_code : CoI x) (y_code : CoI y) (below : Rabs x <= y) (large : 1 / 4 <= y) :
///   CoI (x / y).
/// ```
pub fn block_div(x_code: Stream, y_code: Stream) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let x_code = x_code.clone();
        let y_code = y_code.clone();
        Fun::new(move |_: ()| {
            let divisor =
                z::max(&y_code.approx(nat::add(p, 3)), &z::shl(BigInt::from(1), nat::add(p, 1)));
            let dividend = x_code.approx(nat::add(p, 3));
            scaled_quotient(&dividend, &divisor, p)
        })
    }))
}

/// Averages and quotients stay in coI, many digits at a time.
///
/// ```coq
/// Corollary BlockArithmetic x y (x_code : CoI x) (y_code : CoI y) :
///   CoI ((x + y) / 2) * (Rabs x <= y -> 1 / 4 <= y -> CoI (x / y)).
/// ```
pub fn block_arithmetic(x_code: Stream, y_code: Stream) -> (Stream, Fun<(), Fun<(), Stream>>) {
    (
        block_average(x_code.clone(), y_code.clone()),
        Fun::new(move |_: ()| {
            let x_code = x_code.clone();
            let y_code = y_code.clone();
            Fun::new(move |_: ()| block_div(x_code.clone(), y_code.clone()))
        }),
    )
}
