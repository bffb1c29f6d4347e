// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Continued fractions
//!
//! A term is the floor of what remains of the number, and then the reciprocal of the fractional
//! part remains. One term at a time would take quadratic time. So, as in the half-gcd algorithm, a
//! block of terms is found from the leading half of the bits, and applied to all bits at once.

use crate::proofs::coq::datatypes::List;
use crate::proofs::coq::list::rev_append;
use crate::proofs::real::ball::{Ball, integer, round, useful};
use crate::proofs::real::field::{add, div, full_product, sub};
use crate::proofs::real::grid::Direction;
use crate::proofs::real::integers::integer_part;
use crate::proofs::real::number::{Number, sign_of};
use crate::runtime::{BigInt, Fun, Ordering, Shared, nat, stack, z};

/// The terms so far, how many more are wanted, and the matrix of the Möbius transformation
/// `(a y + b) / (c y + d)` that gives what remains from `y`, the remainder at some earlier time.
///
/// ```coq
/// Inductive Stage : Type := stage (found : list Z) (wanted : nat) (a b c d : Z).
/// ```
#[derive(Clone)]
pub struct Stage(
    pub(crate) List<BigInt>,
    pub(crate) usize,
    pub(crate) BigInt,
    pub(crate) BigInt,
    pub(crate) BigInt,
    pub(crate) BigInt,
);

/// ```coq
/// Definition restart (found : list Z) (wanted : nat) : Stage := stage found wanted 1 0 0 1.
/// ```
pub fn restart(found: List<BigInt>, wanted: usize) -> Stage {
    Stage(found, wanted, BigInt::from(1), BigInt::ZERO, BigInt::ZERO, BigInt::from(1))
}

/// ```coq
/// Definition transformed (p : nat) (a b c d : Z) (y : Ball) : Ball :=
///   let line (u v : Z) := add (p + p) (full_product (integer u) y) (integer v) in
///   div p (line a b) (line c d).
/// ```
pub fn transformed(p: usize, a: BigInt, b: BigInt, c: BigInt, d: BigInt, y: Ball) -> Ball {
    let line = Fun::new(move |u: BigInt| {
        let y = y.clone();
        Fun::new(move |v: BigInt| {
            add(nat::add(p, p), &full_product(&integer(u.clone()), &y), &integer(v))
        })
    });
    div(p, &line(a)(b), &line(c)(d))
}

/// The floor of every member of a ball, if none of them is an integer.
///
/// ```coq
/// Definition strict_floor (y : Ball) : option Z :=
///   match y with
///   | Around m r e =>
///       let places := Z.to_nat (- e) in
///       if (0 <? e)%Z || (2 * bits m + 64 <? places)%nat then None else
///       let k := shr m places in
///       let fraction := (m - shl k places)%Z in
///       if ((r <? fraction) && (fraction + r <? shl 1 places))%Z then Some k else None
///   | Whole => None
///   end.
/// ```
pub fn strict_floor(y: &Ball) -> Option<BigInt> {
    match y {
        Ball::Whole => None,
        Ball::Around(m, r, e) => {
            let places = z::to_nat(&-e.clone());
            if if BigInt::ZERO < *e {
                true
            } else {
                nat::ltb(nat::add(nat::mul(2, z::bits(m)), 64), places)
            } {
                None
            } else {
                let k = z::shr(m, places);
                let fraction = m - z::shl(&k, places);
                if if *r < fraction {
                    fraction + r < z::shl(BigInt::from(1), places)
                } else {
                    false
                } {
                    Some(k)
                } else {
                    None
                }
            }
        }
    }
}

/// Terms one by one, from a short ball `y` for the earlier remainder.
///
/// ```coq
/// Fixpoint single_terms (fuel p : nat) (y : Ball) (s : Stage) : Stage :=
///   match fuel, s with
///   | S less, stage found (S wanted) a b c d =>
///       match strict_floor (transformed p a b c d y) with
///       | Some k => single_terms less p y (stage (k :: found) wanted c d (a - k * c) (b - k * d))
///       | None => s
///       end
///   | _, _ => s
///   end.
/// ```
pub fn single_terms(mut fuel: usize, p: usize, y: Ball, mut s: Stage) -> Stage {
    loop {
        match nat::view(fuel) {
            None => return s,
            Some(less) => {
                let Stage(found, wanted0, a, b, c, d) = &s;
                match nat::view(*wanted0) {
                    None => return s,
                    Some(wanted) => {
                        match strict_floor(&transformed(
                            p,
                            a.clone(),
                            b.clone(),
                            c.clone(),
                            d.clone(),
                            y.clone(),
                        )) {
                            Some(k) => {
                                (fuel, s) = (
                                    less,
                                    Stage(
                                        List::Cons(k.clone(), Shared::new(found.clone())),
                                        wanted,
                                        c.clone(),
                                        d.clone(),
                                        a - z::mul(&k, c),
                                        b - z::mul(&k, d),
                                    ),
                                );
                            }
                            None => return s,
                        }
                    }
                }
            }
        }
    }
}

/// The terms that `p` bits of `y` give: those of its first half, and then those of the first half
/// of what remains. The second matrix is multiplied with the first.
///
/// ```coq
/// Fixpoint block (depth p : nat) (y : Ball) (found : list Z) (wanted : nat) : Stage :=
///   let y := round p y in
///   match depth with
///   | O => single_terms p p y (restart found wanted)
///   | S less =>
///       let half := (Nat.div2 p + 8)%nat in
///       let (first, still, a, b, c, d) := block less half y found wanted in
///       if (still =? wanted)%nat then single_terms 1 p y (restart found wanted) else
///       let (second, left_over, a', b', c', d') :=
///         block less half (transformed p a b c d y) first still in
///       stage second left_over (a' * a + b' * c) (a' * b + b' * d) (c' * a + d' * c) (c' * b + d' * d)
///   end.
/// ```
pub fn block(depth: usize, p: usize, y: &Ball, found: List<BigInt>, wanted: usize) -> Stage {
    stack::deep(move || {
        let y0 = round(p, y);
        match nat::view(depth) {
            None => single_terms(p, p, y0, restart(found, wanted)),
            Some(less) => {
                let half = nat::add(nat::div(p, 2), 8);
                let Stage(first, still, a, b, c, d) = block(less, half, &y0, found.clone(), wanted);
                if nat::eqb(still, wanted) {
                    single_terms(1, p, y0, restart(found, wanted))
                } else {
                    let Stage(second, left_over, a_prime, b_prime, c_prime, d_prime) = block(
                        less,
                        half,
                        &transformed(p, a.clone(), b.clone(), c.clone(), d.clone(), y0),
                        first,
                        still,
                    );
                    Stage(
                        second,
                        left_over,
                        z::mul(&a_prime, &a) + z::mul(&b_prime, &c),
                        z::mul(&a_prime, &b) + z::mul(&b_prime, &d),
                        z::mul(&c_prime, &a) + z::mul(&d_prime, &c),
                        z::mul(&c_prime, &b) + z::mul(&d_prime, &d),
                    )
                }
            }
        }
    })
}

/// What remains of a number after a block. A fraction stays as it is, and takes single steps.
///
/// ```coq
/// Definition after_block (p : nat) (v : Number) (found : list Z) (wanted : nat)
///     : Number * list Z * nat :=
///   match v with
///   | Exact _ _ => (v, found, wanted)
///   | Near y =>
///       let q := useful p y in
///       let (more, still, a, b, c, d) := block (Nat.log2 (q / 96)) q y found wanted in
///       (Near (transformed q a b c d y), more, still)
///   end.
/// ```
pub fn after_block(
    p: usize,
    v: Number,
    found: List<BigInt>,
    wanted: usize,
) -> ((Number, List<BigInt>), usize) {
    match &v {
        Number::Exact(_, _) => ((v, found), wanted),
        Number::Near(y) => {
            let q = useful(p, y);
            let Stage(more, still, a, b, c, d) =
                block(nat::log2(nat::div(q, 96)), q, y, found, wanted);
            ((Number::Near(transformed(q, a, b, c, d, y.clone())), more), still)
        }
    }
}

/// `y - k`, and its reciprocal, with no search for a common divisor.
///
/// ```coq
/// Definition less_integer (p : nat) (v : Number) (k : Z) : Number :=
///   match v with Exact n d => Exact (n - k * d) d | Near a => Near (sub p a (integer k)) end.
/// ```
pub fn less_integer(p: usize, v: &Number, k: BigInt) -> Number {
    match v {
        Number::Exact(n, d) => Number::Exact(n - z::mul(&k, d), d.clone()),
        Number::Near(a) => Number::Near(sub(p, a, &integer(k))),
    }
}

/// ```coq
/// Definition reciprocal (p : nat) (v : Number) : Number :=
///   match v with Exact n d => Exact d n | Near a => Near (div p (integer 1) a) end.
/// ```
pub fn reciprocal(p: usize, v: &Number) -> Number {
    match v {
        Number::Exact(n, d) => Number::Exact(d.clone(), n.clone()),
        Number::Near(a) => Number::Near(div(p, &integer(BigInt::from(1)), a)),
    }
}

/// A single term with all the bits, which may be huge or the last, and then a block.
///
/// ```coq
/// Fixpoint expand (fuel p : nat) (v : Number) (found : list Z) (wanted : nat) : list Z * bool :=
///   match fuel, wanted with
///   | S less, S still =>
///       match integer_part p Downward v None with
///       | None => (rev_append found [], false)
///       | Some k =>
///           let fraction := less_integer p v k in
///           match sign_of fraction with
///           | Some Gt =>
///               let '(w, more, still) := after_block p (reciprocal p fraction) (k :: found) still in
///               expand less p w more still
///           | Some Eq => (rev_append found [k], true)
///           | _ => (rev_append found [k], false)
///           end
///       end
///   | _, _ => (rev_append found [], false)
///   end.
/// ```
pub fn expand(
    mut fuel: usize,
    p: usize,
    mut v: Number,
    mut found: List<BigInt>,
    mut wanted: usize,
) -> (List<BigInt>, bool) {
    loop {
        match nat::view(fuel) {
            None => return (rev_append(found, List::Nil), false),
            Some(less) => match nat::view(wanted) {
                None => return (rev_append(found, List::Nil), false),
                Some(still) => match integer_part(p, Direction::Downward, &v, &None) {
                    Some(k) => {
                        let fraction = less_integer(p, &v, k.clone());
                        match sign_of(&fraction) {
                            Some(c) => match c {
                                Ordering::Equal => {
                                    return (
                                        rev_append(found, List::Cons(k, Shared::new(List::Nil))),
                                        true,
                                    );
                                }
                                Ordering::Less => {
                                    return (
                                        rev_append(found, List::Cons(k, Shared::new(List::Nil))),
                                        false,
                                    );
                                }
                                Ordering::Greater => {
                                    let (p0, still0) = after_block(
                                        p,
                                        reciprocal(p, &fraction),
                                        List::Cons(k, Shared::new(found)),
                                        still,
                                    );
                                    let (w, more) = p0;
                                    (fuel, v, found, wanted) = (less, w, more, still0);
                                }
                            },
                            None => {
                                return (
                                    rev_append(found, List::Cons(k, Shared::new(List::Nil))),
                                    false,
                                );
                            }
                        }
                    }
                    None => return (rev_append(found, List::Nil), false),
                },
            },
        }
    }
}

/// Up to `n` terms, and whether they are all.
///
/// ```coq
/// Definition continued_fraction (p : nat) (v : Number) (n : nat) : list Z * bool := expand n p v [] n.
/// ```
pub fn continued_fraction(p: usize, v: Number, n: usize) -> (List<BigInt>, bool) {
    expand(n, p, v, List::Nil, n)
}
