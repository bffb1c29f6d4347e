// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Rounding to a grid, in a direction
//!
//! A number is divided by the unit of its last place, and the quotient is rounded to the nearest
//! integer. For another direction, the sign of the difference says whether to take a neighbour.

use crate::proofs::real::ball::{Ball, absolute, integer, round, scale, size};
use crate::proofs::real::decimal::{round_ball, round_fraction};
use crate::proofs::real::field::{div, integer_power, mul};
use crate::proofs::real::formula::Closeness;
use crate::proofs::real::grid::{Direction, Grid, base_of};
use crate::proofs::real::ln::logarithm;
use crate::proofs::real::number::{Number, difference, enclose, magnitude, sign_of, whole};
use crate::runtime::{BigInt, Ordering, nat, z};

/// The sign of `x - y`, where `v` holds `x` and `w` holds `y`. If the numbers do not show it, a
/// bound on `x` does that is at `y` or on its own side of it.
///
/// ```coq
/// Definition compare_with (p : nat) (v : Number) (bound : Bound) (w : Number) : option comparison :=
///   match sign_of (difference p v w), bound with
///   | None, Some (side, u) =>
///       match side, sign_of (difference p u w) with
///       | _, Some Eq | Lt, Some Lt | Gt, Some Gt => Some side
///       | _, _ => None
///       end
///   | sign, _ => sign
///   end.
/// ```
pub fn compare_with(
    p: usize,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
    w: &Number,
) -> Option<Ordering> {
    match sign_of(&difference(p, v, w)) {
        Some(c) => Some(c),
        None => match bound {
            Some(p0) => {
                let (side, u) = p0;
                match *side {
                    Ordering::Equal => match sign_of(&difference(p, u, w)) {
                        Some(c) => match c {
                            Ordering::Equal => Some(*side),
                            _ => None,
                        },
                        None => None,
                    },
                    Ordering::Less => match sign_of(&difference(p, u, w)) {
                        Some(c) => match c {
                            Ordering::Greater => None,
                            _ => Some(*side),
                        },
                        None => None,
                    },
                    Ordering::Greater => match sign_of(&difference(p, u, w)) {
                        Some(c) => match c {
                            Ordering::Less => None,
                            _ => Some(*side),
                        },
                        None => None,
                    },
                }
            }
            None => None,
        },
    }
}

/// The result for a number that is less than 1 from `k`, on this `side` of it.
///
/// ```coq
/// Definition neighbour (direction : Direction) (k : Z) (side : comparison) : Z :=
///   match direction, side with
///   | Downward, Lt => k - 1
///   | Upward, Gt => k + 1
///   | TowardZero, Lt => if 0 <? k then k - 1 else k
///   | TowardZero, Gt => if k <? 0 then k + 1 else k
///   | _, _ => k
///   end%Z.
/// ```
pub fn neighbour(direction: Direction, k: BigInt, side: Ordering) -> BigInt {
    match direction {
        Direction::ToNearest => k,
        Direction::Downward => match side {
            Ordering::Less => k - BigInt::from(1),
            _ => k,
        },
        Direction::Upward => match side {
            Ordering::Greater => k + BigInt::from(1),
            _ => k,
        },
        Direction::TowardZero => match side {
            Ordering::Equal => k,
            Ordering::Less => {
                if BigInt::ZERO < k {
                    k - BigInt::from(1)
                } else {
                    k
                }
            }
            Ordering::Greater => {
                if k < BigInt::ZERO {
                    k + BigInt::from(1)
                } else {
                    k
                }
            }
        },
    }
}

/// A ball is rounded with all the bits that it has, however few `p` is.
///
/// ```coq
/// Definition nearest (p : nat) (v : Number) : option (Z * Closeness) :=
///   match v with
///   | Exact n d => round_fraction n d
///   | Near (Around m _ _ as a) => round_ball (p + bits m) a
///   | Near Whole => None
///   end.
/// ```
pub fn nearest(p: usize, v: &Number) -> Option<(BigInt, Closeness)> {
    match v {
        Number::Exact(n, d) => round_fraction(n, d),
        Number::Near(a) => match a {
            Ball::Whole => None,
            Ball::Around(m, _, _) => round_ball(nat::add(p, z::bits(m)), a),
        },
    }
}

/// Rounding toward zero does not jump at 0, so it needs no sign there.
///
/// ```coq
/// Definition to_integer (p : nat) (direction : Direction) (v : Number) (bound : Bound)
///     : option (Z * Closeness) :=
///   match nearest p v, direction with
///   | None, _ => None
///   | Some (k, Exactly), _ => Some (k, Exactly)
///   | Some result, ToNearest => Some result
///   | Some (k, _), _ =>
///       match compare_with (p + bits k) v bound (whole k), direction with
///       | Some side, _ => Some (neighbour direction k side, Nearest)
///       | None, TowardZero => if (k =? 0)%Z then Some (k, Nearest) else None
///       | None, _ => None
///       end
///   end.
/// ```
pub fn to_integer(
    p: usize,
    direction: Direction,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
) -> Option<(BigInt, Closeness)> {
    match nearest(p, v) {
        Some(result) => {
            let (k, c) = &result;
            match *c {
                Closeness::Exactly => Some((k.clone(), Closeness::Exactly)),
                _ => match direction {
                    Direction::ToNearest => Some(result),
                    _ => match compare_with(nat::add(p, z::bits(k)), v, bound, &whole(k.clone())) {
                        Some(side) => {
                            Some((neighbour(direction, k.clone(), side), Closeness::Nearest))
                        }
                        None => match direction {
                            Direction::TowardZero => {
                                if *k == BigInt::ZERO {
                                    Some((k.clone(), Closeness::Nearest))
                                } else {
                                    None
                                }
                            }
                            _ => None,
                        },
                    },
                },
            }
        }
        None => None,
    }
}

/// `x / base^e`. For a ball, the factors 2 of the base only change the exponent, and cost no
/// accuracy.
///
/// ```coq
/// Definition units (p : nat) (base : Z) (v : Number) (e : Z) : Number :=
///   match v with
///   | Exact n d => if (e <? 0)%Z then Exact (n * base ^ (- e)) d else Exact n (d * base ^ e)
///   | Near a =>
///       let twos := trailing_zeros base in
///       let odd := shr base twos in
///       Near (scale (if (odd =? 1)%Z then a else mul p a (integer_power p (integer odd) (- e)))
///               (Z.of_nat twos * - e))
///   end.
/// ```
pub fn units(p: usize, base: &BigInt, v: &Number, e: BigInt) -> Number {
    match v {
        Number::Exact(n, d) => {
            if e < BigInt::ZERO {
                Number::Exact(z::mul(n, &z::pow(base, &-e)), d.clone())
            } else {
                Number::Exact(n.clone(), z::mul(d, &z::pow(base, &e)))
            }
        }
        Number::Near(a) => {
            let twos = z::trailing_zeros(base);
            let odd = z::shr(base, twos);
            Number::Near(scale(
                &if odd == BigInt::from(1) {
                    a.clone()
                } else {
                    mul(p, a, &integer_power(p, &integer(odd), -e.clone()))
                },
                &z::mul(&z::of_nat(twos), &-e),
            ))
        }
    }
}

/// A bound is divided as a ball, since `e` may be huge where it says nothing.
///
/// ```coq
/// Definition bound_in_units (p : nat) (base : Z) (bound : Bound) (e : Z) : Bound :=
///   match bound with
///   | Some (side, w) =>
///       Some (side, units p base (if (bits e <=? 26)%nat then w else Near (enclose p w)) e)
///   | None => None
///   end.
/// ```
pub fn bound_in_units(
    p: usize,
    base: &BigInt,
    bound: &Option<(Ordering, Number)>,
    e: BigInt,
) -> Option<(Ordering, Number)> {
    match bound {
        Some(p0) => {
            let (side, w) = p0;
            Some((
                *side,
                units(
                    p,
                    base,
                    &if nat::leb(z::bits(&e), 26) {
                        w.clone()
                    } else {
                        Number::Near(enclose(p, w))
                    },
                    e,
                ),
            ))
        }
        None => None,
    }
}

/// Rounds `t`, which is a number in units of `base^e`.
///
/// ```coq
/// Definition at_place (p : nat) (direction : Direction) (base : Z) (t : Number) (bound : Bound)
///     (e : Z) : option (Z * Closeness) :=
///   match to_integer p direction t None with
///   | None => to_integer p direction t (bound_in_units p base bound e)
///   | result => result
///   end.
/// ```
pub fn at_place(
    p: usize,
    direction: Direction,
    base: &BigInt,
    t: &Number,
    bound: &Option<(Ordering, Number)>,
    e: BigInt,
) -> Option<(BigInt, Closeness)> {
    match to_integer(p, direction, t, &None) {
        Some(p0) => Some(p0),
        None => to_integer(p, direction, t, &bound_in_units(p, base, bound, e)),
    }
}

/// Goes up from the place `e` until the number is no longer seen to be above `top`. A result of
/// `top` itself is a carry. It is right on both sides of `top`, unless it comes from a tie.
///
/// ```coq
/// Fixpoint from_below (tries p : nat) (direction : Direction) (base top : Z) (v : Number)
///     (bound : Bound) (e : Z) : option (Z * Z * Closeness) :=
///   match tries with
///   | O => None
///   | S tries =>
///       let t := units p base v e in
///       match sign_of (difference p (magnitude t) (whole top)) with
///       | Some Gt => from_below tries p direction base top v bound (e + 1)
///       | side =>
///           match at_place p direction base t bound e with
///           | None => None
///           | Some (k, closeness) =>
///               match (Z.abs k ?= top)%Z, closeness, side with
///               | Lt, _, _ => Some (k, e, closeness)
///               | Gt, _, _ | Eq, NearTie, (Some Eq | None) => None
///               | Eq, _, _ => Some (Z.quot k base, e + 1, closeness)%Z
///               end
///           end
///       end
///   end.
/// ```
pub fn from_below(
    mut tries: usize,
    p: usize,
    direction: Direction,
    base: &BigInt,
    top: BigInt,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
    mut e: BigInt,
) -> Option<((BigInt, BigInt), Closeness)> {
    loop {
        match nat::view(tries) {
            None => return None,
            Some(tries0) => {
                let t = units(p, base, v, e.clone());
                match sign_of(&difference(p, &magnitude(&t), &whole(top.clone()))) {
                    Some(c) => {
                        let x = c;
                        match x {
                            Ordering::Greater => {
                                (tries, e) = (tries0, e + BigInt::from(1));
                            }
                            _ => match at_place(p, direction, base, &t, bound, e.clone()) {
                                Some(p0) => {
                                    let (k, closeness) = p0;
                                    match z::compare(&z::abs(&k), &top) {
                                        Ordering::Equal => match closeness {
                                            Closeness::NearTie => match x {
                                                Ordering::Equal => return None,
                                                _ => {
                                                    return Some((
                                                        (z::quot(&k, base), e + BigInt::from(1)),
                                                        closeness,
                                                    ));
                                                }
                                            },
                                            _ => {
                                                return Some((
                                                    (z::quot(&k, base), e + BigInt::from(1)),
                                                    closeness,
                                                ));
                                            }
                                        },
                                        Ordering::Less => return Some(((k, e), closeness)),
                                        Ordering::Greater => return None,
                                    }
                                }
                                None => return None,
                            },
                        }
                    }
                    None => match at_place(p, direction, base, &t, bound, e.clone()) {
                        Some(p0) => {
                            let (k, closeness) = p0;
                            match z::compare(&z::abs(&k), &top) {
                                Ordering::Equal => match closeness {
                                    Closeness::NearTie => return None,
                                    _ => {
                                        return Some((
                                            (z::quot(&k, base), e + BigInt::from(1)),
                                            closeness,
                                        ));
                                    }
                                },
                                Ordering::Less => return Some(((k, e), closeness)),
                                Ordering::Greater => return None,
                            }
                        }
                        None => return None,
                    },
                }
            }
        }
    }
}

/// A guess for the place of the first digit, which is rather too low than too high.
///
/// ```coq
/// Definition first_place (base : Z) (a : Ball) : Z :=
///   if (base =? 2)%Z then size a - 2 else
///   match div 96 (logarithm 96 a) (logarithm 96 (integer base)) with
///   | Around m r e => Z.shiftl (Z.shiftl (m - r) (e + 20) - 1) (-20)
///   | Whole => 0
///   end%Z.
/// ```
pub fn first_place(base: BigInt, a: Ball) -> BigInt {
    if base == BigInt::from(2) {
        size(&a) - BigInt::from(2)
    } else {
        match div(96, &logarithm(96, a), &logarithm(96, integer(base))) {
            Ball::Whole => BigInt::ZERO,
            Ball::Around(m, r, e) => z::shiftl(
                &(z::shiftl(&(m - r), &(e + BigInt::from(20))) - BigInt::from(1)),
                &BigInt::from(-20),
            ),
        }
    }
}

/// The guess, if a short ball confirms that the number has a digit there.
///
/// ```coq
/// Definition leading_place (base : Z) (v : Number) : option Z :=
///   let a := absolute (round 96 (enclose 96 v)) in
///   let e := first_place base a in
///   match sign_of (difference 96 (units 96 base (Near a) e) (whole 1)) with
///   | Some (Eq | Gt) => Some e
///   | _ => None
///   end.
/// ```
pub fn leading_place(base: BigInt, v: &Number) -> Option<BigInt> {
    let a = absolute(&round(96, &enclose(96, v)));
    let e = first_place(base.clone(), a.clone());
    match sign_of(&difference(
        96,
        &units(96, &base, &Number::Near(a), e.clone()),
        &whole(BigInt::from(1)),
    )) {
        Some(c) => match c {
            Ordering::Less => None,
            _ => Some(e),
        },
        None => None,
    }
}

/// A place to start from: `n` below the first digit, or else the least.
///
/// ```coq
/// Definition start_place (base : Z) (n : nat) (least : option Z) (v : Number) : option Z :=
///   match leading_place base v, least with
///   | Some e, Some least => Some (Z.max (e - Z.of_nat n) least)
///   | Some e, None => Some (e - Z.of_nat n)%Z
///   | None, _ => least
///   end.
/// ```
pub fn start_place(base: BigInt, n: usize, least: Option<BigInt>, v: &Number) -> Option<BigInt> {
    match leading_place(base, v) {
        Some(e) => match least {
            Some(least0) => Some(z::max(&(e - z::of_nat(n)), &least0)),
            None => Some(e - z::of_nat(n)),
        },
        None => least,
    }
}

/// ** Any grid
///
/// ```coq
/// Definition to_grid (p : nat) (grid : Grid) (direction : Direction) (v : Number) (bound : Bound)
///     : option (Z * Z * Closeness) :=
///   if (base_of grid <? 2)%Z then None else
///   match grid, sign_of v with
///   | Fixed base e, _ =>
///       match at_place p direction base (units p base v e) bound e with
///       | Some (k, closeness) => Some (k, e, closeness)
///       | None => None
///       end
///   | Floating _ O _, _ => None
///   | Floating _ _ None, Some Eq => Some (0, 0, Exactly)%Z
///   | Floating base (S n) least, _ =>
///       match start_place base n least v with
///       | Some e => from_below 4 p direction base (base ^ Z.of_nat (S n)) v bound e
///       | None => None
///       end
///   end.
/// ```
pub fn to_grid(
    p: usize,
    grid: &Grid,
    direction: Direction,
    v: &Number,
    bound: &Option<(Ordering, Number)>,
) -> Option<((BigInt, BigInt), Closeness)> {
    if base_of(grid) < BigInt::from(2) {
        None
    } else {
        match grid {
            Grid::Fixed(base, e) => {
                match at_place(p, direction, base, &units(p, base, v, e.clone()), bound, e.clone())
                {
                    Some(p0) => {
                        let (k, closeness) = p0;
                        Some(((k, e.clone()), closeness))
                    }
                    None => None,
                }
            }
            Grid::Floating(base, digits, least) => match nat::view(*digits) {
                None => None,
                Some(n) => match least {
                    Some(_) => match start_place(base.clone(), n, least.clone(), v) {
                        Some(e) => from_below(
                            4,
                            p,
                            direction,
                            base,
                            z::pow(base, &z::of_nat(nat::add(n, 1))),
                            v,
                            bound,
                            e,
                        ),
                        None => None,
                    },
                    None => match sign_of(v) {
                        Some(c) => match c {
                            Ordering::Equal => {
                                Some(((BigInt::ZERO, BigInt::ZERO), Closeness::Exactly))
                            }
                            _ => match start_place(base.clone(), n, least.clone(), v) {
                                Some(e) => from_below(
                                    4,
                                    p,
                                    direction,
                                    base,
                                    z::pow(base, &z::of_nat(nat::add(n, 1))),
                                    v,
                                    bound,
                                    e,
                                ),
                                None => None,
                            },
                        },
                        None => match start_place(base.clone(), n, least.clone(), v) {
                            Some(e) => from_below(
                                4,
                                p,
                                direction,
                                base,
                                z::pow(base, &z::of_nat(nat::add(n, 1))),
                                v,
                                bound,
                                e,
                            ),
                            None => None,
                        },
                    },
                },
            },
        }
    }
}
