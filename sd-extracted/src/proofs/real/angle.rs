// Generated from the proofs by `cargo xtask extract`. Do not edit.

//! The angle of a point

use crate::proofs::real::atan::arctangent;
use crate::proofs::real::ball::{neg, scale};
use crate::proofs::real::field::sub;
use crate::proofs::real::number::{Number, enclose, quotient, sign_of};
use crate::proofs::real::outcome::{Outcome, found_ball};
use crate::proofs::real::pi::pi;
use crate::runtime::{BigInt, Fun, Ordering};

/// The angle jumps at the negative horizontal axis, so there the sign of `y` must be seen.
///
/// ```coq
/// Definition point_angle (p : nat) (v w : Number) : Outcome :=
///   let slope (above below : Number) := arctangent p (enclose p (quotient p above below)) in
///   match sign_of w with
///   | Some Gt => found_ball p (slope v w)
///   | side =>
///       match sign_of v, side with
///       | Some Gt, _ => found_ball p (sub p (scale (pi p) (-1)) (slope w v))
///       | Some Lt, _ => found_ball p (sub p (scale (neg (pi p)) (-1)) (slope w v))
///       | Some Eq, Some Lt => found_ball p (pi p)
///       | Some Eq, Some Eq => Outside
///       | _, _ => Open
///       end
///   end.
/// ```
pub fn point_angle(p: usize, v: Number, w: Number) -> Outcome {
    let slope = Fun::new(move |above: Number| {
        Fun::new(move |below: Number| arctangent(p, &enclose(p, &quotient(p, &above, &below))))
    });
    match sign_of(&w) {
        Some(c) => {
            let x = c;
            match x {
                Ordering::Greater => found_ball(p, slope(v)(w)),
                _ => match sign_of(&v) {
                    Some(c0) => match c0 {
                        Ordering::Equal => match x {
                            Ordering::Equal => Outcome::Outside,
                            Ordering::Less => found_ball(p, pi(p)),
                            Ordering::Greater => Outcome::Open,
                        },
                        Ordering::Less => found_ball(
                            p,
                            sub(p, &scale(&neg(&pi(p)), &BigInt::from(-1)), &slope(w)(v)),
                        ),
                        Ordering::Greater => {
                            found_ball(p, sub(p, &scale(&pi(p), &BigInt::from(-1)), &slope(w)(v)))
                        }
                    },
                    None => Outcome::Open,
                },
            }
        }
        None => match sign_of(&v) {
            Some(c) => match c {
                Ordering::Equal => Outcome::Open,
                Ordering::Less => {
                    found_ball(p, sub(p, &scale(&neg(&pi(p)), &BigInt::from(-1)), &slope(w)(v)))
                }
                Ordering::Greater => {
                    found_ball(p, sub(p, &scale(&pi(p), &BigInt::from(-1)), &slope(w)(v)))
                }
            },
            None => Outcome::Open,
        },
    }
}
