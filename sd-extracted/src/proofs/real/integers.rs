// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Functions whose values are integers, or whose arguments must be

use crate::proofs::coq::datatypes::negb;
use crate::proofs::real::ball::{Ball, dyadic1, size};
use crate::proofs::real::formula::Closeness;
use crate::proofs::real::grid::{Direction, Grid};
use crate::proofs::real::number::{
    Number, difference, enclose, magnitude, of_ball, product, quotient, sign_of, whole,
};
use crate::proofs::real::outcome::Outcome;
use crate::proofs::real::power::{positive_base, power};
use crate::proofs::real::rounding::{nearest, to_grid, to_integer};
use crate::runtime::{BigInt, Fun, Ordering, nat, stack, z};

/// A number that cannot be told from a jump leaves the step open.
///
/// ```coq
/// Definition integer_part (p : nat) (direction : Direction) (v : Number) (bound : Bound) : option Z :=
///   match to_integer p direction v bound with
///   | Some (_, NearTie) | None => None
///   | Some (k, _) => Some k
///   end.
/// ```
pub fn integer_part(
    p: usize,
    direction: Direction,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
) -> Option<BigInt> {
    match to_integer(p, direction, v, bound) {
        Some(p0) => {
            let (k, c) = p0;
            match c {
                Closeness::NearTie => None,
                _ => Some(k),
            }
        }
        None => None,
    }
}

/// ```coq
/// Definition rounded (p : nat) (direction : Direction) (v : Number) (bound : Bound) : Outcome :=
///   match integer_part p direction v bound with Some k => Found (whole k) | None => Open end.
/// ```
pub fn rounded(
    p: usize,
    direction: Direction,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
) -> Outcome {
    match integer_part(p, direction, v, bound) {
        Some(k) => Outcome::Found(whole(k)),
        None => Outcome::Open,
    }
}

/// The nearest float with an unbounded exponent, which must then be below `2^top`.
///
/// ```coq
/// Definition to_float (p digits : nat) (least top : Z) (v : Number) : Outcome :=
///   match to_grid p (Floating 2 digits (Some least)) ToNearest v None with
///   | Some (_, _, NearTie) | None => Open
///   | Some (k, e, _) =>
///       let float := of_ball p (dyadic k e) in
///       match sign_of (difference p (magnitude float) (Near (dyadic 1 top))) with
///       | Some Lt => Found float | Some _ => Outside | None => Open
///       end
///   end.
/// ```
pub fn to_float(p: usize, digits: usize, least: BigInt, top: BigInt, v: &Number) -> Outcome {
    match to_grid(
        p,
        &Grid::Floating(BigInt::from(2), digits, Some(least)),
        Direction::ToNearest,
        v,
        &None,
    ) {
        Some(p0) => {
            let (p1, c) = p0;
            let (k, e) = p1;
            match c {
                Closeness::NearTie => Outcome::Open,
                _ => {
                    let float = of_ball(p, dyadic1(k, e));
                    match sign_of(&difference(
                        p,
                        &magnitude(&float),
                        &Number::Near(dyadic1(BigInt::from(1), top)),
                    )) {
                        Some(c0) => match c0 {
                            Ordering::Less => Outcome::Found(float),
                            _ => Outcome::Outside,
                        },
                        None => Outcome::Open,
                    }
                }
            }
        }
        None => Outcome::Open,
    }
}

/// The bits before the point of the quotient cancel, so there are as many more, up to `2^27`.
///
/// ```coq
/// Definition remainder (p : nat) (v w : Number) : Outcome :=
///   match sign_of w with
///   | Some Eq => Outside
///   | Some _ =>
///       let length := Z.to_nat (size (enclose 32 v) - size (enclose 32 w)) in
///       let p := if (length <? 2 ^ 27)%nat then (p + length)%nat else p in
///       match integer_part p Downward (quotient p v w) None with
///       | Some k => Found (difference p v (product p w (whole k)))
///       | None => Open
///       end
///   | None => Open
///   end.
/// ```
pub fn remainder(p: usize, v: &Number, w: &Number) -> Outcome {
    match sign_of(w) {
        Some(c) => match c {
            Ordering::Equal => Outcome::Outside,
            _ => {
                let length = z::to_nat(&(size(&enclose(32, v)) - size(&enclose(32, w))));
                let p0 = if nat::ltb(length, nat::pow(2, 27)) { nat::add(p, length) } else { p };
                match integer_part(p0, Direction::Downward, &quotient(p0, v, w), &None) {
                    Some(k) => Outcome::Found(difference(p0, v, &product(p0, w, &whole(k)))),
                    None => Outcome::Open,
                }
            }
        },
        None => Outcome::Open,
    }
}

/// `factor * a^n` modulo `m`, by repeated squaring from the lowest bit of `n`.
///
/// ```coq
/// Fixpoint modular_power (m factor a : Z) (n : positive) : Z :=
///   match n with
///   | xH => (factor * a) mod m
///   | xO half => modular_power m factor ((a * a) mod m) half
///   | xI half => modular_power m ((factor * a) mod m) ((a * a) mod m) half
///   end%Z.
/// ```
pub fn modular_power(m: &BigInt, mut factor: BigInt, mut a: BigInt, mut n: BigInt) -> BigInt {
    loop {
        match z::parity(n) {
            z::Parity::TwiceAndOne(half) => {
                (factor, a, n) = (
                    z::div_eucl(&z::mul(&factor, &a), m).1,
                    z::div_eucl(&z::mul(&a, &a), m).1,
                    half,
                );
            }
            z::Parity::Twice(half) => {
                (factor, a, n) = (factor, z::div_eucl(&z::mul(&a, &a), m).1, half);
            }
            z::Parity::One => return z::div_eucl(&z::mul(&factor, &a), m).1,
        }
    }
}

/// A power of integers is reduced as it is built. Any other is computed first.
///
/// ```coq
/// Definition power_remainder (p : nat) (m : Z) (v w : Number) : Outcome :=
///   let general (_ : unit) :=
///     match power p v w with Found u => remainder p u (whole m) | other => other end in
///   match v, w with
///   | Exact a d, Exact n c =>
///       if ((d =? 1) && (c =? 1) && (0 <? n) && negb (m =? 0))%Z
///       then Found (whole (modular_power m 1 a (Z.to_pos n))) else general tt
///   | _, _ => general tt
///   end.
/// ```
pub fn power_remainder(p: usize, m: BigInt, v: Number, w: Number) -> Outcome {
    let general = {
        let m = m.clone();
        let v = v.clone();
        let w = w.clone();
        Fun::new(move |_: ()| {
            let x1 = power(p, v.clone(), w.clone());
            match x1.clone() {
                Outcome::Found(u) => remainder(p, &u, &whole(m.clone())),
                _ => x1,
            }
        })
    };
    match v {
        Number::Exact(a, d) => match w {
            Number::Exact(n, c) => {
                if if if if d == BigInt::from(1) { c == BigInt::from(1) } else { false } {
                    BigInt::ZERO < n
                } else {
                    false
                } {
                    negb(m == BigInt::ZERO)
                } else {
                    false
                } {
                    Outcome::Found(whole(modular_power(&m, BigInt::from(1), a, z::to_pos(n))))
                } else {
                    general(())
                }
            }
            Number::Near(_) => general(()),
        },
        Number::Near(_) => general(()),
    }
}

/// Gives `next` the integer that `v` is.
///
/// ```coq
/// Definition with_integer (p : nat) (v : Number) (next : Z -> Outcome) : Outcome :=
///   match nearest p v with
///   | Some (k, Exactly) => next k
///   | Some (k, _) =>
///       match sign_of (difference (p + bits k) v (whole k)) with
///       | Some (Lt | Gt) => Outside | _ => Open
///       end
///   | None => Open
///   end.
/// ```
pub fn with_integer(p: usize, v: &Number, next: Fun<BigInt, Outcome>) -> Outcome {
    match nearest(p, v) {
        Some(p0) => {
            let (k, c) = p0;
            match c {
                Closeness::Exactly => next(k),
                _ => match sign_of(&difference(nat::add(p, z::bits(&k)), v, &whole(k))) {
                    Some(c0) => match c0 {
                        Ordering::Equal => Outcome::Open,
                        _ => Outcome::Outside,
                    },
                    None => Outcome::Open,
                },
            }
        }
        None => Outcome::Open,
    }
}

/// ```coq
/// Definition of_integers (p : nat) (f : Z -> Z -> Z) (v w : Number) : Outcome :=
///   with_integer p v (fun a => with_integer p w (fun b => Found (whole (f a b)))).
/// ```
pub fn of_integers(
    p: usize,
    f: Fun<BigInt, Fun<BigInt, BigInt>>,
    v: &Number,
    w: Number,
) -> Outcome {
    with_integer(
        p,
        v,
        Fun::new(move |a: BigInt| {
            with_integer(p, &w, {
                let f = f.clone();
                Fun::new(move |b: BigInt| Outcome::Found(whole(f(a.clone())(b))))
            })
        }),
    )
}

/// The product of `n` falling factors, as a balanced tree of the given depth.
///
/// ```coq
/// Fixpoint falling_product (depth p : nat) (v : Number) (n : nat) : Number :=
///   match depth with
///   | O => Near Whole
///   | S less =>
///       if (n =? 0)%nat then whole 1 else if (n =? 1)%nat then v else
///       let m := Nat.div2 n in
///       product p (falling_product less p v m)
///         (falling_product less p (difference p v (whole (Z.of_nat m))) (n - m))
///   end.
/// ```
pub fn falling_product(depth: usize, p: usize, v: Number, n: usize) -> Number {
    stack::deep(move || match nat::view(depth) {
        None => Number::Near(Ball::Whole),
        Some(less) => {
            if nat::eqb(n, 0) {
                whole(BigInt::from(1))
            } else if nat::eqb(n, 1) {
                v
            } else {
                let m = nat::div(n, 2);
                product(
                    p,
                    &falling_product(less, p, v.clone(), m),
                    &falling_product(
                        less,
                        p,
                        difference(p, &v, &whole(z::of_nat(m))),
                        nat::sub(n, m),
                    ),
                )
            }
        }
    })
}

/// More than `2^20` factors leave the step open.
///
/// ```coq
/// Definition binomial_coefficient (p : nat) (v : Number) (k : Z) : Outcome :=
///   let k := match v with
///            | Exact n d => if (d =? 1) && (0 <=? n) && (0 <=? k) then Z.min k (n - k) else k
///            | Near _ => k
///            end%Z in
///   if (k <? 0)%Z then Found (whole 0) else if (20 <? bits k)%nat then Open else
///   let factors (u : Number) := falling_product 22 p u (Z.to_nat k) in
///   Found (quotient p (factors v) (factors (whole k))).
/// ```
pub fn binomial_coefficient(p: usize, v: Number, k: BigInt) -> Outcome {
    let k0 = match &v {
        Number::Exact(n, d) => {
            if if if *d == BigInt::from(1) { BigInt::ZERO <= *n } else { false } {
                BigInt::ZERO <= k
            } else {
                false
            } {
                z::min(&k, &(n - &k))
            } else {
                k
            }
        }
        Number::Near(_) => k,
    };
    if k0 < BigInt::ZERO {
        Outcome::Found(whole(BigInt::ZERO))
    } else if nat::ltb(20, z::bits(&k0)) {
        Outcome::Open
    } else {
        let factors = {
            let k0 = k0.clone();
            Fun::new(move |u: Number| falling_product(22, p, u, z::to_nat(&k0)))
        };
        Outcome::Found(quotient(p, &factors(v), &factors(whole(k0))))
    }
}

/// ** Decimal literals
///
/// ```coq
/// Definition literal (p : nat) (digits exponent : Z) : Number :=
///   if (digits =? 0)%Z then whole 0
///   else product p (whole digits) (positive_base p (whole 10) (whole exponent)).
/// ```
pub fn literal(p: usize, digits: BigInt, exponent: BigInt) -> Number {
    if digits == BigInt::ZERO {
        whole(BigInt::ZERO)
    } else {
        product(p, &whole(digits), &positive_base(p, whole(BigInt::from(10)), whole(exponent)))
    }
}
