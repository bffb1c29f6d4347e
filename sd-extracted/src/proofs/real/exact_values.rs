// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Values that are seen exactly
//!
//! Before a function is computed on balls, these rules look for its value in the forms of its
//! operands. `Open` means that no rule applies.

use crate::proofs::real::ball::Ball;
use crate::proofs::real::form::{Form, bound_of, remainder_multiple};
use crate::proofs::real::formula::{Binary, Unary};
use crate::proofs::real::integers::rounded;
use crate::proofs::real::multiples::{in_parts, sine_of_sixths, tangent_of_quarters};
use crate::proofs::real::number::{Number, difference, product, quotient, sign_of, whole};
use crate::proofs::real::outcome::Outcome;
use crate::proofs::real::pi::pi;
use crate::proofs::real::power::{log_to_base, positive_base};
use crate::runtime::{BigInt, Ordering, nat, z};

/// The sine of `q` pi and `more` sixths of pi.
///
/// ```coq
/// Definition exact_sine (q : Number) (more : Z) : Outcome :=
///   match in_parts 6 q with
///   | Some k => match sine_of_sixths (k + more) with Some v => Found v | None => Open end
///   | None => Open
///   end.
/// ```
pub fn exact_sine(q: &Number, more: &BigInt) -> Outcome {
    match in_parts(&BigInt::from(6), q) {
        Some(k) => match sine_of_sixths(k + more) {
            Some(v) => Outcome::Found(v),
            None => Outcome::Open,
        },
        None => Outcome::Open,
    }
}

/// ```coq
/// Definition exact_unary (p : nat) (f : Unary) (v : Number) (form : Form) : Outcome :=
///   match f, form with
///   | Sin, TimesPi n d => exact_sine (Exact n d) 0
///   | Cos, TimesPi n d => exact_sine (Exact n d) 3
///   | Tan, TimesPi n d =>
///       match in_parts 4 (Exact n d) with Some k => tangent_of_quarters k | None => Open end
///   | Ln, ExpOf n d => Found (Exact n d)
///   | ToInteger direction, (Beside _ _ | ExpOf _ _) => rounded p direction v (bound_of form)
///   | _, _ => Open
///   end.
/// ```
pub fn exact_unary(p: usize, f: &Unary, v: &Number, form: &Form) -> Outcome {
    match f {
        Unary::Ln => match form {
            Form::ExpOf(n, d) => Outcome::Found(Number::Exact(n.clone(), d.clone())),
            _ => Outcome::Open,
        },
        Unary::Sin => match form {
            Form::TimesPi(n, d) => exact_sine(&Number::Exact(n.clone(), d.clone()), &BigInt::ZERO),
            _ => Outcome::Open,
        },
        Unary::Cos => match form {
            Form::TimesPi(n, d) => {
                exact_sine(&Number::Exact(n.clone(), d.clone()), &BigInt::from(3))
            }
            _ => Outcome::Open,
        },
        Unary::Tan => match form {
            Form::TimesPi(n, d) => {
                match in_parts(&BigInt::from(4), &Number::Exact(n.clone(), d.clone())) {
                    Some(k) => tangent_of_quarters(&k),
                    None => Outcome::Open,
                }
            }
            _ => Outcome::Open,
        },
        Unary::ToInteger(direction) => match form {
            Form::Unnamed => Outcome::Open,
            Form::TimesPi(_, _) => Outcome::Open,
            _ => rounded(p, *direction, v, &bound_of(form)),
        },
        _ => Outcome::Open,
    }
}

/// The last convergent of `n/d` whose denominator is at most `most`. The two before were `a/b` and
/// `a'/b'`.
///
/// ```coq
/// Fixpoint convergent (fuel : nat) (most n d a b a' b' : Z) : Z * Z :=
///   match fuel with
///   | O => (a, b)
///   | S less =>
///       let (k, rest) := Z.div_eucl n d in
///       if ((d =? 0) || (most <? k * b + b'))%Z then (a, b)
///       else convergent less most d rest (k * a + a') (k * b + b') a b
///   end.
/// ```
pub fn convergent(
    mut fuel: usize,
    most: &BigInt,
    mut n: BigInt,
    mut d: BigInt,
    mut a: BigInt,
    mut b: BigInt,
    mut a_prime: BigInt,
    mut b_prime: BigInt,
) -> (BigInt, BigInt) {
    loop {
        match nat::view(fuel) {
            None => return (a, b),
            Some(less) => {
                let (k, rest) = z::div_eucl(&n, &d);
                if if d == BigInt::ZERO { true } else { *most < z::mul(&k, &b) + &b_prime } {
                    return (a, b);
                } else {
                    (fuel, n, d, a, b, a_prime, b_prime) =
                        (less, d, rest, z::mul(&k, &a) + a_prime, z::mul(&k, &b) + b_prime, a, b);
                }
            }
        }
    }
}

/// If `x = t^a` and `y = t^b` for a fraction `t`, then `b` is at most the length of `y`, and the
/// lengths of `x` and `y` are about as `a` to `b`. So the guess needs few bits.
///
/// ```coq
/// Definition rational_guess (v w : Number) : option Number :=
///   match v, w, log_to_base 64 v w with
///   | Exact _ _, Exact n d, Found (Near (Around m _ e)) =>
///       let places := Z.to_nat (- e) in
///       let most := Z.of_nat (Nat.max (bits n) (bits d)) in
///       if (places <=? 200)%nat then
///         let (a, b) := convergent 64 most m (shl 1 places) 1 0 0 1 in
///         if (Z.abs (m * b - shl a places) <? shl b (places - 40))%Z then Some (Exact a b) else None
///       else None
///   | _, _, _ => None
///   end.
/// ```
pub fn rational_guess(v: &Number, w: &Number) -> Option<Number> {
    match v {
        Number::Exact(numerator, denominator) => match w {
            Number::Exact(n, d) => {
                match log_to_base(
                    64,
                    &Number::Exact(numerator.clone(), denominator.clone()),
                    &Number::Exact(n.clone(), d.clone()),
                ) {
                    Outcome::Found(value) => match value {
                        Number::Exact(_, _) => None,
                        Number::Near(enclosure) => match enclosure {
                            Ball::Whole => None,
                            Ball::Around(m, _, e) => {
                                let places = z::to_nat(&-e);
                                let most = z::of_nat(usize::max(z::bits(n), z::bits(d)));
                                if nat::leb(places, 200) {
                                    let (a, b) = convergent(
                                        64,
                                        &most,
                                        m.clone(),
                                        z::shl(BigInt::from(1), places),
                                        BigInt::from(1),
                                        BigInt::ZERO,
                                        BigInt::ZERO,
                                        BigInt::from(1),
                                    );
                                    if z::abs(&(z::mul(&m, &b) - z::shl(&a, places)))
                                        < z::shl(&b, nat::sub(places, 40))
                                    {
                                        Some(Number::Exact(a, b))
                                    } else {
                                        None
                                    }
                                } else {
                                    None
                                }
                            }
                        },
                    },
                    _ => None,
                }
            }
            Number::Near(_) => None,
        },
        Number::Near(_) => None,
    }
}

/// ```coq
/// Definition exact_logarithm (p : nat) (v w : Number) : Outcome :=
///   match rational_guess v w with
///   | Some (Exact a b as guess) =>
///       match (0 <? b)%Z, sign_of w, sign_of (difference p w (whole 1)) with
///       | true, Some Gt, Some (Lt | Gt) =>
///           match sign_of (difference p (positive_base p w guess) v) with
///           | Some Eq => Found guess
///           | _ => Open
///           end
///       | _, _, _ => Open
///       end
///   | _ => Open
///   end.
/// ```
pub fn exact_logarithm(p: usize, v: &Number, w: Number) -> Outcome {
    match rational_guess(v, &w) {
        Some(guess) => match &guess {
            Number::Exact(_, b) => {
                if BigInt::ZERO < *b {
                    match sign_of(&w) {
                        Some(c) => match c {
                            Ordering::Greater => {
                                match sign_of(&difference(p, &w, &whole(BigInt::from(1)))) {
                                    Some(c0) => match c0 {
                                        Ordering::Equal => Outcome::Open,
                                        _ => {
                                            match sign_of(&difference(
                                                p,
                                                &positive_base(p, w, guess.clone()),
                                                v,
                                            )) {
                                                Some(c1) => match c1 {
                                                    Ordering::Equal => Outcome::Found(guess),
                                                    _ => Outcome::Open,
                                                },
                                                None => Outcome::Open,
                                            }
                                        }
                                    },
                                    None => Outcome::Open,
                                }
                            }
                            _ => Outcome::Open,
                        },
                        None => Outcome::Open,
                    }
                } else {
                    Outcome::Open
                }
            }
            Number::Near(_) => Outcome::Open,
        },
        None => Outcome::Open,
    }
}

/// ** Functions of two numbers
///
/// ```coq
/// Definition exact_binary (p : nat) (f : Binary) (v w : Number) (first second : Form) : Outcome :=
///   match f, first, second with
///   | Divide, TimesPi n d, TimesPi m c =>
///       if (m =? 0)%Z then Open else Found (quotient p (Exact n d) (Exact m c))
///   | Modulo, _, _ =>
///       match remainder_multiple v first second with
///       | Some q => Found (product p q (Near (pi p)))
///       | None => Open
///       end
///   | Log, ExpOf n d, ExpOf m c =>
///       if (m =? 0)%Z then Open else Found (quotient p (Exact n d) (Exact m c))
///   | Log, _, _ => exact_logarithm p v w
///   | _, _, _ => Open
///   end.
/// ```
pub fn exact_binary(
    p: usize,
    f: &Binary,
    v: Number,
    w: Number,
    first: &Form,
    second: &Form,
) -> Outcome {
    match f {
        Binary::Divide => match first {
            Form::TimesPi(n, d) => match second {
                Form::TimesPi(m, c) => {
                    if *m == BigInt::ZERO {
                        Outcome::Open
                    } else {
                        Outcome::Found(quotient(
                            p,
                            &Number::Exact(n.clone(), d.clone()),
                            &Number::Exact(m.clone(), c.clone()),
                        ))
                    }
                }
                _ => Outcome::Open,
            },
            _ => Outcome::Open,
        },
        Binary::Log => match first {
            Form::ExpOf(n, d) => match second {
                Form::ExpOf(m, c) => {
                    if *m == BigInt::ZERO {
                        Outcome::Open
                    } else {
                        Outcome::Found(quotient(
                            p,
                            &Number::Exact(n.clone(), d.clone()),
                            &Number::Exact(m.clone(), c.clone()),
                        ))
                    }
                }
                _ => exact_logarithm(p, &v, w),
            },
            _ => exact_logarithm(p, &v, w),
        },
        Binary::Modulo => match remainder_multiple(v, first, second) {
            Some(q) => Outcome::Found(product(p, &q, &Number::Near(pi(p)))),
            None => Outcome::Open,
        },
        _ => Outcome::Open,
    }
}
