// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! Balls
//!
//! A ball is an interval, given by its midpoint and its radius. It is plain data, and `Inside x a`
//! says that the real `x` is a member of the ball `a`. Every operation on balls has a lemma: if the
//! operands contain some reals, the result contains the operation on those. A precision `p` only
//! says how many bits to keep, and no lemma asks anything of it. So a bad choice can make a ball
//! wide, but never wrong.

use crate::runtime::{BigInt, nat, z};

/// The reals within `rad` of `mid`, in units of `2^unit`; or all reals, where no bound is known.
///
/// ```coq
/// Inductive Ball : Type := Whole | Around (mid rad unit : Z).
/// ```
#[derive(Clone)]
pub enum Ball {
    Whole,
    Around(BigInt, BigInt, BigInt),
}

/// Exactly `m 2^e`.
///
/// ```coq
/// Definition dyadic (m e : Z) : Ball := Around m 0 e.
/// ```
pub fn dyadic1(m: BigInt, e: BigInt) -> Ball {
    Ball::Around(m, BigInt::ZERO, e)
}

/// ```coq
/// Definition integer (n : Z) : Ball := dyadic n 0.
/// ```
pub fn integer(n: BigInt) -> Ball {
    dyadic1(n, BigInt::ZERO)
}

/// ```coq
/// Definition neg (a : Ball) : Ball :=
///   match a with Whole => Whole | Around m r e => Around (- m) r e end.
/// ```
pub fn neg(a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => Ball::Around(-m.clone(), r.clone(), e.clone()),
    }
}

/// `|x|` is no further from `|mid|` than `x` is from `mid`.
///
/// ```coq
/// Definition absolute (a : Ball) : Ball :=
///   match a with Whole => Whole | Around m r e => Around (Z.abs m) r e end.
/// ```
pub fn absolute(a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => Ball::Around(z::abs(m), r.clone(), e.clone()),
    }
}

/// Times `2^k`.
///
/// ```coq
/// Definition scale (a : Ball) (k : Z) : Ball :=
///   match a with Whole => Whole | Around m r e => Around m r (e + k) end.
/// ```
pub fn scale(a: &Ball, k: &BigInt) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => Ball::Around(m.clone(), r.clone(), e + k),
    }
}

/// A ball around zero that reaches as far as `a` does. It serves as an error term.
///
/// ```coq
/// Definition spread (a : Ball) : Ball :=
///   match a with Whole => Whole | Around m r e => Around 0 (Z.abs m + r) e end.
/// ```
pub fn spread(a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => Ball::Around(BigInt::ZERO, z::abs(m) + r, e.clone()),
    }
}

/// ```coq
/// Definition midpoint (a : Ball) : Ball :=
///   match a with Whole => integer 0 | Around m _ e => dyadic m e end.
/// ```
pub fn midpoint(a: &Ball) -> Ball {
    match a {
        Ball::Whole => integer(BigInt::ZERO),
        Ball::Around(m, _, e) => dyadic1(m.clone(), e.clone()),
    }
}

/// ```coq
/// Definition blur (a : Ball) : Ball :=
///   match a with Whole => Whole | Around _ r e => Around 0 r e end.
/// ```
pub fn blur(a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(_, r, e) => Ball::Around(BigInt::ZERO, r.clone(), e.clone()),
    }
}

/// ** What a ball shows
///
/// ```coq
/// Definition is_positive (a : Ball) : bool :=
///   match a with Whole => false | Around m r _ => (r <? m)%Z end.
/// ```
pub fn is_positive(a: &Ball) -> bool {
    match a {
        Ball::Whole => false,
        Ball::Around(m, r, _) => *r < *m,
    }
}

/// ```coq
/// Definition is_negative (a : Ball) : bool :=
///   match a with Whole => false | Around m r _ => (m <? - r)%Z end.
/// ```
pub fn is_negative(a: &Ball) -> bool {
    match a {
        Ball::Whole => false,
        Ball::Around(m, r, _) => *m < -r.clone(),
    }
}

/// ```coq
/// Definition is_nonpositive (a : Ball) : bool :=
///   match a with Whole => false | Around m r _ => (m <=? - r)%Z end.
/// ```
pub fn is_nonpositive(a: &Ball) -> bool {
    match a {
        Ball::Whole => false,
        Ball::Around(m, r, _) => *m <= -r.clone(),
    }
}

/// ```coq
/// Definition is_zero (a : Ball) : bool :=
///   match a with Whole => false | Around m r _ => (m =? 0)%Z && (r =? 0)%Z end.
/// ```
pub fn is_zero(a: &Ball) -> bool {
    match a {
        Ball::Whole => false,
        Ball::Around(m, r, _) => {
            if *m == BigInt::ZERO {
                *r == BigInt::ZERO
            } else {
                false
            }
        }
    }
}

/// Every member is at most `2^(size + 1)` in size, unless the ball is `Whole`.
///
/// ```coq
/// Definition size (a : Ball) : Z :=
///   match a with Whole => 0 | Around m r e => e + Z.of_nat (Nat.max (bits m) (bits r)) end.
/// ```
pub fn size(a: &Ball) -> BigInt {
    match a {
        Ball::Whole => BigInt::ZERO,
        Ball::Around(m, r, e) => e + z::of_nat(usize::max(z::bits(m), z::bits(r))),
    }
}

/// Whether every member is seen to be at most `2^k` in size.
///
/// ```coq
/// Definition is_within (a : Ball) (k : Z) : bool :=
///   match a with
///   | Whole => false
///   | Around m r e => is_zero a || (e + Z.of_nat (bits (Z.abs m + r)) <=? k)%Z
///   end.
/// ```
pub fn is_within(a: &Ball, k: &BigInt) -> bool {
    match a {
        Ball::Whole => false,
        Ball::Around(m, r, e) => {
            if is_zero(a) {
                true
            } else {
                e + z::of_nat(z::bits(&(z::abs(m) + r))) <= *k
            }
        }
    }
}

/// The bits worth computing of a result that is about as accurate as `a`, and at most `p`.
///
/// ```coq
/// Definition useful (p : nat) (a : Ball) : nat :=
///   match a with
///   | Whole => 0
///   | Around m r _ => if (r =? 0)%Z then p else Nat.min p (bits m - bits r + 32)
///   end.
/// ```
pub fn useful(p: usize, a: &Ball) -> usize {
    match a {
        Ball::Whole => 0,
        Ball::Around(m, r, _) => {
            if *r == BigInt::ZERO {
                p
            } else {
                usize::min(p, nat::add(nat::sub(z::bits(m), z::bits(r)), 32))
            }
        }
    }
}

/// A midpoint and a radius in units that are `2^k` times as small. The radius is rounded up, and
/// grows by one unit if the midpoint loses bits.
///
/// ```coq
/// Definition rescale (m r k : Z) : Z * Z :=
///   let exact := ((m =? 0) || (0 <=? k + Z.of_nat (trailing_zeros m)))%Z in
///   (Z.shiftl m k, (if exact then 0 else 1) - Z.shiftl (- r) k)%Z.
/// ```
pub fn rescale1(m: &BigInt, r: BigInt, k: &BigInt) -> (BigInt, BigInt) {
    let exact =
        if *m == BigInt::ZERO { true } else { BigInt::ZERO <= k + z::of_nat(z::trailing_zeros(m)) };
    (z::shiftl(m, k), (if exact { BigInt::ZERO } else { BigInt::from(1) }) - z::shiftl(&-r, k))
}

/// Keeps `p` bits of the midpoint and 30 of the radius. An exact ball also loses the zeros at its
/// end, so that short numbers stay short.
///
/// ```coq
/// Definition round (p : nat) (a : Ball) : Ball :=
///   match a with
///   | Whole => Whole
///   | Around m r e =>
///       let noise := if (r =? 0)%Z then trailing_zeros m else (bits r - 30)%nat in
///       let cut := Nat.max (bits m - p) noise in
///       if (cut =? 0)%nat then Around m r e
///       else let f := (e + Z.of_nat cut)%Z in let (m', r') := rescale m r (e - f) in Around m' r' f
///   end.
/// ```
pub fn round(p: usize, a: &Ball) -> Ball {
    match a {
        Ball::Whole => Ball::Whole,
        Ball::Around(m, r, e) => {
            let noise =
                if *r == BigInt::ZERO { z::trailing_zeros(m) } else { nat::sub(z::bits(r), 30) };
            let cut = usize::max(nat::sub(z::bits(m), p), noise);
            if nat::eqb(cut, 0) {
                Ball::Around(m.clone(), r.clone(), e.clone())
            } else {
                let f = e + z::of_nat(cut);
                let (m_prime, r_prime) = rescale1(m, r.clone(), &(e - &f));
                Ball::Around(m_prime, r_prime, f)
            }
        }
    }
}
