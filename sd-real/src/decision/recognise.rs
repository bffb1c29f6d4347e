//! Recognises a number as a rational, or as one met earlier. A ball suggests the candidate, and the
//! zero test verifies it.

use dashu_int::IBig;
use dashu_int::ops::{DivRemEuclid, UnsignedAbs};

use super::form::Form;
use super::{Prover, ROUGH, Step};
use crate::Real;
use crate::arithmetic::ball::Ball;
use crate::arithmetic::big::bit_len;
use crate::arithmetic::fraction::Fraction;

/// A fraction with denominator `q` is a candidate only if `q^2` times the radius of the ball is
/// below about `2^-SURPRISE`. That is also about the chance of finding one by accident.
const SURPRISE: i64 = 16;

impl Prover<'_, '_> {
    /// The operand of a function as a rational, or as an earlier operand, if it is shown to equal one.
    /// So equal operands give one atom, however they are written.
    pub(crate) fn recognise(&mut self, x: Form) -> Step<Form> {
        if x.as_constant().is_some() {
            return Ok(x);
        }
        let Some(ball) = self.ball(&x, self.precisions[0])? else { return Ok(x) };
        let earlier = (ball.accuracy() > 32).then(|| {
            let lead = i64::try_from(ball.nearest_scaled(-ball.top() + 28)).unwrap_or(0);
            self.atoms
                .operands
                .entry((ball.top().bits(), lead))
                .or_insert_with(|| x.clone())
                .clone()
        });
        for candidate in simple_member(&ball).map(Form::constant).into_iter().chain(earlier) {
            if self.are_equal(&x, &candidate)? {
                return Ok(candidate);
            }
        }
        Ok(x)
    }

    /// Whether the two are shown to be equal.
    pub(crate) fn are_equal(&mut self, a: &Form, b: &Form) -> Step<bool> {
        let difference = self.sub(a.clone(), b.clone())?;
        self.vanishes(difference)
    }

    /// A candidate for the exact value of `x`: a rational with a small denominator, less than
    /// `2^-16` from it. The caller must verify it.
    pub(crate) fn guess(&mut self, x: &Real) -> Step<Option<Fraction>> {
        Ok(self.enclose(x, self.precisions[0])?.as_ref().and_then(simple_member))
    }
}

/// The first convergent of the midpoint's continued fraction that lies in the ball or just beside
/// it, if its denominator is small enough for [`SURPRISE`].
fn simple_member(ball: &Ball) -> Option<Fraction> {
    let places = (-ball.rad().top()).min(ROUGH).bits();
    if places < 2 * SURPRISE || ball.top() > ROUGH {
        return None;
    }
    // Every point of the ball is within 2 units of the point `target / 2^places`.
    let target = ball.floor_scaled(places);
    let (mut num, mut den) = (target.clone(), IBig::ONE << places as usize);
    let ([mut p, mut q], mut before) = ([IBig::ONE, IBig::ZERO], [IBig::ZERO, IBig::ONE]);
    while 2 * bit_len(&q) + SURPRISE < places {
        if ((&p << places as usize) - &q * &target).unsigned_abs() <= (&q * 2u8).unsigned_abs() {
            return Some(Fraction { num: p, den: q.unsigned_abs() });
        }
        // A divisor of zero would follow a convergent that is the point itself.
        let (term, rest) = num.div_rem_euclid(&den);
        (num, den) = (den, rest.into());
        let next = [&term * &p + &before[0], &term * &q + &before[1]];
        (before, [p, q]) = ([p, q], next);
    }
    None
}
