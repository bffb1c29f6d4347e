// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Series by binary splitting
//!
//! Term 0 is 1, and term `k + 1` is term `k` times `x num(k) / (2^s den(k))`. A block of terms is
//! summed exactly, as a fraction, from its two halves. So most products are of short integers.

use crate::proofs::coq::datatypes::List;
use crate::proofs::real::ball::{Ball, dyadic1, integer, size};
use crate::proofs::real::field::{div, quotient_above, widen};
use crate::runtime::{BigInt, Fun, Shared, nat, stack, z};

/// A series as above, where `factor` is `x` and `shift` is `s`.
///
/// ```coq
/// Record Series : Type := { factor : Z; shift : nat; num : nat -> Z; den : nat -> Z }.
/// ```
#[derive(Clone)]
pub struct Series(
    pub(crate) BigInt,
    pub(crate) usize,
    pub(crate) Fun<usize, BigInt>,
    pub(crate) Fun<usize, BigInt>,
);

/// A short block, by Horner's rule.
///
/// ```coq
/// Fixpoint by_terms (f : Series) (k n : nat) : Z * Z * Z :=
///   match n with
///   | O => (1, 1, 0)%Z
///   | S m =>
///       let '(P, Q, T) := by_terms f (S k) m in
///       let a := num f k in
///       let T := (a * factor f * (shl Q (shift f * m) + T))%Z in
///       (a * P, den f k * Q, T)%Z
///   end.
/// ```
pub fn by_terms(f: &Series, k: usize, n: usize) -> ((BigInt, BigInt), BigInt) {
    stack::deep(move || match nat::view(n) {
        None => ((BigInt::from(1), BigInt::from(1)), BigInt::ZERO),
        Some(m) => {
            let (p, t) = by_terms(f, nat::add(k, 1), m);
            let (p0, q) = p;
            let a = {
                let Series(_, _, num, _) = f;
                (*num)(k)
            };
            let t0 = z::mul(&z::mul(&a, &f.0), &(z::shl(&q, nat::mul(f.1, m)) + t));
            (
                (
                    z::mul(&a, &p0),
                    z::mul(
                        &{
                            let Series(_, _, _, den) = f;
                            (*den)(k)
                        },
                        &q,
                    ),
                ),
                t0,
            )
        }
    })
}

/// Binary splitting. All left halves at one depth have the same length `m`, so they share the power
/// `x^m`. `powers` lists these pairs, from the top down.
///
/// ```coq
/// Fixpoint by_halves (f : Series) (powers : list (nat * Z)) (k n : nat) : Z * Z * Z :=
///   match powers with
///   | [] => by_terms f k n
///   | (m, power) :: deeper =>
///       if (n <? m)%nat then by_terms f k n else
///       let '(P, Q, T) := by_halves f deeper k m in
///       let '(P', Q', T') := by_halves f deeper (k + m) (n - m) in
///       let T := (shl (T * Q') (shift f * (n - m)) + power * P * T')%Z in
///       (P * P', Q * Q', T)%Z
///   end.
/// ```
pub fn by_halves(
    f: &Series,
    powers: &List<(usize, BigInt)>,
    k: usize,
    n: usize,
) -> ((BigInt, BigInt), BigInt) {
    stack::deep(move || match powers {
        List::Nil => by_terms(f, k, n),
        List::Cons(p, deeper) => {
            let deeper = deeper.look();
            let (m, power) = p;
            if nat::ltb(n, *m) {
                by_terms(f, k, n)
            } else {
                let (p0, t) = by_halves(f, deeper, k, *m);
                let (p1, q) = p0;
                let (p2, t_prime) = by_halves(f, deeper, nat::add(k, *m), nat::sub(n, *m));
                let (p_prime, q_prime) = p2;
                let t0 = z::shl(z::mul(&t, &q_prime), nat::mul(f.1, nat::sub(n, *m)))
                    + z::mul(&z::mul(power, &p1), &t_prime);
                ((z::mul(&p1, &p_prime), z::mul(&q, &q_prime)), t0)
            }
        }
    })
}

/// `x^m`, from `x^(m/2)` if that is at hand.
///
/// ```coq
/// Definition power_from (x : Z) (m : nat) (deeper : list (nat * Z)) : Z :=
///   match deeper with
///   | [] => x ^ Z.of_nat m
///   | (_, root) :: _ => if Nat.even m then root * root else root * root * x
///   end.
/// ```
pub fn power_from(x: &BigInt, m: usize, deeper: &List<(usize, BigInt)>) -> BigInt {
    match deeper {
        List::Nil => z::pow(x, &z::of_nat(m)),
        List::Cons(p, _) => {
            let (_, root) = p;
            if nat::even(m) { z::mul(root, root) } else { z::mul(&z::mul(root, root), x) }
        }
    }
}

/// `x^(n/2)`, `x^(n/4)` and so on.
///
/// ```coq
/// Fixpoint powers_of (x : Z) (depth n : nat) : list (nat * Z) :=
///   match depth with
///   | O => []
///   | S less =>
///       let m := Nat.div2 n in
///       let deeper := powers_of x less m in
///       (m, power_from x m deeper) :: deeper
///   end.
/// ```
pub fn powers_of(x: &BigInt, depth: usize, n: usize) -> List<(usize, BigInt)> {
    stack::deep(move || match nat::view(depth) {
        None => List::Nil,
        Some(less) => {
            let m = nat::div(n, 2);
            let deeper = powers_of(x, less, m);
            List::Cons((m, power_from(x, m, &deeper)), Shared::new(deeper))
        }
    })
}

/// The first `n` terms after term 0. Blocks are halved until they have at most 2000 bits.
///
/// ```coq
/// Definition exact_sum (f : Series) (n : nat) : Z * Z * Z :=
///   let depth := Nat.log2 (Nat.min n (n * (bits (factor f) + 16) / 1024)) in
///   by_halves f (powers_of (factor f) depth n) 0 n.
/// ```
pub fn exact_sum(f: &Series, n: usize) -> ((BigInt, BigInt), BigInt) {
    let depth = nat::log2(usize::min(n, nat::div(nat::mul(n, nat::add(z::bits(&f.0), 16)), 1024)));
    by_halves(f, &powers_of(&f.0, depth, n), 0, n)
}

/// The least `k` with `|a| <= 2^k`, unless `a` is 0.
///
/// ```coq
/// Definition height (a : Z) : nat := bits (Z.abs a - 1).
/// ```
pub fn height(a: &BigInt) -> usize {
    z::bits(&(z::abs(a) - BigInt::from(1)))
}

/// A ball for `Q` times the sum, and `Q`, so that several sums can share one division. It sums
/// terms 0 to `n`, and allows twice the next term for the rest. That bound is rounded up, by a
/// factor of up to `den(n)`.
///
/// ```coq
/// Definition series_fraction (p : nat) (f : Series) (n : nat) : Ball * Z :=
///   let '(P, Q, T) := exact_sum f n in
///   let next := (Z.of_nat (height (factor f) * S n + height P) - Z.of_nat (shift f * S n))%Z in
///   let rest := dyadic (quotient_above (2 * Z.abs (num f n)) (den f n)) next in
///   (widen p (dyadic (shl Q (shift f * n) + T) (- Z.of_nat (shift f * n))) rest, Q).
/// ```
pub fn series_fraction(p: usize, f: &Series, n: usize) -> (Ball, BigInt) {
    let (p0, t) = exact_sum(f, n);
    let (p1, q) = p0;
    let next = z::of_nat(nat::add(nat::mul(height(&f.0), nat::add(n, 1)), height(&p1)))
        - z::of_nat(nat::mul(f.1, nat::add(n, 1)));
    let rest = dyadic1(
        quotient_above(
            &z::mul(
                &BigInt::from(2),
                &z::abs(&{
                    let Series(_, _, num, _) = f;
                    (*num)(n)
                }),
            ),
            &{
                let Series(_, _, _, den) = f;
                (*den)(n)
            },
        ),
        next,
    );
    (widen(p, &dyadic1(z::shl(&q, nat::mul(f.1, n)) + t, -z::of_nat(nat::mul(f.1, n))), &rest), q)
}

/// A ball for the sum itself.
///
/// ```coq
/// Definition series (p : nat) (f : Series) (n : nat) : Ball :=
///   let (a, Q) := series_fraction p f n in div p a (integer Q).
/// ```
pub fn series(p: usize, f: &Series, n: usize) -> Ball {
    let (a, q) = series_fraction(p, f, n);
    div(p, &a, &integer(q))
}

/// A little below `log2 (m!)`: the sum of the whole parts of the logarithms, and 7/16 for each.
///
/// ```coq
/// Definition factorial_bits (m : nat) : nat :=
///   let l := Nat.log2 m in (S m * l + 2 + 7 * m / 16 - 2 ^ S l)%nat.
/// ```
pub fn factorial_bits(m: usize) -> usize {
    let l = nat::log2(m);
    nat::sub(
        nat::add(nat::add(nat::mul(nat::add(m, 1), l), 2), nat::div(nat::mul(7, m), 16)),
        nat::pow(2, nat::add(l, 1)),
    )
}

/// The last `n` below `from + 2^depth` with `2^(gain n) (order n)! < 2^p`, by bisection.
///
/// ```coq
/// Fixpoint last_term (p gain order depth from : nat) : nat :=
///   match depth with
///   | O => from
///   | S less =>
///       let n := (from + 2 ^ less)%nat in
///       let large := (gain * n + factorial_bits (order * n) <? p)%nat in
///       last_term p gain order less (if large then n else from)
///   end.
/// ```
pub fn last_term(p: usize, gain0: usize, order: usize, mut depth: usize, mut from: usize) -> usize {
    loop {
        match nat::view(depth) {
            None => return from,
            Some(less) => {
                let n = nat::add(from, nat::pow(2, less));
                let large =
                    nat::ltb(nat::add(nat::mul(gain0, n), factorial_bits(nat::mul(order, n))), p);
                (depth, from) = (less, if large { n } else { from });
            }
        }
    }
}

/// The last term above `2^-p`, if term `n` is about `2^(-gain n) / (order n)!`.
///
/// ```coq
/// Definition terms (p gain order : nat) : nat :=
///   last_term p gain order (S (Nat.log2 (p / Nat.max 1 gain + 4))) 0.
/// ```
pub fn terms(p: usize, gain0: usize, order: usize) -> usize {
    last_term(
        p,
        gain0,
        order,
        nat::add(nat::log2(nat::add(nat::div(p, usize::max(1, gain0)), 4)), 1),
        0,
    )
}

/// How many zeros after the binary point every number in the ball has, up to `p`.
///
/// ```coq
/// Definition zeros (p : nat) (a : Ball) : nat := Z.to_nat (Z.min (Z.of_nat p) (- size a)).
/// ```
pub fn zeros(p: usize, a: &Ball) -> usize {
    z::to_nat(&z::min(&z::of_nat(p), &-size(a)))
}

/// The bits that each term gains from `x / 2^s`.
///
/// ```coq
/// Definition gain (f : Series) : nat := shift f - height (factor f).
/// ```
pub fn gain(f: &Series) -> usize {
    nat::sub(f.1, height(&f.0))
}
