// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Heron's terms as streams

use crate::proofs::apps::arithmetic::{average_by, div_by};
use crate::proofs::cauchy::modulus::poslog;
use crate::proofs::core::basic::coi_one;
use crate::proofs::core::block::from_approximations;
use crate::proofs::limit::method::Method;
use crate::runtime::{BigInt, Fun, Stream, nat, sequence, stream, z};

/// If `x` and a guess `h` above its root are in coI, and `1/16 <= x`, then so is the next guess.
///
/// ```coq
/// Lemma next_guess (method : Method) x h excess (code : CoI x) (guess : CoI h)
///   (large : 1 / 16 <= x) (above : Above x h excess) : CoI (heron_step x h).
/// ```
pub fn next_guess(method: Method, code: Stream, guess: Stream) -> Stream {
    average_by(method, guess.clone(), div_by(method, code, guess))
}

/// If `x` is in coI and `1/16 <= x`, then every term of Heron's sequence is in coI.
///
/// By induction, in the arithmetic of `method`.
///
/// ```coq
/// Theorem CoIHeron (method : Method) x (code : CoI x) (large : 1 / 16 <= x) :
///   forall n, CoI (HeronSequence x n).
/// ```
pub fn coi_heron(method: Method, code: Stream) -> Fun<usize, Stream> {
    sequence::iterates(
        coi_one(),
        Fun::new(move |_: usize| {
            let code = code.clone();
            Fun::new(move |guess: Stream| next_guess(method, code.clone(), guess))
        }),
    )
}

/// If `h` is in coI, then so is `h` rounded up to `2^n + 8` digits.
///
/// ```coq
/// Lemma round_up h (code : CoI h) (n : nat) : CoI (rounded h code n).
/// ```
pub fn round_up(code: Stream, n: usize) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let code = code.clone();
        Fun::new(move |_: ()| {
            if nat::leb(poslog()(nat::sub(p, 7)), n) {
                code.approx(p)
            } else {
                let kept = nat::add(nat::pow(2, n), 8);
                z::shl(code.approx(kept) + BigInt::from(1), nat::sub(p, kept))
            }
        })
    }))
}

/// `2^k a / b - b`, rounded towards zero. Where `b` is near the root of `2^k a`, this quotient is
/// short. A divisor that is padded with zeros costs only what its length does.
///
/// ```coq
/// Definition correction (a b : Z) (k : nat) : Z :=
///   let zeros := Nat.min k (trailing_zeros b) in
///   let short := shr b zeros in Z.quot (shl a (k - zeros) - shl (Z.square short) zeros) short.
/// ```
pub fn correction(a: &BigInt, b: &BigInt, k: usize) -> BigInt {
    let zeros = usize::min(k, z::trailing_zeros(b));
    let short = z::shr(b, zeros);
    z::quot(&(z::shl(a, nat::sub(k, zeros)) - z::shl(z::square(&short), zeros)), &short)
}

/// Heron's step by blocks, as `h + (x - h^2) / 2h`. It divides only for the digits that are new.
///
/// Read `k = p + 3` digits of each. As in `BlockDiv`, that moves `x/h` by at most one unit, which
/// is halved. `h` and the truncated quotient add 1/16 each, and the last shift one more.
///
/// ```coq
/// Lemma block_step x h (code : CoI x) (guess : CoI h) (divides : Rabs x <= h /\ 1 / 4 <= h) :
///   CoI (heron_step x h).
/// ```
pub fn block_step(code: Stream, guess: Stream) -> Stream {
    from_approximations(Fun::new(move |p: usize| {
        let code = code.clone();
        let guess = guess.clone();
        Fun::new(move |_: ()| {
            let b = z::max(&guess.approx(nat::add(p, 3)), &z::shl(BigInt::from(1), nat::add(p, 1)));
            let a = code.approx(nat::add(p, 3));
            z::shr(correction(&a, &b, nat::add(p, 3)) + z::shl(b, 1), 4)
        })
    }))
}

/// Term `n` of a trimmed sequence. Its value depends on the digits of the term before.
///
/// ```coq
/// Inductive Guess (x : R) (n : nat) : Type :=
///   guessed (h : R) (code : CoI h) (above : Above x h (allowance n)).
/// ```
#[derive(Clone)]
pub struct Guess(pub(crate) Stream);

/// Round a term up, then take Heron's step by blocks.
///
/// ```coq
/// Lemma trimmed_step x (code : CoI x) (large : 1 / 8 <= x) (n : nat) (guess : Guess x n) :
///   Guess x (S n).
/// ```
pub fn trimmed_step(code: Stream, n: usize, guess: Guess) -> Guess {
    let Guess(code0) = guess;
    Guess(block_step(code, round_up(code0, n)))
}

/// Streams for a sequence that starts at 1, raises term `n` by at most `2^-(2^n + 7)` before each
/// of Heron's steps, and converges to `sqrt x`.
///
/// ```coq
/// Inductive Trimmed (x : R) : Type :=
///   trimmed (hs : nat -> R) (terms : forall n, CoI (hs n)) (start : hs O = 1)
///     (steps : forall n, exists h, hs n <= h <= hs n + / 2 ^ (2 ^ n + 7) /\ hs (S n) = heron_step x h)
///     (conv : Conv hs (sqrt x) heron_modulus).
/// ```
#[derive(Clone)]
pub struct Trimmed(pub(crate) Fun<usize, Stream>);

/// If `x` is in coI and `1/8 <= x`, then rounding term `n` up to `2^n + 8` digits before each of
/// Heron's steps keeps the modulus `max(1, poslog p)`.
///
/// Rounding up stays above the root, and the bounds on the excess have room for it.
///
/// ```coq
/// Theorem TrimmedHeron x (code : CoI x) (large : 1 / 8 <= x) : Trimmed x.
/// ```
pub fn trimmed_heron(code: Stream) -> Trimmed {
    let guesses = sequence::iterates(
        Guess(coi_one()),
        Fun::new(move |n: usize| {
            let code = code.clone();
            Fun::new(move |guess: Guess| trimmed_step(code.clone(), n, guess))
        }),
    );
    Trimmed(sequence::new(move |n1: usize| {
        let guesses = guesses.clone();
        stream::delay(move || {
            let Guess(code0) = guesses(n1);
            code0
        })
    }))
}
