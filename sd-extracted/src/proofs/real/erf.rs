// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The error functions
//!
//! A moderate argument takes the convergent series, and a large one the asymptotic series. Both are
//! summed term by term, until a term is below the precision.

use crate::proofs::real::ball::{Ball, integer, is_positive, is_within, neg, round, scale, size};
use crate::proofs::real::exp::exponential;
use crate::proofs::real::field::{add, div, mul, square, square_root, sub, widen};
use crate::proofs::real::number::{Number, enclose, opposite, sign_of};
use crate::proofs::real::pi::pi;
use crate::runtime::{BigInt, Fun, Ordering, nat, z};

/// `2 x^2` as a ball over an integer. For a short fraction both are short, and so a term costs a
/// product and a quotient by short numbers.
///
/// ```coq
/// Definition twice_square (p : nat) (v : Number) : Ball * Z :=
///   let long (_ : unit) := (scale (square p (enclose p v)) 1, 1%Z) in
///   match v with
///   | Exact n d =>
///       if (4 * (bits n + bits d) <? p)%nat then (integer (2 * (n * n)), (d * d)%Z) else long tt
///   | Near _ => long tt
///   end.
/// ```
pub fn twice_square(p: usize, v: Number) -> (Ball, BigInt) {
    let long = {
        let v = v.clone();
        Fun::new(move |_: ()| {
            (scale(&square(p, &enclose(p, &v)), &BigInt::from(1)), BigInt::from(1))
        })
    };
    match v {
        Number::Exact(n, d) => {
            if nat::ltb(nat::mul(4, nat::add(z::bits(&n), z::bits(&d))), p) {
                (integer(z::mul(&BigInt::from(2), &z::mul(&n, &n))), z::mul(&d, &d))
            } else {
                long(())
            }
        }
        Number::Near(_) => long(()),
    }
}

/// Adds terms from `k` on, each made by `next` from the one before. It gives the index of the first
/// term that is left out, that term, and the sum.
///
/// ```coq
/// Fixpoint add_terms (fuel p : nat) (next : nat -> Ball -> Ball) (small : Z) (k : nat)
///     (term sum : Ball) : nat * Ball * Ball :=
///   match fuel with
///   | O => (k, term, sum)
///   | S less =>
///       if is_within term small then (k, term, sum)
///       else add_terms less p next small (S k) (next k term) (add p sum term)
///   end.
/// ```
pub fn add_terms(
    mut fuel: usize,
    p: usize,
    next: Fun<usize, Fun<Ball, Ball>>,
    small: &BigInt,
    mut k: usize,
    mut term: Ball,
    mut sum: Ball,
) -> ((usize, Ball), Ball) {
    loop {
        match nat::view(fuel) {
            None => return ((k, term), sum),
            Some(less) => {
                if is_within(&term, small) {
                    return ((k, term), sum);
                } else {
                    (fuel, k, term, sum) =
                        (less, nat::add(k, 1), next(k)(term.clone()), add(p, &sum, &term));
                }
            }
        }
    }
}

/// ```coq
/// Definition odd_number (k : nat) : Z := Z.of_nat (2 * k + 1).
/// ```
pub fn odd_number(k: usize) -> BigInt {
    z::of_nat(nat::add(nat::mul(2, k), 1))
}

/// ```coq
/// Definition bell_curve (p : nat) (a : Ball) : Ball := exponential p (neg (square (p + 64) a)).
/// ```
pub fn bell_curve(p: usize, a: &Ball) -> Ball {
    exponential(p, &neg(&square(nat::add(p, 64), a)))
}

/// An area under the bell curve, as a share of the area from 0 on.
///
/// ```coq
/// Definition of_whole_area (p : nat) (a : Ball) : Ball := div p (scale a 1) (square_root p (pi p)).
/// ```
pub fn of_whole_area(p: usize, a: &Ball) -> Ball {
    div(p, &scale(a, &BigInt::from(1)), &square_root(p, &pi(p)))
}

/// `erf` by the convergent series. With `x^2` below `p`, it has at most `4p` terms.
///
/// ```coq
/// Definition erf_series (p : nat) (v : Number) : Ball :=
///   let w := (p + 2 * Nat.log2 p + 8)%nat in
///   let a := enclose w v in
///   let (above, below) := twice_square w v in
///   let next k term := div w (mul w term above) (integer (below * odd_number (S k))) in
///   let '(n, last, sum) := add_terms (4 * w) w next (- Z.of_nat w) 0 (integer 1) (integer 0) in
///   of_whole_area w (widen w (mul w (mul w a (bell_curve w a)) sum)
///              (mul 30 a (mul 30 (integer (odd_number n)) last))).
/// ```
pub fn erf_series(p: usize, v: Number) -> Ball {
    let w = nat::add(nat::add(p, nat::mul(2, nat::log2(p))), 8);
    let a = enclose(w, &v);
    let (above, below) = twice_square(w, v);
    let next = Fun::new(move |k: usize| {
        let above = above.clone();
        let below = below.clone();
        Fun::new(move |term: Ball| {
            div(w, &mul(w, &term, &above), &integer(z::mul(&below, &odd_number(nat::add(k, 1)))))
        })
    });
    let (p0, sum) = add_terms(
        nat::mul(4, w),
        w,
        next,
        &-z::of_nat(w),
        0,
        integer(BigInt::from(1)),
        integer(BigInt::ZERO),
    );
    let (n, last) = p0;
    of_whole_area(
        w,
        &widen(
            w,
            &mul(w, &mul(w, &a, &bell_curve(w, &a)), &sum),
            &mul(30, &a, &mul(30, &integer(odd_number(n)), &last)),
        ),
    )
}

/// `erfc` of a positive number by the asymptotic series, whose terms fall for `x^2` steps.
///
/// ```coq
/// Definition erfc_series (p : nat) (v : Number) : Ball :=
///   let w := (p + Nat.log2 p + 8)%nat in
///   let a := enclose (w + 64) v in
///   let (above, below) := twice_square w v in
///   let next k term := div w (mul w term (integer (- odd_number k * below))) above in
///   let first := div w (integer 1) (scale a 1) in
///   let '(_, last, sum) := add_terms w w next (size first - Z.of_nat w) 0 first (integer 0) in
///   let bell := bell_curve w a in
///   if is_positive a then of_whole_area w (widen w (mul w bell sum) (mul 30 bell last)) else Whole.
/// ```
pub fn erfc_series(p: usize, v: Number) -> Ball {
    let w = nat::add(nat::add(p, nat::log2(p)), 8);
    let a = enclose(nat::add(w, 64), &v);
    let (above, below) = twice_square(w, v);
    let next = Fun::new(move |k: usize| {
        let above = above.clone();
        let below = below.clone();
        Fun::new(move |term: Ball| {
            div(w, &mul(w, &term, &integer(z::mul(&-odd_number(k), &below))), &above)
        })
    });
    let first = div(w, &integer(BigInt::from(1)), &scale(&a, &BigInt::from(1)));
    let (p0, sum) =
        add_terms(w, w, next, &(size(&first) - z::of_nat(w)), 0, first, integer(BigInt::ZERO));
    let (_, last) = p0;
    let bell = bell_curve(w, &a);
    if is_positive(&a) {
        of_whole_area(w, &widen(w, &mul(w, &bell, &sum), &mul(30, &bell, &last)))
    } else {
        Ball::Whole
    }
}

/// The bits by which `erfc x` is below 1, which is about `1.5 x^2`, or else `most`.
///
/// ```coq
/// Definition depth (most : nat) (v : Number) : nat :=
///   let a := round 16 (enclose 16 v) in
///   if is_within a 20 then
///     match a with
///     | Around m _ e => Nat.min most (Z.to_nat (Z.shiftl (3 * (m * m)) (e + e - 1)))
///     | Whole => most
///     end
///   else most.
/// ```
pub fn depth(most: usize, v: &Number) -> usize {
    let a = round(16, &enclose(16, v));
    if is_within(&a, &BigInt::from(20)) {
        match a {
            Ball::Whole => most,
            Ball::Around(m, _, e) => usize::min(
                most,
                z::to_nat(&z::shiftl(
                    &z::mul(&BigInt::from(3), &z::mul(&m, &m)),
                    &(&e + &e - BigInt::from(1)),
                )),
            ),
        }
    } else {
        most
    }
}

/// From this depth on, the least term of the asymptotic series is below `2^-p`.
///
/// ```coq
/// Definition far (p : nat) : nat := p + p / 8 + 64.
/// ```
pub fn far(p: usize) -> usize {
    nat::add(nat::add(p, nat::div(p, 8)), 64)
}

/// Nearer than that, `1 - erf x` gets as many more bits as cancel.
///
/// ```coq
/// Definition erfc_ball (p : nat) (v : Number) : Ball :=
///   let lost := depth (far p) v in
///   if (lost <? far p)%nat then
///     let w := match sign_of v with Some Lt => p | _ => (p + lost + 8)%nat end in
///     sub p (integer 1) (erf_series w v)
///   else match sign_of v with
///        | Some Lt => sub p (integer 2) (erfc_series 30 (opposite v))
///        | _ => erfc_series p v
///        end.
/// ```
pub fn erfc_ball(p: usize, v: Number) -> Ball {
    let lost = depth(far(p), &v);
    if nat::ltb(lost, far(p)) {
        let w = match sign_of(&v) {
            Some(c) => match c {
                Ordering::Less => p,
                _ => nat::add(nat::add(p, lost), 8),
            },
            None => nat::add(nat::add(p, lost), 8),
        };
        sub(p, &integer(BigInt::from(1)), &erf_series(w, v))
    } else {
        match sign_of(&v) {
            Some(c) => match c {
                Ordering::Less => sub(p, &integer(BigInt::from(2)), &erfc_series(30, opposite(&v))),
                _ => erfc_series(p, v),
            },
            None => erfc_series(p, v),
        }
    }
}

/// ```coq
/// Definition erf_ball (p : nat) (v : Number) : Ball :=
///   if (depth (far p) v <? far p)%nat then round p (erf_series p v)
///   else match sign_of v with
///        | Some Lt => sub p (erfc_series 30 (opposite v)) (integer 1)
///        | _ => sub p (integer 1) (erfc_series 30 v)
///        end.
/// ```
pub fn erf_ball(p: usize, v: Number) -> Ball {
    if nat::ltb(depth(far(p), &v), far(p)) {
        round(p, &erf_series(p, v))
    } else {
        match sign_of(&v) {
            Some(c) => match c {
                Ordering::Less => sub(p, &erfc_series(30, opposite(&v)), &integer(BigInt::from(1))),
                _ => sub(p, &integer(BigInt::from(1)), &erfc_series(30, v)),
            },
            None => sub(p, &integer(BigInt::from(1)), &erfc_series(30, v)),
        }
    }
}
